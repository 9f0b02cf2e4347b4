/**
 * Random feature grammars, and their derivations by brute force. It shares no code with the product:
 * it builds whole trees top down, and unifies by substitution.
 */
import fc from "fast-check";

export const WORDS = ["a", "b"];
const NAMES = ["S", "A", "B"];

const simple = fc.constantFrom("p", "q", "?x", "?y");
const value = fc.oneof(
  { weight: 4, arbitrary: simple },
  fc.record({ H: simple }),
  fc.record({ K: simple }),
);
const features = fc.record({ F: value, G: value }, { requiredKeys: [] });
const category = fc.record({ index: fc.nat(NAMES.length - 1), features });
const symbol = fc.oneof(fc.constantFrom(...WORDS), category, category);
const rule = fc.record({
  left: category,
  right: fc.array(symbol, { maxLength: 3 }),
  probability: fc.constantFrom(1, 0.5, 0.3, 0.1),
});
const wordRule = fc.record({
  left: category,
  right: fc.tuple(fc.constantFrom(...WORDS)),
  probability: fc.constantFrom(1, 0.4),
});

/** A rule without words uses only later categories, so a sentence has finitely many derivations. */
export function featureGrammars({ recursive }) {
  const isAllowed = ({ left, right }) =>
    (recursive && right.some(isWord)) ||
    right.every((one) => isWord(one) || one.index > left.index);
  const top = rule.map((one) => ({ ...one, left: { ...one.left, index: 0 } })).filter(isAllowed);
  return fc
    .tuple(
      fc.array(top, { minLength: 1, maxLength: 3 }),
      fc.array(rule.filter(isAllowed), { minLength: 2, maxLength: 5 }),
      fc.array(wordRule, { minLength: 3, maxLength: 5 }),
    )
    .map((rules) => [...new Map(rules.flat().map((one) => [ruleText(one), one])).values()]);
}

function isWord(one) {
  return typeof one === "string";
}

function valueText(one) {
  if (typeof one === "string") return one;
  const entries = Object.entries(one).map(([name, part]) => `${name}=${valueText(part)}`);
  return `[${entries.join(", ")}]`;
}

function symbolText(one) {
  return isWord(one) ? `'${one}'` : NAMES[one.index] + valueText(one.features);
}

function ruleText({ left, right }) {
  return `${symbolText(left)} -> ${right.map(symbolText).join(" ")}`;
}

export function grammarText(rules) {
  return ["%start S", ...rules.map((one) => `${ruleText(one)} [${one.probability}]`)].join("\n");
}

/** Every derivation of at most so many words, as `{ words, expression, weight }`. */
export function derivations(rules, longest) {
  return trees(rules, 0, longest).filter((tree) => unifies(tree));
}

function trees(rules, index, longest) {
  return rules.flatMap((one) => {
    const own = one.right.filter(isWord).length;
    if (one.left.index !== index || own > longest) return [];
    let runs = [{ parts: [], room: longest - own }];
    for (const next of one.right) {
      runs = runs.flatMap(({ parts, room }) =>
        isWord(next)
          ? [{ parts: [...parts, { words: [next], expression: next, weight: 0 }], room }]
          : trees(rules, next.index, room).map((tree) => ({
              parts: [...parts, tree],
              room: room - tree.words.length,
            })),
      );
    }
    const built = runs.map(({ parts }) => ({
      rule: one,
      parts,
      words: parts.flatMap(({ words }) => words),
      expression: `(${[NAMES[index], ...parts.map(({ expression }) => expression)].join(" ")})`,
      weight: parts.reduce((sum, { weight }) => sum + weight, -Math.log(one.probability)),
    }));
    return built.filter((tree) => unifies(tree));
  });
}

function unifies(tree) {
  const nodes = [];
  const instantiate = ({ rule: one, parts }) => {
    const variables = {};
    const nodeOf = (written) => {
      if (typeof written === "string") {
        return written.startsWith("?") ? (variables[written] ??= {}) : { atom: written };
      }
      const arcs = new Map(Object.entries(written).map(([name, part]) => [name, nodeOf(part)]));
      return nodes[nodes.push({ arcs }) - 1];
    };
    const fits = one.right.every((next, at) => {
      const child = isWord(next) || instantiate(parts[at]);
      return child === true || (child !== undefined && unify(nodeOf(next.features), child));
    });
    return fits ? nodeOf(one.left.features) : undefined;
  };
  return instantiate(tree) !== undefined && !nodes.some((node) => isCyclic(node, []));
}

function resolved(node) {
  return node.same ? resolved(node.same) : node;
}

function unify(first, second) {
  const [a, b] = [resolved(first), resolved(second)];
  if (a === b) return true;
  if (!b.atom && !b.arcs) return Boolean((b.same = a));
  if (!a.atom && !a.arcs) return Boolean((a.same = b));
  if (a.atom || b.atom) return a.atom === b.atom;
  a.same = b;
  return [...a.arcs].every(([name, part]) => {
    const { arcs } = resolved(b);
    return arcs.has(name) ? unify(part, arcs.get(name)) : arcs.set(name, part);
  });
}

function isCyclic(start, path) {
  const node = resolved(start);
  const below = [...(node.arcs?.values() ?? [])];
  return path.includes(node) || below.some((part) => isCyclic(part, [...path, node]));
}

/** Compiles projected rules into a program for the inside pass (`src/tables/projection.ts`). */
import { append } from "../../src/support/lists.ts";
import { IMPOSSIBLE, NOTHING, type Program, WEIGHT_SCALE } from "../../src/tables/projection.ts";
import { components } from "./components.ts";
import { leastWeights } from "./least-weights.ts";
import type { ProjectedGrammar, ProjectedRule } from "./projection.ts";

/** `parent` is `left` followed by `right`, which is NOTHING in a unary term. */
interface Term {
  parent: number;
  left: number;
  right: number;
  weight: number;
}

/** Rounds down, since an estimate must never be too high. */
export function quantise(weight: number): number {
  return Math.floor(weight * WEIGHT_SCALE);
}

export function clamp(weight: number): number {
  return weight === Infinity ? IMPOSSIBLE : Math.min(weight, IMPOSSIBLE - 1);
}

/** Each symbol's least weight over no words, quantised. */
export function emptyWeights(grammar: ProjectedGrammar): Float64Array {
  // A rule that begins with a word cannot be empty, but its suffixes can.
  const phrasal = grammar.rules.filter(
    ({ terminal, first }) => terminal === undefined || first !== NOTHING,
  );
  const rules = termsOf(grammar, phrasal).map(({ parent, left, right, weight }) => ({
    parent,
    children: [left, right],
    weight,
  }));
  rules.push({ parent: NOTHING, children: [], weight: 0 });
  return leastWeights(grammar.symbolCount, rules);
}

/** The program for some of the rules, and the number of symbols it uses, its own included. */
export function insideProgram(
  grammar: ProjectedGrammar,
  rules: readonly ProjectedRule[],
  empty: Float64Array,
): Program & { symbolCount: number } {
  const written = termsOf(grammar, rules).filter(({ left }) => left !== NOTHING);
  const plain = leastOfEach(written.flatMap((term) => withoutEmptyChildren(term, empty)));
  const long = new Set(plain.map(({ parent }) => parent));
  const { terms, symbolCount } = factor(plain, long, grammar.symbolCount);
  const lasting = putFleetingLast(terms, grammar.symbolCount, symbolCount);
  return { ...encode(terms, symbolCount), lasting, symbolCount };
}

/** The rules as terms, with those of the suffixes that they use. */
function termsOf({ heads, tails }: ProjectedGrammar, rules: readonly ProjectedRule[]): Term[] {
  const terms = rules.map(({ parent, first, rest, share }) => ({
    parent,
    left: first,
    right: rest,
    weight: quantise(share),
  }));
  const suffixes = new Set(rules.map(({ rest }) => rest));
  for (const parent of suffixes) {
    if (tails[parent] === NOTHING) continue;
    terms.push({ parent, left: heads[parent]!, right: tails[parent]!, weight: 0 });
    suffixes.add(tails[parent]!);
  }
  return terms;
}

/** The pass has no cells of length 0, so a child that can be empty leaves a unary term. */
function withoutEmptyChildren(term: Term, empty: Float64Array): Term[] {
  const { parent, left, right, weight } = term;
  if (right === NOTHING) return [term];
  const terms = [
    term,
    { parent, left, right: NOTHING, weight: weight + empty[right]! },
    { parent, left: right, right: NOTHING, weight: weight + empty[left]! },
  ];
  return terms.filter((one) => one.weight < Infinity);
}

function leastOfEach(terms: Term[]): Term[] {
  const least = new Map<string, Term>();
  for (const term of terms) {
    if (term.left === term.parent && term.right === NOTHING) continue;
    const key = `${term.parent} ${term.left} ${term.right}`;
    if (term.weight < (least.get(key)?.weight ?? Infinity)) least.set(key, term);
  }
  return [...least.values()];
}

/**
 * Trying every split is the cubic part of the pass, so terms share it where they can. Terms that
 * agree in two of parent, left and right become one term over all splits and several unary ones:
 * the least of B C1 and B C2 is B followed by the least of C1 and C2. Larger groups go first.
 */
function factor(
  plain: Term[],
  long: Set<number>,
  firstFree: number,
): { terms: Term[]; symbolCount: number } {
  const groups = new Map<string, Term[]>();
  for (const term of plain) {
    const { parent, left, right } = term;
    if (!long.has(left) || !long.has(right)) continue;
    append(groups, `right ${parent} ${left}`, term);
    append(groups, `left ${parent} ${right}`, term);
    append(groups, `parent ${left} ${right}`, term);
  }
  const untouched = new Set(plain);
  const added: Term[] = [];
  let symbolCount = firstFree;
  const bySize: [string, Term[]][][] = [];
  for (const group of groups) (bySize[group[1].length] ??= []).push(group);
  for (let size = bySize.length - 1; size >= 2; size--) {
    for (const [key, all] of bySize[size] ?? []) {
      const group = all.filter((term) => untouched.has(term));
      if (group.length < size) {
        (bySize[group.length] ??= []).push([key, group]);
        continue;
      }
      const varying = key.slice(0, key.indexOf(" ")) as "parent" | "left" | "right";
      const shared = symbolCount++;
      added.push({ ...group[0]!, [varying]: shared, weight: 0 });
      for (const term of group) {
        untouched.delete(term);
        const [parent, left] =
          varying === "parent" ? [term.parent, shared] : [shared, term[varying]];
        added.push({ parent, left, right: NOTHING, weight: term.weight });
      }
    }
  }
  return { terms: [...untouched, ...added], symbolCount };
}

/** Renumbers the added symbols so that those which no binary term reads come last. Counts the rest. */
function putFleetingLast(terms: Term[], firstAdded: number, symbolCount: number): number {
  const read = new Set(
    terms.flatMap(({ left, right }) => (right === NOTHING ? [] : [left, right])),
  );
  const all = Array.from({ length: symbolCount }, (_, symbol) => symbol);
  const lasts = (symbol: number): boolean => symbol < firstAdded || read.has(symbol);
  const lasting = all.filter(lasts);
  const numbers = new Int32Array(symbolCount);
  [...lasting, ...all.filter((symbol) => !lasts(symbol))].forEach((old, n) => (numbers[old] = n));
  for (const term of terms) {
    term.parent = numbers[term.parent]!;
    term.left = numbers[term.left]!;
    term.right = numbers[term.right]!;
  }
  return lasting.length;
}

/**
 * Binary terms go from the words up, so that a pass or two finds all that a sentence can reach.
 * Unary terms go by their child, and those that stay within a cycle before those that leave it.
 */
function encode(terms: Term[], symbolCount: number): Omit<Program, "lasting"> {
  const unaries: Term[][] = Array.from({ length: symbolCount }, () => []);
  for (const term of terms) if (term.right === NOTHING) unaries[term.left]!.push(term);
  const sizes = leastSizes(terms, symbolCount);
  const height = ({ left, right }: Term): number => Math.min(sizes[left]! + sizes[right]!, 1e9);
  const ordered = terms
    .filter(({ right }) => right !== NOTHING)
    .sort((a, b) => height(a) - height(b) || a.right - b.right || a.left - b.left);
  const cycles: number[] = [];
  const upwards = components(unaries.map((own) => own.map(({ parent }) => parent))).reverse();
  for (const component of upwards) {
    const members = new Set(component);
    const leaving = component.flatMap((symbol) => unaries[symbol]!);
    const within = leaving.filter(({ parent }) => members.has(parent));
    if (within.length > 0) cycles.push(ordered.length, ordered.length + within.length);
    for (const term of within) ordered.push(term);
    for (const term of leaving) if (!members.has(term.parent)) ordered.push(term);
  }
  const cells = ordered.flatMap((term) => [term.parent, term.left, term.right, clamp(term.weight)]);
  return { terms: Uint16Array.from(cells), cycles: Int32Array.from(cycles) };
}

/** The fewest terms in a tree under each symbol. */
function leastSizes(terms: Term[], symbolCount: number): Float64Array {
  const built = new Set(terms.map(({ parent }) => parent));
  const rules = terms.map(({ parent, left, right }) => ({
    parent,
    children: [left, right],
    weight: 1,
  }));
  for (let parent = 0; parent < symbolCount; parent++) {
    if (!built.has(parent)) rules.push({ parent, children: [], weight: 0 });
  }
  return leastWeights(symbolCount, rules);
}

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

/** A symbol that is never longer than this many terminals has only a few splits to try. */
const SHORT = 2;

/** Rounds down, since an estimate must never be too high. */
export function quantise(weight: number): number {
  return Math.floor(weight * WEIGHT_SCALE);
}

export function clamp(weight: number): number {
  return weight === Infinity ? IMPOSSIBLE : Math.min(weight, IMPOSSIBLE - 1);
}

/** Each symbol's least weight over no words, quantised. */
export function emptyWeights(grammar: ProjectedGrammar): Float64Array {
  const wordless = grammar.rules.filter(({ terminal }) => terminal === undefined);
  const rules = termsOf(grammar, wordless).map(({ parent, left, right, weight }) => ({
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
  const long = longSymbols(plain, grammar.symbolCount);
  const { terms, symbolCount } = factor(plain, long, grammar.symbolCount);
  const isLong = (symbol: number): boolean => long[symbol] ?? true;
  return {
    code: Uint16Array.from(encode(terms, symbolCount)),
    terms: terms.length,
    cubicTerms: terms.filter(({ left, right }) => isLong(left) && isLong(right)).length,
    symbolCount,
  };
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

function longSymbols(terms: Term[], symbolCount: number): boolean[] {
  const longest = new Int32Array(symbolCount).fill(1);
  longest[NOTHING] = 0;
  const users = new Map<number, Term[]>();
  for (const term of terms) for (const child of [term.left, term.right]) append(users, child, term);
  const pending = [...terms];
  for (const { parent, left, right } of pending) {
    const length = Math.min(SHORT + 1, longest[left]! + longest[right]!);
    if (length <= longest[parent]!) continue;
    longest[parent] = length;
    for (const user of users.get(parent) ?? []) pending.push(user);
  }
  return Array.from(longest, (length) => length > SHORT);
}

/**
 * Trying every split is the cubic part of the pass, so terms share it where they can. Terms that
 * agree in two of parent, left and right become one term over all splits and several unary ones:
 * the least of B C1 and B C2 is B followed by the least of C1 and C2. Larger groups go first.
 */
function factor(
  plain: Term[],
  long: boolean[],
  firstFree: number,
): { terms: Term[]; symbolCount: number } {
  const groups = new Map<string, Term[]>();
  for (const term of plain) {
    const { parent, left, right } = term;
    if (!long[left] || !long[right]) continue;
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

function encode(terms: Term[], symbolCount: number): number[] {
  const binaries: Term[][] = Array.from({ length: symbolCount }, () => []);
  const unaries: Term[][] = Array.from({ length: symbolCount }, () => []);
  for (const term of terms) (term.right === NOTHING ? unaries : binaries)[term.parent]!.push(term);
  const code: number[] = [];
  for (const component of components(unaries.map((own) => own.map(({ left }) => left)))) {
    for (const symbol of component) {
      const [binary, unary] = [binaries[symbol]!, unaries[symbol]!];
      if (binary.length + unary.length === 0) continue;
      const cycle = symbol === component[0] && component.length > 1 ? component.length : 0;
      code.push(symbol, binary.length, unary.length, cycle);
      binary.sort((a, b) => a.left - b.left || a.right - b.right);
      for (const { left, right, weight } of binary) code.push(left, right, clamp(weight));
      for (const { left, weight } of unary) code.push(left, clamp(weight));
    }
  }
  return code;
}

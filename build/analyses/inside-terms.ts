/** Projected rules as terms of at most two children, and ways to make do with fewer of them. */
import { append } from "../../src/support/lists.ts";
import { NOTHING, WEIGHT_SCALE } from "../../src/tables/projection.ts";
import { leastWeights } from "./least-weights.ts";
import type { ProjectedGrammar, ProjectedRule } from "./projection.ts";
import { isWord } from "./shapes.ts";

/** `parent` is `left` followed by `right`, which is NOTHING in a unary term. */
export interface Term {
  parent: number;
  left: number;
  right: number;
  weight: number;
}

/** A symbol weighs what its stand-in does over every span, plus a surplus. */
export interface StandIns {
  symbols: Int32Array;
  surpluses: Float64Array;
}

const MERGING_ROUNDS = 3;
/** For fewer terms than this, a shared symbol costs as much as it saves. */
const SMALLEST_GROUP = 3;

/** Rounds down, since an estimate must never be too high. */
export function quantise(weight: number): number {
  return Math.floor(weight * WEIGHT_SCALE);
}

/** Each symbol's least weight over no words, quantised. */
export function emptyWeights(grammar: ProjectedGrammar): Float64Array {
  // A rule that begins with a word cannot be empty, but its suffixes can.
  const phrasal = grammar.rules.filter((rule) => !isWord(rule));
  return leastOver(termsOf(grammar, phrasal), [NOTHING], grammar.symbolCount);
}

/** Whether a rule is one terminal. The pass begins from those, and has no term for them. */
/** The terms for some of the rules, over spans of one word or more, less those that build nothing. */
export function plainTerms(
  grammar: ProjectedGrammar,
  rules: readonly ProjectedRule[],
  seeded: ReadonlySet<number>,
  empty: Float64Array,
): Term[] {
  const written = termsOf(grammar, rules).filter(({ left }) => left !== NOTHING);
  const terms = leastOfEach(written.flatMap((term) => withoutEmptyChildren(term, empty)));
  const least = leastOver(terms, [NOTHING, ...seeded], grammar.symbolCount);
  return terms.filter(({ left, right }) => least[left]! + least[right]! < Infinity);
}

function leastOver(terms: Term[], given: number[], symbolCount: number): Float64Array {
  const rules = terms.map(({ parent, left, right, weight }) => ({
    parent,
    children: [left, right],
    weight,
  }));
  for (const parent of given) rules.push({ parent, children: [], weight: 0 });
  return leastWeights(symbolCount, rules);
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
  const least = new Map<number, Term>();
  for (const term of terms) {
    if (term.left === term.parent && term.right === NOTHING) continue;
    const key = keyOf(term);
    if (term.weight < (least.get(key)?.weight ?? Infinity)) least.set(key, term);
  }
  return [...least.values()];
}

/** Symbols have 16 bits. */
function keyOf({ parent, left, right }: Term): number {
  return (parent * 2 ** 16 + left) * 2 ** 16 + right;
}

/**
 * Leaves out each symbol that has one unary term and no more, and each whose terms are another's
 * with the same weight added to all. A treebank's rare categories are often of those kinds.
 */
export function merge(
  given: Term[],
  seeded: ReadonlySet<number>,
  symbolCount: number,
): { terms: Term[]; standIns: StandIns } {
  const symbols = Int32Array.from({ length: symbolCount }, (_, symbol) => symbol);
  const surpluses = new Float64Array(symbolCount);
  let terms = given;
  for (let round = 0; round < MERGING_ROUNDS; round++) {
    const found = findStandIns(terms.filter(({ parent }) => !seeded.has(parent)));
    if (found.size === 0) break;
    symbols.forEach((symbol, own) => {
      symbols[own] = found.get(symbol)?.symbol ?? symbol;
      surpluses[own]! += found.get(symbol)?.surplus ?? 0;
    });
    const remaining = terms.filter(({ parent }) => !found.has(parent));
    terms = leastOfEach(
      remaining.map(({ parent, left, right, weight }) => ({
        parent,
        left: symbols[left]!,
        right: symbols[right]!,
        weight: weight + surpluses[left]! + surpluses[right]!,
      })),
    );
  }
  return { terms, standIns: { symbols, surpluses } };
}

/** No stand-in has a stand-in of its own. */
function findStandIns(terms: Term[]): Map<number, { symbol: number; surplus: number }> {
  const byParent = new Map<number, Term[]>();
  for (const term of terms.toSorted((a, b) => keyOf(a) - keyOf(b)))
    append(byParent, term.parent, term);
  const found = new Map<number, { symbol: number; surplus: number }>();
  const standing = new Set<number>();
  const replace = (own: number, symbol: number, surplus: number): void => {
    if (standing.has(own) || found.has(symbol)) return;
    found.set(own, { symbol, surplus });
    standing.add(symbol);
  };
  const lightest = new Map<string, Term>();
  for (const own of [...byParent.values()].sort((a, b) => a[0]!.weight - b[0]!.weight)) {
    const first = own[0]!;
    if (own.length === 1 && first.right === NOTHING) {
      replace(first.parent, first.left, first.weight);
      continue;
    }
    const shape = own.map(({ left, right, weight }) => [left, right, weight - first.weight]).join();
    const like = lightest.get(shape);
    if (like === undefined) lightest.set(shape, first);
    else replace(first.parent, like.parent, first.weight - like.weight);
  }
  return found;
}

/**
 * Trying every split is the cubic part of the pass, so terms share it where they can. Terms that
 * agree in two of parent, left and right become one term over all splits and several unary ones:
 * the least of B C1 and B C2 is B followed by the least of C1 and C2. Larger groups go first.
 */
export function factor(plain: Term[], firstFree: number): { terms: Term[]; symbolCount: number } {
  const long = new Set(plain.map(({ parent }) => parent));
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
  for (let size = bySize.length - 1; size >= SMALLEST_GROUP; size--) {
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

/** Compiles projected rules into a program for the inside pass (`src/tables/projection.ts`). */
import { IMPOSSIBLE, NOTHING, type Program, WEIGHT_SCALE } from "../../src/tables/projection.ts";
import { offsetsOf } from "../tables/columns.ts";
import { components } from "./components.ts";
import { factor, merge, plainTerms, type Term } from "./inside-terms.ts";
import type { ProjectedGrammar, ProjectedRule } from "./projection.ts";
import { isWord } from "./shapes.ts";

/** Putting a cycle in a good order takes quadratic time, so a longer one is left as it is. */
const LONGEST_ORDERED_CYCLE = 2000;

export function clamp(weight: number): number {
  return weight === Infinity ? IMPOSSIBLE : Math.min(weight, IMPOSSIBLE - 1);
}

/** The program for some of the rules. Undefined if its slots would not fit 16 bits. */
export function insideProgram(
  grammar: ProjectedGrammar,
  rules: readonly ProjectedRule[],
  empty: Float64Array,
): Program | undefined {
  const seeded = new Set(grammar.terminalSymbols.values());
  for (const rule of rules) if (isWord(rule)) seeded.add(rule.parent);
  const merged = merge(plainTerms(grammar, rules, seeded, empty), seeded, grammar.symbolCount);
  const { terms, symbolCount } = factor(merged.terms, grammar.symbolCount);
  if (symbolCount >= IMPOSSIBLE) return undefined;

  const byLeft: Term[][] = Array.from({ length: symbolCount }, () => []);
  for (const term of terms) byLeft[term.left]!.push(term);
  const built = new Set([...seeded, ...terms.map(({ parent }) => parent)]);
  const groups = [[NOTHING], ...upwards(byLeft).filter(([symbol]) => built.has(symbol!))];
  const order = groups.flat();
  const slots = new Uint16Array(symbolCount);
  order.forEach((symbol, slot) => (slots[symbol] = slot));

  const cycles: number[] = [];
  const runs = groups.flatMap((group) => {
    const members = new Set(group);
    const own = group.flatMap((symbol) => runsOf(byLeft[symbol]!, members, slots));
    const first = slots[group[0]!]!;
    if (own.flat().some(({ parent }) => members.has(parent)))
      cycles.push(first, first + group.length);
    return own;
  });
  const read = new Set(
    terms.flatMap(({ left, right }) => (right === NOTHING ? [] : [left, right])),
  );
  const ordered = runs.flat();
  return {
    slots: Uint16Array.from(merged.standIns.symbols, (symbol) => slots[symbol]!),
    surpluses: Uint16Array.from(merged.standIns.surpluses, clamp),
    kept: Uint8Array.from(order, (symbol) =>
      Number(symbol < grammar.symbolCount || read.has(symbol)),
    ),
    runs: offsetsOf(runs),
    parents: Uint16Array.from(ordered, ({ parent }) => slots[parent]!),
    rights: Uint16Array.from(ordered, ({ right }) => slots[right]!),
    weights: Uint16Array.from(ordered, ({ weight }) => clamp(weight)),
    cycles: Int32Array.from(cycles),
  };
}

/** One left child's terms in their four runs, each in the order in which it touches memory. */
function runsOf(terms: Term[], cycle: ReadonlySet<number>, slots: Uint16Array): Term[][] {
  const runs: Term[][] = [[], [], [], []];
  for (const term of terms) {
    const binary = term.right !== NOTHING;
    runs[cycle.has(term.parent) ? (binary ? 2 : 3) : Number(binary)]!.push(term);
  }
  const inOrder = (a: Term, b: Term): number =>
    slots[a.right]! - slots[b.right]! || slots[a.parent]! - slots[b.parent]!;
  return runs.map((run) => run.sort(inOrder));
}

/**
 * The symbols from left child to parent, those of one cycle together. Where that leaves a choice,
 * symbols with as many terms are neighbours, so that the processor foresees the length of each loop.
 */
function upwards(byLeft: Term[][]): number[][] {
  const depths = new Int32Array(byLeft.length);
  const groups = components(byLeft.map((own) => own.map(({ parent }) => parent))).map((members) => {
    const terms = members.flatMap((symbol) => byLeft[symbol]!);
    const depth = 1 + terms.reduce((most, { parent }) => Math.max(most, depths[parent]!), 0);
    for (const symbol of members) depths[symbol] = depth;
    const binary = terms.filter(({ right }) => right !== NOTHING).length;
    return { members, depth, binary, terms: terms.length };
  });
  groups.sort((a, b) => b.depth - a.depth || a.binary - b.binary || a.terms - b.terms);
  return groups.map(({ members }) => orderedCycle(members, byLeft));
}

/** Takes first whichever member owes least to those not yet taken, so that few terms point back. */
function orderedCycle(members: number[], byLeft: Term[][]): number[] {
  if (members.length === 1 || members.length > LONGEST_ORDERED_CYCLE) return members;
  const debts = new Map(members.map((symbol) => [symbol, 0]));
  const lend = (symbol: number, sign: number): void => {
    for (const { parent, weight } of byLeft[symbol]!) {
      const debt = debts.get(parent);
      const likelihood = Math.exp(-weight / (2 * WEIGHT_SCALE));
      if (debt !== undefined && parent !== symbol) debts.set(parent, debt + sign * likelihood);
    }
  };
  for (const symbol of members) lend(symbol, 1);
  return members.map(() => {
    const [next] = [...debts].reduce((least, one) => (one[1] < least[1] ? one : least));
    debts.delete(next);
    lend(next, -1);
    return next;
  });
}

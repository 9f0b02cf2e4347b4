import type { Budget } from "../../budget.ts";
import type { Structure } from "../../features/records.ts";
import type { HpsgTables, Rule } from "./tables/grammar.ts";

const STEPS_PER_FORM = 2;
const STEPS_PER_RULE = 0.4;
const BYTES_PER_FORM = 60;
/** A longer chain of lexical rules is given the benefit of the doubt. */
const DEEPEST = 50;

/** The spelling rules that a stem has still to undergo, as a deterministic automaton. */
export interface Affixes {
  /** Whether the token is accounted for. */
  complete: boolean;
  next(): ReadonlyMap<number, Affixes>;
}

/** What is left of the affixes after a lexical rule, if they allow it. */
export function affixesAfter(rule: Rule, affixes: Affixes): Affixes | undefined {
  return rule.kind === "affix" ? affixes.next().get(rule.id) : affixes;
}

/**
 * Looks ahead through the lexical rules that were applied at build time. In a rich morphology most
 * chains of them miss the token's affixes, or end in a word that no phrase can take.
 */
export class Prospects {
  private readonly known = new Map<Affixes, Map<Structure, boolean>>();

  constructor(
    private readonly tables: HpsgTables,
    private readonly budget: Budget,
  ) {}

  /** False if no chain of rules takes up these affixes and leaves a word that can be used. */
  mayComplete(sign: Structure, affixes: Affixes, depth = 0): boolean {
    const { tables, budget } = this;
    let known = this.known.get(affixes);
    if (known === undefined) this.known.set(affixes, (known = new Map<Structure, boolean>()));
    let hopeful = known.get(sign);
    if (hopeful !== undefined) return hopeful;
    budget.spend(STEPS_PER_FORM);
    budget.claim(BYTES_PER_FORM);
    // A chain that comes back to this sign gets the benefit of the doubt too.
    known.set(sign, true);
    hopeful =
      depth === DEEPEST ||
      (affixes.complete && tables.inflections.isUsable(sign)) ||
      tables.inflections.someResult(sign, (rule, result) => {
        budget.spend(STEPS_PER_RULE);
        const rest = affixesAfter(tables.rules[rule]!, affixes);
        return rest !== undefined && this.mayComplete(result, rest, depth + 1);
      });
    known.set(sign, hopeful);
    return hopeful;
  }
}

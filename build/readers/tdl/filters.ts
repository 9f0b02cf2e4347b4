import { QuickCheck, type QuickCheckPaths } from "../../../src/features/quick-check.ts";
import { FAIL, type Structure } from "../../../src/features/records.ts";
import type { Unifier } from "../../../src/features/unifier.ts";
import { NONE } from "../../../src/support/rows.ts";
import { QuickCheckChooser } from "../../analyses/quick-check.ts";
import { isNew, times } from "../../collections.ts";
import type { ExpandedRule, Instances } from "./instances.ts";
import type { Packing } from "./packing.ts";

const QUICK_CHECK_PATHS = 30;
const SAMPLED_ENTRIES = 200;
const LEXICAL_TRIALS = 1500;
const PHRASE_TRIALS = 1200;
const TRIALS_PER_RULE = 60;
const KEY_SAMPLES = 100;
/** How many signs are tried for one daughter before the rule is given up. */
const TRIES = 6;

interface Sample {
  structure: Structure;
  producer: number;
}

/** The two tests that spare most unifications (Kiefer et al. 1999), and each rule's key daughter. */
export class Filters {
  /** For each daughter of each rule, whether each rule's mother can fill it. */
  readonly ruleFilter: Uint8Array;
  readonly quickCheckPaths: QuickCheckPaths;
  /** For each rule, the daughter that the fewest signs can fill. */
  readonly keys: number[];
  private readonly unifier: Unifier;
  private readonly chooser: QuickCheckChooser;
  private readonly firstSlots: number[] = [];
  private seed = 1;

  constructor(
    private readonly instances: Instances,
    private readonly packing: Packing,
  ) {
    const { rules, entries } = instances;
    this.unifier = instances.expander.unifier;
    this.chooser = new QuickCheckChooser(this.unifier);
    let slots = 0;
    for (const { arity } of rules) {
      this.firstSlots.push(slots);
      slots += arity;
    }
    this.ruleFilter = this.findFeeders();

    // There is no corpus to hand, so the grammar's own rules are applied at random to make one.
    const length = Math.min(entries.length, SAMPLED_ENTRIES);
    const signs = times(length, (n) => ({
      structure: entries[Math.floor((n * entries.length) / length)]!.structure,
      producer: NONE,
    }));
    this.derive(signs, (kind) => kind !== "phrase", LEXICAL_TRIALS);
    this.derive(signs, (kind) => kind === "phrase", PHRASE_TRIALS);
    this.quickCheckPaths = this.chooser.choose(QUICK_CHECK_PATHS);
    this.keys = rules.map((rule) => this.keyOf(rule, signs));
  }

  mayFeed(producer: number, rule: number, daughter: number): boolean {
    const row = (this.firstSlots[rule]! + daughter) * this.instances.rules.length;
    return producer === NONE || this.ruleFilter[row + producer] === 1;
  }

  /** Whether a sign can be a daughter of some phrase, or a parse. */
  isUsable(sign: Structure, producer: number): boolean {
    const { instances, unifier } = this;
    const isDaughter = (rule: ExpandedRule, id: number): boolean =>
      rule.kind === "phrase" &&
      [...Array(rule.arity).keys()].some(
        (index) => this.mayFeed(producer, id, index) && this.fills(rule, index, sign),
      );
    return (
      instances.rules.some(isDaughter) ||
      instances.roots.some((root) =>
        unifier.unify(instances.open(sign), unifier.open(root.structure)),
      )
    );
  }

  /** The quick check's vector for each daughter of each rule. */
  slotVectors(): Int32Array {
    const check = new QuickCheck(this.quickCheckPaths, this.unifier);
    for (const rule of this.instances.rules) {
      for (const daughter of this.instances.openRule(rule.structure).daughters) {
        check.vector(daughter);
      }
    }
    return check.vectors();
  }

  private findFeeders(): Uint8Array {
    const { rules } = this.instances;
    const mothers = rules.map((rule) =>
      this.packing.pack(this.instances.openRule(rule.structure).mother),
    );
    const rows = rules.flatMap((rule) =>
      times(rule.arity, (index) =>
        mothers.map((mother) => Number(this.fills(rule, index, mother))),
      ),
    );
    return Uint8Array.from(rows.flat());
  }

  private derive(signs: Sample[], wanted: (kind: string) => boolean, trials: number): void {
    const { rules } = this.instances;
    const producers = [...rules.keys()].filter((rule) => wanted(rules[rule]!.kind));
    const seen = new Set(signs.map(({ structure }) => structure));
    for (let trial = 0; trial < Math.min(trials, TRIALS_PER_RULE * producers.length); trial++) {
      const producer = this.pick(producers);
      const structure = this.tryRule(producer, signs);
      if (structure !== FAIL && isNew(seen, structure)) signs.push({ structure, producer });
    }
  }

  /** Fills a rule's daughters with random signs, and shows each attempt to the chooser. */
  private tryRule(producer: number, signs: Sample[]): Structure {
    const { unifier } = this;
    const rule = this.instances.rules[producer]!;
    const chosen = new Map<number, Structure>();
    const first = this.pick([...Array(rule.arity).keys()]);
    for (let tries = 0; tries < TRIES * rule.arity - TRIES / 2; tries++) {
      const index = (first + chosen.size) % rule.arity;
      const sign = this.pick(signs);
      if (!this.mayFeed(sign.producer, producer, index)) continue;
      const { mother, daughters } = this.instances.openRule(rule.structure);
      for (const [at, earlier] of chosen) unifier.unify(daughters[at]!, unifier.open(earlier));
      const node = unifier.open(sign.structure);
      this.chooser.sample(daughters[index]!, node);
      if (!unifier.unify(daughters[index]!, node)) continue;
      if (chosen.set(index, sign.structure).size === rule.arity) return this.packing.pack(mother);
    }
    return FAIL;
  }

  private keyOf(rule: ExpandedRule, signs: Sample[]): number {
    if (rule.arity === 1) return 0;
    const samples = times(KEY_SAMPLES, () => this.pick(signs).structure);
    const fits = times(
      rule.arity,
      (index) => samples.filter((sign) => this.fills(rule, index, sign)).length,
    );
    const fewest = Math.min(...fits);
    return fits[rule.head] === fewest ? rule.head : fits.indexOf(fewest);
  }

  private fills(rule: ExpandedRule, index: number, sign: Structure): boolean {
    const daughter = this.instances.openRule(rule.structure).daughters[index]!;
    return this.unifier.unify(daughter, this.unifier.open(sign));
  }

  /** The same choices every time, so that the same source gives the same tables. */
  private pick<T>(choices: readonly T[]): T {
    this.seed = (Math.imul(this.seed, 1664525) + 1013904223) >>> 0;
    return choices[Math.floor((this.seed / 2 ** 32) * choices.length)]!;
  }
}

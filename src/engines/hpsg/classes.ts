/**
 * The equivalence class function η of "Fast Parsing for Probabilistic Head-driven Phrase Structure
 * Grammars", section 4.1. A sign is reduced to what later unification can see, which is its
 * structure under the packing restrictor, and to what later scoring can see: its head word, and the
 * words whose variables may yet meet. This file has the part that does not depend on which words
 * those are, so that one unification serves every span on which the same classes meet.
 */
import type { Vector } from "../../features/quick-check.ts";
import { FAIL, type Structure } from "../../features/records.ts";
import { NONE } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import { type Link, type Placed, settle } from "./marks.ts";
import type { Value } from "./scoring.ts";
import type { Signs } from "./signs.ts";
import type { Mark } from "./tables/entries.ts";
import type { Rule } from "./tables/grammar.ts";

const BYTES_PER_CLASS = 600;
const BYTES_PER_ATTEMPT = 300;
const STEPS_PER_CLASS = 6;
const STEPS_PER_LOOKUP = 6;
const STEPS_PER_ATTEMPT = 14;

export interface SignClass {
  id: number;
  structure: Structure;
  marks: readonly Mark[];
  /** Any rule that makes the structure will do for the rule filter. `NONE` for an entry. */
  producer: number;
  /** These are found when first needed. */
  vector: Vector;
  slots: number[] | undefined;
  lexicalRules: Rule[] | undefined;
  category: Value | undefined;
  /** What came of each unary rule, and of each longer rule with this as its key. Null is failure. */
  applications: Map<Rule, Application | null> | undefined;
  expectations: Map<Rule, Expectation | null> | undefined;
}

/** A rule with its key daughter filled. */
export interface Expectation {
  /** What the quick check then knows of each other daughter. */
  vectors: Vector[];
  outcomes: Outcomes;
}

/** What came of each choice of the other daughters: a tree with a level for each. */
type Outcomes = Map<SignClass, Outcomes | Application | null>;

/** A rule that has succeeded on some classes. Its numbers count the daughters' marks in a row. */
export interface Application {
  rule: Rule;
  mother: SignClass;
  /** Where each of the mother's marks comes from. */
  sources: number[];
  links: Link[];
}

export class Classes {
  /** A class's key is its structure, extended by one mark at a time. */
  private readonly keys: Tuples;
  private readonly known = new Map<number, SignClass>();

  /** Variables are marked only if the model scores predicate-argument relations. */
  constructor(
    readonly signs: Signs,
    private readonly marksVariables: boolean,
  ) {
    this.keys = new Tuples(signs.budget);
  }

  ofEntry(entry: number): SignClass {
    const { entries } = this.signs.tables;
    const marks = this.marksVariables ? entries.marksOf(entry) : [];
    return this.intern(entries.packed[entry]!, marks, NONE);
  }

  /** The daughters of phrase rules that a class passes the rule filter and the quick check for. */
  slotsFor(sign: SignClass): number[] {
    if (sign.slots !== undefined) return sign.slots;
    const vector = this.vectorOf(sign);
    const slots: number[] = [];
    for (const { firstSlot, arity } of this.signs.tables.phraseRules) {
      for (let slot = firstSlot; slot < firstSlot + arity; slot++) {
        if (this.signs.mayFill(slot, vector, sign.producer)) slots.push(slot);
      }
    }
    return (sign.slots = slots);
  }

  /** The lexical rules that may apply to a class. */
  lexicalRulesFor(sign: SignClass): Rule[] {
    const { signs } = this;
    const { rules, lexicalRules, inflections } = signs.tables;
    if (lexicalRules.length === 0) return lexicalRules;
    return (sign.lexicalRules ??=
      inflections.rulesFor(sign.structure)?.map((rule) => rules[rule]!) ??
      lexicalRules.filter(({ firstSlot }) =>
        signs.mayFill(firstSlot, this.vectorOf(sign), sign.producer),
      ));
  }

  applyUnary(rule: Rule, daughter: SignClass): Application | null {
    const applications = (daughter.applications ??= new Map<Rule, Application | null>());
    let application = applications.get(rule);
    if (application === undefined) {
      application = this.lookUp(rule, daughter) ?? this.attempt(rule, [daughter]);
      applications.set(rule, application);
    }
    return application;
  }

  /** What a rule asks of its other daughters once it has this key, or null if it cannot have it. */
  expect(rule: Rule, key: SignClass): Expectation | null {
    let expectation = (key.expectations ??= new Map<Rule, Expectation | null>()).get(rule);
    if (expectation !== undefined) return expectation;
    const { signs } = this;
    this.charge();
    const daughters = Array.from({ length: rule.arity }, () => FAIL);
    daughters[rule.key] = key.structure;
    const vectors = signs
      .instantiate(rule, rule.packed, daughters)
      ?.slots.map((slot, index) => (index === rule.key ? NONE : signs.quickCheck.vector(slot)));
    expectation = vectors === undefined ? null : { vectors, outcomes: new Map() };
    key.expectations.set(rule, expectation);
    return expectation;
  }

  /** The result of a rule with several daughters, whose key gave `expectation`. */
  apply(rule: Rule, expectation: Expectation, daughters: readonly SignClass[]): Application | null {
    const last = rule.key === rule.arity - 1 ? rule.arity - 2 : rule.arity - 1;
    let { outcomes } = expectation;
    for (let index = 0; index < last; index++) {
      if (index === rule.key) continue;
      const daughter = daughters[index]!;
      if (!outcomes.has(daughter)) outcomes.set(daughter, new Map());
      outcomes = outcomes.get(daughter) as Outcomes;
    }
    let outcome = outcomes.get(daughters[last]!) as Application | null | undefined;
    if (outcome === undefined) {
      outcome = this.attempt(rule, daughters);
      outcomes.set(daughters[last]!, outcome);
    }
    return outcome;
  }

  /** What the tables know of a lexical rule. They say nothing of where marks go. */
  private lookUp(rule: Rule, { structure, marks }: SignClass): Application | undefined {
    if (rule.kind === "phrase" || marks.length > 0) return undefined;
    this.signs.budget.spend(STEPS_PER_LOOKUP);
    const result = this.signs.tables.inflections.resultOf(structure, rule.id);
    if (result === FAIL) return undefined;
    return { rule, mother: this.intern(result, [], rule.id), sources: [], links: [] };
  }

  private attempt(rule: Rule, daughters: readonly SignClass[]): Application | null {
    this.charge();
    const structures = daughters.map(({ structure }) => structure);
    const instance = this.signs.instantiate(rule, rule.packed, structures);
    if (instance === undefined) return null;
    const placed: Placed[] = [];
    for (let index = 0; index < rule.arity; index++) {
      for (const { number, role } of daughters[index]!.marks) {
        placed.push({ node: instance.signs[index]! + number, role });
      }
    }
    const { unifier, tables } = this.signs;
    if (rule.packedType !== FAIL) unifier.retype(instance.mother, rule.packedType);
    const structure = unifier.copy(instance.mother, tables.packing);
    if (structure === FAIL) return null;
    const { marks, links } = settle(unifier, placed);
    const sources = marks.map(({ source }) => source);
    return { rule, mother: this.intern(structure, marks, rule.id), sources, links };
  }

  private intern(structure: Structure, marks: Mark[], producer: number): SignClass {
    this.signs.budget.spend(1 + marks.length);
    let id = this.keys.intern(NONE, structure, 0, 0);
    for (const { number, role } of marks) id = this.keys.intern(id, number, role, 0);
    let sign = this.known.get(id);
    if (sign === undefined) {
      this.signs.budget.claim(BYTES_PER_CLASS);
      this.signs.budget.spend(STEPS_PER_CLASS);
      sign = {
        id,
        structure,
        marks,
        producer,
        vector: NONE,
        slots: undefined,
        lexicalRules: undefined,
        category: undefined,
        applications: undefined,
        expectations: undefined,
      };
      this.known.set(id, sign);
    }
    return sign;
  }

  private vectorOf(sign: SignClass): Vector {
    const { signs } = this;
    if (sign.vector === NONE) sign.vector = signs.quickCheck.vector(signs.open(sign.structure));
    return sign.vector;
  }

  private charge(): void {
    this.signs.budget.spend(STEPS_PER_ATTEMPT);
    this.signs.budget.claim(BYTES_PER_ATTEMPT);
  }
}

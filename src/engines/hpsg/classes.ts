/**
 * The equivalence class function η of "Fast Parsing for Probabilistic Head-driven Phrase Structure
 * Grammars", section 4.1. A sign is reduced to what later unification can see, which is its
 * structure under the packing restrictor, and to what later scoring can see: its head word, and the
 * words whose variables may yet meet. This file has the part that does not depend on which words
 * those are, so that one unification serves every span on which the same classes meet.
 */
import type { Vector } from "../../features/quick-check.ts";
import { FAIL, type Structure } from "../../features/records.ts";
import type { Node } from "../../features/workspace.ts";
import { NONE } from "../../support/rows.ts";
import type { Rule } from "../../tables/hpsg.ts";
import { type Link, type Mark, Marker, type Placed, settle } from "./marks.ts";
import type { Signs } from "./signs.ts";

const BYTES_PER_CLASS = 600;
const BYTES_PER_ATTEMPT = 200;
const STEPS_PER_CLASS = 10;
const STEPS_PER_ATTEMPT = 8;

export interface SignClass {
  id: number;
  structure: Structure;
  marks: readonly Mark[];
  vector: Vector;
  /** The daughters of phrase rules that it passes the rule filter and the quick check for. */
  slots: number[];
  /** For each rule in which it has been the key daughter; null if they do not unify. */
  expectations: Map<Rule, Expectation | null>;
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
  private readonly known = new Map<Structure | string, SignClass>();
  private readonly phraseRules: Rule[];
  private readonly marker: Marker | undefined;

  /** Variables are marked only if the model scores predicate-argument relations. */
  constructor(
    readonly signs: Signs,
    marksVariables: boolean,
  ) {
    this.phraseRules = signs.tables.rules.filter(({ kind }) => kind === "phrase");
    this.marker = marksVariables ? new Marker(signs) : undefined;
  }

  /** The class of a word to which all its lexical rules have been applied. */
  ofWord(structure: Structure, producer: number): SignClass {
    const { signs } = this;
    const root = signs.open(structure);
    const marks = this.marker?.marksOf(root) ?? [];
    return this.reduce(root, marks, producer)!.mother;
  }

  /** The result of a rule with one daughter. */
  applyUnary(rule: Rule, daughter: SignClass): Application | null {
    let expectation = daughter.expectations.get(rule);
    if (expectation === undefined) {
      const outcome = this.attempt(rule, [daughter]);
      expectation = outcome && { vectors: [], outcomes: new Map([[daughter, outcome]]) };
      daughter.expectations.set(rule, expectation);
    }
    return expectation && (expectation.outcomes.get(daughter) as Application);
  }

  /** What a rule asks of its other daughters once it has this key, or null if it cannot have it. */
  expect(rule: Rule, key: SignClass): Expectation | null {
    let expectation = key.expectations.get(rule);
    if (expectation !== undefined) return expectation;
    const { signs } = this;
    this.charge();
    const daughters = Array.from({ length: rule.arity }, () => FAIL);
    daughters[rule.key] = key.structure;
    const vectors = signs
      .instantiate(rule, daughters)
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

  private attempt(rule: Rule, daughters: readonly SignClass[]): Application | null {
    this.charge();
    const structures = daughters.map(({ structure }) => structure);
    const instance = this.signs.instantiate(rule, structures);
    if (instance === undefined) return null;
    const placed: Placed[] = [];
    for (let index = 0; index < rule.arity; index++) {
      for (const { number, role } of daughters[index]!.marks) {
        placed.push({ node: instance.signs[index]! + number, role });
      }
    }
    const reduced = this.reduce(instance.mother, placed, rule.id);
    return (
      reduced && { rule, mother: reduced.mother, sources: reduced.sources, links: reduced.links }
    );
  }

  private reduce(root: Node, placed: Placed[], producer: number): Omit<Application, "rule"> | null {
    const { unifier, tables } = this.signs;
    const structure = unifier.copy(root, tables.packing);
    if (structure === FAIL) return null;
    const { marks, sources, links } = settle(unifier, placed);
    let key: Structure | string = structure;
    for (const { number, role } of marks) key = `${key} ${number} ${role}`;
    let mother = this.known.get(key);
    if (mother === undefined)
      this.known.set(key, (mother = this.create(structure, marks, producer)));
    return { mother, sources, links };
  }

  /** Any rule that makes a structure may stand as its producer, so the first one does. */
  private create(structure: Structure, marks: Mark[], producer: number): SignClass {
    const { signs } = this;
    signs.budget.claim(BYTES_PER_CLASS);
    signs.budget.spend(STEPS_PER_CLASS);
    const vector = signs.quickCheck.vector(signs.open(structure));
    const slots: number[] = [];
    for (const { firstSlot, arity } of this.phraseRules) {
      for (let slot = firstSlot; slot < firstSlot + arity; slot++) {
        if (signs.mayFill(slot, vector, producer)) slots.push(slot);
      }
    }
    return { id: this.known.size, structure, marks, vector, slots, expectations: new Map() };
  }

  private charge(): void {
    this.signs.budget.spend(STEPS_PER_ATTEMPT);
    this.signs.budget.claim(BYTES_PER_ATTEMPT);
  }
}

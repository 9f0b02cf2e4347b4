import { FAIL } from "../../features/records.ts";
import type { Node } from "../../features/workspace.ts";
import { NONE } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import type { EventKind, LogLinearModel } from "../../tables/log-linear.ts";
import type { SignClass } from "./classes.ts";
import type { Signs } from "./signs.ts";
import type { Rule } from "./tables/grammar.ts";

const STEPS_PER_LOOKUP = 0.8;
const STEPS_PER_EVENT = 3;
const STEPS_PER_TEMPLATE = 1.6;
const STEPS_PER_VALUE = 12;
const BYTES_PER_EVENT = 250;
/** The least distance in each band, from the furthest. */
const DISTANCE_BANDS = [10, 6, 4, 3, 2, 1];
/** Tell the kinds of event apart in one table. Branches take the numbers from 0. */
const UNARY = -1;
const RELATION = -2;

/** The value of one of an event's fields. `id` is `NONE` if no feature of the model has it. */
export interface Value {
  text: string;
  id: number;
  /** Its number within this request. */
  serial: number;
}

/** A lexical entry at one place in the text. */
export interface Word {
  id: number;
  position: number;
  pos: Value;
  type: Value;
  word: Value;
}

/** A piece of a derivation that the model scores. `weight` is minus the sum of its parameters. */
export interface Event {
  kind: EventKind;
  values: Value[];
  weight: number;
}

/** The δ of `Cky`'s paper (section 4.1), piece by piece. Each distinct event is scored once. */
export class Scoring {
  private readonly values = new Map<string, Value>();
  private readonly spellings = new Map<number, Value>();
  private readonly typeNames = new Map<number, Value>();
  private readonly ruleNames: Value[] = [];
  private readonly punctuation: [absent: Value, present: Value];
  private readonly distances = new Map<number, Value>();
  private readonly keys: Tuples;
  private readonly events: Event[] = [];
  private readonly categoryPaths: number[][];
  private wordCount = 0;

  constructor(
    private readonly model: LogLinearModel,
    private readonly signs: Signs,
  ) {
    const { tables, budget } = signs;
    this.punctuation = [this.value("no"), this.value("yes")];
    this.keys = new Tuples(budget);
    this.categoryPaths = tables.meta.categoryPaths.map((path) => tables.path(path));
  }

  word(entry: number, position: number): Word {
    const { tables } = this.signs;
    const { entries } = tables;
    const key = entries.wordCount(entry) === 1 ? entries.word(entry, 0) : ~entry;
    let word = this.spellings.get(key);
    if (word === undefined) this.spellings.set(key, (word = this.value(entries.spellingOf(entry))));
    const pos = this.typeName(entries.pos[entry]!);
    const type = this.typeName(tables.typeOfEntry(entry));
    return { id: this.wordCount++, position, pos, type, word };
  }

  /** The paper's γ: the part of speech, and what is still to be found. */
  category(sign: SignClass): Value {
    if (sign.category !== undefined) return sign.category;
    const root = this.signs.open(sign.structure);
    this.signs.budget.spend(STEPS_PER_VALUE);
    const text = this.categoryPaths.map((path) => this.describe(root, path)).join(" ");
    return (sign.category = this.value(text));
  }

  entry({ pos, type, word }: Word): Event {
    return this.score("entry", [pos, type, word]);
  }

  root(category: Value, { pos, type, word }: Word): Event {
    return this.score("root", [category, pos, type, word]);
  }

  unary(rule: Rule, category: Value, head: Word): Event {
    const key = this.keyOf(UNARY, rule.id, category.serial, head.id);
    const { pos, type, word } = head;
    return (this.events[key] ??= this.score("unary", [
      this.ruleName(rule),
      category,
      pos,
      type,
      word,
    ]));
  }

  /** A rule's head daughter and one of its others. */
  branch(
    rule: Rule,
    punctuated: boolean,
    headCategory: Value,
    head: Word,
    otherCategory: Value,
    other: Word,
  ): Event {
    const first = (headCategory.serial * this.signs.tables.rules.length + rule.id) * 2;
    const key = this.keyOf(first + Number(punctuated), otherCategory.serial, head.id, other.id);
    return (this.events[key] ??= this.score("branch", [
      this.ruleName(rule),
      this.distance(head, other),
      this.punctuation[punctuated ? 1 : 0],
      headCategory,
      head.pos,
      head.type,
      head.word,
      otherCategory,
      other.pos,
      other.type,
      other.word,
    ]));
  }

  relation(role: number, predicate: Word, argument: Word): Event {
    const key = this.keyOf(RELATION, role, predicate.id, argument.id);
    return (this.events[key] ??= this.score("relation", [
      this.value(this.signs.tables.meta.features[role]!),
      this.distance(predicate, argument),
      predicate.pos,
      predicate.type,
      predicate.word,
      argument.pos,
      argument.type,
      argument.word,
    ]));
  }

  private keyOf(a: number, b: number, c: number, d: number): number {
    this.signs.budget.spend(STEPS_PER_LOOKUP);
    return this.keys.intern(a, b, c, d);
  }

  private score(kind: EventKind, values: Value[]): Event {
    const { model } = this;
    const templates = model.templatesOf(kind);
    this.signs.budget.spend(STEPS_PER_EVENT + templates.length * STEPS_PER_TEMPLATE);
    this.signs.budget.claim(BYTES_PER_EVENT);
    let weight = 0;
    for (const template of templates) {
      const feature = model.find(template, values);
      if (feature !== NONE) weight -= model.parameters[feature]!;
    }
    return { kind, values, weight };
  }

  /** A list is described only as empty or not, whatever its type. */
  private describe(sign: Node, path: readonly number[]): string {
    const { unifier, tables } = this.signs;
    const node = unifier.followPath(sign, path);
    if (node === FAIL) return "-";
    if (unifier.follow(node, tables.lists.first) !== FAIL) return "+";
    return this.typeName(unifier.typeOf(node)).text;
  }

  private ruleName({ id, name }: Rule): Value {
    return (this.ruleNames[id] ??= this.value(name));
  }

  private typeName(type: number): Value {
    let value = this.typeNames.get(type);
    if (value === undefined) {
      this.typeNames.set(type, (value = this.value(this.signs.tables.types.names.get(type))));
    }
    return value;
  }

  private distance(from: Word, to: Word): Value {
    const apart = to.position - from.position;
    let value = this.distances.get(apart);
    if (value === undefined) {
      const band = DISTANCE_BANDS.find((least) => Math.abs(apart) >= least) ?? 0;
      this.distances.set(apart, (value = this.value(String(Math.sign(apart) * band))));
    }
    return value;
  }

  private value(text: string): Value {
    let value = this.values.get(text);
    if (value === undefined) {
      this.signs.budget.spend(STEPS_PER_VALUE);
      value = { text, id: this.model.values.find(text), serial: this.values.size };
      this.values.set(text, value);
    }
    return value;
  }
}

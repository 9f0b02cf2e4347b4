/**
 * The filter for a whole text. It turns away a rule unless the rule can begin with the next word,
 * and the rest of the text has something for each of its other symbols. `src/tables/triggers.ts`
 * says what rules and signs are.
 *
 * One pass from right to left works this out. A sign is _found_ at each node where it can begin. A
 * rule waits for one sign at a time, as a clause does in a SAT solver, until all that it needs have
 * been found. It is then _enabled_, and whatever can begin it begins its nonterminal too. Rules
 * that no word of the text leads to are never touched.
 */
import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { NONE, Rows } from "../../support/rows.ts";
import type { Rules } from "../../tables/rules.ts";
import {
  ARGUMENT,
  argumentOf,
  END,
  fieldOf,
  FORK,
  JOINT,
  JUMP,
  kindOfSymbol,
  NEVER,
  operandOf,
  TERMINAL,
} from "../../tables/symbols.ts";
import type { Triggers } from "../../tables/triggers.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Filter } from "./filter.ts";

const STEPS_PER_SYMBOL = 0.1;
const STEPS_PER_RULE = 0.4;
const STEPS_PER_SIGN = 0.2;
const STEPS_PER_LINK = 0.06;
const STEPS_PER_RUN_OF_BITS = 0.03;
/** Rule bits are so quick to go through that only a large lexicon is worth looking up. */
const PRODUCTIONS_PER_LOOK_UP = 512;

/** A longer text lacks few kinds of word, and a record would need many bits. */
export const MOST_FILTERED_NODES = 256;

/**
 * A sign's record: the last node at which it begins, the rules that wait for it, the nonterminals
 * that it begins, and from STARTS on, one bit for each node at which it begins.
 */
const SIGN = 0;
const LAST_START = 1;
const WAITING = 2;
const PARENTS = 3;
const NEXT_FOUND = 4;
const STARTS = 5;
/** The record of every sign that has not been touched. */
const BLANK = 0;

/** A link of PARENTS has a record as its target; one of WAITING, a production and a field. */
const TARGET = 0;
const FIELD = 1;
const NEXT = 2;

export class WordFilter implements Filter {
  private readonly recordOf: Int32Array;
  private readonly records: Rows;
  private readonly width: number;
  private readonly links: Rows;
  private readonly enabled: Int32Array;
  /** The node that the pass has come to, and the signs found there that are yet to be followed. */
  private node = 0;
  private found = NONE;

  constructor(
    private readonly rules: Rules,
    private readonly triggers: Triggers,
    private readonly lattice: Lattice,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    this.recordOf = budget.ints(triggers.terminal(rules.terminalCount), BLANK);
    this.width = STARTS + (lattice.end >> 5) + 1;
    this.records = new Rows(this.width, budget);
    this.links = new Rows(3, budget);
    this.enabled = budget.ints(triggers.emptyRules.length);
    this.addRecord(NONE);
    for (let node = lattice.end - 1; node >= 0; node--) this.survey(node);
  }

  allows(production: number, dot: number, position: number): boolean {
    const { rules, triggers, lattice } = this;
    const node = lattice.ahead(position);
    for (let at = dot; ; at++) {
      this.budget.spend(STEPS_PER_SYMBOL);
      const symbol = rules.symbols[at]!;
      const kind = kindOfSymbol(symbol);
      if (kind === ARGUMENT) {
        const sign = this.nonterminal(production, symbol);
        const nullable = triggers.isNullable(sign);
        if (this.startsAt(sign, node)) {
          return this.firstMissing(production, at + 1, nullable ? node : node + 1) === NONE;
        }
        if (!nullable) return false;
      } else if (kind === TERMINAL) {
        return this.startsAt(triggers.terminal(operandOf(symbol)), node);
      } else if (kind === JOINT) {
        if (lattice.cross(position, operandOf(symbol)) === NONE) return false;
      } else {
        return kind !== NEVER;
      }
    }
  }

  firstAllowed(from: number, to: number, field: number, position: number): number {
    const { rules, enabled } = this;
    const { emptyRules } = this.triggers;
    const base = this.triggers.ruleBase(rules.categoryOf(from), field);
    for (let production = from; production < to; production++) {
      this.budget.spend(STEPS_PER_RUN_OF_BITS);
      const rule = base + production;
      // The bits from this rule to the end of its word: a shift counts modulo 32.
      const ahead = (enabled[rule >> 5]! | emptyRules[rule >> 5]!) >>> rule;
      if (ahead === 0) {
        production += ~rule & 31;
        continue;
      }
      production += 31 - Math.clz32(ahead & -ahead);
      if (production >= to) break;
      if (this.allows(production, rules.field(production, field), position)) return production;
    }
    return to;
  }

  shortlist(position: number, productions: number): number[] | undefined {
    if (productions < PRODUCTIONS_PER_LOOK_UP) return undefined;
    const { lattice } = this;
    const node = lattice.ahead(position);
    const [first, end] = [lattice.firstEdge(node), lattice.firstEdge(node + 1)];
    if (productions < PRODUCTIONS_PER_LOOK_UP * (end - first)) return undefined;
    return lattice.edges.slice(first, end).map(({ terminal }) => terminal);
  }

  /** Finds every sign that can begin at a node, once that is known of all later nodes. */
  private survey(node: number): void {
    const { lattice, records, links, triggers } = this;
    this.node = node;
    for (let edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
      this.budget.spend(STEPS_PER_SIGN);
      this.find(this.record(triggers.terminal(lattice.edges[edge]!.terminal)));
    }
    while (this.found !== NONE) {
      const record = this.found;
      this.found = records.get(record, NEXT_FOUND);
      if (records.get(record, LAST_START) === NONE) this.wake(record);
      let count = 0;
      for (let link = records.get(record, PARENTS); link !== NONE; link = links.get(link, NEXT)) {
        this.find(links.get(link, TARGET));
        count++;
      }
      this.budget.spend(STEPS_PER_SIGN + count * STEPS_PER_LINK);
    }
  }

  private find(record: number): void {
    const { records, node } = this;
    const starts = records.get(record, STARTS + (node >> 5));
    if ((starts & (1 << node)) !== 0) return;
    records.set(record, STARTS + (node >> 5), starts | (1 << node));
    records.set(record, NEXT_FOUND, this.found);
    this.found = record;
  }

  /** A sign has been found for the first time: looks at the rules that wait for it. */
  private wake(record: number): void {
    const { records, links, rules, triggers } = this;
    const sign = records.get(record, SIGN);
    records.set(record, LAST_START, this.node);
    for (let link = records.get(record, WAITING); link !== NONE; link = links.get(link, NEXT)) {
      this.examine(links.get(link, TARGET), links.get(link, FIELD));
    }
    const { runs, runStart } = triggers;
    for (let at = runStart[sign]!, field = 0; at < runStart[sign + 1]!; at++) {
      const entry = runs[at]!;
      if (entry < 0) field = ~entry;
      else this.examine(entry, field);
    }
    const terminal = sign - triggers.nonterminalCount;
    if (terminal < 0) return;
    for (let entry = rules.entriesOf(terminal); entry < rules.entriesOf(terminal + 1); entry++) {
      this.examine(rules.entryProduction(entry), rules.entryField(entry));
    }
  }

  /** Enables a rule, or makes it wait for a sign that it still lacks. */
  private examine(production: number, field: number): void {
    const { rules, triggers, enabled } = this;
    this.budget.spend(STEPS_PER_RULE);
    const dot = rules.field(production, field);
    const missing = this.firstMissing(production, dot, 0);
    if (missing !== NONE) return this.link(this.record(missing), WAITING, production, field);
    const category = rules.categoryOf(production);
    const rule = triggers.ruleBase(category, field) + production;
    if ((enabled[rule >> 5]! & (1 << rule)) !== 0) return;
    enabled[rule >> 5]! |= 1 << rule;
    this.linkCorners(production, dot, this.record(triggers.nonterminal(category, field)));
  }

  /** A sign that the symbols from `dot` need, and that begins at no node from `node` on; or NONE. */
  private firstMissing(production: number, dot: number, node: number): number {
    const { records, recordOf, triggers } = this;
    const { symbols } = this.rules;
    let missing = NONE;
    let count = 0;
    for (let at = dot; missing === NONE && symbols[at] !== END; at++, count++) {
      const symbol = symbols[at]!;
      const kind = kindOfSymbol(symbol);
      let sign = NONE;
      if (kind === ARGUMENT) {
        sign = this.nonterminal(production, symbol);
        if (triggers.isNullable(sign)) continue;
      } else if (kind === TERMINAL) {
        sign = triggers.terminal(operandOf(symbol));
      } else {
        // No option of a choice is needed. The first one ends in a JUMP past all the others.
        if (kind === FORK) at += Math.max(0, operandOf(symbol) - 2);
        else if (kind === JUMP) at += operandOf(symbol) - 1;
        continue;
      }
      if (records.get(recordOf[sign]!, LAST_START) < node) missing = sign;
    }
    this.budget.spend(count * STEPS_PER_SYMBOL);
    return missing;
  }

  /** Links each sign that can come first, from `dot` on, to the record of the rule's nonterminal. */
  private linkCorners(production: number, dot: number, parent: number): void {
    const { triggers } = this;
    const { symbols } = this.rules;
    /** Places further on that choices lead to. Taking the nearest first visits each only once. */
    let targets: number[] | undefined;
    for (let at = dot; symbols[at] !== END;) {
      this.budget.spend(STEPS_PER_SYMBOL);
      const symbol = symbols[at]!;
      const kind = kindOfSymbol(symbol);
      let goesOn = kind === JOINT || kind === FORK;
      if (kind === ARGUMENT) {
        const sign = this.nonterminal(production, symbol);
        this.linkCorner(sign, parent);
        goesOn = triggers.isNullable(sign);
      } else if (kind === TERMINAL) {
        this.linkCorner(triggers.terminal(operandOf(symbol)), parent);
      } else if (kind === FORK || kind === JUMP) {
        (targets ??= []).push(at + operandOf(symbol));
      }
      at = goesOn ? at + 1 : takeNearest(targets, at);
      if (at === NONE) return;
    }
  }

  private linkCorner(sign: number, parent: number): void {
    const child = this.record(sign);
    const latest = this.records.get(child, PARENTS);
    if (child === parent || (latest !== NONE && this.links.get(latest, TARGET) === parent)) return;
    this.link(child, PARENTS, parent, NONE);
    if (this.startsAt(sign, this.node)) this.find(parent);
  }

  private link(record: number, list: number, target: number, field: number): void {
    const { records, links } = this;
    const link = links.add();
    links.set(link, TARGET, target);
    links.set(link, FIELD, field);
    links.set(link, NEXT, records.get(record, list));
    records.set(record, list, link);
  }

  private nonterminal(production: number, symbol: number): number {
    const category = this.rules.argument(production, argumentOf(symbol));
    return this.triggers.nonterminal(category, fieldOf(symbol));
  }

  private startsAt(sign: number, node: number): boolean {
    return (this.records.get(this.recordOf[sign]!, STARTS + (node >> 5)) & (1 << node)) !== 0;
  }

  private record(sign: number): number {
    if (this.recordOf[sign] === BLANK) this.recordOf[sign] = this.addRecord(sign);
    return this.recordOf[sign]!;
  }

  private addRecord(sign: number): number {
    const { records, width } = this;
    this.budget.spend(STEPS_PER_SIGN + width * 0.01);
    const record = records.add();
    records.set(record, SIGN, sign);
    records.set(record, LAST_START, NONE);
    records.set(record, WAITING, NONE);
    records.set(record, PARENTS, NONE);
    for (let cell = STARTS; cell < width; cell++) records.set(record, cell, 0);
    return record;
  }
}

/** The least of some places that is past `at`, or NONE. Those that are not past it are dropped. */
function takeNearest(places: number[] | undefined, at: number): number {
  if (places === undefined) return NONE;
  places.sort((a, b) => b - a);
  while (places.length > 0 && places.at(-1)! <= at) places.pop();
  return places.pop() ?? NONE;
}

import { offerExemplar } from "../support/exemplars.ts";
import { type FeatureRules, LENGTH } from "./feature-rules.ts";
import { printTerm } from "./logic/print.ts";
import type { Unifier } from "./unifier.ts";
import { LIST, SLASH_FEATURE, STRUCTURE, type Values, VARIABLE } from "./values.ts";
import type { Node } from "./workspace.ts";

/** What lies deeper is cut off, so that a reply can be written and read as JSON. */
const DEEPEST = 200;
const CUT_OFF = { $deeper: true };
const STEPS_PER_VALUE = 4;
const BYTES_PER_VALUE = 80;

/**
 * Feature values as JSON. With `tagged`, whatever JSON has no type for says what it is, as in
 * `{"$logic": "walk(kim)"}`; without, logic is a string and a collection an array.
 */
export class Display {
  private readonly variables = new Map<Node, number>();
  private readonly printed = new Map<number, string>();

  constructor(
    private readonly rules: FeatureRules,
    private readonly unifier: Unifier,
    private readonly values: Values,
    private readonly tagged: boolean,
  ) {
    offerExemplar(this);
  }

  node(node: Node, depth = 0): unknown {
    const { unifier } = this;
    const type = unifier.typeOf(node);
    if (type > LIST) return this.value(type, depth);
    this.charge(0);
    if (type === VARIABLE) return { $var: this.numberOf(unifier.find(node)) };
    if (depth >= DEEPEST) return CUT_OFF;
    const arcs = unifier.arcsOf(node).filter(([feature]) => feature !== LENGTH);
    if (type !== STRUCTURE) return arcs.map(([, item]) => this.node(item, depth + 1));
    const entries = arcs.map(([feature, value]): [string, unknown] => [
      this.rules.featureName(feature),
      this.node(value, depth + 1),
    ]);
    return Object.fromEntries(entries.filter(([name, value]) => name !== SLASH_FEATURE || value));
  }

  private value(type: number, depth: number): unknown {
    const value = this.values.get(type);
    if (value.kind === "atom") {
      this.charge(typeof value.atom === "string" ? value.atom.length : 0);
      return value.atom;
    }
    if (value.kind === "logic") {
      const text = this.printed.get(type) ?? printTerm(value.term);
      this.printed.set(type, text);
      this.charge(16 * text.length);
      return this.tagged ? { $logic: text } : text;
    }
    if (value.kind === "frozen") {
      const { length } = JSON.stringify(value.json);
      this.charge(length);
      return depth + nestingOf(value.json) > DEEPEST + 2 ? CUT_OFF : value.json;
    }
    this.charge(0);
    if (depth >= DEEPEST) return CUT_OFF;
    const items = value.items.map((item) => this.value(item, depth + 1));
    return this.tagged ? { [`$${value.kind}`]: items } : items;
  }

  private numberOf(variable: Node): number {
    if (!this.variables.has(variable)) this.variables.set(variable, this.variables.size + 1);
    return this.variables.get(variable)!;
  }

  private charge(units: number): void {
    this.unifier.budget.spend(STEPS_PER_VALUE + units / 8);
    this.unifier.budget.claim(BYTES_PER_VALUE + units / 4);
  }
}

function nestingOf(json: unknown): number {
  if (typeof json !== "object" || json === null) return 0;
  return 1 + Object.values(json).reduce<number>((most, part) => Math.max(most, nestingOf(part)), 0);
}

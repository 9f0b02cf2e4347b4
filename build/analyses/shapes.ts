import { NOTHING } from "../../src/tables/projection.ts";
import { cached } from "../collections.ts";
import type { ProjectedRule } from "./projection.ts";

/**
 * Fields of different productions often project to the same context-free rule: they have one shape.
 * The inside pass can charge for it no more than the least of their shares, which is its price.
 */
export interface Shape {
  readonly parent: number;
  readonly first: number;
  readonly rest: number;
  readonly terminal: number | undefined;
  price: number;
}

/** The shape of each rule. */
export function shapesOf(rules: readonly ProjectedRule[]): Map<ProjectedRule, Shape> {
  const known = new Map<string, Shape>();
  const shapes = new Map<ProjectedRule, Shape>();
  for (const rule of rules) {
    const { parent, first, rest, terminal, share } = rule;
    const key = `${parent} ${first} ${rest} ${terminal}`;
    const shape = cached(known, key, () => ({ parent, first, rest, terminal, price: share }));
    shape.price = Math.min(shape.price, share);
    shapes.set(rule, shape);
  }
  return shapes;
}

/** Whether a shape is one terminal and nothing more. */
export function isWord({ first, terminal }: Pick<ProjectedRule, "first" | "terminal">): boolean {
  return first === NOTHING && terminal !== undefined;
}

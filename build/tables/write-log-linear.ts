import { NONE } from "../../src/support/rows.ts";
import { mixKey, type Template } from "../../src/tables/log-linear.ts";
import { byUnits, runColumns, stringColumns } from "./columns.ts";
import type { PartContent } from "./write-envelope.ts";

export interface Feature {
  template: number;
  values: string[];
  parameter: number;
}

export interface Model {
  templates: Template[];
  features: Feature[];
}

/** The part that `LogLinearModel` reads. Features keep their order. */
export function modelPart({ templates, features }: Model): PartContent {
  const texts = [...new Set(features.flatMap(({ values }) => values))].sort(byUnits);
  const ids = new Map(texts.map((text, id) => [text, id]));
  const keys = features.map(({ template, values }) => [
    template,
    ...values.map((one) => ids.get(one)!),
  ]);
  const slots = new Int32Array(2 ** Math.ceil(Math.log2(2 * features.length + 1))).fill(NONE);
  const mask = slots.length - 1;
  keys.forEach((key, feature) => {
    let slot = key.reduce(mixKey, 0) & mask;
    while (slots[slot] !== NONE) slot = (slot + 1) & mask;
    slots[slot] = feature;
  });
  const parameters = Float64Array.from(features, ({ parameter }) => parameter);
  return {
    meta: { templates },
    columns: { ...stringColumns("values", texts), ...runColumns("keys", keys), parameters, slots },
  };
}

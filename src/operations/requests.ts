/** The request fields that operations share. Validation and the published schemas both use these. */
import * as v from "valibot";
import { LIMITS } from "../limits.ts";

export const ENGINES = ["astar", "pmcfg", "head", "left-corner", "glr", "hpsg"] as const;
export const ESTIMATES = ["none", "inside", "sx", "coarse", "projection"] as const;

export type EngineName = (typeof ENGINES)[number];
export type EstimateName = (typeof ESTIMATES)[number];

export function wholeNumber(least: number, most = Number.MAX_SAFE_INTEGER) {
  return v.pipe(v.number(), v.integer(), v.minValue(least), v.maxValue(most));
}

/** A field that may be left out, with the words that describe it in the published schemas. */
export function optional<S extends v.GenericSchema>(schema: S, description: string) {
  return v.optional(v.pipe(schema, v.description(description)));
}

export const budgetFields = {
  budget: optional(wholeNumber(1), "The most steps to spend."),
};

const constraint = v.strictObject({
  from: wholeNumber(0),
  to: wholeNumber(0),
  label: v.optional(v.string()),
  present: v.optional(v.boolean()),
});

/** Checked by the formalism that uses it, which charges the budget for reading it. */
const anyObject = v.custom<Record<string, unknown>>(
  (value) => typeof value === "object" && value !== null && !Array.isArray(value),
  "Invalid type: Expected an object",
);

export const textFields = {
  text: optional(v.pipe(v.string(), v.maxLength(LIMITS.text)), "The text, as a person types it."),
  tokens: optional(
    v.pipe(v.array(v.string()), v.maxLength(LIMITS.tokens)),
    "Instead of text: strings that each match one terminal exactly.",
  ),
  strict: optional(v.boolean(), "Match the text exactly: no folding, no punctuation split off."),
  lang: optional(v.string(), "A language code or the name of a concrete syntax."),
  start: optional(v.string(), "The start category."),
  lists: optional(anyObject, "Word lists for this request, by name."),
  context: optional(anyObject, "Facts about the caller, such as their area."),
  constraints: optional(
    v.pipe(v.array(constraint), v.maxLength(LIMITS.constraints)),
    "Phrases, over token positions, that a parse must have or must lack.",
  ),
  repair: optional(
    v.strictObject({
      skip: v.optional(wholeNumber(0, LIMITS.tokens)),
      spelling: v.optional(v.boolean()),
      fragments: v.optional(v.boolean()),
    }),
    "Repairs to allow: skipped words, respelling, fragments.",
  ),
};

const searchFields = {
  engine: optional(v.picklist(ENGINES), "The parser. Default: the best for this request."),
  estimate: optional(v.picklist(ESTIMATES), "The A* estimate. Default: the fastest exact one."),
  heuristic: optional(
    v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
    "The factor h of the PMCFG search. Above 0 it trades proof for speed.",
  ),
  beam: optional(
    v.union([
      v.literal(false),
      v.strictObject({
        size: v.optional(wholeNumber(1)),
        width: v.optional(v.pipe(v.number(), v.minValue(0))),
      }),
    ]),
    "A beam for each chart cell, or false for none.",
  ),
};

export const parseRequest = v.strictObject({
  ...textFields,
  ...searchFields,
  ...budgetFields,
  k: optional(wholeNumber(1, LIMITS.k), "How many distinct parses to return. Default 1."),
  count: optional(v.boolean(), "Also count all parses."),
  include: optional(
    v.pipe(
      v.array(v.picklist(["dependencies", "features", "probability"])),
      v.maxLength(LIMITS.include),
    ),
    "Extras for each parse.",
  ),
});

/** Every operation that reads text passes its formalism some of these fields. */
export type ParseRequest = v.InferOutput<typeof parseRequest>;
export type Constraint = v.InferOutput<typeof constraint>;

/** Whether a request needs every parse, so that searching best first would only add work. */
export function needsWholeForest({ count, include }: ParseRequest): boolean {
  return count === true || include?.includes("probability") === true;
}

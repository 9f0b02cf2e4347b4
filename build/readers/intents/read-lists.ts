import type { NumberRange } from "../../../src/tables/intents.ts";
import type { Context } from "../../../src/tables/list-entries.ts";
import type { ListSource, ListValue, Sentence } from "./model.ts";
import { isTemplate, readTemplate, type Template } from "./template.ts";
import type { Field } from "./yaml-file.ts";

const KINDS = ["values", "range", "wildcard", "group", "intents"];
const RANGE_KEYS = "type from to step fractions multiplier digits words words_language".split(" ");
const FRACTIONS = new Map(Object.entries({ halves: 2, tenths: 10 }));

export function readList(field: Field): ListSource {
  field.expectKeys([...KINDS, "repeatable"]);
  const [values, range, wildcard, group, intents] = KINDS.map((kind) => field.get(kind));
  if (values) return { kind: "values", values: values.items().map(readValue) };
  if (range) return readRange(range);
  if (wildcard?.flag()) return { kind: "wildcard" };
  if (intents) return { kind: "intents", names: intents.items() };
  if (group) {
    const templates = group.items().map(readSentence);
    return { kind: "group", templates, repeatable: field.textsOf("repeatable") };
  }
  const hint = 'For a list that each request brings, write "values: []".';
  field.error("bad-list", `a list needs one of: ${KINDS.join(", ")}`, hint);
  return { kind: "values", values: [] };
}

/** A template, alone or with a weight. */
export function readSentence(field: Field): Sentence {
  const written = field.isMap ? field.get("sentence") : undefined;
  if (written) field.expectKeys(["sentence", "weight"]);
  const template = readTemplate(written ?? field);
  const { syntax } = template;
  const isScalar = !template.field.isMap && !template.field.isList;
  if (isScalar && syntax.kind === "sequence" && syntax.items.length === 0) {
    template.field.error("bad-template", "this template is empty");
  }
  return { template, weight: (written && field.get("weight")?.number(0)) ?? 0 };
}

/** The list that `{0..100}` or `{10..100,10}` stands for, if a name has that form. */
export function inlineRange(name: string): NumberRange | undefined {
  const [, from, to, step = "1"] = /^(-?\d+)\.\.(-?\d+)(?:,\s*(\d+))?$/.exec(name) ?? [];
  if (from === undefined) return undefined;
  return { ...PLAIN_RANGE, from: Number(from), to: Number(to), step: Number(step) };
}

const PLAIN_RANGE = { type: "number", parts: 1, multiplier: 1, digits: true, words: true };

function readRange(field: Field): ListSource {
  field.expectKeys(RANGE_KEYS);
  const fractions = field.get("fractions");
  const parts = fractions ? FRACTIONS.get(fractions.text()) : 1;
  if (parts === undefined) fractions!.error("bad-value", 'expected "halves" or "tenths"');
  const from = field.require("from")?.integer() ?? 0;
  const range: NumberRange = {
    type: field.get("type")?.text() ?? PLAIN_RANGE.type,
    from,
    to: field.require("to")?.integer(from) ?? from,
    step: field.get("step")?.integer(1) ?? 1,
    parts: parts ?? 1,
    multiplier: field.get("multiplier")?.number() ?? 1,
    digits: field.get("digits")?.flag() ?? true,
    words: field.get("words")?.flag() ?? true,
  };
  if (!range.digits && !range.words) field.error("bad-list", "a range needs digits or words");
  return { kind: "range", range, wordsLanguage: field.get("words_language")?.text() };
}

function readValue(field: Field): ListValue {
  if (!field.isMap) {
    const template = readValueText(field);
    return { template, value: template.syntax.kind === "text" ? field.value() : undefined };
  }
  field.expectKeys(["in", "out", "label", "weight", "context", "metadata"]);
  const text = field.require("in");
  const context = field.get("context")?.entries();
  return {
    template: text ? readValueText(text) : { syntax: { kind: "choice", items: [] }, field },
    value: field.get("out")?.value(),
    label: field.get("label")?.text(),
    weight: field.get("weight")?.number(0),
    context: context && contextOf(context),
  };
}

function contextOf(entries: [string, Field][]): Context {
  return Object.fromEntries(entries.map(([key, field]) => [key, field.value()]));
}

function readValueText(field: Field): Template {
  const text = field.text();
  return isTemplate(text) ? readTemplate(field) : { syntax: { kind: "text", text }, field };
}

/**
 * `model.tsv`, a grammar's log-linear model. A line such as `[branch rule head-pos]` names a kind of
 * event and some of its fields. Each line below it is a feature: its parameter, then a value for
 * each of those fields, with tabs between.
 */
import { didYouMean, quote } from "../../../src/errors.ts";
import { EVENT_FIELDS, EVENT_KINDS, type Template } from "../../../src/tables/log-linear.ts";
import { isNew } from "../../collections.ts";
import type { Diagnostics, Place } from "../../diagnostics.ts";
import { readLines, Slip } from "../../mistakes.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Model } from "../../tables/write-log-linear.ts";
import { commaHint, decimalOf } from "../decimals.ts";

export const MODEL_FILE = "model.tsv";

/** Larger parameters could add up to infinity. */
const MAX_PARAMETER = 1e6;

export function readModel(file: SourceFile, diagnostics: Diagnostics): Model {
  const model: Model = { templates: [], features: [] };
  const seen = new Set<string>();
  readLines(file, diagnostics, ({ text, offset }) => {
    const line = text.replace(/[^\S\t]/g, " ").trim();
    if (line.startsWith("#")) return;
    if (line.startsWith("[")) {
      const heading = line.replace(/^\[|\]$/g, "");
      model.templates.push(parseTemplate(heading, file.place(offset), diagnostics));
      return;
    }
    const slip = (message: string, hint?: string): Slip =>
      new Slip(offset, message, hint, "bad-model");
    const template = model.templates.length - 1;
    const fields = model.templates[template]?.fields.length;
    const [number = "", ...values] = line.split("\t").map((cell) => cell.trim());
    const parameter = decimalOf(number);
    if (fields === undefined) {
      throw slip("a feature must follow a heading such as [entry type word]");
    }
    if (values.length !== fields) {
      throw slip(`expected a parameter and ${fields} values, with tabs between`);
    }
    if (!(Math.abs(parameter) <= MAX_PARAMETER)) {
      const hint = commaHint(number) ?? "Write a number such as -0.25, of at most 1e6.";
      throw slip(`${quote(number)} is not a parameter`, hint);
    }
    if (!isNew(seen, [template, ...values].join("\t"))) throw slip("this feature is listed twice");
    model.features.push({ template, values, parameter });
  });
  diagnostics.stopOnError();
  if (model.features.length === 0) {
    diagnostics.warn("empty-file", { file: file.path }, "this model has no features");
  }
  return model;
}

/** Reads a heading's words, such as `branch rule head-pos`. */
export function parseTemplate(
  heading: string,
  place: Place | { file: string },
  diagnostics: Diagnostics,
): Template {
  const [name = "", ...names] = heading.trim().split(/\s+/);
  const kind = EVENT_KINDS.find((known) => known === name);
  const known: readonly string[] = kind === undefined ? EVENT_KINDS : EVENT_FIELDS[kind];
  const stranger = kind === undefined ? name : names.find((field) => !known.includes(field));
  if (stranger === undefined) {
    return { kind: kind!, fields: names.map((one) => known.indexOf(one)) };
  }
  const hint = didYouMean(stranger, known) ?? `The choices are: ${known.join(", ")}.`;
  const what = kind === undefined ? "a kind of event" : `a field of ${kind}`;
  return diagnostics.stop("bad-model", place, `${quote(stranger)} is not ${what}`, hint);
}

export function writeModel({ templates, features }: Model): string {
  const sections = templates.map(({ kind, fields }) => [
    `[${[kind, ...fields.map((field) => EVENT_FIELDS[kind][field])].join(" ")}]`,
  ]);
  for (const { template, parameter, values } of features) {
    sections[template]!.push([parameter.toFixed(4), ...values].join("\t"));
  }
  const used = sections.filter((lines) => lines.length > 1);
  return `${used.map((lines) => lines.join("\n")).join("\n\n")}\n`;
}

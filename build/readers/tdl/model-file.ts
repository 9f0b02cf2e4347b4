/**
 * `model.tsv`, a grammar's log-linear model. A line such as `[branch rule head-pos]` names a kind of
 * event and some of its fields. Each line below it is a feature: its parameter, then a value for
 * each of those fields, with tabs between.
 */
import { didYouMean, quote } from "../../../src/errors.ts";
import { EVENT_FIELDS, EVENT_KINDS, type Template } from "../../../src/tables/log-linear.ts";
import type { Diagnostics, Place } from "../../diagnostics.ts";
import type { SourceFile } from "../../source-file.ts";
import type { Model } from "../../tables/write-log-linear.ts";
import { commaHint, decimalOf } from "../decimals.ts";

export const MODEL_FILE = "model.tsv";

/** Larger parameters could add up to infinity. */
const MAX_PARAMETER = 1e6;

export function readModel(file: SourceFile, diagnostics: Diagnostics): Model {
  const model: Model = { templates: [], features: [] };
  const seen = new Set<string>();
  let template: Template | undefined;
  for (const { text, offset } of file.lines()) {
    const line = text.replace(/[^\S\t]/g, " ").trim();
    if (line === "" || line.startsWith("#")) continue;
    const refuse = (message: string, hint?: string): void =>
      diagnostics.error("bad-model", file.place(offset), message, hint);
    if (line.startsWith("[")) {
      template = parseTemplate(line.replace(/^\[|\]$/g, ""), file.place(offset), diagnostics);
      diagnostics.stopOnError();
      model.templates.push(template!);
      continue;
    }
    const [number = "", ...values] = line.split("\t").map((cell) => cell.trim());
    const key = [model.templates.length, ...values].join("\t");
    if (template === undefined) refuse("a feature must follow a heading such as [entry type word]");
    else if (values.length !== template.fields.length) {
      refuse(`expected a parameter and ${template.fields.length} values, with tabs between`);
    } else if (!(Math.abs(decimalOf(number)) <= MAX_PARAMETER)) {
      refuse(
        `${quote(number)} is not a parameter`,
        commaHint(number) ?? "Write a number such as -0.25, of at most 1e6.",
      );
    } else if (seen.has(key)) refuse("this feature is listed twice");
    seen.add(key);
    model.features.push({
      template: model.templates.length - 1,
      values,
      parameter: Number(number),
    });
  }
  diagnostics.stopOnError();
  return model;
}

/** Reads a heading's words, such as `branch rule head-pos`. */
export function parseTemplate(
  heading: string,
  place: Place | { file: string },
  diagnostics: Diagnostics,
): Template | undefined {
  const [name = "", ...names] = heading.trim().split(/\s+/);
  const kind = EVENT_KINDS.find((known) => known === name);
  const known: readonly string[] = kind === undefined ? EVENT_KINDS : EVENT_FIELDS[kind];
  const stranger = kind === undefined ? name : names.find((field) => !known.includes(field));
  if (stranger === undefined)
    return { kind: kind!, fields: names.map((one) => known.indexOf(one)) };
  const hint = didYouMean(stranger, known) ?? `The choices are: ${known.join(", ")}.`;
  const what = kind === undefined ? "a kind of event" : `a field of ${kind}`;
  diagnostics.error("bad-model", place, `${quote(stranger)} is not ${what}`, hint);
  return undefined;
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

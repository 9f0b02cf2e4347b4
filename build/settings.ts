/** `grammar.json`: what a grammar's own format cannot say. */
import * as v from "valibot";
import { exampleSchema } from "../src/tables/manifest.ts";
import { tokenizerSchema } from "../src/text/unknown-words.ts";
import type { Diagnostic, Diagnostics } from "./diagnostics.ts";
import { type JsonPath, placeInJson, readJson } from "./json-file.ts";
import { CODE_WANTED, languageCode } from "./language-code.ts";
import { SourceFile } from "./source-file.ts";

export const SETTINGS_FILE = "grammar.json";

const name = v.pipe(v.string(), v.nonEmpty("it must not be empty"));

const code = v.pipe(
  v.string(),
  v.check((typed) => languageCode(typed) !== undefined, CODE_WANTED),
  v.transform((typed) => languageCode(typed)!),
);

/** An example that is only a sentence is a `parse` request. */
const example = v.pipe(
  v.unknown(),
  v.transform((value) => (typeof value === "string" ? { text: value } : value)),
  exampleSchema,
);

/** Keys that only the build step reads. */
const buildKeys = {
  /** The grammar's file, where a folder holds more than one that could be meant. */
  source: v.optional(name),
  description: v.optional(v.string()),
  start: v.optional(name),
  examples: v.optional(v.array(example), []),
  /** The code of a grammar's only language, such as "en". */
  language: v.optional(code),
  /** Codes by the grammar's own names for its languages: `{"FoodsEng": "en"}`. */
  languages: v.optional(v.record(v.string(), code)),
  /** Whether the counts in a `.lex` file are smoothed, and give a model of unknown words. */
  unknownWords: v.optional(v.boolean()),
  /** The head of a rule or a category: a position, a name, or names in order of preference. */
  heads: v.optional(
    v.record(v.string(), v.union([v.pipe(v.number(), v.integer()), name, v.array(name)])),
  ),
  /** False leaves the `glr` engine out, with no attempt at its table and no warning. */
  glr: v.optional(v.boolean()),
  /** The features that the A* estimate of a feature grammar keeps. */
  projection: v.optional(v.array(name)),
  /** What sets translations apart, by tag. In a function's name, `*` stands for anything. */
  tags: v.optional(
    v.record(v.string(), v.strictObject({ functions: v.array(name), note: v.optional(name) })),
  ),
};

/** Keys that the operations read. They are copied to the manifest's `settings`. */
const runtimeKeys = {
  tokenizer: v.optional(tokenizerSchema),
  /** The wording of questions, by language. */
  questions: v.optional(v.record(v.string(), v.record(v.string(), v.string()))),
};

const settingsSchema = v.strictObject({ ...buildKeys, ...runtimeKeys });

export type Settings = v.InferOutput<typeof settingsSchema> & {
  /** Where a key stands, for a message about its value: `place("heads", "VP")`. */
  place(...path: JsonPath): Diagnostic["place"];
};

/** The settings of a grammar that has no `grammar.json`. */
export function defaultSettings(): Settings {
  return { ...v.parse(settingsSchema, {}), place: () => ({ file: SETTINGS_FILE }) };
}

/** Falls back on the defaults if the file is missing or faulty, so that the run can go on. */
export function readSettings(path: string | undefined, diagnostics: Diagnostics): Settings {
  if (path === undefined) return defaultSettings();
  const file = SourceFile.read(path);
  const values = readJson(file, settingsSchema, diagnostics);
  if (values === undefined) return defaultSettings();
  return { ...values, place: (...keys) => placeInJson(file, keys) };
}

export function runtimeSettings(settings: Settings): Record<string, unknown> {
  const keys = Object.keys(runtimeKeys) as (keyof typeof runtimeKeys)[];
  const given = keys.filter((key) => settings[key] !== undefined);
  return Object.fromEntries(given.map((key) => [key, settings[key]]));
}

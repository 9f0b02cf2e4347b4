/** Answers in the shapes of LibreTranslate's API, whose only way to refuse a text is an error. */
import * as v from "valibot";
import { HedgerowError } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import type { Grammar } from "../../tables/grammar.ts";
import { type Allowance, withBudget } from "../operation.ts";
import { wholeNumber } from "../requests.ts";
import { validate } from "../validate.ts";
import { Document } from "./document.ts";
import { keyOf } from "./language-keys.ts";
import { likelyLanguages } from "./likely-languages.ts";
import { requireGf } from "./settings.ts";
import { type Segment, Translator } from "./translator.ts";

const MOST_TEXTS = 1000;
const MOST_ALTERNATIVES = 100;
const MOST_GUESSES = 3;

/** The confidence in a language that knows every word of a text but cannot parse it. */
const UNPARSED_CONFIDENCE = 50;

const text = v.pipe(v.string(), v.maxLength(LIMITS.text));

const texts = v.union([text, v.pipe(v.array(text), v.maxLength(MOST_TEXTS))]);

const detectRequest = v.strictObject({ q: texts });

const translateRequest = v.strictObject({
  q: texts,
  source: v.optional(v.string(), "auto"),
  target: v.string(),
  format: v.optional(v.picklist(["text", "html"]), "text"),
  alternatives: v.optional(
    v.pipe(
      v.union([v.number(), v.string()]),
      v.transform((given) => Math.max(0, Number(given))),
      wholeNumber(0, MOST_ALTERNATIVES),
    ),
    0,
  ),
});

interface Detection {
  confidence: number;
  language: string;
}

const NOTHING: Detection = { confidence: 0, language: "en" };

export function listLanguages(
  grammar: Grammar,
): { code: string; name: string; targets: string[] }[] {
  requireGf(grammar, "translate");
  const { manifest } = grammar;
  const names = new Intl.DisplayNames("en", { type: "language", fallback: "none" });
  const targets = manifest.languages.map((language) => keyOf(manifest, language));
  return manifest.languages.map(({ name, code }, n) => {
    const known = targets[n] === code && /^[a-z]{2,3}(-[A-Z]{2})?$/.test(code ?? "");
    return { code: targets[n]!, name: (known && names.of(code!)) || name, targets };
  });
}

export function translateQuery(
  grammar: Grammar,
  fields: Record<string, unknown>,
  allowance: Allowance,
): Record<string, unknown> {
  const { q, source, target, format, alternatives } = read(translateRequest, fields);
  const auto = source.toLowerCase() === "auto";
  const request = { lang: auto ? undefined : source, to: [target], k: alternatives + 1 };
  return withBudget({}, allowance, (budget) => {
    const translator = new Translator(grammar, request, budget);
    let reply: Record<string, unknown> | undefined;
    budget.attempt(() => {
      const results = [q]
        .flat()
        .map((item) => new Document(translator, target, budget).read(item, format));
      const each = <T>(field: (document: Document) => T): T | T[] =>
        Array.isArray(q) ? results.map(field) : field(results[0]!);
      reply = {
        translatedText: each((document) => document.wording(0)),
        ...(auto && {
          detectedLanguage: each(({ segments }) => detections(segments)[0] ?? NOTHING),
        }),
        ...(alternatives > 0 && {
          alternatives: each((document) => document.others(alternatives)),
        }),
      };
    });
    if (reply !== undefined) return reply;
    throw new HedgerowError("limit", "The request ran out of its budget.", "Send less at a time.");
  });
}

export function detect(
  grammar: Grammar,
  fields: Record<string, unknown>,
  allowance: Allowance,
): Detection[] {
  const q = [read(detectRequest, fields).q].flat().join("\n");
  return withBudget({}, allowance, (budget) => {
    const translator = new Translator(grammar, { to: [] }, budget);
    let guessed: Detection[] = [];
    budget.attempt(() => {
      guessed = likelyLanguages(grammar, q, budget)
        .slice(0, MOST_GUESSES)
        .map(({ language, coverage }) => ({
          confidence: Math.round(coverage * UNPARSED_CONFIDENCE),
          language: keyOf(grammar.manifest, language),
        }))
        .filter(({ confidence }) => confidence > 0);
    });
    const parsed = detections(translator.segments(q));
    if (parsed.length > 0) return parsed;
    return guessed.length > 0 ? guessed : [NOTHING];
  });
}

/** Clients send fields of their own, and empty ones for what they do not use. */
function read<S extends typeof detectRequest | typeof translateRequest>(
  schema: S,
  fields: Record<string, unknown>,
): v.InferOutput<S> {
  const given = Object.keys(schema.entries)
    .map((name) => [name, fields[name]] as const)
    .filter(([, value]) => !isEmpty(value));
  const request = Object.fromEntries(given);
  for (const name of ["q", "target"]) {
    if (name in schema.entries && !(name in request)) {
      throw new HedgerowError("bad-field", `The parameter ${name} is missing or empty.`);
    }
  }
  return validate(schema, request);
}

function isEmpty(value: unknown): boolean {
  return Array.isArray(value) ? value.length === 0 : (value ?? "") === "";
}

/** The languages that parse, each with its share of the text. */
function detections(segments: Segment[]): Detection[] {
  const total = segments.reduce((sum, { start, end }) => sum + end - start, 0);
  const lengths = new Map<string, number>();
  for (const { status, lang, start, end } of segments) {
    if (status === "ok") lengths.set(lang!, (lengths.get(lang!) ?? 0) + end - start);
  }
  return [...lengths]
    .sort((a, b) => b[1] - a[1])
    .map(([language, length]) => ({ confidence: Math.round((100 * length) / total), language }));
}

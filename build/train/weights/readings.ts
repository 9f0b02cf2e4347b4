/**
 * Chosen readings, a JSON object a line. Each has the `expression` that was meant, or else the
 * request that settled on it: its text, with the `answers` given to `disambiguate` or `constraints`.
 */
import { HedgerowError } from "../../../src/errors.ts";
import { perform } from "../../../src/operations/dispatch.ts";
import type { Allowance } from "../../../src/operations/operation.ts";
import type { Parse } from "../../../src/operations/replies.ts";
import type { Grammar } from "../../../src/tables/grammar.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { GENEROUS_ALLOWANCE } from "../../examples.ts";
import { hasExtension } from "../../files.ts";
import type { SourceFile } from "../../source-file.ts";
import { type Learner, Misfit } from "./learner.ts";

/** Where the answers leave several readings, the likeliest share one count between them. */
const MOST_READINGS = 20;

export interface ReadingsOptions {
  skipBad?: boolean;
  diagnostics: Diagnostics;
  /** For the lines that have to be parsed. */
  allowance?: Allowance;
  onProgress?: (share: number) => void;
}

export function holdsReadings(file: SourceFile): boolean {
  return hasExtension(file.path, ".jsonl", ".json") || /^\s*\{/.test(file.text);
}

export function learnFromReadings(
  learner: Pick<Learner, "addExpression">,
  grammar: Grammar,
  file: SourceFile,
  { skipBad, diagnostics, allowance = GENEROUS_ALLOWANCE, onProgress }: ReadingsOptions,
): { used: number; skipped: number } {
  const tally = { used: 0, skipped: 0 };
  for (const { text, offset } of file.lines()) {
    if (text.trim() === "") continue;
    try {
      const readings = readingsOf(parseLine(text), grammar, allowance);
      const likelihoods = readings.map(({ weight }) => Math.exp(readings[0]!.weight - weight));
      const total = likelihoods.reduce((sum, likelihood) => sum + likelihood);
      readings.forEach(({ expression }, n) =>
        learner.addExpression(expression, likelihoods[n]! / total),
      );
      tally.used++;
    } catch (error) {
      if (!(error instanceof Misfit || error instanceof HedgerowError)) throw error;
      const report = skipBad ? "warn" : "error";
      diagnostics[report]("bad-reading", file.place(offset), error.message, error.hint);
      tally.skipped++;
    }
    onProgress?.(offset / file.text.length);
  }
  return tally;
}

function parseLine(text: string): Record<string, unknown> {
  const hint = 'Write one object a line: {"text": "…", "answers": […]}.';
  if (!text.trimStart().startsWith("{")) throw new Misfit("this line is not a JSON object", hint);
  try {
    return JSON.parse(text) as Record<string, unknown>;
  } catch {
    throw new Misfit("this line is not JSON", hint);
  }
}

function readingsOf(
  line: Record<string, unknown>,
  grammar: Grammar,
  allowance: Allowance,
): Pick<Parse, "expression" | "weight">[] {
  if (typeof line.expression === "string") return [{ expression: line.expression, weight: 0 }];
  if (!["answers", "reply", "constraints"].some((field) => field in line)) {
    throw new Misfit(
      "this line chooses no reading",
      'Give it "expression", "answers" or "constraints".',
    );
  }
  const op = "answers" in line || "reply" in line ? "disambiguate" : "parse";
  const reply = perform(grammar, { ...line, op, k: MOST_READINGS }, allowance);
  const { readings, parses } = reply as { readings?: Parse[]; parses?: Parse[] };
  const found = readings ?? parses ?? [];
  if (found.length === 0) {
    throw new Misfit(`no reading fits this line: its status is "${reply.status}"`);
  }
  return found;
}

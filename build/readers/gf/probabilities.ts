/** GF's `.probs` files: a function's name and its probability on each line. */
import { readdirSync, statSync } from "node:fs";
import { dirname, join } from "node:path";
import { didYouMean, quote } from "../../../src/errors.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { type SourceFile, splitName } from "../../source-file.ts";
import type { Abstract, AbstractFunction } from "./pgf.ts";

/** GF still parses a function of probability 0, after all others. Our weights must be finite. */
const IMPROBABLE = 100;

/** How far above 1 a category's figures may sum through rounding. */
const ROUNDING = 1e-3;

const ENTRY = /^(\s*)('(?:[^'\\]|\\.)+'|\S+)(\s+)(\S+)$/;
const NUMBER = /^\+?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export function weightOf({ probability }: AbstractFunction): number {
  return probability === 0 ? IMPROBABLE : Math.max(0, -Math.log(probability));
}

/** The `.probs` file named after a grammar's file, or else after its abstract syntax. */
export function findProbabilities(path: string, abstract: string): string | undefined {
  const folder = statSync(path, { throwIfNoEntry: false })?.isDirectory() ? path : dirname(path);
  const files = readdirSync(folder).filter((file) => splitName(file).extension === ".probs");
  const named = (stem: string): string | undefined =>
    files.find((file) => splitName(file).stem.toLowerCase() === stem.toLowerCase());
  const file = named(splitName(path).stem) ?? named(abstract);
  return file === undefined ? undefined : join(folder, file);
}

/**
 * As in GF, the functions that a file leaves out share what is left of their category's
 * probability. A category of which it lists none keeps the figures that it had.
 */
export function withProbabilities(
  abstract: Abstract,
  file: SourceFile,
  diagnostics: Diagnostics,
): Abstract {
  const given = readEntries(abstract, file, diagnostics);
  if (file.text.trim() === "") {
    diagnostics.warn("empty-file", { file: file.path }, "this file gives no probabilities");
  }
  const tallies = new Map<string, { sum: number; listed: number; unlisted: number }>();
  for (const { name, category } of abstract.functions) {
    const tally = tallies.get(category) ?? { sum: 0, listed: 0, unlisted: 0 };
    tally.sum += given.get(name) ?? 0;
    tally[given.has(name) ? "listed" : "unlisted"]++;
    tallies.set(category, tally);
  }
  for (const [category, { sum }] of tallies) {
    if (sum <= 1 + ROUNDING) continue;
    const message = `the probabilities of ${category} sum to ${Number(sum.toPrecision(4))}`;
    diagnostics.warn("probability-sum", { file: file.path }, message, "They are used as they are.");
  }
  const functions = abstract.functions.map((fun) => {
    const { sum, listed, unlisted } = tallies.get(fun.category)!;
    if (listed === 0) return fun;
    return { ...fun, probability: given.get(fun.name) ?? Math.max(0, 1 - sum) / unlisted };
  });
  return { ...abstract, functions };
}

function readEntries(
  abstract: Abstract,
  file: SourceFile,
  diagnostics: Diagnostics,
): Map<string, number> {
  // A category's own probability may be listed too. It is no part of a tree's weight.
  const known = new Set([...abstract.functions.map((fun) => fun.name), ...abstract.categories]);
  const given = new Map<string, number>();
  for (const { text, offset } of file.lines()) {
    const line = text.replace(/(^|\s)(--|#).*/, "").trimEnd();
    if (line === "") continue;
    const [, indent = "", written = "", gap = "", figure] = ENTRY.exec(line) ?? [];
    const place = file.place(offset + indent.length);
    const name = written.startsWith("'") ? written.slice(1, -1).replace(/\\(.)/g, "$1") : written;
    if (figure === undefined) {
      const message = "expected a function's name and its probability";
      diagnostics.error("bad-probability", place, message, "For example: Wine 0.25");
    } else if (!NUMBER.test(figure) || Number(figure) > 1) {
      diagnostics.error(
        "bad-probability",
        file.place(offset + indent.length + written.length + gap.length),
        `${quote(figure)} is not a probability`,
        "Write a number from 0 to 1 with a decimal point, such as 0.25.",
      );
    } else if (!known.has(name)) {
      const message = `${abstract.name} has no function ${quote(name)}`;
      diagnostics.warn("unknown-function", place, message, didYouMean(name, known));
    } else {
      if (given.has(name)) {
        diagnostics.warn("repeated-function", place, `${name} is listed again; this line counts`);
      }
      given.set(name, Number(figure));
    }
  }
  return given;
}

/** GF's `.probs` files: a function's name and its probability on each line. */
import { basename, dirname } from "node:path";
import { didYouMean, quote } from "../../../src/errors.ts";
import { cached } from "../../collections.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { findFile, splitName } from "../../files.ts";
import { readLines, Slip } from "../../mistakes.ts";
import type { Line, SourceFile } from "../../source-file.ts";
import { unescape } from "../cursor.ts";
import { commaHint, decimalOf, isProbability, weightOfProbability } from "../decimals.ts";
import type { Abstract, AbstractFunction } from "./pgf.ts";

/** GF still parses a function of probability 0, after all others. Our weights must be finite. */
const IMPROBABLE = 100;

/** How far above 1 a category's figures may sum through rounding. */
const ROUNDING = 1e-3;

const ENTRY = /^(\s*)('(?:[^'\\]|\\.)+'|\S+)\s+(\S+)$/;

export function weightOf({ probability }: AbstractFunction): number {
  return probability === 0 ? IMPROBABLE : weightOfProbability(probability);
}

/** The `.probs` file named after a grammar's file, or else after its abstract syntax. */
export function findProbabilities(path: string, abstract: string): string | undefined {
  const named = (stem: string): string | undefined => findFile(dirname(path), `${stem}.probs`);
  return named(splitName(path).stem) ?? named(basename(abstract));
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
    const tally = cached(tallies, category, () => ({ sum: 0, listed: 0, unlisted: 0 }));
    tally.sum += given.get(name) ?? 0;
    tally[given.has(name) ? "listed" : "unlisted"]++;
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
  readLines(file, diagnostics, (line) => {
    const entry = readEntry(line);
    if (entry === undefined) return;
    const { name, probability } = entry;
    const place = file.place(entry.offset);
    if (!known.has(name)) {
      const message = `${abstract.name} has no function ${quote(name)}`;
      return diagnostics.warn("unknown-function", place, message, () => didYouMean(name, known));
    }
    if (given.has(name)) {
      diagnostics.warn("repeated-function", place, `${name} is listed again; this line counts`);
    }
    given.set(name, probability);
  });
  return given;
}

function readEntry(line: Line): { name: string; probability: number; offset: number } | undefined {
  const text = line.text.replace(/(^|\s)(--|#).*/, "").trimEnd();
  if (text === "") return undefined;
  const [, indent = "", written = "", figure] = ENTRY.exec(text) ?? [];
  const offset = line.offset + indent.length;
  if (figure === undefined) {
    const message = "expected a function's name and its probability";
    throw new Slip(offset, message, "For example: Wine 0.25", "bad-probability");
  }
  if (!isProbability(decimalOf(figure))) {
    const hint = commaHint(figure) ?? "Write a number from 0 to 1, such as 0.25.";
    const at = line.offset + text.length - figure.length;
    throw new Slip(at, `${quote(figure)} is not a probability`, hint, "bad-probability");
  }
  const name = written.startsWith("'") ? unescape(written.slice(1, -1)) : written;
  return { name, probability: Number(figure), offset };
}

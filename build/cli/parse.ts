import { Option } from "commander";
import { parse } from "../../src/operations/parse.ts";
import type { Failure, Parse, ParseReply } from "../../src/operations/replies.ts";
import { analysisOfParse, noParse } from "../treebank/from-reply.ts";
import { type TreeFormat, treeWriters } from "../treebank/write.ts";
import { drawTree } from "./draw-tree.ts";
import { counted, printable } from "./io.ts";
import { textCommand } from "./text-command.ts";

const SHOWN_WORDS = 12;

export const parseCommand = textCommand(parse, (reply, text, position, { format }) =>
  format === undefined ? showReply(reply, text) : asTreebank(reply, format as TreeFormat, position),
).addOption(
  new Option("--format <name>", "print trees in a treebank's format")
    .choices(Object.keys(treeWriters))
    .conflicts("json"),
);

/** A sentence with no parse gets a flat tree, so that the output stays in step with the input. */
function asTreebank({ tokens, parses }: ParseReply, format: TreeFormat, position: number): string {
  const words = tokens.map(({ text }) => text);
  const trees =
    parses.length > 0 ? parses.map((found) => analysisOfParse(found, words)) : [noParse(words)];
  const written = trees.map((tree) => treeWriters[format](tree, String(position)));
  return written.join("").replace(/\n$/, "");
}

function showReply(reply: ParseReply, text: string): string {
  const sections = reply.parses.map((found, n) => showParse(found, n, reply.parses.length));
  if (reply.failure !== undefined) sections.push(showFailure(reply.failure, text));
  return `${[...sections, summary(reply)].join("\n\n")}\n`;
}

function showParse(found: Parse, position: number, total: number): string {
  const { weight, expression, tree, probability, meaning, ...extras } = found;
  const facts = [`weight ${round(weight)}`];
  if (probability !== undefined) facts.push(`probability ${round(probability)}`);
  const details = Object.entries({ meaning, ...extras })
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name}: ${JSON.stringify(value)}`);
  const heading = `${total > 1 ? `${position + 1}. ` : ""}${facts.join(", ")}`;
  return [drawTree(tree), printable(expression), heading, ...details].join("\n");
}

/** The text with a mark under the place where parsing stopped, and what could have stood there. */
export function showFailure(failure: Failure, text: string): string {
  const { category, start, end, incomplete, unknown, expected } = failure;
  const mark = "^".repeat(Math.max(1, width(text.slice(start, end))));
  const lines = [
    `No parse as ${printable(category)}: ${incomplete ? "the text ends too soon" : "it stops here"}.`,
    `  ${printable(text)}`,
    `  ${" ".repeat(width(text.slice(0, start)))}${mark}`,
  ];
  if (unknown.length > 0) lines.push(`  unknown: ${listWords(unknown)}`);
  if (expected.length > 0) lines.push(`  expected: ${listWords(expected)}`);
  return lines.join("\n");
}

function width(text: string): number {
  return Array.from(text).length;
}

function listWords(words: string[]): string {
  const shown = words.slice(0, SHOWN_WORDS).map(printable).join(", ");
  return words.length > SHOWN_WORDS ? `${shown}, …` : shown;
}

function summary({ status, optimal, lowerBound, count, stats }: ParseReply): string {
  const bound = lowerBound === undefined ? "" : `; no parse weighs less than ${round(lowerBound)}`;
  const verdict = {
    ok: optimal ? "Proven best" : `Not proven best${bound}`,
    "no-parse": "Proven to have no parse",
    budget: `The budget ran out before a parse was found${bound}`,
    pruned: "The beam left no parse",
    partial: "Only fragments parse",
  }[status];
  const total = count === undefined ? "" : ` Parses in all: ${count}.`;
  return `${verdict} (${stats.engine}, ${counted(stats.steps, "step")}).${total}`;
}

function round(value: number): number {
  return Number(value.toPrecision(6));
}

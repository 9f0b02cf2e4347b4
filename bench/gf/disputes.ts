/** The oracle rows that we hold to be wrong, and the evidence that each must give. */
import { complete } from "../../src/operations/complete.ts";
import { linearize } from "../../src/operations/linearize.ts";
import { parse } from "../../src/operations/parse.ts";
import type { CompleteReply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { ask, type Comparison, type CompleteRow, type ParseRow, rowOf } from "./oracle.ts";

/** Lines by oracle and operation. `docs/conformance.md` gives the reasons. */
const DISPUTED: Record<string, number[]> = {
  "NL4 parse": [28, 33, 47, 54, 71, 167],
  "Foods complete": [24],
  "MiniLang complete": [4, 6, 12, 18, 20, 24, 26, 27, 34, 40],
};

/** Whether a row is listed, and we differ from it in just the way that the list claims. */
export function isRightlyDisputed(
  grammar: Grammar,
  oracle: string,
  stem: string,
  compared: Comparison,
): boolean {
  const { operation, line } = compared;
  if (!DISPUTED[`${oracle} ${operation}`]?.includes(line)) return false;
  const row = rowOf(stem, compared) as ParseRow & CompleteRow;
  return operation === "parse" ? findsFurtherTrees(grammar, row) : omitsDeadEnds(grammar, row);
}

/** No parse of ours is heavier than the peer's of that rank, and one is worded as the text. */
function findsFurtherTrees(grammar: Grammar, { text, lang, cat, top = [] }: ParseRow): boolean {
  const request = { text, lang, start: cat, strict: true, k: top.length + 1 };
  const { parses } = ask(grammar, parse, request);
  const spaced = text.trim().replace(/\s+/g, " ");
  const wordedAsText = ({ expression }: { expression: string }): boolean => {
    const fields = { expression, to: [lang], strict: true };
    return ask(grammar, linearize, fields).variants[lang]!.includes(spaced);
  };
  return top.every((weight, n) => parses[n]!.weight < weight + 1e-3) && parses.some(wordedAsText);
}

/** We offer nothing that the peer does not, and nothing can follow what we leave out. */
function omitsDeadEnds(grammar: Grammar, row: CompleteRow): boolean {
  const { tokens, count } = row.repaired ?? row;
  const after = (text: string): CompleteReply =>
    ask(grammar, complete, { text, lang: row.lang, start: row.cat, strict: true, limit: 1000 });
  const ours = after(row.text + row.prefix).completions.map(({ text }) => text);
  const left = tokens.filter((token) => !ours.includes(token));
  return (
    (count > tokens.length || ours.every((token) => tokens.includes(token))) &&
    left.every((token) => after(`${row.text}${token} `).status === "no-parse")
  );
}

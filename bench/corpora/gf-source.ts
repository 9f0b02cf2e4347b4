/** Grammars in GF source, against the answers recorded for compiled grammars of the same names. */
import { join } from "node:path";
import { Diagnostics } from "../../build/diagnostics.ts";
import type { Abstract } from "../../build/readers/gf/pgf.ts";
import { compileGfSource } from "../../build/readers/gf/source/compile.ts";
import { linearize, type LinearizeReply } from "../../src/operations/linearize.ts";
import { parse } from "../../src/operations/parse.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { agreesOnceRevised } from "../gf/foods-chinese.ts";
import { ask, type Comparison, compareWithOracle } from "../gf/oracle.ts";
import { everyNth } from "../measure.ts";
import { type CheckOptions, Tally } from "../tally.ts";

const GRAMMARS = [
  { source: "foods/Foods.gf", start: "Comment", oracle: "Foods" },
  { source: "book/Foods.gf", start: "Comment", oracle: "Foods" },
  { source: "book/Strings.gf", start: "S", oracle: "Strings" },
  { source: "book/Ticket.gf", start: "Request", oracle: "Ticket" },
  { source: "book/Food.gf", start: "Comment" },
  { source: "book/Letters.gf", start: "L" },
  { source: "book/CopyAbs.gf", start: "S" },
  { source: "book/Discont.gf", start: "S" },
];

const TREE_DEPTH = 4;

export function check(options: CheckOptions): Tally {
  const tally = new Tally();
  for (const { source, start, oracle } of GRAMMARS) {
    const path = join(options.corpora, "gf/source", source);
    const grammar = grammarAt(path);
    const counts = { agreed: 0, excused: 0, readBack: 0 };
    const stem = oracle && join(options.corpora, "gf/oracle", oracle);
    for (const row of stem ? compareWithOracle(grammar, stem, options.sample ? 5 : 1) : []) {
      const { operation, line, lang, input, difference } = row;
      const excused = difference !== undefined && isExcused(grammar, stem!, row);
      if (difference === undefined) counts.agreed++;
      if (excused) counts.excused++;
      tally.expect(
        difference === undefined || excused,
        `${source} ${operation} line ${line}, ${lang} ${JSON.stringify(input)}: ${difference}`,
      );
    }
    const { abstract } = compileGfSource(path, new Diagnostics());
    for (const tree of spread(treesOf(abstract, start, TREE_DEPTH), options.sample ? 5 : 50)) {
      counts.readBack += readBack(grammar, tree, start, tally);
    }
    console.log(`  ${source}: ${JSON.stringify(counts)}`);
  }
  return tally;
}

/** docs/conformance.md gives the reasons. */
function isExcused(grammar: Grammar, stem: string, row: Comparison): boolean {
  const { operation, lang, difference } = row;
  if (lang === "FoodsChi") return agreesOnceRevised(grammar, stem, row);
  return (
    lang === "FoodsGla" && operation === "complete" && difference === `missing ["a'"], extra []`
  );
}

function treesOf(abstract: Abstract, category: string, depth: number): string[] {
  if (depth === 0) return [];
  const functions = abstract.functions.filter((fun) => fun.category === category);
  return functions.flatMap(({ name, args }) => {
    let heads = [name];
    for (const arg of args) {
      const trees = treesOf(abstract, arg.category, depth - 1);
      heads = heads.flatMap((head) => trees.map((tree) => `${head} (${tree})`));
    }
    return heads;
  });
}

/** At most `count` items, from all over the list. */
function spread<T>(items: T[], count: number): T[] {
  return everyNth(items, Math.ceil(items.length / count));
}

/** Each wording must parse to a tree that has that wording. Gives the number of wordings. */
function readBack(grammar: Grammar, expression: string, start: string, tally: Tally): number {
  const wordingsOf = (tree: string, to?: string[]): LinearizeReply["variants"] =>
    ask(grammar, linearize, { expression: tree, to }).variants;
  const all = Object.entries(wordingsOf(expression));
  for (const [lang, texts] of all) {
    for (const text of texts) {
      const [best] = ask(grammar, parse, { text, lang, start }).parses;
      const same = best !== undefined && wordingsOf(best.expression, [lang])[lang]!.includes(text);
      tally.expect(same, `${lang} does not read back ${JSON.stringify(text)}`);
    }
  }
  return all.reduce((sum, [, texts]) => sum + texts.length, 0);
}

/** The estimates of the `astar` engine: the items and the time that each needs, and its tables. */
import type { EstimateName } from "../../src/operations/requests.ts";
import { partName } from "../../src/tables/grammar.ts";
import { SX_PART, SxTable } from "../../src/tables/sx.ts";
import { cpuMs, everyNth, printTable, type Row } from "../measure.ts";
import { AMPLE_BUDGET, swapped, TreebankGrammar } from "../treebank.ts";

const GRAMMARS = ["gum-h1v2", "gum-nary", "ptb-h1v2"];
const ESTIMATES: EstimateName[] = ["none", "sx", "coarse"];
const EVERY = 20;

export function run({ corpora }: { corpora: string }): void {
  const treebanks = GRAMMARS.map((name) => new TreebankGrammar(corpora, name));
  printTable(
    "Tables, kB",
    ["Grammar", "astar", "coarse", "Last SX context length"],
    treebanks.map(sizes),
  );
  printTable(
    `Means for every ${EVERY}th dev sentence`,
    ["Grammar", "Estimate", "Items", "Saved, %", "ms", "Swapped: items", "Swapped: ms"],
    treebanks.flatMap(searches),
  );
}

function sizes({ name, grammar }: TreebankGrammar): Row {
  const { parts, languages } = grammar.manifest;
  const named = (kind: string): string => partName(languages[0]!.name, kind);
  const kilobytes = (kind: string): number =>
    Math.round(parts.find((part) => part.name === named(kind))!.bytes / 1000);
  return [
    name,
    kilobytes("astar"),
    kilobytes("coarse"),
    grammar.view(named(SX_PART), SxTable).longest,
  ];
}

function searches(treebank: TreebankGrammar): Row[] {
  const sentences = everyNth(treebank.sentences, EVERY).map(({ tags }) => tags);
  let uninformed: number | undefined;
  return ESTIMATES.map((estimate) => {
    treebank.parse(sentences[0]!, { estimate });
    const plain = means(treebank, sentences, estimate);
    const damaged = means(treebank, sentences.map(swapped), estimate);
    uninformed ??= plain.items;
    const saved = Math.round(100 * (1 - plain.items / uninformed));
    return [treebank.name, estimate, plain.items, saved, plain.ms, damaged.items, damaged.ms];
  });
}

function means(
  treebank: TreebankGrammar,
  sentences: string[][],
  estimate: EstimateName,
): { items: number; ms: number } {
  let items = 0;
  const ms = cpuMs(() => {
    for (const tags of sentences) {
      items += treebank.parse(tags, { estimate, budget: AMPLE_BUDGET }).stats.items;
    }
  });
  return { items: items / sentences.length, ms: ms / sentences.length };
}

/** The best parse of every dev sentence of the five treebank grammars, and the ten best of some. */
import type { ParseReply } from "../../src/operations/replies.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { Tally } from "../tally.ts";
import {
  AMPLE_BUDGET,
  sameWeight,
  type Sentence,
  TREEBANK_GRAMMARS,
  TreebankGrammar,
} from "../treebank.ts";

/** The searches as published, which finish only the shorter sentences in this many steps. */
const PUBLISHED_BUDGET = 1_000_000;
const PUBLISHED: ParseRequest[] = [
  { engine: "pmcfg", estimate: "inside" },
  { engine: "astar", estimate: "none" },
  { engine: "astar", estimate: "sx" },
  { engine: "astar", estimate: "coarse" },
];

interface TopTen {
  id: string;
  tags: string[];
  weights: number[];
}

export async function check(options: { corpora: string; sample: boolean }): Promise<Tally> {
  const { corpora, sample } = options;
  const tally = new Tally();
  const some = <Row>(rows: Row[], nth: number): Row[] =>
    rows.filter((_, n) => !sample || n % nth === 0);
  for (const name of TREEBANK_GRAMMARS) {
    const treebank = new TreebankGrammar(corpora, name);
    checkExact(treebank, some(treebank.sentences, 8), tally);
    checkHonest(treebank, some(treebank.sentences, 8), {}, tally);
    for (const search of PUBLISHED) {
      if (!treebank.tables.manifest.engines.includes(search.engine!)) continue;
      const request = { ...search, budget: sample ? PUBLISHED_BUDGET / 2 : PUBLISHED_BUDGET };
      const proven = checkHonest(treebank, some(treebank.sentences, 60), request, tally);
      if (!sample)
        console.log(`  ${name}, ${search.engine} ${search.estimate}: ${proven} finished`);
    }
    if (name === "gum-h1v2" || name === "alpino-h2v1") {
      checkTopTen(treebank, some(treebank.oracle<TopTen>("dev.top10"), 6), tally);
    }
    if (!sample && !name.startsWith("alpino")) {
      const bitpar = new TreebankGrammar(corpora, name, "bitpar");
      checkExact(bitpar, bitpar.sentences, tally);
    }
  }
  return tally;
}

function checkExact(treebank: TreebankGrammar, sentences: Sentence[], tally: Tally): void {
  for (const { id, tags, weight } of sentences) {
    const reply = treebank.parse(tags, { budget: AMPLE_BUDGET });
    tally.expect(reply.optimal && isTrue(reply, weight), () => report(treebank, id, reply, weight));
  }
}

/** Whatever a search claims under a budget must be true. Gives how many sentences it proved. */
function checkHonest(
  treebank: TreebankGrammar,
  sentences: Sentence[],
  request: ParseRequest,
  tally: Tally,
): number {
  let proven = 0;
  for (const { id, tags, weight } of sentences) {
    const reply = treebank.parse(tags, request);
    tally.expect(isTrue(reply, weight), () => report(treebank, id, reply, weight));
    if (reply.optimal) proven++;
  }
  return proven;
}

function isTrue({ status, optimal, lowerBound, parses }: ParseReply, best: number | null): boolean {
  if (best === null) return status === "no-parse" || status === "budget";
  const found = parses[0]?.weight ?? Infinity;
  const bounded = lowerBound! <= best + 1e-6 && best <= found + 1e-6;
  return status !== "no-parse" && bounded && (!optimal || sameWeight(found, best));
}

function checkTopTen(treebank: TreebankGrammar, rows: TopTen[], tally: Tally): void {
  for (const { id, tags, weights } of rows) {
    const { optimal, parses } = treebank.parse(tags, { k: 10, budget: AMPLE_BUDGET });
    const distinct = new Set(parses.map(({ expression }) => expression)).size === weights.length;
    const agree = weights.every((weight, rank) => sameWeight(parses[rank]?.weight, weight));
    tally.expect(optimal && distinct && agree, `${treebank.name} ${id}: the ten best`);
  }
}

function report(
  { name }: TreebankGrammar,
  id: string,
  reply: ParseReply,
  best: number | null,
): string {
  const { status, optimal, lowerBound, parses, stats } = reply;
  const claim = JSON.stringify({ status, optimal, lowerBound, weight: parses[0]?.weight, stats });
  return `${name} ${id}: ${claim}, but the best weighs ${best}`;
}

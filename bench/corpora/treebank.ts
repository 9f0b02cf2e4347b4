/** The best parse of every dev sentence of the five treebank grammars, and the ten best of some. */
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { ParseRequest } from "../../src/operations/requests.ts";
import { everyNth } from "../measure.ts";
import { checkRecord, type Counts, countsOf } from "../step-record.ts";
import { type CheckOptions, Tally, TOLERANCE } from "../tally.ts";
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

/** The work that the sample takes. */
const RECORD = join(PACKAGE_ROOT, "bench/treebank-steps.tsv");

interface TopTen {
  id: string;
  tags: string[];
  weights: number[];
}

export function check({ corpora, sample }: CheckOptions): Tally {
  const tally = new Tally();
  const some = <Row>(rows: Row[], nth: number): Row[] => everyNth(rows, sample ? nth : 1);
  const work = new Map<string, Counts>();
  for (const name of TREEBANK_GRAMMARS) {
    const treebank = new TreebankGrammar(corpora, name);
    const sentences = some(treebank.sentences, 8);
    work.set(`${name}: exact`, checkExact(treebank, sentences, tally));
    work.set(`${name}: at the default budget`, checkHonest(treebank, sentences, {}, tally));
    checkPublished(treebank, sample, tally);
    if (name === "gum-h1v2" || name === "alpino-h2v1") {
      checkTopTen(treebank, some(treebank.oracle<TopTen>("dev.top10"), 6), tally);
    }
    if (!sample && !name.startsWith("alpino")) {
      const bitpar = new TreebankGrammar(corpora, name, "bitpar");
      checkExact(bitpar, bitpar.sentences, tally);
    }
  }
  if (sample) {
    const faults = checkRecord(RECORD, work, "npm run corpora -- treebank --sample");
    tally.expect(faults.length === 0, faults.join("\n    "));
  }
  return tally;
}

function checkPublished(treebank: TreebankGrammar, sample: boolean, tally: Tally): void {
  // The shortest sentence is always among them, so that each search finishes some.
  const [shortest] = treebank.parsable.toSorted((a, b) => a.tags.length - b.tags.length);
  const sentences = [...new Set([...everyNth(treebank.sentences, sample ? 60 : 1), shortest!])];
  const budget = sample ? PUBLISHED_BUDGET / 2 : PUBLISHED_BUDGET;
  for (const search of PUBLISHED) {
    if (!treebank.tables.manifest.engines.includes(search.engine!)) continue;
    const { unproven } = checkHonest(treebank, sentences, { ...search, budget }, tally);
    const finished = sentences.length - unproven;
    const summary = `${treebank.name}, ${search.engine} ${search.estimate}: ${finished} finished`;
    // A search that always gave up would be honest too.
    tally.expect(finished > 0, summary);
    if (!sample) console.log(`  ${summary}`);
  }
}

function checkExact(treebank: TreebankGrammar, sentences: Sentence[], tally: Tally): Counts {
  const replies = sentences.map(({ id, tags, weight }) => {
    const reply = treebank.parse(tags, { budget: AMPLE_BUDGET });
    tally.expect(reply.optimal && isTrue(reply, weight), () => report(treebank, id, reply, weight));
    return reply;
  });
  return countsOf(replies);
}

/** Whatever a search claims under a budget must be true. */
function checkHonest(
  treebank: TreebankGrammar,
  sentences: Sentence[],
  request: ParseRequest,
  tally: Tally,
): Counts {
  const replies = sentences.map(({ id, tags, weight }) => {
    const reply = treebank.parse(tags, request);
    tally.expect(isTrue(reply, weight), () => report(treebank, id, reply, weight));
    return reply;
  });
  return countsOf(replies);
}

function isTrue({ status, optimal, lowerBound, parses }: ParseReply, best: number | null): boolean {
  if (best === null) return status === "no-parse" || status === "budget";
  const found = parses[0]?.weight ?? Infinity;
  const bounded = lowerBound! <= best + TOLERANCE && best <= found + TOLERANCE;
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

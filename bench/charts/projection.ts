/** The best parse of a weighted feature grammar: A* under several projections, against all parses. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { openTables } from "../../build/tables/assemble.ts";
import { scramble } from "../../src/support/hash.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { compileFiles } from "../../test/support/grammars.ts";
import { cpuMs, everyNth, printTable, readJsonLines } from "../measure.ts";
import { isClose } from "../tally.ts";
import { parseFully, type Sentence } from "./corpus.ts";

/** No weighted feature grammar is at hand, so Alvey's rules get arbitrary probabilities. */
function weightedAlvey(corpora: string, settings: object): Grammar {
  const lines = readFileSync(join(corpora, "features/alvey.fcfg"), "latin1").split("\n");
  const weighted = lines.map((line, index) => {
    const probability = (1 + ((scramble(index) >>> 0) % 100)) / 100;
    return line.includes("->") && !line.startsWith("#") ? `${line.trim()} [${probability}]` : line;
  });
  const files = { "alvey.fcfg": weighted.join("\n"), "grammar.json": JSON.stringify(settings) };
  return openTables(compileFiles(files).tables);
}

export function compareProjections(corpora: string): void {
  const sentences = everyNth(readJsonLines<Sentence>(join(corpora, "features/alvey.jsonl")), 4);
  const usual = weightedAlvey(corpora, {});
  const best = sentences.map(({ tokens }) => parseFully(usual, { tokens, engine: "left-corner" }));
  const ways: [name: string, grammar: Grammar, request: object][] = [
    ["left-corner, all parses", usual, { engine: "left-corner" }],
    ["astar, no estimate", usual, { estimate: "none" }],
    ["astar, no features kept", weightedAlvey(corpora, { projection: [] }), { engine: "astar" }],
    ["astar, default projection", usual, { engine: "astar" }],
  ];
  const rows = ways.map(([name, grammar, request]) => {
    let steps = 0;
    const ms = cpuMs(() => {
      for (const [index, { id, tokens }] of sentences.entries()) {
        const { parses, stats } = parseFully(grammar, { tokens, ...request });
        const expected = best[index]!.parses[0]?.weight ?? -1;
        if (!isClose(parses[0]?.weight ?? -1, expected))
          throw new Error(`${name} misses on ${id}.`);
        steps += stats.steps;
      }
    });
    return [name, steps, ms];
  });
  const title = `The best parse of ${sentences.length} Alvey sentences, with arbitrary weights`;
  printTable(title, ["Search", "Steps", "ms"], rows);
}

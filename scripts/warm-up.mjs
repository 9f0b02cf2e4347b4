/** The grammars whose examples take the Worker through its code at startup. */
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { ROOT, writeAtomically } from "./stamps.mjs";

export const WARM_UP = "src/worker/warm-up";
const OUT = "generated/warm-up";

const PHRASES = 30;
const TAGS = 10;
const RULES = 1200;
const WORDS = 1000;

/** Each grammar's tables, in base 64. */
export function warmUpTables() {
  const written = readdirSync(join(ROOT, WARM_UP)).sort();
  return [...written.map((name) => `${WARM_UP}/${name}`), writeLargeGrammar()].map((folder) => {
    const out = `${OUT}/${basename(folder)}.hedgerow`;
    const args = ["dist/cli.js", "compile", folder, "--out", out];
    execFileSync(process.execPath, args, { cwd: ROOT, stdio: "pipe" });
    return readFileSync(join(ROOT, out), "base64");
  });
}

/**
 * Random rules in the shape of a trained grammar. Its tables are long enough for V8 to optimise
 * the loops that check tables, which a large grammar's first request would otherwise wait for.
 */
function writeLargeGrammar() {
  let state = 1;
  const below = (limit) => (state = (state * 48271) % 0x7fffffff) % limit;
  const phrase = () => `P${below(PHRASES)}`;
  const child = () => (below(2) === 0 ? phrase() : `t${below(TAGS)}`);
  const count = () => Math.ceil(100 / (1 + below(100)));
  const rules = new Set(
    Array.from({ length: RULES }, () => [phrase(), child(), child(), "0 1"].join("\t")),
  );
  for (let n = 0; n < PHRASES; n++) rules.add(`ROOT\tP${n}\t0`);
  rules.add("P0\tGAP_2\tt0\t0 1 0").add("GAP_2\tt1\tt2\t0,1");
  const words = Array.from({ length: WORDS }, (_, n) => `${word(n)}\tt${n % TAGS} ${count()}`);
  const settings = {
    start: "ROOT",
    unknownWords: true,
    tokenizer: { clitics: ["n't", "'s"] },
    examples: [{ text: "Zed's aing 2.5 well-worn bing.", estimate: "projection" }],
  };
  const folder = `${OUT}/large`;
  writeAtomically(
    `${folder}/large.nrules`,
    [...rules].map((rule) => `${rule}\t${count()}\n`).join(""),
  );
  writeAtomically(`${folder}/large.lex`, [...words, "'s\tt0 9"].join("\n"));
  writeAtomically(`${folder}/grammar.json`, JSON.stringify(settings));
  return folder;
}

function word(n) {
  return `${n.toString(26).replace(/\d/g, (digit) => "qrstuvwxyz"[digit])}ing`;
}

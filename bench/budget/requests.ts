/** Requests that try to get the most work out of each step: every operation, engine and option. */
import { openTables, type Tables } from "../../build/tables/assemble.ts";
import { LIMITS } from "../../src/limits.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { Manifest } from "../../src/tables/manifest.ts";
import type { Sentence, Subject } from "./subjects.ts";

export interface Probe {
  op: string;
  /** What is special about it. */
  note: string;
  body: object;
}

const REPAIR = { skip: 5, spelling: true, fragments: true };
const ESTIMATES: Record<string, string[]> = { astar: ["none", "sx", "coarse"], pmcfg: ["inside"] };

/** A probe less its sentence: the fields are laid over the sentence's own. */
type Variation = [op: string, note: string, fields: object];

export function* probes({ tables, sentences }: Subject): Generator<Probe> {
  const { manifest } = tables;
  if (manifest.formalism === "gf") yield* linearizations(tables, sentences.at(-1)!);
  for (const [n, sentence] of sentences.entries()) {
    const variations = [...withOptions(manifest, sentence)];
    if (n === sentences.length - 1) {
      variations.push(...withOddInput(manifest, sentence), ...withLists(tables, sentence));
    }
    for (const [op, note, fields] of variations) {
      yield {
        op,
        note: `sentence ${n + 1}${note && `, ${note}`}`,
        body: { ...sentence, ...fields },
      };
    }
  }
}

function readingOperations({ formalism }: Manifest): string[] {
  return ["parse", "complete", "disambiguate", ...(formalism === "gf" ? ["translate"] : [])];
}

function* withOptions(manifest: Manifest, sentence: Sentence): Generator<Variation> {
  for (const op of readingOperations(manifest)) yield [op, "", {}];
  for (const option of parseOptions(sentence, manifest.engines)) yield ["parse", ...option];
  yield ["disambiguate", "k 1000", { k: LIMITS.k, threshold: 1, reply: "the second" }];
  yield ["complete", "limit 10000", { text: `${sentence.text} `, limit: LIMITS.completions }];
  if (manifest.formalism === "gf") yield ["translate", "k 1000", { k: LIMITS.k, lang: undefined }];
}

function* withOddInput(manifest: Manifest, sentence: Sentence): Generator<Variation> {
  for (const [note, text] of texts(sentence.text)) {
    for (const op of readingOperations(manifest)) yield [op, note, { text }];
    yield ["parse", `${note}, repair`, { text, repair: REPAIR }];
    if (manifest.formalism === "gf") yield ["translate", `${note}, split`, { text, split: true }];
  }
  for (const field of ["start", "lang"]) yield ["parse", `unknown ${field}`, { [field]: "?" }];
  const tokens = Array.from({ length: LIMITS.tokens }, () => "w");
  yield ["parse", "most tokens", { text: undefined, tokens }];
}

function* withLists(tables: Tables, { text }: Sentence): Generator<Variation> {
  const names = (tables.manifest.settings.lists ?? []) as string[];
  const list = names.find((name) => isUsed(name, text, tables));
  if (list === undefined) return;
  for (const [note, entries] of lists(text)) {
    const fields = { lists: { [list]: entries }, repair: REPAIR };
    for (const op of readingOperations(tables.manifest)) yield [op, note, fields];
    yield ["parse", `${note}, k 1000`, { ...fields, k: LIMITS.k }];
    yield ["disambiguate", `${note}, reply`, { ...fields, reply: "猫 ".repeat(100) }];
  }
}

function* linearizations(tables: Tables, sentence: Sentence): Generator<Probe> {
  const request = { ...sentence, budget: 10_000_000 };
  const own = parse.run(openTables(tables), request, LOCAL_ALLOWANCE).parses[0]?.expression ?? "?";
  const expressions = {
    "the longest sentence": own,
    "an unknown function": "Unknownfunction",
    "many brackets": `${"(".repeat(3_000)}${own}${")".repeat(3_000)}`,
    "many escapes": `"${"\\n".repeat(49_000)}"`,
  };
  for (const [note, expression] of Object.entries(expressions)) {
    yield { op: "linearize", note, body: { expression } };
  }
}

/** Whether the sentence fills a slot from this list, and so has another meaning without it. */
function isUsed(list: string, text: string, tables: Tables): boolean {
  const grammar = openTables(tables);
  const best = (fields: object): string | undefined =>
    parse.run(grammar, { text, ...fields }, LOCAL_ALLOWANCE).parses[0]?.expression;
  return best({}) !== best({ lists: { [list]: [] } });
}

/** Lists in which every word of the text is an entry. */
function* lists(sentence: string): Generator<[string, unknown[]]> {
  const words = sentence.split(" ");
  const namesakes = (times: number, fields: (n: number) => object): object[] =>
    words.flatMap((text) => Array.from({ length: times }, (_, n) => ({ text, ...fields(n) })));
  const facts = Object.fromEntries(Array.from({ length: 60 }, (_, n) => [`fact${n}`, n]));
  for (const times of [10, 200])
    yield [`${times} namesakes`, namesakes(times, (value) => ({ value }))];
  yield ["12,000 names", Array.from({ length: 12_000 }, (_, number) => `näme ${number}`)];
  yield ["long values", namesakes(2, (n) => ({ value: `${n}${"猫".repeat(6_000)}` }))];
  yield ["wide values", namesakes(2, (n) => ({ value: Array<number>(500).fill(n) }))];
  yield ["long labels", namesakes(8, (n) => ({ label: `${n}${"猫 ".repeat(499)}` }))];
  yield ["large contexts", namesakes(10, (n) => ({ context: { ...facts, n } }))];
}

function* parseOptions({ text }: Sentence, engines: string[]): Generator<[string, object]> {
  for (const engine of engines) {
    yield [`${engine}, count`, { engine, count: true, include: ["probability"] }];
    yield [`${engine}, k 1000`, { engine, k: LIMITS.k }];
    for (const estimate of ESTIMATES[engine] ?? []) yield [estimate, { estimate }];
  }
  if (engines.includes("pmcfg")) yield ["h 0.5", { heuristic: 0.5 }];
  if (engines.includes("head")) yield ["dependencies", { k: 100, include: ["dependencies"] }];
  const absent = Array.from({ length: LIMITS.constraints }, (_, n) => ({
    from: 0,
    to: 1,
    label: `L${n}`,
    present: false,
  }));
  const present = absent.map(({ from, to }) => ({ from, to }));
  yield ["most constraints, absent", { constraints: absent, count: true }];
  yield ["most constraints, present", { constraints: present, count: true }];
  yield ["misspelt", { text: text.replace(/(\p{L})(\p{L})\b/gu, "$2$1"), repair: REPAIR }];
  yield ["backwards", { text: text.split(" ").reverse().join(" "), repair: REPAIR }];
}

function* texts(text: string): Generator<[string, string]> {
  for (const times of [2, 4, 20]) yield [`${times} times over`, `${text} `.repeat(times)];
  for (const length of [3_000, 20_000, LIMITS.text]) {
    const fill = (unit: string): string => unit.repeat(Math.floor(length / unit.length));
    yield [`${length} units of it`, fill(`${text} `)];
    yield [`${length} of one word`, fill("a")];
    yield [`${length} of short words`, fill("a ")];
    yield [`${length} of spaces`, `${text}${fill(" ").slice(text.length)}`];
    yield [`${length} of digits`, fill("1,")];
    yield [`${length} of punctuation`, fill("'.")];
    yield [`${length} of accents`, fill("é\u0323")];
    yield [`${length} of ligatures`, fill("ﷺ猫👍")];
  }
}

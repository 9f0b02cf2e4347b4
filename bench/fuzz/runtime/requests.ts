/** Requests for a grammar: its examples, under any operation and with any of its options. */
import { findOperation } from "../../../src/operations/dispatch.ts";
import { ESTIMATES } from "../../../src/operations/requests.ts";
import type { Manifest } from "../../../src/tables/manifest.ts";
import { mutateText } from "../mutate.ts";
import type { Random } from "../random.ts";

export type Request = { op: string } & Record<string, unknown>;
type Fields = Record<string, unknown>;

const READING_OPERATIONS = ["parse", "parse", "parse", "complete", "disambiguate"];
/** The chance of each further option. */
const MORE = 0.7;

export function goodRequest(manifest: Manifest, random: Random): Request {
  const { op: own, expect: _, ...example } = random.pick(manifest.examples);
  const ops = [...READING_OPERATIONS, ...(manifest.formalism === "gf" ? ["translate"] : [])];
  const op = own === "linearize" || (own && random.chance(0.5)) ? own : random.pick(ops);
  const options = optionsFor(manifest, example.text ?? "", random);
  const { entries } = findOperation(op).request;
  const known = (field: string): boolean => field in entries;
  const fitting = options.filter((option) => Object.keys(option).every(known));
  const request = Object.fromEntries(Object.entries(example).filter(([field]) => known(field)));
  while (random.chance(MORE)) Object.assign(request, random.pick(fitting));
  if (request.tokens !== undefined) delete request.text;
  return { op, ...request };
}

/** A request that is right in its form, but whose text is anything. */
export function oddText(manifest: Manifest, random: Random): Request {
  const request = goodRequest(manifest, random);
  const donor = random.pick(manifest.examples).text ?? "";
  for (const field of ["text", "expression", "reply"]) {
    if (typeof request[field] !== "string") continue;
    do request[field] = mutateText(request[field] as string, donor, random);
    while (random.chance(0.4));
  }
  return request;
}

function optionsFor(manifest: Manifest, text: string, random: Random): Fields[] {
  const words = text.split(" ");
  const languages = manifest.languages.map(({ name, code }) => code ?? name);
  const from = random.below(words.length);
  const to = from + random.below(words.length - from + 1);
  const lists = (manifest.settings.lists ?? []) as string[];
  const word = random.pick(words);
  const entry = { text: word, value: { id: [1] }, label: "One", weight: 1, context: { user: "a" } };
  return [
    ...Array.from({ length: 4 }, () => ({ engine: random.pick(manifest.engines) })),
    ...lists.slice(0, 3).map(() => ({ lists: { [random.pick(lists)]: [word, entry] } })),
    { estimate: random.pick(ESTIMATES) },
    { heuristic: 0.5 },
    { beam: random.pick([false, { size: random.size(20) }, { width: random.below(5) }]) },
    { k: random.size(20) },
    { count: true },
    { include: [random.pick(["dependencies", "features", "probability"])] },
    { budget: random.size(40_000) },
    { strict: true },
    { tokens: words },
    { text: text.slice(0, random.below(text.length)) },
    { text: words.toSpliced(from, 1).join(" ") },
    { text: text.replace(word, word.slice(1)), repair: { spelling: true } },
    { text: `${word} ${text}`, repair: { skip: random.size(3), fragments: true } },
    { repair: { fragments: true } },
    { constraints: [{ from, to, present: random.chance(0.5) }] },
    { start: random.pick(manifest.starts) },
    { lang: random.pick(languages) },
    { to: [random.pick(languages)] },
    { context: { user: "ada" } },
    { limit: random.size(100) },
    { threshold: 1, reply: random.pick(["the second", word]) },
    { answers: ["1"] },
    { prefer: ["formal"] },
    { split: true },
  ];
}

const ODD_VALUES = [
  'null true 0 -1 0.5 1e21 1e999 4294967296 "" "0" "__proto__" "\\ud83d" [] [[]] [null] [""] {}',
  '{"__proto__":{"text":"a"}} {"constructor":[]} {"toString":1} {"length":1e9} {"text":{}}',
].flatMap((row) => row.split(" "));

/** JSON in which one value, at any depth, has given way to one of another sort. */
function oddValue(value: unknown, random: Random): string {
  let count = 0;
  JSON.stringify(value, (_, each) => (count++, each));
  const chosen = random.below(count);
  const depth = random.chance(0.1) ? random.size(30_000) : 0;
  const odd = "[".repeat(depth) + random.pick(ODD_VALUES) + "]".repeat(depth);
  const marked = JSON.stringify(value, (_, each) => (--count === chosen ? "\0" : each));
  return marked.replace('"\\u0000"', odd);
}

/** JSON, or nearly, that is spoilt in one of those ways or as a text. */
export function spoil(
  wrap: (request: Request) => unknown,
  manifest: Manifest,
  random: Random,
): string {
  if (random.chance(0.5)) return JSON.stringify(wrap(oddText(manifest, random)));
  const [good, donor] = [wrap(goodRequest(manifest, random)), goodRequest(manifest, random)];
  if (random.chance(0.5)) return oddValue(good, random);
  return mutateText(JSON.stringify(good), JSON.stringify(donor), random);
}

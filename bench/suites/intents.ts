/** Home Assistant's templates: time for each sentence, size of the tables, and what else they match. */
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { type Case, intentsFolder, readCases } from "../chat/home-assistant.ts";
import { fits, readUtterances, ROOMS, type Utterance } from "../chat/hwu64.ts";
import { everyNth, medianCpuMs, printTable, sum } from "../measure.ts";

const ROUNDS = 5;
const EVERY_WITH_NAMES = 10;
const DOMAINS = ["light", "switch", "fan", "cover", "media_player"];
const THINGS = [
  "lamp",
  "plug",
  "fan",
  "blind",
  "speaker",
  "heater",
  "sensor",
  "spot",
  "strip",
  "lock",
];

export function run({ corpora }: { corpora: string }): void {
  const grammar = grammarAt(intentsFolder(corpora));
  const [english, german] = [readCases(corpora, "en"), readCases(corpora, "de")];
  const utterances = readUtterances(corpora);
  const few = everyNth(english, EVERY_WITH_NAMES);
  const refused = utterances
    .map((utterance) => openRequest(utterance))
    .filter((request) => ask(grammar, request).status === "no-parse");

  const sets: [string, object[]][] = [
    ["English tests", english.map(({ request }) => request)],
    ["German tests", german.map(({ request }) => request)],
    ["English, 1,000 more names", withNames(few, 1_000)],
    [
      "English, 10,000 more names",
      withNames(few, 10_000).map((request) => ({ ...request, budget: 200_000 })),
    ],
    ["Refused: HWU64", refused],
    ["Refused: English tests, last word wrong", nearMisses(grammar, english)],
    ["Refused: German tests, last word wrong", nearMisses(grammar, german)],
  ];
  printTable(
    "Time for each sentence",
    ["Requests", "Count", "Mean ms", "Mean steps", "Most steps"],
    sets.map(([name, requests]) => [name, requests.length, ...measure(grammar, requests)]),
  );
  printTable(
    "Tables",
    ["Language", "KB"],
    grammar.manifest.languages.map(({ name }) => {
      const own = grammar.manifest.parts.filter((part) => part.name.startsWith(`${name}/`));
      return [name, Math.round(sum(own.map(({ bytes }) => bytes)) / 1000)];
    }),
  );
  printTable(
    `What the English templates match of HWU64's ${utterances.length} test sentences`,
    ["Repair", "Matched", "Wrong intent", "About lights, matched", "Out of budget"],
    Object.entries({
      None: {},
      Spelling: { spelling: true },
      "Spelling, skip 1": { spelling: true, skip: 1 },
      "Spelling, skip 2": { spelling: true, skip: 2 },
    }).map(([label, repair]) => [label, ...coverage(grammar, utterances, repair)]),
  );
}

function ask(grammar: Grammar, request: object): ParseReply {
  return parse.run(grammar, request, LOCAL_ALLOWANCE);
}

/** The time is that of the median round, after one that warms up. */
function measure(grammar: Grammar, requests: object[]): number[] {
  const round = (): number[] => requests.map((request) => ask(grammar, request).stats.steps);
  const steps = round();
  const ms = medianCpuMs(ROUNDS, round);
  const { length } = requests;
  return [ms / length, Math.round(sum(steps) / length), Math.max(...steps)];
}

function withNames(cases: Case[], count: number): object[] {
  const names = Array.from({ length: count }, (_, n) => ({
    text: `${ROOMS[n % 10]} ${THINGS[Math.floor(n / 10) % 10]} ${1 + Math.floor(n / 100)}`,
    context: { domain: DOMAINS[n % DOMAINS.length] },
  }));
  return cases.map(({ request }) => ({
    ...request,
    lists: { ...request.lists, name: [...request.lists.name!, ...names] },
  }));
}

/** The dearest kind of refusal: everything but the end of the text fits. */
function nearMisses(grammar: Grammar, cases: Case[]): object[] {
  return cases
    .map(({ request }) => ({ ...request, text: request.text.replace(/\S+$/, "xylophone") }))
    .filter((request) => ask(grammar, request).status === "no-parse");
}

function openRequest({ text }: Utterance, repair?: object): object {
  return { text, lang: "en", lists: { area: ROOMS }, context: { area: "Here" }, repair };
}

function coverage(grammar: Grammar, utterances: Utterance[], repair: object): number[] {
  const replies = utterances.map((utterance) => ask(grammar, openRequest(utterance, repair)));
  const matches = utterances.flatMap((utterance, n) => {
    const meaning = replies[n]!.parses[0]?.meaning as IntentMeaning | undefined;
    return meaning ? [{ label: utterance.label, right: fits(meaning, utterance) }] : [];
  });
  return [
    matches.length,
    matches.filter(({ right }) => !right).length,
    matches.filter(({ label }) => label.startsWith("iot_hue")).length,
    replies.filter(({ status }) => status === "budget").length,
  ];
}

/**
 * A program written against 0.1.0. It names every exported type, gives every field of what goes
 * in and reads every field of what comes out. It is never run, but must always type-check.
 */
/* oxlint-disable -- A release's program stays as it was written. */
import * as library from "hedgerow";
import * as app from "hedgerow/app";
import * as browser from "hedgerow/browser";
import * as client from "hedgerow/client";
import * as compiler from "hedgerow/compiler";
import * as element from "hedgerow/element";

type Maybe<T> = T | undefined;

// Compiling

const compiled: compiler.Compiled = compiler.compile(compiler.findSources("grammars")[0]);
compiled.files satisfies string[];
const bytes: Uint8Array = compiler.fileBytes(compiled.tables);
const tables: compiler.Tables = compiler.readTablesFile(bytes, "a file");
tables.parts satisfies Map<string, Uint8Array>;

const diagnostic: compiler.Diagnostic = compiled.warnings[0];
diagnostic.severity satisfies "error" | "warning";
[diagnostic.code, diagnostic.message, diagnostic.place.file] satisfies string[];
diagnostic.hint satisfies Maybe<string>;
if ("line" in diagnostic.place) {
  [diagnostic.place.line, diagnostic.place.column] satisfies number[];
  diagnostic.place.excerpt satisfies Maybe<string>;
}
compiler.formatDiagnostic(diagnostic) satisfies string;

const result: compiler.ExampleResult = compiler.runExamples(compiler.openTables(tables))[0];
result.example satisfies library.Example;
result.reply satisfies library.Reply | { error: object };
result.mismatches satisfies string[];

// The library

const grammar = new library.Grammar(bytes);
const manifest: library.Manifest = grammar.manifest;
manifest.settings satisfies Record<string, unknown>;
const part: library.PartEntry = manifest.parts[0];
part satisfies { name: string; hash: string; checksum: number; bytes: number };
if (!grammar.has(part.name)) grammar.supply(part.name, bytes);

const allowance: library.Allowance = { defaultBudget: 1, maxBudget: 1, memory: 1 };
allowance.used = library.DEFAULT_BUDGET;
[library.EDGE_ALLOWANCE, library.LOCAL_ALLOWANCE] satisfies library.Allowance[];
const operation: library.Operation = library.findOperation("parse");
[operation.name, operation.summary] satisfies string[];
library.operations satisfies readonly library.Operation[];
library.parse satisfies library.Operation<library.ParseReply>;
library.complete satisfies library.Operation<library.CompleteReply>;
library.disambiguate satisfies library.Operation<library.DisambiguateReply>;
library.translate satisfies library.Operation<client.TranslateReply>;
library.linearize satisfies library.Operation<client.LinearizeReply>;
operation.run(grammar, { text: "" }, allowance) satisfies library.Reply;

const reply: library.Reply = library.perform(grammar, { op: "parse" }, allowance);
reply.status satisfies library.Status;
reply.grammar satisfies { name: string; version: string };
["ok", "no-parse", "budget", "pruned", "partial"] satisfies library.Status[];
const stats: library.Stats = reply.stats;
stats satisfies { engine: string; steps: number; items: number };
stats.estimate satisfies Maybe<string>;

declare const error: unknown;
if (error instanceof compiler.GrammarError) error.diagnostics satisfies compiler.Diagnostic[];
if (error instanceof library.PartsNeeded) error.parts satisfies library.PartEntry[];
if (error instanceof library.TablesError) error satisfies library.HedgerowError;
if (error instanceof client.HedgerowError) {
  error satisfies { code: string; message: string; status: number };
  [error.hint, error.toJSON().hint] satisfies Maybe<string>[];
}

// The app

const GRAMMARS = { get: async (_key: string, _type: "arrayBuffer") => new ArrayBuffer(0) };
const bindings: app.Bindings = {
  GRAMMARS,
  LIMITER: { limit: async ({ key }) => ({ success: key === "" }) },
  PLAN: "paid",
  DEFAULT_BUDGET: 1,
  MAX_BUDGET: "2",
  ALLOWED_ORIGINS: ["*"],
  API_KEYS: "key",
  SERVE_TABLES: false,
  LOG_REQUESTS: "false",
  INDEX_SECONDS: 1,
  WARM_UP: "quick",
};
({ GRAMMARS }) satisfies app.Bindings;
(await app.createApp().fetch(new Request(""), bindings)) satisfies Response;
await Promise.all([app.warmUp(), app.warmUp("quick"), app.warmUp("thorough")]);

// The client

const clientOptions: client.ClientOptions = { key: "", fetch: (url, init) => fetch(url, init) };
const service = new client.Client("", clientOptions);
service.endpoint satisfies string;
const call: client.CallOptions = { signal: new AbortController().signal };
const health: client.Health = await service.health(call);
health satisfies { release: string; budget: { default: number; ceiling: number } };
(await service.grammars()) satisfies client.GrammarInfo[];

const info: client.GrammarInfo = await service.describe("birds", call);
manifest satisfies client.GrammarInfo;
[info.name, info.version, info.formalism, ...info.starts, ...info.engines] satisfies string[];
info.description satisfies Maybe<string>;
const language: library.Language = info.languages[0];
language.name satisfies string;
language.code satisfies Maybe<string>;
const example: library.Example = info.examples[0];
[example.op, example.text] satisfies Maybe<string>[];
example.expect satisfies Maybe<Record<string, unknown>>;

const parser: client.Parser = service.grammar("birds");
const latest = new client.Latest();
(await latest.run((signal) => parser.parse({}, { signal }))) satisfies Maybe<client.ParseReply>;
latest.cancel();
(await parser.perform<client.ParseReply>("parse", {}, call)) satisfies client.ParseReply;

// Requests

const parseRequest: client.ParseRequest = {
  text: "",
  tokens: [""],
  strict: true,
  lang: "",
  start: "",
  lists: { name: ["", { text: "" }] },
  context: { area: "" },
  constraints: [
    { from: 0, to: 1 },
    { from: 0, to: 1, label: "", present: false },
  ],
  repair: { skip: 1, spelling: true, fragments: true },
  budget: 1,
  heuristic: 0.5,
  beam: { size: 1, width: 1 },
  k: 1,
  count: true,
  include: ["dependencies", "features", "probability"],
};
for (const engine of ["astar", "pmcfg", "head", "left-corner", "glr", "hpsg"] as const) {
  for (const estimate of ["none", "inside", "sx", "coarse", "projection"] as const) {
    await parser.parse({ engine, estimate, beam: false, repair: {} });
  }
}
type TextField =
  "text" | "tokens" | "strict" | "lang" | "start" | "constraints" | "repair" | "budget";
type IntentField = TextField | "lists" | "context";
parseRequest satisfies Pick<client.CompleteRequest, IntentField>;
parseRequest satisfies Pick<client.DisambiguateRequest, IntentField>;
parseRequest satisfies Pick<client.TranslateRequest, TextField>;
const completeRequest: client.CompleteRequest = { limit: 1 };
const disambiguateRequest: client.DisambiguateRequest = {
  answers: [""],
  reply: "",
  threshold: 1,
  k: 1,
};
const translateRequest: client.TranslateRequest = { to: [""], k: 1, prefer: [""], split: true };
const linearizeRequest: client.LinearizeRequest = {
  expression: "",
  to: [""],
  strict: true,
  budget: 1,
};
await Promise.all([parser.complete({}), parser.disambiguate({}), parser.translate({})]);
await parser.linearize({ expression: "" });

// Replies

const parsed: client.ParseReply = await parser.parse(parseRequest, call);
parsed satisfies client.Reply & { status: client.Status; stats: client.Stats };
parsed.optimal satisfies boolean;
parsed.lowerBound satisfies Maybe<number>;
parsed.count satisfies Maybe<string>;
const token: client.Token & library.Token = parsed.tokens[0];
token satisfies { text: string; start: number; end: number };

const best: client.Parse & library.Parse = parsed.parses[0];
best satisfies { weight: number; expression: string };
best.probability satisfies Maybe<number>;
best.dependencies satisfies Maybe<{ dependent: number; head: number | null; label: string }[]>;
best.fragments satisfies Maybe<client.Parse[]>;
const tree: client.Tree & library.Tree = best.tree;
tree satisfies { label: string; spans: [number, number][]; children: client.Tree[] };
tree.text satisfies Maybe<string>;
tree.features satisfies unknown;
const repaired: client.Repair & library.Repair = best.repairs![0];
repaired satisfies client.Token & { type: "skip" | "spelling"; cost: number };
repaired.as satisfies Maybe<string>;

const failure: client.Failure & library.Failure = parsed.failure!;
failure satisfies { category: string; start: number; end: number; incomplete: boolean };
[failure.unknown, failure.expected] satisfies string[][];
failure.constraints satisfies Maybe<boolean>;

const meaning = best.meaning as client.IntentMeaning & library.IntentMeaning;
meaning satisfies { intent: string; slots: Record<string, unknown> };
meaning.captures satisfies Maybe<Record<string, string>>;
[meaning.combination, meaning.response] satisfies Maybe<string>[];
const piece: client.MeaningPart & library.MeaningPart = meaning.parts[0];
[piece.start, piece.end] satisfies number[];
[piece.intent, piece.slot, piece.label] satisfies Maybe<string>[];
[piece.context, piece.slots] satisfies Maybe<Record<string, unknown>>[];
piece.parts satisfies Maybe<client.MeaningPart[]>;
[meaning.metadata, piece.value] satisfies unknown[];

const completed: client.CompleteReply = await parser.complete(completeRequest, call);
completed satisfies client.Reply & { parts: object[]; sentence: boolean };
completed.failure satisfies Maybe<client.Failure>;
const completion: client.Completion & library.Completion = completed.completions[0];
completion satisfies client.Token & { weight: number };
[completion.slot, completion.label] satisfies Maybe<string>[];
completion.value satisfies unknown;
const slot: client.Slot & library.Slot = completed.slots[0];
[slot.name, slot.type] satisfies string[];
[slot.min, slot.max] satisfies Maybe<number>[];

const asked: client.DisambiguateReply = await parser.disambiguate(disambiguateRequest, call);
asked satisfies client.Reply & { optimal: boolean; answers: string[] };
asked satisfies { tokens: client.Token[]; readings: client.Parse[] };
asked.understood satisfies Maybe<boolean>;
asked.failure satisfies Maybe<client.Failure>;
const question: client.Question & library.Question = asked.question!;
question satisfies client.Token;
const option: client.QuestionOption & library.QuestionOption = question.options[0];
option satisfies { label: string; probability: number; answer: string };
option.value satisfies unknown;

const translated: client.TranslateReply = await parser.translate(translateRequest, call);
translated satisfies client.Reply;
const segment = translated.segments![0];
segment satisfies { start: number; end: number; status: client.Status };
[translated.lang, segment.lang] satisfies Maybe<string>[];
[translated.failure, segment.failure] satisfies Maybe<client.Failure>[];
for (const translation of [...translated.translations!, ...segment.translations]) {
  translation satisfies { weight: number; expression: string };
  translation.texts satisfies Record<string, string | null>;
  translation.tags satisfies Maybe<string[]>;
  translation.note satisfies Maybe<string>;
  translation.repairs satisfies Maybe<client.Repair[]>;
}

const worded: client.LinearizeReply = await parser.linearize(linearizeRequest, call);
worded satisfies client.Reply;
worded.texts satisfies Record<string, string | null>;
worded.variants satisfies Record<string, string[]>;
worded.truncated satisfies Maybe<string[]>;

// In a page. Each of these modules also has all the types of the one before.

const load: browser.LoadOptions = { lang: "", everything: true, budget: 1, signal: call.signal };
const local: browser.Parser = await browser.loadParser(new browser.Client(new URL("")), "", load);
load satisfies element.LoadOptions;
parsed satisfies browser.ParseReply & element.ParseReply;

const box: element.Autocomplete = document.createElement("hedgerow-autocomplete");
box.parser = local;
box.request = { lang: "", lists: {}, context: {}, limit: 1 };
box.messages = {
  suggestions: "",
  count: (count) => count.toFixed(),
  slot: ({ name }) => name,
  stuck: (word) => word.trim(),
  unavailable: "",
} satisfies element.Messages;
box.addEventListener("hedgerow-suggest", ({ detail }) => detail satisfies client.CompleteReply);
box.addEventListener("hedgerow-accept", ({ detail }) => detail satisfies client.Completion);
box.addEventListener("hedgerow-error", ({ detail }) => detail satisfies Error);

// A declaration that cannot be resolved becomes `any`, which would pass everything above.

// @ts-expect-error
compiled.tables.manifest.name satisfies number;
// @ts-expect-error
library.parse.run(grammar, {}, allowance).optimal satisfies string;
// @ts-expect-error
app.createApp() satisfies string;
// @ts-expect-error
await (await element.loadParser(service, "")).complete({ txet: "" });
// @ts-expect-error
await parser.parse({ k: "" });

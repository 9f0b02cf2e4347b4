/** The types of `operations/replies.ts` in JSON Schema. A test holds real replies against them. */
import {
  ANYTHING,
  BOOLEAN,
  INTEGER,
  listOf,
  named,
  NUMBER,
  OBJECT,
  object,
  recordOf,
  STRING,
} from "./schema.ts";

const STRINGS = listOf(STRING);
const STATUS = { enum: ["ok", "no-parse", "budget", "pruned", "partial"] };
const RANGE = { start: INTEGER, end: INTEGER };
const TOKEN = { text: STRING, ...RANGE };
const TOKENS = listOf(object(TOKEN));
const PARSES = listOf(named("Parse"));
const PARTS = listOf(named("MeaningPart"));
const TEXTS = recordOf({ type: ["string", "null"] });
const FAILURE = { failure: named("Failure") };
const TRANSLATIONS = { translations: listOf(named("Translation")) };

const REPLY = {
  status: STATUS,
  stats: object({ engine: STRING, steps: INTEGER, items: INTEGER }, { estimate: STRING }),
  grammar: object({ name: STRING, version: STRING }),
};

const PIECES = {
  Tree: object(
    { label: STRING, spans: listOf(listOf(INTEGER)), children: listOf(named("Tree")) },
    { text: STRING, features: ANYTHING },
  ),
  Parse: object(
    { weight: NUMBER, expression: STRING, tree: named("Tree") },
    {
      probability: NUMBER,
      meaning: { ...OBJECT, description: "An intent with its slots, a formula, or predicates." },
      dependencies: listOf(
        object({ dependent: INTEGER, head: { type: ["integer", "null"] }, label: STRING }),
      ),
      repairs: listOf(named("Repair")),
      fragments: PARSES,
    },
  ),
  Repair: object({ ...TOKEN, type: { enum: ["skip", "spelling"] }, cost: NUMBER }, { as: STRING }),
  MeaningPart: object(RANGE, {
    intent: STRING,
    slot: STRING,
    value: ANYTHING,
    label: STRING,
    context: OBJECT,
    slots: OBJECT,
    parts: PARTS,
  }),
  Failure: object(
    {
      category: STRING,
      ...RANGE,
      incomplete: BOOLEAN,
      unknown: STRINGS,
      expected: STRINGS,
    },
    { constraints: BOOLEAN },
  ),
  Question: object({
    ...TOKEN,
    options: listOf(
      object({ label: STRING, probability: NUMBER, answer: STRING }, { value: ANYTHING }),
    ),
  }),
  Translation: object(
    { weight: NUMBER, expression: STRING, texts: TEXTS },
    { tags: STRINGS, note: STRING, repairs: listOf(named("Repair")) },
  ),
};

/** Each operation's reply is named after it. */
export const REPLY_SCHEMAS = {
  ...PIECES,
  parseReply: object(
    { ...REPLY, optimal: BOOLEAN, tokens: TOKENS, parses: PARSES },
    { lowerBound: NUMBER, count: STRING, ...FAILURE },
  ),
  completeReply: object(
    {
      ...REPLY,
      completions: listOf(
        object({ ...TOKEN, weight: NUMBER }, { slot: STRING, value: ANYTHING, label: STRING }),
      ),
      slots: listOf(object({ name: STRING, type: STRING }, { min: NUMBER, max: NUMBER })),
      parts: PARTS,
      sentence: BOOLEAN,
    },
    FAILURE,
  ),
  disambiguateReply: object(
    { ...REPLY, optimal: BOOLEAN, tokens: TOKENS, readings: PARSES, answers: STRINGS },
    { question: named("Question"), understood: BOOLEAN, ...FAILURE },
  ),
  translateReply: object(REPLY, {
    lang: STRING,
    ...TRANSLATIONS,
    ...FAILURE,
    segments: listOf(
      object({ ...RANGE, status: STATUS, ...TRANSLATIONS }, { lang: STRING, ...FAILURE }),
    ),
  }),
  linearizeReply: object(
    { ...REPLY, texts: TEXTS, variants: recordOf(STRINGS) },
    { truncated: STRINGS },
  ),
  Grammar: object(
    {
      name: STRING,
      version: STRING,
      formalism: STRING,
      languages: listOf(object({ name: STRING }, { code: STRING })),
      starts: STRINGS,
      engines: STRINGS,
      examples: listOf(OBJECT),
    },
    { description: STRING },
  ),
  Error: object({ error: object({ code: STRING, message: STRING }, { hint: STRING }) }),
};

/** Asks a grammar all that the playground shows about one text. */
import type {
  CompleteReply,
  DisambiguateReply,
  GrammarInfo,
  LinearizeReply,
  Parse,
  Parser,
  ParseReply,
  Reply,
  TranslateReply,
} from "../client/index.ts";
import { HedgerowError } from "../errors.ts";
import { fieldsOf, sharedFields, type State } from "./state.ts";

const READINGS = 5;
const TRANSLATIONS = 3;

export interface Exchange {
  op: string;
  request: object;
  reply: Reply;
}

export interface Analysis {
  text: string;
  parse: ParseReply;
  /** Best first: the parses, or those that are left once a question has been answered. */
  readings: Parse[];
  /** How the last word could end, if all that is wrong is that it is half typed. */
  halfTyped?: CompleteReply;
  clarification?: DisambiguateReply;
  translation?: Translated;
  /** The `budget` that the request named. */
  budget?: number;
  exchanges: Exchange[];
}

export interface Translated {
  lang?: string;
  translations?: { texts: LinearizeReply["texts"]; note?: string; tags?: string[] }[];
}

export async function analyse(
  parser: Parser,
  grammar: GrammarInfo,
  state: State,
  signal: AbortSignal,
): Promise<Analysis> {
  const { text, answers } = state;
  const fields = fieldsOf(state);
  const shared = { text, ...sharedFields(fields) };
  const exchanges: Exchange[] = [];
  const ask = async <R extends Reply>(op: string, request: object): Promise<R> => {
    const reply = await parser.perform<R>(op, request, { signal });
    exchanges.push({ op, request, reply });
    return reply;
  };

  const parse = await ask<ParseReply>("parse", { text, k: READINGS, ...fields });
  const found: Analysis = { text, parse, readings: parse.parses, budget: fields.budget, exchanges };
  if (parse.status === "no-parse" && /\S$/.test(text) && !parse.failure?.incomplete) {
    const reply = await ask<CompleteReply>("complete", shared).catch(unlessUnsupported);
    if (reply?.completions.length) found.halfTyped = reply;
  }
  if (parse.status !== "ok") return found;

  if (parse.parses.length > 1) {
    const request = answers.length > 0 ? { ...shared, answers } : shared;
    found.clarification = await ask<DisambiguateReply>("disambiguate", request);
    found.readings = readingsOf(parse, found.clarification);
  }
  if (grammar.formalism !== "gf") return found;
  const { context: _context, lists: _lists, ...source } = shared;
  found.translation = await ask<TranslateReply>("translate", { ...source, k: TRANSLATIONS });
  if (answers.length > 0) {
    // `translate` knows nothing of answers, so the reading that they leave first is worded instead.
    const { expression } = found.readings[0]!;
    const { texts } = await ask<LinearizeReply>("linearize", { expression });
    found.translation = { lang: found.translation.lang, translations: [{ texts }] };
  }
  return found;
}

function unlessUnsupported(error: unknown): undefined {
  if (error instanceof HedgerowError && error.code === "unsupported-operation") return undefined;
  throw error;
}

function readingsOf({ parses }: ParseReply, clarification: DisambiguateReply): Parse[] {
  if (clarification.status !== "ok") return parses;
  const { readings, answers } = clarification;
  if (answers.length > 0) return readings;
  const shares = new Map(readings.map(({ expression, probability }) => [expression, probability]));
  return parses.map((parse) => ({ probability: shares.get(parse.expression), ...parse }));
}

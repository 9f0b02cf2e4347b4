/** Asks a grammar all that the playground shows about one text. */
import type {
  DisambiguateReply,
  GrammarInfo,
  Parse,
  Parser,
  ParseReply,
  Reply,
  TranslateReply,
} from "../client/index.ts";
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
  clarification: DisambiguateReply | undefined;
  translation: TranslateReply | undefined;
  /** The `budget` that the request named. */
  budget: number | undefined;
  exchanges: Exchange[];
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
  const { context: _context, lists: _lists, ...source } = shared;
  const [clarification, translation] = await Promise.all([
    parse.status === "ok" && parse.parses.length > 1
      ? ask<DisambiguateReply>("disambiguate", {
          ...shared,
          ...(answers.length > 0 && { answers }),
        })
      : undefined,
    parse.status === "ok" && grammar.formalism === "gf"
      ? ask<TranslateReply>("translate", { ...source, k: TRANSLATIONS })
      : undefined,
  ]);
  const readings = readingsOf(parse, clarification);
  return { text, parse, readings, clarification, translation, budget: fields.budget, exchanges };
}

function readingsOf({ parses }: ParseReply, clarification: DisambiguateReply | undefined): Parse[] {
  if (clarification?.status !== "ok") return parses;
  const { readings, answers } = clarification;
  if (answers.length > 0) return readings;
  const shares = new Map(readings.map(({ expression, probability }) => [expression, probability]));
  return parses.map((parse) => ({ probability: shares.get(parse.expression), ...parse }));
}

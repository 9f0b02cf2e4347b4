import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { EngineName } from "../../src/operations/requests.ts";
import type { Grammar } from "../../src/tables/grammar.ts";

export interface Sentence {
  id: string;
  tokens: string[];
  count: string | number;
  unknown?: string[];
  trees?: string[];
}

export const CHART_ENGINES: EngineName[] = ["left-corner", "head", "glr"];

/** With no limit on steps. */
export function parseFully(grammar: Grammar, request: object): ParseReply {
  return parse.run(grammar, { budget: Number.MAX_SAFE_INTEGER, ...request }, LOCAL_ALLOWANCE);
}

export function expressionsOf({ parses }: ParseReply): string[] {
  return parses.map(({ expression }) => expression).sort();
}

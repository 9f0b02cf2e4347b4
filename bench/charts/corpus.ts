import { compile } from "../../build/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { parse } from "../../src/operations/parse.ts";
import type { ParseReply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";

export interface Sentence {
  id: string;
  tokens: string[];
  count: string | number;
  unknown?: string[];
  trees?: string[];
}

export const CHART_ENGINES = ["left-corner", "head", "glr"];

export function load(path: string): Grammar {
  return openTables(compile(path).tables);
}

/** With no limit on steps. */
export function parseFully(grammar: Grammar, request: object): ParseReply {
  return parse.run(grammar, { budget: Number.MAX_SAFE_INTEGER, ...request }, LOCAL_ALLOWANCE);
}

export function expressionsOf({ parses }: ParseReply): string[] {
  return parses.map(({ expression }) => expression).sort();
}

export function everyNth<Row>(rows: Row[], nth: number): Row[] {
  return rows.filter((_, index) => index % nth === 0);
}

export function isClose(found: number | undefined, expected: number): boolean {
  return found !== undefined && Math.abs(found - expected) < 1e-6;
}

import { compile } from "../../build/compile.ts";
import { formatDiagnostic } from "../../build/diagnostics.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { HedgerowError } from "../../src/errors.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { Random } from "./random.ts";

export const ALLOWANCE = { ...EDGE_ALLOWANCE, defaultBudget: 5000 };

/** Compiles and loads a grammar, and asks something of it about one of its examples. */
export function useGrammar(path: string): void {
  const { tables, warnings } = compile(path);
  warnings.forEach(formatDiagnostic);
  const grammar = openTables(tables);
  const { examples, engines, formalism, version } = tables.manifest;
  const random = new Random(version);
  const { expect: _expect, ...example } = random.pick(examples) ?? { text: "owls" };
  const parse = { engine: random.pick(engines), k: 2, count: random.chance(0.5) };
  const others = [{ op: "complete" }, { op: formalism === "gf" ? "translate" : "disambiguate" }];
  const request = { ...example, ...random.pick([parse, parse, ...others]) };
  try {
    JSON.stringify(perform(grammar, request, ALLOWANCE));
  } catch (error) {
    // Tables that the compiler wrote and the loader refuses are a fault, with a status of 503.
    if (!(error instanceof HedgerowError && error.status < 500)) throw error;
  }
}

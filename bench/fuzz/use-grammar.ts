import { compile } from "../../build/compile.ts";
import { Diagnostics, formatDiagnostic } from "../../build/diagnostics.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { HedgerowError } from "../../src/errors.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../src/operations/operation.ts";
import { outcomeOf } from "./outcome.ts";
import { Random } from "./random.ts";
import { layOut } from "./seeds.ts";
import type { Files, Target } from "./target.ts";

export const ALLOWANCE = { ...EDGE_ALLOWANCE, defaultBudget: 5000 };

/** Compiling costs several times what reading does, so one input in ten goes on to that. */
export function isCompiled(number: number): boolean {
  return number % 10 === 0;
}

/** Reads the grammar in a folder, and reports its mistakes to `diagnostics`. */
export type Read = (folder: string, input: Files, diagnostics: Diagnostics) => unknown;

/** Every input is read: by `read`, or else in the course of being compiled and used. */
export function readingOrUsing(read: Read): Target["run"] {
  return (input, scratch, number) =>
    outcomeOf(input, () => {
      const folder = layOut(input, scratch);
      if (isCompiled(number)) return useGrammar(folder);
      const diagnostics = new Diagnostics();
      try {
        read(folder, input, diagnostics);
      } catch (error) {
        // `compile` turns this into a diagnostic.
        if (error instanceof HedgerowError && error.code === "limit") return useGrammar(folder);
        throw error;
      }
      diagnostics.stopOnError();
    });
}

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

import { Command } from "commander";
import type { Failure } from "../../src/operations/replies.ts";
import type { Example } from "../../src/tables/manifest.ts";
import { type ExampleResult, runExamples } from "../examples.ts";
import { openTables, type Tables } from "../tables/assemble.ts";
import { counted, print, printable } from "./io.ts";
import { loadAll } from "./load.ts";
import { showFailure } from "./parse.ts";

export const testCommand = new Command("test")
  .description("run the examples kept with a grammar")
  .argument("<grammar...>", "grammar files or folders, compiled tables, or a folder of grammars")
  .action(async (paths: string[]) => {
    for (const tables of loadAll(paths)) {
      const results = await testGrammar(tables);
      if (results.some(failed)) process.exitCode = 1;
    }
  });

/** Runs a grammar's examples, and prints those that fail and a count. */
export async function testGrammar(tables: Tables): Promise<ExampleResult[]> {
  const results = runExamples(openTables(tables));
  const failures = results.filter(failed);
  for (const result of failures) await print(showMismatch(result));
  const verdict =
    results.length === 0
      ? 'no examples; list some under "examples" in its grammar.json'
      : `${results.length - failures.length} of ${counted(results.length, "example")} passed`;
  await print(`${tables.manifest.name}: ${verdict}`);
  return results;
}

export function failed({ mismatches }: ExampleResult): boolean {
  return mismatches.length > 0;
}

export function nameExample({ expect: _expect, op = "parse", ...request }: Example): string {
  return printable(`${op} ${JSON.stringify(request.text ?? request)}`);
}

function showMismatch({ example, reply, mismatches }: ExampleResult): string {
  const { failure } = reply as { failure?: Failure };
  const stop = failure && example.text ? showFailure(failure, example.text).split("\n") : [];
  const details = [...mismatches, ...stop].map((line) => `  ${line}`);
  return [`FAILED ${nameExample(example)}`, ...details].join("\n");
}

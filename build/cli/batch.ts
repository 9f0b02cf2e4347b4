import { Command } from "commander";
import { HedgerowError } from "../../src/errors.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { inputLines } from "./input-lines.ts";
import { print, tell } from "./io.ts";
import { loadGrammar } from "./load.ts";

export const batchCommand = new Command("batch")
  .description("answer one JSON request a line from standard input, one reply a line, in order")
  .argument("<grammar>", "a grammar file or folder, or compiled tables")
  .option("--timing", 'add "cpuMs" to each reply')
  .addHelpText(
    "after",
    `
"op" names the operation (default "parse"). A bad line gets an error reply, and the run goes on.
The default budget is the Worker's, but there is no ceiling.

  echo '{"text": "owls hoot", "k": 2}' | hedgerow batch birds.pcfg`,
  )
  .action(async (path: string, { timing }: { timing?: boolean }) => {
    const grammar = loadGrammar(path);
    for await (const line of inputLines()) {
      const before = process.cpuUsage();
      const json = answerLine(grammar, line);
      const { user, system } = process.cpuUsage(before);
      // Added to the finished text, so that the time covers writing the reply too.
      await print(timing ? `${json.slice(0, -1)},"cpuMs":${(user + system) / 1000}}` : json);
    }
  });

function answerLine(grammar: Grammar, line: string): string {
  try {
    return JSON.stringify(perform(grammar, readJson(line), LOCAL_ALLOWANCE));
  } catch (error) {
    if (error instanceof HedgerowError) return JSON.stringify({ error });
    tell(error instanceof Error ? (error.stack ?? error.message) : String(error));
    process.exitCode = 1;
    return JSON.stringify({ error: { code: "internal", message: String(error) } });
  }
}

function readJson(line: string): unknown {
  try {
    return JSON.parse(line);
  } catch (error) {
    const cause = line.trim() === "" ? "it is blank" : (error as Error).message;
    throw new HedgerowError("bad-json", `The line is not JSON: ${cause}.`, 'Try {"text": "…"}.');
  }
}

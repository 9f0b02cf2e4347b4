import { Command, Option } from "commander";
import * as v from "valibot";
import { HedgerowError } from "../../src/errors.ts";
import type { Operation, RequestSchema } from "../../src/operations/operation.ts";
import type { Reply } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { requestFromStrings } from "../../src/worker/query.ts";
import { GENEROUS_ALLOWANCE } from "../examples.ts";
import { report } from "./failure.ts";
import { inputLines } from "./input-lines.ts";
import { print, tell } from "./io.ts";
import { loadGrammar } from "./load.ts";

type Flags = Record<string, string | boolean | undefined>;

/** Words a reply. `position` counts the texts from 1; `flags` has any that the command added. */
export type Show<R> = (reply: R, text: string, position: number, flags: Flags) => string;

/** A command that runs an operation on its arguments, or on each line of standard input. */
export function textCommand<R extends Reply>(operation: Operation<R>, show: Show<R>): Command {
  const command = new Command(operation.name)
    .description(asPhrase(operation.summary))
    .argument("<grammar>", "a grammar file or folder, or compiled tables")
    .argument("[text...]", "the text; without it, each line of standard input")
    .option("--json", "print the reply as the Worker gives it");
  for (const [name, field] of Object.entries(operation.request.entries)) {
    if (name !== "text" && name !== "tokens") command.addOption(optionFor(name, field));
  }
  return command.action(async (path: string, words: string[], { json, ...flags }: Flags) => {
    const grammar = loadGrammar(path);
    const fields = requestFromFlags(operation.request, flags);
    if (words.length === 0 && process.stdin.isTTY) tell("Type a line at a time; Ctrl-D ends.");
    let position = 0;
    for await (const text of words.length > 0 ? [words.join(" ")] : inputLines()) {
      position++;
      const reply = answer(operation, grammar, { ...fields, text });
      if (reply instanceof HedgerowError) {
        process.exitCode = report(reply);
        if (json === true) await print(JSON.stringify({ error: reply }));
        continue;
      }
      if (reply.status !== "ok") process.exitCode ??= 1;
      await print(json === true ? JSON.stringify(reply) : show(reply, text, position, flags));
    }
  });
}

/** The fields of a request that these flags give. Other flags are passed over. */
export function requestFromFlags(schema: RequestSchema, flags: object): Record<string, unknown> {
  const given = Object.entries(flags).filter(([name]) => name in schema.entries);
  return requestFromStrings(
    schema,
    given.map(([name, value]) => [name, [String(value)]]),
  );
}

/** One line that is over a limit does not end the run; a mistake in the flags does. */
function answer<R extends Reply>(
  operation: Operation<R>,
  grammar: Grammar,
  request: object,
): R | HedgerowError {
  try {
    return operation.run(grammar, request, GENEROUS_ALLOWANCE);
  } catch (error) {
    if (error instanceof HedgerowError && error.code === "limit") return error;
    throw error;
  }
}

function optionFor(name: string, field: v.GenericSchema): Option {
  const flag = name.length === 1 ? `-${name}, --${name}` : `--${name}`;
  const inner = "wrapped" in field ? (field.wrapped as v.GenericSchema) : field;
  const description = asPhrase(v.getDescription(field) ?? v.getDescription(inner) ?? "");
  if (inner.type === "boolean") return new Option(flag, description);
  return new Option(`${flag} <${placeholderFor(inner)}>`, description);
}

function placeholderFor(field: v.GenericSchema): string {
  if (field.type === "number") return "n";
  if (field.type === "string" || field.type === "picklist") return "name";
  const isListOfNames = "item" in field && placeholderFor(field.item as v.GenericSchema) === "name";
  return isListOfNames ? "a,b" : "json";
}

/** Help is written in phrases, where schemas have sentences. */
function asPhrase(sentence: string): string {
  return sentence.replace(/\.$/, "").replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase());
}

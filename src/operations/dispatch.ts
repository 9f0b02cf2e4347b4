import { didYouMean, HedgerowError, quote } from "../errors.ts";
import type { Grammar } from "../tables/grammar.ts";
import { operations } from "./index.ts";
import type { Allowance, Operation } from "./operation.ts";
import type { Reply } from "./replies.ts";

export function findOperation(name: string): Operation {
  const operation = operations.find((candidate) => candidate.name === name);
  if (operation !== undefined) return operation;
  const names = operations.map((candidate) => candidate.name);
  const hint = didYouMean(name, names) ?? `The operations are: ${names.join(", ")}.`;
  throw new HedgerowError("unknown-operation", `There is no operation ${quote(name)}.`, hint, 404);
}

/** Answers a request that names its operation in `op`, as batch lines and examples do. */
export function perform(grammar: Grammar, request: unknown, allowance: Allowance): Reply {
  if (typeof request !== "object" || request === null || !("op" in request)) {
    return findOperation("parse").run(grammar, request, allowance);
  }
  const { op = "parse", ...fields } = request;
  if (typeof op !== "string") throw new HedgerowError("bad-field", 'Field "op" must be a string.');
  return findOperation(op).run(grammar, fields, allowance);
}

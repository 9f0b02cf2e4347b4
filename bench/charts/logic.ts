import { termKey } from "../../src/features/logic/print.ts";
import { readTerm } from "../../src/features/logic/read.ts";

/**
 * Feature values in a form that is equal for two of them if they differ only in the names of
 * variables, the order of features, or the order of a set.
 */
export function canonical(json: unknown): string {
  const numbers = new Map<string, number>();
  const numbered = (name: string): string => {
    if (!numbers.has(name)) numbers.set(name, numbers.size);
    return `@${numbers.get(name)}`;
  };
  return write(json).replace(/@\w+/g, numbered);
}

function write(json: unknown): string {
  if (typeof json !== "object" || json === null) return JSON.stringify(json);
  if (Array.isArray(json)) return `[${json.map(write).join()}]`;
  if ("$logic" in json) return termKey(readTerm(asFunctionVariables(json.$logic as string)));
  if ("$var" in json) return `@var${String(json.$var)}`;
  if ("$set" in json) return `{${(json.$set as unknown[]).map(write).sort().join()}}`;
  const entries = Object.entries(json).map(([name, value]) => `${name}=${write(value)}`);
  return `[${entries.sort().join()}]`;
}

/** An ill-typed grammar can leave an individual variable applied, which the reader would refuse. */
function asFunctionVariables(logic: string): string {
  return logic.replace(
    /(?<![\w@])[a-zA-Z]\d*\b/g,
    (name) => `V${name.charCodeAt(0)}0${name.slice(1)}`,
  );
}

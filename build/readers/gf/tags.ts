import { didYouMean, quote } from "../../../src/errors.ts";
import type { StoredTag } from "../../../src/operations/gf/settings.ts";
import type { Source } from "../../format.ts";
import type { Abstract } from "./pgf.ts";

/** The tags of `grammar.json`, each with every function that its patterns match. */
export function tagsOf(abstract: Abstract, { settings, diagnostics }: Source): StoredTag[] {
  const names = abstract.functions.map((fun) => fun.name);
  return Object.entries(settings.tags ?? {}).map(([name, { functions: patterns, note = name }]) => {
    const functions = patterns.flatMap((pattern, n) => {
      const matched = names.filter((fun) => fits(fun, pattern.split("*")));
      if (matched.length === 0) {
        const message = `no function of ${abstract.name} matches ${quote(pattern)}`;
        const place = settings.place("tags", name, "functions", n);
        diagnostics.warn("unknown-function", place, message, () => didYouMean(pattern, names));
      }
      return matched;
    });
    return { name, note, functions: [...new Set(functions)] };
  });
}

/** Whether a name is these pieces in order, with anything between them. */
function fits(name: string, [first = "", ...others]: string[]): boolean {
  const last = others.pop();
  if (last === undefined) return name === first;
  let at = first.length;
  for (const piece of others) {
    const found = name.indexOf(piece, at);
    if (found < 0) return false;
    at = found + piece.length;
  }
  return name.startsWith(first) && name.slice(at).endsWith(last);
}

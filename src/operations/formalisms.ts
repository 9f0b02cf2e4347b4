import { HedgerowError, quote, TablesError } from "../errors.ts";
import type { Grammar } from "../tables/grammar.ts";
import { featureFormalism } from "./features/formalism.ts";
import type { Formalism, Plan } from "./formalism.ts";
import { gfNotation } from "./gf/notation.ts";
import { hpsgFormalism } from "./hpsg/formalism.ts";
import { intentNotation } from "./intents/notation.ts";
import { resolveLanguage } from "./languages.ts";
import { bracketNotation } from "./pmcfg/brackets.ts";
import { pmcfgFormalism } from "./pmcfg/formalism.ts";
import type { ParseRequest } from "./requests.ts";
import { requireOneText } from "./validate.ts";

/** Every kind of grammar, by the name that its tables give. */
export const formalisms = new Map<string, Formalism>([
  ["cfg", pmcfgFormalism(bracketNotation)],
  ["pmcfg", pmcfgFormalism(bracketNotation)],
  ["gf", pmcfgFormalism(gfNotation)],
  ["intents", pmcfgFormalism(intentNotation)],
  ["features", featureFormalism],
  ["hpsg", hpsgFormalism],
]);

/** Checks what a request says about its text and its engine, and plans how to parse it. */
export function planFor(grammar: Grammar, request: ParseRequest): Plan {
  const { name, formalism: kind, engines } = grammar.manifest;
  const formalism = formalisms.get(kind);
  if (formalism === undefined) {
    const message = `${name}: this runtime cannot parse with a grammar of kind ${quote(kind)}.`;
    throw new TablesError("tables-version", message);
  }
  requireOneText(request);
  if (request.engine !== undefined && !engines.includes(request.engine)) {
    throw new HedgerowError(
      "unsupported-engine",
      `Engine "${request.engine}" cannot run grammar ${name}; these can: ${engines.join(", ")}.`,
    );
  }
  const [list] = Object.keys(request.lists ?? {});
  if (list !== undefined && !formalism.takesLists) {
    throw new HedgerowError("unknown-list", `Grammar ${name} uses no list ${quote(list)}.`);
  }
  return formalism.plan(grammar, resolveLanguage(grammar.manifest, request.lang), request);
}

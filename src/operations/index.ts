import { complete } from "./complete.ts";
import { disambiguate } from "./disambiguate.ts";
import { linearize } from "./linearize.ts";
import type { Operation } from "./operation.ts";
import { parse } from "./parse.ts";
import { translate } from "./translate.ts";

export type { IntentMeaning, MeaningPart } from "./intents/meaning.ts";
export { complete, disambiguate, linearize, parse, translate };

/** Everything that can be asked of a grammar. */
export const operations: readonly Operation[] = [
  parse,
  complete,
  disambiguate,
  translate,
  linearize,
];

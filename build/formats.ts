import type { Format } from "./format.ts";
import { fcfgFormat } from "./readers/fcfg/index.ts";
import { pgfFormat } from "./readers/gf/index.ts";
import { gfSourceFormat } from "./readers/gf/source/index.ts";
import { intentsFormat } from "./readers/intents/index.ts";
import { nltkFormat } from "./readers/nltk/index.ts";
import { rulesFormat } from "./readers/rules/index.ts";
import { tdlFormat } from "./readers/tdl/format.ts";

/** Every kind of grammar source. */
export const formats: Format[] = [
  nltkFormat,
  rulesFormat,
  fcfgFormat,
  pgfFormat,
  gfSourceFormat,
  tdlFormat,
  intentsFormat,
];

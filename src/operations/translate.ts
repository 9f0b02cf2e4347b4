/** From a text in one language of a GF grammar to its wordings in the others. */
import * as v from "valibot";
import { HedgerowError } from "../errors.ts";
import { LIMITS } from "../limits.ts";
import { targetFields } from "./gf/language-keys.ts";
import { type Outcome, type Segment, Translator } from "./gf/translator.ts";
import { type Operation, signature, withBudget } from "./operation.ts";
import type { Reply, Status } from "./replies.ts";
import { budgetFields, optional, textFields, wholeNumber } from "./requests.ts";
import { requireOneText, validate } from "./validate.ts";

const MOST_PREFERENCES = 32;

const { lists: _lists, context: _context, ...sourceFields } = textFields;

const translateRequest = v.strictObject({
  ...sourceFields,
  lang: optional(v.string(), "The text's language, by code or name. Default: whichever parses."),
  ...targetFields,
  k: optional(wholeNumber(1, LIMITS.k), "How many distinct translations to return. Default 1."),
  prefer: optional(
    v.pipe(v.array(v.string()), v.maxLength(MOST_PREFERENCES)),
    'Tags, such as "formal", whose translations come first.',
  ),
  split: optional(v.boolean(), "Translate each sentence by itself."),
  ...budgetFields,
});

/** With `split`, `segments` takes the place of `lang`, `translations` and `failure`. */
export interface TranslateReply extends Reply, Partial<Omit<Outcome, "status">> {
  segments?: Segment[];
}

export const translate: Operation<TranslateReply> = {
  name: "translate",
  summary: "Translate a text exactly, or say where it leaves the grammar.",
  request: translateRequest,
  run(grammar, input, allowance) {
    const request = validate(translateRequest, input);
    const { split = false, text, constraints } = request;
    requireOneText(request);
    if (split && (text === undefined || constraints !== undefined)) {
      throw new HedgerowError(
        "bad-field",
        'Field "split" cannot go with "tokens" or "constraints".',
      );
    }
    return withBudget(request, allowance, (budget) => {
      const translator = new Translator(grammar, request, budget);
      const segments = split ? translator.segments(text!) : undefined;
      return {
        ...(segments ? { status: statusOfAll(segments), segments } : translator.sentence()),
        stats: { engine: "pmcfg", steps: budget.steps, items: translator.items },
        grammar: signature(grammar),
      };
    });
  },
};

/** One sentence that is proven to have no parse settles it for the text. */
function statusOfAll(segments: Segment[]): Status {
  if (segments.some(({ status }) => status === "no-parse")) return "no-parse";
  return segments.find(({ status }) => status !== "ok")?.status ?? "ok";
}

/** From a GF tree to its wordings. */
import * as v from "valibot";
import type { Budget } from "../budget.ts";
import { LIMITS } from "../limits.ts";
import { ABSTRACT_SYNTAX, AbstractSyntax } from "../tables/abstract-syntax.ts";
import type { Grammar } from "../tables/grammar.ts";
import { checkExpression } from "./gf/check-expression.ts";
import { type Target, targetFields, targetsOf } from "./gf/language-keys.ts";
import { readExpression } from "./gf/read-expression.ts";
import { requireGf } from "./gf/settings.ts";
import { wordingPart, Wordings } from "./gf/wordings.ts";
import { type Operation, signature, withBudget } from "./operation.ts";
import type { Reply } from "./replies.ts";
import { budgetFields, optional } from "./requests.ts";
import { validate } from "./validate.ts";

/** Variants multiply, so a long sentence may have millions. */
const MOST_VARIANTS = 100;
const MOST_TRIES = 1000;

const request = v.strictObject({
  expression: v.pipe(
    v.string(),
    v.maxLength(LIMITS.text),
    v.description("A tree in GF's notation, such as Pred (This Wine) Warm."),
  ),
  ...targetFields,
  strict: optional(v.boolean(), "Word it exactly as GF does, keeping its spaces, &+ and [fun]."),
  ...budgetFields,
});

export interface LinearizeReply extends Reply {
  /** The first wording in each language, or `null` if it has none. */
  texts: Record<string, string | null>;
  /** The distinct wordings in each language, the first one first. */
  variants: Record<string, string[]>;
  /** The languages that may have more variants than are listed. */
  truncated?: string[];
}

export const linearize: Operation<LinearizeReply> = {
  name: "linearize",
  summary: "Word a GF tree in the grammar's languages.",
  request,
  run(grammar, fields, allowance) {
    const { expression, to, strict = false, budget: asked } = validate(request, fields);
    requireGf(grammar, "linearize");
    const targets = targetsOf(grammar.manifest, to);
    grammar.require([ABSTRACT_SYNTAX, ...new Set(targets.map((t) => wordingPart(t.language)))]);
    return withBudget({ budget: asked }, allowance, (budget) => {
      const lists: VariantList[] = [];
      const worded = budget.attempt(() =>
        begin(grammar, expression, targets, strict, budget, lists),
      );
      // In turns, so that a language with many variants does not use up the others' budget.
      budget.attempt(() => {
        for (let open = worded ? lists : []; open.length > 0;) open = open.filter((l) => l.grow());
      });
      const truncated = lists.filter((list) => !list.complete).map((list) => list.key);
      return {
        status: worded ? "ok" : "budget",
        texts: Object.fromEntries(lists.map(({ key, texts }) => [key, [...texts][0] ?? null])),
        variants: Object.fromEntries(lists.map(({ key, texts }) => [key, [...texts]])),
        ...(truncated.length > 0 && { truncated }),
        stats: { engine: "pmcfg", steps: budget.steps, items: 0 },
        grammar: signature(grammar),
      };
    });
  },
};

/** Checks the tree, and adds a list with its first wording for each language. */
function begin(
  grammar: Grammar,
  expression: string,
  targets: Target[],
  strict: boolean,
  budget: Budget,
  lists: VariantList[],
): void {
  const tree = readExpression(expression, budget);
  checkExpression(tree, grammar.view(ABSTRACT_SYNTAX, AbstractSyntax), strict, budget);
  for (const { key, language } of targets) {
    const list = new VariantList(
      key,
      new Wordings(grammar, language, tree, { strict, holes: true }, budget),
    );
    list.grow();
    lists.push(list);
  }
}

class VariantList {
  readonly texts = new Set<string>();
  complete = false;
  private tries = 0;

  constructor(
    readonly key: string,
    private readonly wordings: Wordings,
  ) {}

  /** Tries one more wording, and says whether to go on. */
  grow(): boolean {
    const wording = this.wordings.next();
    if (wording === undefined) this.complete = true;
    else this.texts.add(wording);
    return !this.complete && this.texts.size < MOST_VARIANTS && ++this.tries < MOST_TRIES;
  }
}

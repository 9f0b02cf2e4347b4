/** Parsing, as translation needs it. */
import type { Budget } from "../../budget.ts";
import { type Grammar, partName } from "../../tables/grammar.ts";
import { WORDS_PART } from "../../tables/lexicon.ts";
import type { Language } from "../../tables/manifest.ts";
import { PROJECTION_PART } from "../../tables/projection.ts";
import { Rules, RULES_PART } from "../../tables/rules.ts";
import { explainRefusal } from "../failure.ts";
import { type Finding, findParses } from "../find.ts";
import { planFor } from "../formalisms.ts";
import { repairsOf } from "../present.ts";
import type { Failure, Repair, Status } from "../replies.ts";
import type { ParseRequest } from "../requests.ts";
import type { Expression } from "./expression.ts";
import { expressionOf } from "./notation.ts";

export interface FoundTree {
  weight: number;
  tree: Expression;
  repairs?: Repair[];
}

export interface Trees {
  status: Status;
  /** Lightest first. */
  trees: FoundTree[];
  items: number;
  /** With `no-parse`: says why. It costs about as much as parsing did. */
  explain(): Failure;
}

export function parsingParts(grammar: Grammar, { name }: Language): string[] {
  const parts = [WORDS_PART, RULES_PART, PROJECTION_PART].map((kind) => partName(name, kind));
  return parts.filter((part) => grammar.has(part));
}

/** Leaves at least `keep` steps of the budget. */
export function findTrees(
  grammar: Grammar,
  language: Language,
  fields: ParseRequest,
  budget: Budget,
  keep: number,
): Trees {
  const request = { ...fields, lang: language.name };
  const plan = planFor(grammar, request);
  const rules = grammar.view(partName(language.name, RULES_PART), Rules);
  let finding: Finding | undefined;
  budget.attempt(() => (finding = findParses(plan, request, budget)), keep);
  const { status, parses, items, session } = finding!;
  const trees = parses.map(({ derivation, weight }) => {
    const { lattice } = session!;
    const tree = expressionOf(derivation, rules, lattice);
    return { weight, tree, ...(lattice.repaired && { repairs: repairsOf(derivation, lattice) }) };
  });
  const explain = (): Failure => {
    let failure: Failure | undefined;
    // Other sentences may be waiting for their share.
    budget.attempt(
      () => (failure = explainRefusal(session!, plan, request, budget)),
      budget.left / 2,
    );
    return failure!;
  };
  return { status, trees, items, explain };
}

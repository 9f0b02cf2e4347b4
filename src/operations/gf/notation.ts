/** Parses as GF's trees. Variants and coercions leave no trace in those, and so are one parse. */
import type { Derivation } from "../../forest/derivation.ts";
import { SPELT_MARKS } from "../../tables/linearization.ts";
import type { Rules } from "../../tables/rules.ts";
import type { Lattice } from "../../text/lattice.ts";
import { canonicalLiteral, type LiteralCategory, literalRecognisers } from "../../text/literals.ts";
import type { Notation } from "../pmcfg/notation.ts";
import { treeOf } from "../tree.ts";
import { type Expression, showExpression } from "./expression.ts";
import { tagNotes, uses, withFunctions } from "./notes.ts";
import { tagsOf } from "./settings.ts";

export const gfNotation: Notation = {
  recognisers: ({ lexicon }, budget) => literalRecognisers(lexicon, budget),

  identity({ rules }, lattice) {
    const values = new Map<string, number>();
    const byEdge = new Map<number, number>();
    const word = (edge: number): number => {
      const category = literalAt(edge, lattice);
      if (category === undefined) return 0;
      if (!byEdge.has(edge)) {
        const value = canonicalLiteral(category, lattice.textOf(edge));
        if (!values.has(value)) values.set(value, rules.labels.count + values.size + 1);
        byEdge.set(edge, values.get(value)!);
      }
      return byEdge.get(edge)!;
    };
    return { production: (production) => rules.labelOf(production) + 1, word, ordered: true };
  },

  present({ rules }, lattice, derivation) {
    const tree = treeOf(derivation, lattice, ({ category }) => rules.treeLabel(category));
    tree.label ||= rules.names.get(derivation.category);
    return { expression: showExpression(expressionOf(derivation, rules, lattice)), tree };
  },

  session: ({ grammar, lexicon, rules }, lattice) => ({
    offer(terminal) {
      const text = lexicon.text(terminal);
      return lattice.input.strict || !SPELT_MARKS.has(text) ? text : undefined;
    },

    contrast(options, attachment) {
      if (attachment) return undefined;
      const trees = options.map(({ whole }) => expressionOf(whole, rules, lattice));
      const tags = trees.map((tree) => tagsOf(grammar).filter((tag) => uses(tree, tag) > 0));
      return withFunctions(tagNotes(tags), trees).map((note) => note || undefined);
    },
  }),
};

export function expressionOf(derivation: Derivation, rules: Rules, lattice: Lattice): Expression {
  const expression: Expression = [];
  const phrases: (Derivation | undefined)[] = [derivation];
  for (let phrase of phrases) {
    while (phrase !== undefined && isTransparent(phrase, rules)) phrase = phrase.args[0];
    if (phrase === undefined) {
      expression.push({ kind: "hole", text: "?", args: [] });
    } else if (rules.labelOf(phrase.production) < 0) {
      const edge = phrase.words[0]!;
      expression.push({ kind: literalAt(edge, lattice)!, text: lattice.textOf(edge), args: [] });
    } else {
      const args: number[] = [];
      const arity = rules.arity(phrase.production);
      for (let n = 0; n < arity; n++) args.push(phrases.push(phrase.args[n]) - 1);
      const text = rules.labels.get(rules.labelOf(phrase.production));
      expression.push({ kind: "function", text, args });
    }
  }
  return expression;
}

/** A coercion or a linref. */
function isTransparent({ production }: Derivation, rules: Rules): boolean {
  return rules.labelOf(production) < 0 && rules.arity(production) > 0;
}

function literalAt(edge: number, { edges, lexicon }: Lattice): LiteralCategory | undefined {
  const { terminal } = edges[edge]!;
  return lexicon.isOpen(terminal) ? (lexicon.text(terminal) as LiteralCategory) : undefined;
}

import { unknownWords } from "../../text/unknown-words.ts";
import { bracketsOf, treeOf } from "../tree.ts";
import type { Notation } from "./notation.ts";

/** Phrase grammars, whose parses are labelled brackets. */
export const bracketNotation: Notation = {
  recognisers({ grammar, lexicon }, budget) {
    return unknownWords(lexicon, grammar.manifest.settings.tokenizer ?? {}, budget);
  },

  // Each derivation is a tree of its own, unless repairs lead to the same words in several ways.
  identity(_, { repaired }) {
    if (!repaired) return undefined;
    return { production: (production) => production + 1, word: () => 0, ordered: true };
  },

  present({ rules }, lattice, derivation) {
    const tree = treeOf(derivation, lattice, ({ category }) => rules.treeLabel(category));
    tree.label ||= rules.names.get(derivation.category);
    const expression = bracketsOf(derivation, lattice, ({ category }) => rules.names.get(category));
    return { expression, tree };
  },
};

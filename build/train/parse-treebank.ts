/** Parses a treebank's sentences as the treebank has divided them. */
import { HedgerowError } from "../../src/errors.ts";
import type { Parse } from "../../src/operations/replies.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { analysisOfParse } from "../treebank/from-reply.ts";
import { type Analysis, goldTagsOf, isTag, nodesOf, type Sentence } from "../treebank/tree.ts";
import { TaggedGrammar } from "./gold-tags.ts";
import { grammarOf, isPhraseGrammar, modelOf } from "./models.ts";

/** A grammar, and the tokens that it should be given for a sentence. */
export interface Reader {
  grammar: Grammar;
  tokensOf(sentence: Sentence): string[];
  /** Whether the tokens are the tags themselves. */
  tagsAreTokens: boolean;
}

export function readerOfWords(grammar: Grammar): Reader {
  return { grammar, tokensOf: ({ words }) => words, tagsAreTokens: false };
}

function readerOfTags(grammar: Grammar): Reader {
  return { grammar, tokensOf: goldTagsOf, tagsAreTokens: true };
}

/** A grammar whose terminals are mostly the treebank's tags is given those. Any other is adapted. */
export function readerOfGoldTags(grammar: Grammar, sentences: readonly Sentence[]): Reader {
  if (!isPhraseGrammar(grammar)) {
    const message = `Gold tags need a phrase grammar, and this one is ${grammar.manifest.formalism}.`;
    throw new HedgerowError("usage", message, "Leave out --gold-tags.");
  }
  const model = modelOf(grammar);
  const terminals = new Set<string>();
  for (const { fields } of model.productions) {
    for (const symbol of fields.flat()) if (symbol.kind === "terminal") terminals.add(symbol.text);
  }
  const tags = [...new Set(sentences.flatMap(goldTagsOf))];
  const named = tags.filter((tag) => /\p{L}/u.test(tag));
  const known = named.filter((tag) => terminals.has(tag));
  if (2 * known.length >= named.length) return readerOfTags(grammar);

  const tagged = new TaggedGrammar(model);
  const tokensOf = (sentence: Sentence): string[] =>
    goldTagsOf(sentence).map((tag, n) => tagged.token(sentence.words[n]!, tag));
  return {
    grammar: grammarOf(tagged.model, grammar.manifest.name),
    tokensOf,
    tagsAreTokens: false,
  };
}

/** A parse over the sentence's own words. */
export function analysisOf(parse: Parse, sentence: Sentence, { tagsAreTokens }: Reader): Analysis {
  const analysis = analysisOfParse(parse, sentence.words);
  if (!tagsAreTokens) return analysis;
  // In `NP -> "DT" "NN"` the tags are terminals, and need nodes of their own.
  const tags = goldTagsOf(sentence);
  for (const node of nodesOf(analysis.tree)) {
    if (isTag(node) && node.label === tags[node.children[0]]) continue;
    node.children = node.children.map((child) =>
      typeof child === "number" ? { label: tags[child]!, children: [child] } : child,
    );
  }
  return analysis;
}

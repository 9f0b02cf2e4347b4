/** From a treebank to the files of a grammar folder. */
import type { Tokenizer } from "../../src/text/unknown-words.ts";
import { addCount, cached } from "../collections.ts";
import { jsonText } from "../json-file.ts";
import { SETTINGS_FILE } from "../settings.ts";
import { lowerPunctuation } from "../treebank/clean.ts";
import { goldTagsOf, ROOT, type Sentence } from "../treebank/tree.ts";
import { type Markovization, RuleCounts } from "./read-off.ts";
import { lexiconText, rulesFile } from "./write-grammar.ts";

export interface TrainOptions extends Markovization {
  /** What the grammar's terminals are. */
  terminals: "words" | "tags";
}

export const DEFAULT_TRAINING: TrainOptions = {
  binarize: "head-outward",
  horizontal: 1,
  vertical: 2,
  plain: false,
  terminals: "words",
};

/** The files, and how many rules and words they hold. */
interface ReadOff {
  files: Map<string, string>;
  rules: number;
  words: number;
}

/** Typewriter quotes stand for the mark that people type. */
const TYPED_QUOTES = new Map([
  ["``", '"'],
  ["''", '"'],
]);
const CLITIC = /^(?:n['’]t|['’]\p{L}{1,2})$/iu;

/** `name` is the stem of the grammar's files. */
export function train(sentences: Iterable<Sentence>, name: string, options: TrainOptions): ReadOff {
  const counts = new RuleCounts(options);
  for (const sentence of sentences) {
    lowerPunctuation(sentence);
    const words = options.terminals === "tags" ? goldTagsOf(sentence) : sentence.words;
    counts.add({ ...sentence, words });
  }
  const forText = options.terminals === "words";
  if (forText) addTypedQuotes(counts.words);
  const rules = counts.rules();
  const { extension, text } = rulesFile(rules);
  const source = name + extension;
  const settings = {
    source,
    start: ROOT,
    // A treebank's grammar is too ambiguous for an LR table of any useful size.
    glr: false,
    ...(forText ? { unknownWords: true, tokenizer: tokenizerOf(counts.words) } : {}),
  };
  const files = new Map([
    [source, text],
    [`${name}.lex`, lexiconText(counts.words)],
    [SETTINGS_FILE, jsonText(settings)],
  ]);
  return { files, rules: rules.size, words: counts.words.size };
}

function addTypedQuotes(words: RuleCounts["words"]): void {
  for (const [written, typed] of TYPED_QUOTES) {
    for (const [tag, count] of words.get(written) ?? []) {
      const tags = cached(words, typed, () => new Map());
      addCount(tags, tag, count);
    }
  }
}

/** How the treebank divides text, as far as its words show. */
function tokenizerOf(words: RuleCounts["words"]): Tokenizer {
  const clitics = new Set<string>();
  let loneHyphens = 0;
  let innerHyphens = 0;
  for (const [word, tags] of words) {
    const count = [...tags.values()].reduce((sum, n) => sum + n);
    if (CLITIC.test(word)) clitics.add(word.toLowerCase().replace("’", "'"));
    if (word === "-") loneHyphens += count;
    else if (/\p{L}-\p{L}/u.test(word)) innerHyphens += count;
  }
  return { clitics: [...clitics].sort(), splitHyphens: loneHyphens > 2 * innerHyphens };
}

/** Ranks a grammar's languages by how much of a text they know, without loading any of them. */
import type { Budget } from "../../budget.ts";
import { EMPTY_HASH, extendHash } from "../../support/hash.ts";
import type { Grammar } from "../../tables/grammar.ts";
import type { Language } from "../../tables/manifest.ts";
import { LANGUAGES_PER_BLOCK, Trait, VOCABULARY, Vocabulary } from "../../tables/vocabulary.ts";
import { entriesOf } from "../../text/entries.ts";
import { isDigit } from "../../text/numbers/digits.ts";

/** Short pieces spell many foreign words by chance, so a glued word is weaker evidence. */
const GLUED_WORD = 0.5;
/** As bits. */
const ALL_LANGUAGES = -1;

export interface Candidate {
  language: Language;
  /** The share of the text's words that it knows, from 0 to 1. */
  coverage: number;
  /** If false, the text has a word that no sentence of this language can have. */
  possible: boolean;
}

/** All the languages, likeliest first. */
export function likelyLanguages(grammar: Grammar, text: string, budget: Budget): Candidate[] {
  const vocabulary = grammar.view(VOCABULARY, Vocabulary);
  const words = entriesOf(text, budget);
  const candidates = grammar.manifest.languages.map((language) => ({
    language,
    coverage: 0,
    possible: true,
  }));
  for (let block = 0; block * LANGUAGES_PER_BLOCK < candidates.length; block++) {
    const first = block * LANGUAGES_PER_BLOCK;
    const members = candidates.slice(first, first + LANGUAGES_PER_BLOCK);
    const names = vocabulary.having(Trait.Names, block);
    for (const word of words) {
      const { whole, glued } = knowers(word, vocabulary, block, budget);
      budget.spend(1 + (members.length >> 2));
      members.forEach((candidate, member) => {
        const bit = 1 << member;
        if (whole & bit) candidate.coverage += 1 / words.length;
        else if (glued & bit) candidate.coverage += GLUED_WORD / words.length;
        else if (!(names & bit)) candidate.possible = false;
      });
    }
  }
  return candidates.sort((a, b) => b.coverage - a.coverage || standing(a) - standing(b));
}

/** Among equals, English comes first, as most can read it, and a language without a code last. */
function standing({ language }: Candidate): number {
  return language.code === "en" ? 0 : language.code === undefined ? 2 : 1;
}

/** The languages of a block that know a word whole, and those that can glue it from pieces. */
function knowers(
  word: string,
  vocabulary: Vocabulary,
  block: number,
  budget: Budget,
): { whole: number; glued: number } {
  const numbers = vocabulary.having(Trait.Numbers, block);
  const glues = vocabulary.having(Trait.Glues, block);
  let whole = /^\d+$/.test(word) ? numbers : 0;
  /** The languages that can spell the word up to each offset. */
  const reach = new Int32Array(word.length + 1);
  for (let from = 0; from < word.length; from++) {
    const before = from === 0 ? ALL_LANGUAGES : reach[from]! & glues;
    if (before === 0) continue;
    if (isDigit(word[from])) reach[from + 1]! |= before & numbers;
    const last = Math.min(word.length, from + vocabulary.longest);
    budget.spend(1 + ((last - from) >> 1));
    for (let to = from + 1, hash = EMPTY_HASH; to <= last; to++) {
      hash = extendHash(hash, word.charCodeAt(to - 1));
      const knowing = vocabulary.knowing(hash, block);
      reach[to]! |= before & knowing;
      if (from === 0 && to === word.length) whole |= knowing;
    }
  }
  return { whole, glued: reach[word.length]! };
}

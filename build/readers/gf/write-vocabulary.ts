/** Writes the part that `src/tables/vocabulary.ts` describes. */
import { EMPTY_HASH, extendHash } from "../../../src/support/hash.ts";
import {
  LANGUAGES_PER_BLOCK,
  PROBES,
  rowOf,
  Trait,
  type VocabularyMeta,
} from "../../../src/tables/vocabulary.ts";
import { entriesOf } from "../../../src/text/entries.ts";
import type { Pmcfg, Sequence } from "../../pmcfg.ts";
import type { PartContent } from "../../tables/write-envelope.ts";

/** With three probes, about one unknown word in 200 passes in the largest language. */
const ROWS_PER_ENTRY = 16;
const LEAST_ROWS = 1024;
const MOST_ROWS = 1 << 18;

export interface LanguageWords {
  entries: Set<string>;
  traits: Set<Trait>;
}

export function wordsOfModel({ productions }: Pmcfg): LanguageWords {
  const words: LanguageWords = { entries: new Set(), traits: new Set() };
  const terminals = new Set<string>();
  const sequences = new Set<Sequence>();
  for (const { fields } of productions) for (const field of fields) sequences.add(field);
  for (const sequence of sequences) {
    for (const symbol of sequence) {
      if (symbol.kind === "terminal") terminals.add(symbol.text);
      if (symbol.kind === "choice") for (const option of symbol.options) sequences.add(option);
      if (symbol.kind === "joint") words.traits.add(Trait.Glues);
      if (symbol.kind === "open") {
        words.traits.add(symbol.name === "String" ? Trait.Names : Trait.Numbers);
      }
    }
  }
  for (const terminal of terminals) {
    for (const entry of entriesOf(terminal)) words.entries.add(entry);
  }
  return words;
}

export function vocabularyPart(languages: LanguageWords[]): PartContent {
  const blocks = Math.ceil(languages.length / LANGUAGES_PER_BLOCK);
  const largest = languages.reduce((most, { entries }) => Math.max(most, entries.size), 0);
  const rows = Math.min(MOST_ROWS, Math.max(LEAST_ROWS, largest * ROWS_PER_ENTRY));
  const filter = new Int32Array(blocks * rows);
  const traits = new Int32Array(blocks * Trait.Count);
  const meta: VocabularyMeta = { longest: 0 };
  languages.forEach((words, language) => {
    const block = Math.floor(language / LANGUAGES_PER_BLOCK);
    const bit = 1 << (language % LANGUAGES_PER_BLOCK);
    for (const trait of words.traits) traits[block * Trait.Count + trait]! |= bit;
    for (const entry of words.entries) {
      meta.longest = Math.max(meta.longest, entry.length);
      let hash = EMPTY_HASH;
      for (let n = 0; n < entry.length; n++) hash = extendHash(hash, entry.charCodeAt(n));
      for (let probe = 0; probe < PROBES; probe++) {
        filter[block * rows + rowOf(hash, probe, rows)]! |= bit;
      }
    }
  });
  return { meta, columns: { filter, traits } };
}

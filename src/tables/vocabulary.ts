/**
 * Which languages of a grammar know which words, so that a request need not load them all to find
 * its own. It is a Bloom filter per language, sliced so that one look-up answers for 32 of them.
 * It may claim a word that a language lacks, but never the reverse.
 * Its entries are those of `src/text/entries.ts`.
 */
import * as v from "valibot";
import type { Grammar } from "./grammar.ts";
import type { Part } from "./part.ts";

export const VOCABULARY = "vocabulary";

export const LANGUAGES_PER_BLOCK = 32;
export const PROBES = 3;

const metaSchema = v.object({
  /** The length of the longest entry. */
  longest: v.pipe(v.number(), v.integer()),
});

export type VocabularyMeta = v.InferOutput<typeof metaSchema>;

/** What each language can do, as one bit per language in the column `traits`. */
export const enum Trait {
  /** It can write one token straight after another. */
  Glues,
  /** It has Int or Float literals. */
  Numbers,
  /** It has String literals, so any word may be part of a sentence. */
  Names,
  Count,
}

export function rowOf(hash: number, probe: number, rows: number): number {
  const mixed = Math.imul(hash ^ (hash >>> 15), 0x2c1b3c6d + 0x297a2d3a * probe);
  return ((mixed ^ (mixed >>> 14)) >>> 0) % rows;
}

export class Vocabulary {
  readonly longest: number;
  private readonly traits: Int32Array;
  private readonly filter: Int32Array;
  private readonly rows: number;

  constructor(part: Part, { manifest }: Grammar) {
    const blocks = Math.ceil(manifest.languages.length / LANGUAGES_PER_BLOCK);
    this.longest = part.meta(metaSchema).longest;
    this.traits = part.ints("traits", blocks * Trait.Count);
    this.filter = part.ints("filter");
    this.rows = this.filter.length / blocks;
    part.check(Number.isInteger(this.rows) && this.rows > 0, "column filter has a wrong size");
  }

  /** The languages of a block that have a trait, as bits. */
  having(trait: Trait, block: number): number {
    return this.traits[block * Trait.Count + trait]!;
  }

  /** The languages of a block that may know the entry with this hash, as bits. */
  knowing(hash: number, block: number): number {
    let languages = -1;
    for (let probe = 0; probe < PROBES && languages !== 0; probe++) {
      languages &= this.filter[block * this.rows + rowOf(hash, probe, this.rows)]!;
    }
    return languages;
  }
}

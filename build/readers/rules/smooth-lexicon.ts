/**
 * From word counts to a lexicon for open text. Rare words stand in for the words that were never
 * seen, class by class, and borrow in turn from their class, so that a word seen once as a noun may
 * still be a verb. The constants were chosen on held-out parts of the GUM and Alpino treebanks.
 */
import { ANY_UNKNOWN, classesOf } from "../../../src/text/unknown-words.ts";
import { addCount, cached } from "../../collections.ts";
import type { PmcfgSymbol } from "../../pmcfg.ts";

/** Counts, or shares of 1, by the number of a category. */
export type Counts = Map<number, number>;

/** A category's plain tag: `NN` for `NN^<NP>`. */
type TagOf = (category: number) => string;

export interface LexicalEntry {
  symbol: PmcfgSymbol;
  counts: Counts;
}

/** Words seen at most this often show what unknown words are like. */
const RARE = 2;
/** How many unknown words to expect for each rare one. */
const UNKNOWN_PER_RARE = 0.5;
/** A class needs this many rare words to be worth a terminal. */
const SMALLEST_CLASS = 10;

/** How many observations the wider class is worth, in estimating a narrower one. */
const CLASS_PRIOR = 4;
/** How many its class is worth, in estimating a word's tags. */
const WORD_PRIOR = 0.3;
/** How many a tag's habits are worth, in sharing a word out among the annotations of that tag. */
const ANNOTATION_PRIOR = 1;
/** The part of those habits that comes from all words, and not from the word's class. */
const COMMON_HABITS = 0.05;
/** A word seen at most this often may have tags that it has not shown, worth so many observations. */
const UNCOMMON = 20;
const KIN_PRIOR = 2;

/** Unseen entries below these shares are left out, to keep the tables small. */
const LEAST_OF_CLASS = 0.002;
const LEAST_OF_WORD = 0.03;
const LEAST_OF_KIN = 0.03;
/** A new annotation of a tag that the word has is cheaper: so much for each of its first few uses. */
const LEAST_PER_USE = 0.01;
const FIRST_USES = 5;

interface WordClass {
  shares: Counts;
  /** How many rare words have it as their narrowest class. */
  size: number;
}

export function smoothLexicon(words: Map<string, Counts>, tagOf: TagOf): LexicalEntry[] {
  const classes = estimateClasses(words);
  const habits = annotationShares(words, tagOf);
  const kin = kindredCategories(words, tagOf);
  const entries: LexicalEntry[] = [];
  for (const [text, seen] of words) {
    const { shares } = classes.get(classesOf(text).findLast((name) => classes.has(name))!)!;
    const counts = smoothWord(seen, shares, habits, tagOf);
    addKin(counts, seen, kin, tagOf);
    entries.push({ symbol: { kind: "terminal", text }, counts });
  }
  for (const [name, { shares, size }] of classes) {
    const counts: Counts = new Map();
    const kept = only(shares, (_, share) => share >= LEAST_OF_CLASS);
    addTo(counts, kept, Math.max(1, size) * UNKNOWN_PER_RARE);
    entries.push({ symbol: { kind: "open", name }, counts });
  }
  return entries;
}

function estimateClasses(words: Map<string, Counts>): Map<string, WordClass> {
  const rare = [...words].filter(([, counts]) => total(counts) <= RARE);
  const observed = new Map<string, { wider?: string; counts: Counts; members: number }>();
  for (const [word, counts] of rare.length > 0 ? rare : words) {
    classesOf(word).forEach((name, n, names) => {
      const wider = names[n - 1];
      const found = cached(observed, name, () => ({ wider, counts: new Map(), members: 0 }));
      addTo(found.counts, counts, 1 / total(counts));
      found.members++;
    });
  }
  const classes = new Map<string, WordClass>();
  // A class is always met after the wider one.
  for (const [name, { wider, counts, members }] of observed) {
    if (members < SMALLEST_CLASS && name !== ANY_UNKNOWN) continue;
    const parent = classes.get(wider ?? "");
    if (parent) {
      addTo(counts, parent.shares, CLASS_PRIOR);
      parent.size -= members;
    }
    classes.set(name, { shares: normalised(counts), size: members });
  }
  return classes;
}

/** For each plain tag, how its words are spread over its annotations, each word counting once. */
function annotationShares(words: Map<string, Counts>, tagOf: TagOf): Map<string, Counts> {
  const byTag = new Map<string, Counts>();
  for (const counts of words.values()) {
    for (const category of counts.keys()) {
      const ofTag = cached(byTag, tagOf(category), () => new Map());
      addCount(ofTag, category);
    }
  }
  return new Map(Array.from(byTag, ([tag, counts]) => [tag, normalised(counts)]));
}

function smoothWord(
  seen: Counts,
  classShares: Counts,
  habits: Map<string, Counts>,
  tagOf: TagOf,
): Counts {
  const size = total(seen);
  const trust = size / (size + WORD_PRIOR);
  const tags = new Set(Array.from(seen.keys(), tagOf));
  const smoothed: Counts = new Map();
  for (const tag of tags) {
    const own = only(seen, (category) => tagOf(category) === tag);
    const uses = total(own);
    const prior = only(classShares, (category) => tagOf(category) === tag);
    addTo(prior, habits.get(tag)!, COMMON_HABITS);
    addTo(own, prior, ANNOTATION_PRIOR / total(prior));
    addTo(smoothed, own, (trust * uses) / total(own));
  }
  addTo(smoothed, classShares, (1 - trust) * size);

  const least = (category: number): number =>
    tags.has(tagOf(category)) ? LEAST_PER_USE * Math.min(size, FIRST_USES) : LEAST_OF_WORD * size;
  return only(smoothed, (category, count) => seen.has(category) || count >= least(category));
}

/**
 * For each plain tag, how likely a word of that tag is to turn up next in each category of a tag that
 * it has not had, as a past tense does as a participle. Estimated by leaving one use out.
 */
function kindredCategories(words: Map<string, Counts>, tagOf: TagOf): Map<string, Counts> {
  const novelties = new Map<string, Counts>();
  const trials = new Map<string, number>();
  for (const counts of words.values()) {
    const size = total(counts);
    if (size < 2 || size > UNCOMMON) continue;
    const byTag = new Map<string, number>();
    for (const [category, count] of counts) addCount(byTag, tagOf(category), count);
    for (const [tag, uses] of byTag) {
      const novel = only(
        counts,
        (category) => tagOf(category) !== tag && byTag.get(tagOf(category)) === 1,
      );
      const ofTag = cached(novelties, tag, () => new Map());
      addTo(ofTag, novel, uses / (size - 1));
      addCount(trials, tag, uses);
    }
  }
  for (const [tag, counts] of novelties) {
    for (const [category, count] of counts) counts.set(category, count / trials.get(tag)!);
  }
  return novelties;
}

function addKin(counts: Counts, seen: Counts, kin: Map<string, Counts>, tagOf: TagOf): void {
  const size = total(seen);
  if (size > UNCOMMON) return;
  const expected: Counts = new Map();
  for (const [category, count] of seen) {
    addTo(expected, kin.get(tagOf(category)) ?? new Map(), (KIN_PRIOR * count) / size);
  }
  const novel = only(expected, (category, count) => !counts.has(category) && count >= LEAST_OF_KIN);
  addTo(counts, novel, 1);
}

function only(counts: Counts, wanted: (category: number, count: number) => boolean): Counts {
  const kept: Counts = new Map();
  for (const [category, count] of counts) if (wanted(category, count)) kept.set(category, count);
  return kept;
}

function addTo(sum: Counts, counts: Counts, factor: number): void {
  for (const [key, count] of counts) addCount(sum, key, count * factor);
}

function total(counts: Counts): number {
  let sum = 0;
  for (const count of counts.values()) sum += count;
  return sum;
}

function normalised(counts: Counts): Counts {
  const shares: Counts = new Map();
  addTo(shares, counts, 1 / total(counts));
  return shares;
}

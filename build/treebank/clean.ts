/** The usual preparation of a treebank's trees, for reading off a grammar and for scoring. */
import { quote } from "../../src/errors.ts";
import { Slip } from "../mistakes.ts";
import type { LeaveOut } from "./reader.ts";
import {
  type Analysis,
  isPunctuation,
  isTag,
  nodesOf,
  type Phrase,
  phrasesIn,
  positionsOf,
  ROOT,
  sortChildren,
} from "./tree.ts";

const ROOT_LABELS = new Set(["", ROOT, "TOP", "VROOT"]);
const EMPTY_TAG = "-NONE-";
/** `NP-SBJ-1` is an `NP` with the function `SBJ`. */
const DECORATED = /^([^-=|]+)(?:-(\p{L}+)|[-=|])/u;

/**
 * Puts the tree under one `ROOT`, removes empty elements and the phrases that they leave empty,
 * and takes functions and indexes off phrase labels. Every word must have a tag.
 */
export function clean(analysis: Analysis, offset: number, leaveOut: LeaveOut): Analysis {
  const { words, tree, dependencies } = analysis;
  const empty = new Set<number>();
  const blank = words.findIndex((word) => word.trim() === "");
  if (blank >= 0) throw new Slip(offset, `word ${blank + 1} is nothing but white space`);

  const prune = (node: Phrase): Phrase[] => {
    node.label = node.label.replace(/\s+/g, "_");
    if (isTag(node)) {
      if (node.label === EMPTY_TAG) empty.add(node.children[0]);
      return node.label === EMPTY_TAG ? [] : [node];
    }
    const bare = node.children.find((child) => typeof child === "number");
    if (bare !== undefined) {
      const message = `the word ${quote(words[bare]!)} has no tag of its own`;
      throw new Slip(offset, message, "Write each word as (TAG word).");
    }
    node.children = phrasesIn(node).flatMap(prune);
    if (node.children.length === 0) leaveOut("empty phrases");
    const decorated = dependencies ? null : DECORATED.exec(node.label);
    if (decorated) Object.assign(node, { label: decorated[1], role: node.role ?? decorated[2] });
    return node.children.length > 0 ? [node] : [];
  };

  const children = prune(tree).flatMap(belowRoots);
  if (children.length === 0) throw new Slip(offset, "this sentence has no words");
  leaveOut("empty elements", empty.size);
  const cleaned = { ...analysis, tree: { label: ROOT, children } };
  if (empty.size > 0) removeWords(cleaned, empty);
  sortChildren(cleaned.tree);
  return cleaned;
}

function belowRoots(node: Phrase): Phrase[] {
  return ROOT_LABELS.has(node.label) && !isTag(node) ? phrasesIn(node).flatMap(belowRoots) : [node];
}

function removeWords(analysis: Analysis, removed: Set<number>): void {
  const kept = [...analysis.words.keys()].filter((position) => !removed.has(position));
  const positions = new Map(kept.map((position, n) => [position, n]));
  analysis.words = kept.map((position) => analysis.words[position]!);
  for (const node of nodesOf(analysis.tree)) {
    if (isTag(node)) node.children[0] = positions.get(node.children[0])!;
  }
}

/**
 * NeGra and TIGER hang punctuation from the root, which tears a gap in every phrase around it.
 * This moves each such mark down to the lowest phrase that has the words on both sides of it.
 */
export function lowerPunctuation({ words, tree, dependencies }: Analysis): void {
  if (dependencies) return;
  const marks = phrasesIn(tree).filter(
    (node) => isTag(node) && isPunctuation(words[node.children[0]]!),
  );
  const loose = new Set(marks.flatMap(positionsOf));
  const wordsOf = new Map(nodesOf(tree).map((node) => [node, new Set(positionsOf(node))]));
  let moved = false;
  for (const mark of marks) {
    let [before] = positionsOf(mark) as [number];
    let after = before;
    while (loose.has(before)) before--;
    while (loose.has(after)) after++;
    if (before < 0 || after >= words.length) continue;
    const home = lowest(tree, (node) => [before, after].every((at) => wordsOf.get(node)!.has(at)));
    if (home === tree) continue;
    tree.children = tree.children.filter((child) => child !== mark);
    home.children.push(mark);
    moved = true;
  }
  if (moved) sortChildren(tree);
}

function lowest(phrase: Phrase, fits: (phrase: Phrase) => boolean): Phrase {
  const inner = phrasesIn(phrase).find(fits);
  return inner ? lowest(inner, fits) : phrase;
}

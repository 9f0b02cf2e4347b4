/** What every treebank format is read into, and written from. */
import type { Place } from "../diagnostics.ts";

export const ROOT = "ROOT";

/** A node of a tree that may have gaps. A tag is a phrase whose only child is a word. */
export interface Phrase {
  label: string;
  /** Its function in its parent, such as `SBJ` or `hd`. */
  role?: string;
  /** Phrases, and words by their position from 0, in the order of their first words. */
  children: (Phrase | number)[];
}

/** A word of a dependency tree, with CoNLL-U's columns. */
export interface DependencyWord {
  form: string;
  lemma: string;
  upos: string;
  xpos: string;
  features: string;
  /** The position of its head from 0, or -1 for the root. */
  head: number;
  relation: string;
}

export interface Analysis {
  words: string[];
  tree: Phrase;
  /** Only from a dependency treebank, where `tree` is made from these. */
  dependencies?: DependencyWord[];
}

export interface Sentence extends Analysis {
  /** The treebank's own id, or else the sentence's number in its file. */
  id: string;
  place: Place;
}

/** Stretches of a sentence in order, each from its first word to just past its last. */
export type Spans = [number, number][];

export function isTag(node: Phrase | number): node is Phrase & { children: [number] } {
  if (typeof node === "number") return false;
  return node.children.length === 1 && typeof node.children[0] === "number";
}

export function phrasesIn({ children }: Phrase): Phrase[] {
  return children.filter((child) => typeof child !== "number");
}

/** Each phrase and tag, parents first. */
export function nodesOf(tree: Phrase): Phrase[] {
  const nodes = [tree];
  for (const node of nodes) {
    for (const child of node.children) if (typeof child !== "number") nodes.push(child);
  }
  return nodes;
}

/** The tag of each word. A word that stands bare in a phrase has none. */
export function tagsOf({ words, tree }: Analysis): (string | undefined)[] {
  const tags = words.map((): string | undefined => undefined);
  for (const node of nodesOf(tree)) if (isTag(node)) tags[node.children[0]] = node.label;
  return tags;
}

/** Every word of a treebank's sentence has a tag, unless it was read `asWritten`. */
export function goldTagsOf(sentence: Sentence): string[] {
  return tagsOf(sentence) as string[];
}

/** A relation without its subtype: `nmod` for `nmod:poss`. */
export function universalRelation(relation: string): string {
  return relation.split(":")[0]!;
}

export function positionsOf(node: Phrase | number): number[] {
  if (typeof node === "number") return [node];
  const positions = nodesOf(node).flatMap(({ children }) => children);
  return positions.filter((child) => typeof child === "number").sort((a, b) => a - b);
}

/** Puts children in the order of their first words, and returns the tree's first word. */
export function sortChildren(node: Phrase | number): number {
  if (typeof node === "number") return node;
  if (isTag(node)) return node.children[0];
  const keyed = node.children.map((child) => ({ child, first: sortChildren(child) }));
  keyed.sort((a, b) => a.first - b.first || 0);
  node.children = keyed.map(({ child }) => child);
  return keyed[0]?.first ?? Infinity;
}

/** Whether a word is made of punctuation marks alone. Signs such as `%` and `&` are words. */
export function isPunctuation(word: string): boolean {
  return /^(?:(?![%&#@§])[\p{P}`´])+$/u.test(word);
}

/**
 * The stretches that some children cover together and, for each stretch, the indexes of the
 * children whose pieces make it up: a rule's yield function.
 */
export function arrange(children: readonly { spans: Spans }[]): {
  spans: Spans;
  yields: number[][];
} {
  const pieces = children.flatMap(({ spans }, child) =>
    spans.map(([from, to]) => ({ from, to, child })),
  );
  const spans: Spans = [];
  const yields: number[][] = [];
  for (const { from, to, child } of pieces.sort((a, b) => a.from - b.from)) {
    if (spans.at(-1)?.[1] !== from) {
      spans.push([from, to]);
      yields.push([]);
    }
    spans.at(-1)![1] = to;
    yields.at(-1)!.push(child);
  }
  return { spans, yields };
}

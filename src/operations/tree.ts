/** A derivation as the reply's `tree`, and as brackets. */
import type { Derivation } from "../forest/derivation.ts";
import type { Lattice } from "../text/lattice.ts";
import type { Tree } from "./replies.ts";

type Label = (phrase: Derivation) => string | undefined;
export type Span = [from: number, to: number];

/** The phrase tree, with children in text order. A phrase with no label gives way to its children. */
export function treeOf(derivation: Derivation, lattice: Lattice, label: Label): Tree {
  const own = label(derivation);
  const children = childrenOf(derivation, lattice, label, []);
  const only = children.length === 1 && children[0]!.text === undefined;
  if (own === undefined && only) return children[0]!;
  return phraseTree(own ?? "", derivation, children, lattice);
}

function childrenOf(phrase: Derivation, lattice: Lattice, label: Label, found: Tree[]): Tree[] {
  for (const edge of phrase.words) found.push(wordTree(edge, lattice));
  for (const child of phrase.args) {
    if (child === undefined) continue;
    const own = label(child);
    if (own === undefined) childrenOf(child, lattice, label, found);
    else found.push(phraseTree(own, child, childrenOf(child, lattice, label, []), lattice));
  }
  return found;
}

function phraseTree(label: string, phrase: Derivation, children: Tree[], lattice: Lattice): Tree {
  children.sort((a, b) => a.spans[0]![0] - b.spans[0]![0] || a.spans[0]![1] - b.spans[0]![1]);
  const spans = tokenSpans(phrase, lattice);
  if (lattice.repaired && spans.length === 1 && children.length > 0) {
    // A word skipped at either end is no part of the phrase.
    spans[0] = [children[0]!.spans[0]![0], children.at(-1)!.spans.at(-1)![1]];
  }
  return { label, spans, children };
}

/** A phrase's pieces in tokens. Pieces that touch are one; empty ones count only if all are. */
export function tokenSpans({ spans }: Pick<Derivation, "spans">, lattice: Lattice): Span[] {
  const all = spans.map(([start, end]) => lattice.tokenSpan(start, end));
  if (all.length === 1) return all;
  const merged: Span[] = [];
  for (const [from, to] of all.filter((span) => span[0] < span[1])) {
    const last = merged.at(-1);
    if (last !== undefined && from <= last[1]) last[1] = Math.max(last[1], to);
    else merged.push([from, to]);
  }
  return merged.length > 0 ? merged : all.slice(0, 1);
}

function wordTree(edge: number, lattice: Lattice): Tree {
  const text = lattice.textOf(edge);
  return { label: wordOf(edge, lattice), text, spans: [lattice.wordSpan(edge)], children: [] };
}

/** A word as the grammar writes it, or as it was typed if the grammar takes it as it comes. */
function wordOf(edge: number, lattice: Lattice): string {
  const { terminal } = lattice.edges[edge]!;
  return lattice.lexicon.isOpen(terminal) ? lattice.textOf(edge) : lattice.lexicon.text(terminal);
}

/** Labelled brackets. If any phrase has a gap, every word is numbered, as in `0=owls`. */
export function bracketsOf(
  derivation: Derivation,
  lattice: Lattice,
  name: (phrase: Derivation) => string,
): string {
  const numbered = hasGap(derivation);
  const write = (phrase: Derivation): string => {
    const parts = phrase.words.map((edge) => {
      const { from, to } = lattice.edges[edge]!;
      const word = wordOf(edge, lattice).replaceAll("(", "-LRB-").replaceAll(")", "-RRB-");
      return { from, to, text: numbered ? `${lattice.wordSpan(edge)[0]}=${word}` : word };
    });
    for (const child of phrase.args) {
      if (child === undefined) continue;
      const [from, to] = child.spans[0]!;
      parts.push({ from, to, text: write(child) });
    }
    parts.sort((a, b) => a.from - b.from || a.to - b.to);
    let text = `(${name(phrase)}`;
    for (const part of parts) text += ` ${part.text}`;
    return `${text})`;
  };
  return write(derivation);
}

function hasGap({ spans, args }: Derivation): boolean {
  return spans.length > 1 || args.some((child) => child !== undefined && hasGap(child));
}

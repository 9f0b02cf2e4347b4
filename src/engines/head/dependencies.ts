/** Dependency trees from heads (Horák, Kadlec and Smrž, section 2). */
import type { Backbone } from "../../chart/backbone.ts";
import type { Dependency, Derivation } from "../../forest/derivation.ts";
import type { Lattice } from "../../text/lattice.ts";

/** A phrase's head word, as a lattice edge, and the label that it would have as a dependent. */
interface Headword {
  edge: number;
  label: string;
}

interface Headed {
  backbone: Backbone;
  headOf(rule: number): number;
  label(category: number): string | undefined;
  lattice: Lattice;
}

/**
 * One dependency for each token that the parse takes in, in text order. Its label names the largest
 * phrase that the dependent heads.
 */
export function dependenciesOf(derivation: Derivation, grammar: Headed): Dependency[] {
  const { backbone, lattice } = grammar;
  const found: Dependency[] = [];
  const attach = (edge: number, label: string, head: number | null): void => {
    const span = lattice.wordSpan(edge);
    found.push({ dependent: span[0], head, label });
    // A terminal of several words is headed by its first.
    for (let token = span[0] + 1; token < span[1]; token++) {
      found.push({ dependent: token, head: span[0], label });
    }
  };
  const visit = ({ production, category, args, words }: Derivation): Headword | undefined => {
    const children: (Headword | undefined)[] = [];
    const end = backbone.start[production + 1]!;
    for (let at = backbone.start[production]!, word = 0, argument = 0; at < end; at++) {
      const isWord = backbone.symbols[at]! >= backbone.categories;
      children.push(isWord ? { edge: words[word++]!, label: "" } : visit(args[argument++]!));
    }
    const head = firstRead(children, grammar.headOf(production));
    if (head === undefined) return undefined;
    const own = grammar.label(category);
    for (const child of children) {
      if (child === undefined || child === head) continue;
      attach(child.edge, child.label || (own ?? ""), lattice.wordSpan(head.edge)[0]);
    }
    head.label = own ?? head.label;
    return head;
  };
  const root = visit(derivation);
  if (root !== undefined) attach(root.edge, root.label, null);
  return found.sort((a, b) => a.dependent - b.dependent);
}

/** An empty head gives way to the next child that the engine reads: rightwards, then leftwards. */
function firstRead(children: (Headword | undefined)[], anchor: number): Headword | undefined {
  let head: Headword | undefined;
  for (let at = anchor; at < children.length; at++) head ??= children[at];
  for (let at = anchor - 1; at >= 0; at--) head ??= children[at];
  return head;
}

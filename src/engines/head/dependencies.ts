/** Dependency trees from heads (Horák, Kadlec and Smrž, section 2). */
import type { Backbone } from "../../chart/backbone.ts";
import type { Derivation } from "../../forest/derivation.ts";
import { type Forest, isLeaf, leafEdge, PARTIAL } from "../../forest/forest.ts";
import { type Print, type Printer, scramble } from "../../forest/identity.ts";
import { NONE } from "../../support/rows.ts";
import type { Lattice } from "../../text/lattice.ts";

/** Tokens count from 0. `label` names the largest phrase that the dependent heads. */
export interface Dependency {
  dependent: number;
  head: number | null;
  label: string;
}

/** A phrase's head word, as a lattice edge, and the label that it would have as a dependent. */
interface Headword {
  edge: number;
  label: string;
}

export interface Headed {
  backbone: Backbone;
  headOf(rule: number): number;
  label(category: number): string | undefined;
  lattice: Lattice;
}

/** One dependency for each token that the parse takes in, in text order. */
export function dependenciesOf(derivation: Derivation, grammar: Headed): Dependency[] {
  const { backbone, lattice } = grammar;
  const found: Dependency[] = [];
  const attach = ({ edge, label }: Headword, head: Headword | undefined): void => {
    const [first, end] = lattice.wordSpan(edge);
    found.push({ dependent: first, head: head ? lattice.wordSpan(head.edge)[0] : null, label });
    // A terminal of several words is headed by its first.
    for (let token = first + 1; token < end; token++)
      found.push({ dependent: token, head: first, label });
  };
  const visit = ({ production, category, args, words }: Derivation): Headword | undefined => {
    const own = grammar.label(category);
    const symbols = backbone.symbols.subarray(
      backbone.start[production],
      backbone.start[production + 1],
    );
    let [word, argument] = [0, 0];
    const children = Array.from(symbols, (symbol) =>
      symbol < backbone.categories ? visit(args[argument++]!) : { edge: words[word++]!, label: "" },
    );
    // In the order in which the engine reads them, so an empty head gives way to the next read.
    const anchor = grammar.headOf(production);
    const read = [...children.slice(anchor), ...children.slice(0, anchor).reverse()];
    const [head, ...dependents] = read.filter((child) => child !== undefined);
    for (const dependent of dependents)
      attach({ ...dependent, label: dependent.label || (own ?? "") }, head);
    return head && { edge: head.edge, label: own ?? head.label };
  };
  const root = visit(derivation);
  if (root !== undefined) attach(root, undefined);
  return found.sort((a, b) => a.dependent - b.dependent);
}

/** A hash of the dependencies inside a phrase or an item, and its head token. */
interface DependencyPrint extends Print {
  head: number;
  high: number;
  low: number;
}

const WORDLESS: DependencyPrint = { key: 0, head: NONE, high: 0, low: 0 };

/** Makes derivations in the head engine's forest repeats if they have the same dependencies. */
export function dependencyPrinter(lattice: Lattice): Printer {
  return (forest, _, edge, left, right) =>
    dependencyPrint(forest, lattice, edge, left as DependencyPrint, right as DependencyPrint);
}

/** An item is begun at its head, so of two tails the partial one has the head. */
function dependencyPrint(
  forest: Forest,
  lattice: Lattice,
  edge: number,
  left: DependencyPrint | undefined,
  right: DependencyPrint | undefined,
): DependencyPrint {
  const printOf = (tail: number): DependencyPrint =>
    isLeaf(tail) ? printWith(lattice.wordSpan(leafEdge(tail))[0], 0, 0) : WORDLESS;
  const [leftTail, rightTail] = [forest.left(edge), forest.right(edge)];
  const sides = [left ?? printOf(leftTail), right ?? printOf(rightTail)];
  if (rightTail >= 0 && forest.category(rightTail) === PARTIAL) sides.reverse();
  const [governor, dependent] = sides as [DependencyPrint, DependencyPrint];
  if (governor.head === NONE) return dependent;
  if (dependent.head === NONE) return governor;
  // Arcs are summed, so that the order in which they were attached does not matter.
  const arc = scramble(scramble(governor.head + 1) + dependent.head);
  const high = (governor.high + dependent.high + arc) | 0;
  return printWith(governor.head, high, (governor.low + dependent.low + scramble(~arc)) | 0);
}

function printWith(head: number, high: number, low: number): DependencyPrint {
  return { key: ((high + scramble(head + 1)) >>> 0) * 0x200000 + (low >>> 11), head, high, low };
}

import { type Forest, isLeaf, leafEdge, PARTIAL } from "../../forest/forest.ts";
import { keyOf, type Print, type Printer } from "../../forest/identity.ts";
import { scramble } from "../../support/hash.ts";
import { NONE } from "../../support/rows.ts";
import type { Lattice } from "../../text/lattice.ts";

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
  return { key: keyOf(high + scramble(head + 1), low), head, high, low };
}

/**
 * Splits a forest by some property of derivations that can be worked out from the words up.
 * Constraints, limits on repairs and the answers to questions are all such properties.
 */
import type { Budget } from "../budget.ts";
import { NONE } from "../support/rows.ts";
import { Tuples } from "../support/tuples.ts";
import { Forest, isLeaf, leafEdge, PARTIAL } from "./forest.ts";
import type { Order } from "./order.ts";

const STEPS_PER_EDGE = 3;
const BYTES_PER_NODE = 200;

/** A bottom-up tree automaton. A state is compared with `===`; undefined rules a derivation out. */
export interface Property<State> {
  /** The state of a run with nothing in it. */
  empty: State;
  word(latticeEdge: number): State;
  /** What naming a production adds to its run. */
  production?(production: number): State;
  /** The state of one run followed by another. */
  join(left: State, right: State): State | undefined;
  /** The state of a phrase, from that of its children. */
  phrase(forest: Forest, node: number, children: State): State | undefined;
}

export interface Split<State> {
  /** The same derivations, less those ruled out. Its root has no edges until some are `keep`t. */
  forest: Forest;
  /** For each state that a whole parse can have, the partial node that has those parses. */
  roots: Map<State, number>;
}

export function split<State>(
  order: Order,
  property: Property<State>,
  budget: Budget,
): Split<State> {
  const old = order.forest;
  const forest = new Forest(budget);
  const versions = new Map<number, Map<State, number>>();
  /** Round a cycle an edge comes up again, and must not be added twice. */
  const added = order.cycles.size > 0 ? new Tuples(budget) : undefined;

  const versionsOf = (tail: number): Iterable<[State, number]> => {
    if (tail >= 0) return versions.get(tail) ?? [];
    return [[isLeaf(tail) ? property.word(leafEdge(tail)) : property.empty, tail]];
  };
  const headFor = (node: number, state: State): number => {
    const own = versions.get(node) ?? new Map<State, number>();
    versions.set(node, own);
    if (!own.has(state)) {
      budget.claim(BYTES_PER_NODE);
      own.set(state, forest.copyNode(old, node));
    }
    return own.get(state)!;
  };
  const stateOf = (node: number, edge: number, left: State, right: State): State | undefined => {
    let state = property.join(left, right);
    if (state !== undefined && property.production && old.production(edge) !== NONE) {
      state = property.join(state, property.production(old.production(edge)));
    }
    if (state === undefined || old.category(node) === PARTIAL) return state;
    return property.phrase(old, node, state);
  };

  order.settle((node) => {
    const before = forest.edgeCount;
    for (let edge = old.firstEdge(node); edge !== NONE; edge = old.nextEdge(edge)) {
      budget.spend(1);
      for (const [leftState, left] of versionsOf(old.left(edge))) {
        for (const [rightState, right] of versionsOf(old.right(edge))) {
          budget.spend(STEPS_PER_EDGE);
          if (added !== undefined && added.count !== added.intern(edge, left, right, 0)) continue;
          const state = stateOf(node, edge, leftState, rightState);
          if (state !== undefined) forest.copyEdge(old, edge, headFor(node, state), left, right);
        }
      }
    }
    return forest.edgeCount > before;
  });
  return { forest, roots: versions.get(old.root) ?? new Map() };
}

/** Makes the parses in some states the parses of the split forest. */
export function keep<State>(
  { forest, roots }: Split<State>,
  wanted: (state: State) => boolean,
): Forest {
  for (const [state, node] of roots) {
    if (wanted(state)) forest.addEdge(forest.root, node, NONE, 0);
  }
  return forest;
}

import type { Budget } from "../budget.ts";
import { LIMITS, overLimit } from "../limits.ts";
import { NONE } from "../support/rows.ts";
import { type Forest, isLeaf, leafEdge, PARTIAL } from "./forest.ts";
import type { Ranked } from "./k-best.ts";

const STEPS_PER_PHRASE = 3;
const STEPS_TO_SHOW = 14;
const BYTES_PER_PHRASE = 900;

/** One phrase of one parse, with the forest's packing undone. At most `LIMITS.treeDepth` deep. */
export interface Derivation {
  node: number;
  category: number;
  production: number;
  /** Pairs of lattice nodes, one for each field read, in text order. */
  spans: [start: number, end: number][];
  /** The production's arguments. One that the parse never read is absent. */
  args: (Derivation | undefined)[];
  /** The lattice edges of the production's own terminals, in text order. */
  words: number[];
}

/** One token of a derivation, and the token that it depends on. Tokens count from 0. */
export interface Dependency {
  dependent: number;
  head: number | null;
  label: string;
}

/** Unpacks a derivation of a phrase, or of the forest's root. */
export function derive(forest: Forest, parse: Ranked, budget: Budget): Derivation {
  const derivation = collect(forest, parse, budget, 0);
  return derivation.category === PARTIAL ? derivation.args[0]! : derivation;
}

function collect(forest: Forest, top: Ranked, budget: Budget, depth: number): Derivation {
  if (depth > LIMITS.treeDepth) throw overLimit("The depth of the tree", LIMITS.treeDepth);
  budget.spend(STEPS_PER_PHRASE);
  budget.claim(BYTES_PER_PHRASE);
  const { node } = top;
  const phrase: Derivation = {
    node,
    category: forest.category(node),
    production: NONE,
    spans: forest.spans(node),
    args: [],
    words: [],
  };
  const tails: (Ranked | number)[] = [];
  const slots: number[] = [];
  const open = ({ edge, left, right }: Ranked): void => {
    budget.spend(1);
    if (forest.production(edge) !== NONE) phrase.production = forest.production(edge);
    tails.push(right ?? forest.right(edge), left ?? forest.left(edge));
    slots.push(forest.slot(edge), NONE);
  };
  open(top);
  while (tails.length > 0) {
    const tail = tails.pop()!;
    const slot = slots.pop()!;
    if (typeof tail === "number") {
      if (!isLeaf(tail)) continue;
      phrase.words.push(leafEdge(tail));
    } else if (forest.category(tail.node) === PARTIAL) {
      open(tail);
    } else {
      const child = collect(forest, tail, budget, depth + 1);
      phrase.args[slot === NONE ? phrase.args.length : slot] = child;
    }
  }
  return phrase;
}

/** Pays for showing a derivation: its tree, its expression and their JSON. */
export function chargeForShowing({ words, args }: Derivation, budget: Budget): void {
  budget.spend(STEPS_TO_SHOW * (1 + words.length));
  for (const child of args) if (child !== undefined) chargeForShowing(child, budget);
}

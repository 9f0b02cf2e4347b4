import type { Budget } from "../budget.ts";
import { offerExemplar } from "../support/exemplars.ts";
import { NONE } from "../support/rows.ts";
import type { Forest } from "./forest.ts";

const STEPS_PER_EDGE = 0.5;
const STEPS_PER_NODE = 0.5;
const UNSEEN = 0;
const DONE = 0x7fffffff;

/**
 * The nodes under a forest's root, tails before heads, in strongly connected components
 * (Tarjan 1972, without recursion). Every pass over a forest goes in this order.
 */
export class Order {
  readonly nodes: Int32Array;
  size = 0;
  edgeCount = 0;
  /** For each component that has a cycle, where it begins in `nodes` and where it ends. */
  readonly cycles = new Map<number, number>();

  constructor(
    readonly forest: Forest,
    budget: Budget,
  ) {
    offerExemplar(this);
    const { nodeCount, root } = forest;
    this.nodes = budget.ints(nodeCount);
    const number = budget.ints(nodeCount, UNSEEN);
    const low = budget.ints(nodeCount);
    const cursor = budget.ints(nodeCount);
    const path: number[] = [];
    const open: number[] = [];
    const looped = new Set<number>();
    let seen = 0;

    const enter = (node: number): void => {
      budget.spend(STEPS_PER_NODE);
      number[node] = low[node] = ++seen;
      cursor[node] = forest.firstEdge(node);
      path.push(node);
      open.push(node);
    };
    /** Whether the tail has been entered already; enters it if not. */
    const meet = (node: number, tail: number): boolean => {
      if (tail < 0) return true;
      if (number[tail] === UNSEEN) {
        enter(tail);
        return false;
      }
      if (tail === node) looped.add(node);
      if (low[tail]! < low[node]!) low[node] = low[tail]!;
      return true;
    };
    const close = (node: number): void => {
      const begin = this.size;
      for (let member = NONE; member !== node;) {
        member = open.pop()!;
        low[member] = DONE;
        this.nodes[this.size++] = member;
      }
      if (this.size - begin > 1 || (looped.size > 0 && looped.has(node))) {
        this.cycles.set(begin, this.size);
      }
    };

    enter(root);
    while (path.length > 0) {
      const node = path[path.length - 1]!;
      const edge = cursor[node]!;
      if (edge === NONE) {
        path.pop();
        if (low[node] === number[node]) close(node);
      } else if (meet(node, forest.left(edge)) && meet(node, forest.right(edge))) {
        budget.spend(STEPS_PER_EDGE);
        this.edgeCount++;
        cursor[node] = forest.nextEdge(edge);
      }
    }
    for (const scratch of [number, low, cursor]) budget.free(scratch);
  }

  /**
   * Updates every node, tails first. Round a cycle it goes on until `update` reports no change.
   * Returns false if some cycle had not settled after `rounds`.
   */
  settle(update: (node: number) => boolean, rounds = Infinity): boolean {
    const { nodes, cycles } = this;
    for (let at = 0; at < this.size;) {
      const end = cycles.size > 0 ? cycles.get(at) : undefined;
      if (end === undefined) {
        update(nodes[at++]!);
        continue;
      }
      for (let round = 0, changed = true; changed; round++) {
        if (round === rounds) return false;
        changed = false;
        for (let member = at; member < end; member++) changed = update(nodes[member]!) || changed;
      }
      at = end;
    }
    return true;
  }
}

import { type Budget, OutOfBudget } from "../budget.ts";
import type { FixedStructures } from "./fixed.ts";
import {
  address,
  ARC,
  distanceOf,
  endOf,
  FAIL,
  featureOf,
  FIRST_ARC,
  isLeaf,
  label,
  leaf,
  MAX_NODES,
  MEASURES,
  measures,
  MERGED,
  offsetOf,
  type Structure,
} from "./records.ts";
import { enlarged, Store } from "./store.ts";

/** A node of the workspace. It means nothing after the next `begin`. */
export type Node = number;

export type Arc = [feature: number, target: Node];

const INITIAL_NODES = 2048;
/** The link of a node that nothing has looked at yet. Node 0 is never used. */
export const UNTOUCHED = 0;
/** Clearing links is this much cheaper than a step. */
const NODES_PER_STEP = 256;

/**
 * The temporary side of quasi-destructive unification (Tomabechi 1991). Stored structures never
 * change: opening one only sets aside a range of node numbers, whose forwarding links, types and
 * arcs are filled in as they are reached, and forgotten at the next `begin`.
 */
export class Workspace {
  readonly store: Store;
  /** Each node's forwarding link, type and record. Replaced when they grow. */
  links: Int32Array;
  types: Int32Array;
  records: Int32Array;
  private nodeCount = 1;
  protected mergedSize = 0;

  constructor(
    readonly budget: Budget,
    fixed?: FixedStructures,
  ) {
    this.store = new Store(budget, fixed);
    this.links = budget.ints(INITIAL_NODES);
    this.types = budget.ints(INITIAL_NODES);
    this.records = budget.ints(INITIAL_NODES);
  }

  /** Forgets every node, and whatever unification did to them. */
  begin(): void {
    this.nodeCount = 1;
    this.mergedSize = 0;
  }

  /** The root of a new instance of a structure, which shares no node with any other instance. */
  open(structure: Structure): Node {
    const root = this.claim(this.store.sizeOf(structure));
    return this.reach(root, structure);
  }

  /** A new node with these arcs, whose features must differ. */
  create(type: number, arcs: readonly Arc[] = []): Node {
    const node = this.open(leaf(type));
    if (arcs.length === 0) return node;
    const offset = this.mergedSize;
    const cells = this.store.reserve(MERGED, offset + FIRST_ARC + ARC * arcs.length);
    let at = offset + FIRST_ARC;
    for (const [feature, target] of arcs.toSorted((a, b) => a[0] - b[0])) {
      cells[at++] = label(feature, target - node);
      cells[at++] = this.records[target]!;
    }
    cells[offset + MEASURES] = measures(arcs.length, 0);
    this.mergedSize = at;
    this.records[node] = address(MERGED, offset);
    this.budget.spend(arcs.length);
    return node;
  }

  /** The node that stands for all those unified with this one. */
  find(node: Node): Node {
    const { links } = this;
    let next = links[node]!;
    while (next !== node) {
      const after = links[next]!;
      links[node] = after;
      node = next;
      next = after;
    }
    return node;
  }

  /** Like `find`, for a node known only by its number, which nothing may have reached yet. */
  identity(node: Node): Node {
    return this.links[node] === UNTOUCHED ? node : this.find(node);
  }

  typeOf(node: Node): number {
    return this.types[this.find(node)]!;
  }

  /** Gives a node another type, with no regard to the hierarchy. */
  retype(node: Node, type: number): void {
    this.types[this.find(node)] = type;
  }

  /** The value of a feature, or `FAIL` if the node lacks it. */
  follow(node: Node, feature: number): Node {
    const source = this.find(node);
    const record = this.records[source]!;
    if (isLeaf(record)) return FAIL;
    const cells = this.store.cellsOf(record);
    const offset = offsetOf(record);
    for (let at = offset + FIRST_ARC, end = endOf(cells, offset); at < end; at += ARC) {
      if (featureOf(cells[at]!) === feature) return this.target(source, cells, at);
    }
    return FAIL;
  }

  /** The value at the end of a path, or `FAIL`. */
  followPath(node: Node, path: ArrayLike<number>): Node {
    for (let n = 0; n < path.length && node !== FAIL; n++) node = this.follow(node, path[n]!);
    return node;
  }

  /** A node's arcs in order of feature. Allocates, so keep it out of the search loop. */
  arcsOf(node: Node): Arc[] {
    const source = this.find(node);
    const record = this.records[source]!;
    const arcs: Arc[] = [];
    if (isLeaf(record)) return arcs;
    const cells = this.store.cellsOf(record);
    const offset = offsetOf(record);
    for (let at = offset + FIRST_ARC, end = endOf(cells, offset); at < end; at += ARC) {
      arcs.push([featureOf(cells[at]!), this.target(source, cells, at)]);
    }
    this.budget.spend(arcs.length);
    return arcs;
  }

  /** Where the arc at `cells[at]` leads from `source`, whose record holds it. */
  target(source: Node, cells: Int32Array, at: number): Node {
    return this.reach(source + distanceOf(cells[at]!), cells[at + 1]!);
  }

  private reach(node: Node, record: Structure): Node {
    const link = this.links[node]!;
    if (link !== UNTOUCHED) return link === node ? node : this.find(link);
    this.links[node] = node;
    this.types[node] = this.store.typeOf(record);
    this.records[node] = record;
    return node;
  }

  private claim(count: number): Node {
    const first = this.nodeCount;
    const end = first + count;
    if (end > this.links.length) this.enlarge(end);
    if (count === 1) this.links[first] = UNTOUCHED;
    else this.links.fill(UNTOUCHED, first, end);
    this.nodeCount = end;
    this.budget.spend(1 + count / NODES_PER_STEP);
    return first;
  }

  private enlarge(needed: number): void {
    // A distance must fit in a label.
    if (needed > MAX_NODES) throw new OutOfBudget("memory");
    const { budget } = this;
    // The links come last, so that their length never promises room which the budget refused.
    if (this.types.length < needed) this.types = enlarged(this.types, needed, budget);
    if (this.records.length < needed) this.records = enlarged(this.records, needed, budget);
    this.links = enlarged(this.links, needed, budget);
  }
}

import type { Budget } from "../budget.ts";
import { NONE, Rows } from "../support/rows.ts";

/** The category of a node that is only a run of some phrase's children. */
export const PARTIAL = -1;

/** A tail is a node (0 or more), NONE, or a word: the lattice edge that `leaf` encodes. */
export function leaf(latticeEdge: number): number {
  return -2 - latticeEdge;
}

export function isLeaf(tail: number): boolean {
  return tail < NONE;
}

export function leafEdge(tail: number): number {
  return -2 - tail;
}

const CATEGORY = 0;
const START = 1;
const END = 2;
const EARLIER = 3;
const LAST_EDGE = 4;

const LEFT = 0;
const RIGHT = 1;
const SLOT = 2;
const PRODUCTION = 3;
const NEXT = 4;

/**
 * The packed, weighted hypergraph that every engine fills. It may have cycles.
 *
 * An edge has at most two tails, so a long rule is a chain of partial nodes, in whatever order the
 * engine found its children. Reading a phrase's edges left to right, through its partial nodes,
 * gives its children, and exactly one of those edges names its production. A derivation weighs
 * the sum of its edges, which must include the weights of its words.
 *
 * Every node that is the tail of an edge has at least one finite derivation.
 */
export class Forest {
  private readonly nodes: Rows;
  private readonly edges: Rows;
  /** A partial node, with one edge for each phrase that is a whole parse. */
  readonly root: number;

  constructor(budget: Budget) {
    this.nodes = new Rows(5, budget);
    this.edges = new Rows(5, budget);
    this.root = this.addPartial();
  }

  get nodeCount(): number {
    return this.nodes.count;
  }

  get edgeCount(): number {
    return this.edges.count;
  }

  get hasParse(): boolean {
    return this.firstEdge(this.root) !== NONE;
  }

  /**
   * Adds a phrase between two lattice nodes. A phrase in several pieces names the `earlier` node
   * that holds its other spans.
   */
  addPhrase(category: number, start: number, end: number, earlier = NONE): number {
    const { nodes } = this;
    const node = nodes.add();
    nodes.set(node, CATEGORY, category);
    nodes.set(node, START, start);
    nodes.set(node, END, end);
    nodes.set(node, EARLIER, earlier);
    nodes.set(node, LAST_EDGE, NONE);
    return node;
  }

  addPartial(): number {
    return this.addPhrase(PARTIAL, NONE, NONE);
  }

  /** Adds a node like one of another forest, with no edges. */
  copyNode(other: Forest, node: number): number {
    const earlier = other.earlier(node);
    const pieces = earlier === NONE ? NONE : this.copyNode(other, earlier);
    return this.addPhrase(other.category(node), other.start(node), other.end(node), pieces);
  }

  /**
   * Adds one way to build `head`. `slot` says which argument of the production the right tail is,
   * for engines that do not find arguments in their order.
   */
  addEdge(
    head: number,
    left: number,
    right: number,
    weight: number,
    production = NONE,
    slot = NONE,
  ): void {
    const { edges, nodes } = this;
    const edge = edges.add(weight);
    edges.set(edge, LEFT, left);
    edges.set(edge, RIGHT, right);
    edges.set(edge, SLOT, slot);
    edges.set(edge, PRODUCTION, production);
    edges.set(edge, NEXT, nodes.get(head, LAST_EDGE));
    nodes.set(head, LAST_EDGE, edge);
  }

  /** Adds an edge like one of another forest, between nodes of this one. */
  copyEdge(other: Forest, edge: number, head: number, left: number, right: number): void {
    this.addEdge(head, left, right, other.weight(edge), other.production(edge), other.slot(edge));
  }

  /** Marks a phrase as a whole parse. */
  accept(phrase: number, weight = 0): void {
    this.addEdge(this.root, NONE, phrase, weight);
  }

  /** Forgets the whole parses, and makes the derivations of a partial node the parses instead. */
  replaceRoot(node: number): void {
    this.nodes.set(this.root, LAST_EDGE, NONE);
    this.addEdge(this.root, node, NONE, 0);
  }

  category(node: number): number {
    return this.nodes.get(node, CATEGORY);
  }

  start(node: number): number {
    return this.nodes.get(node, START);
  }

  end(node: number): number {
    return this.nodes.get(node, END);
  }

  earlier(node: number): number {
    return this.nodes.get(node, EARLIER);
  }

  /** A phrase's pieces as pairs of lattice nodes, in the order in which they were read. */
  spans(node: number): [start: number, end: number][] {
    const spans: [number, number][] = [];
    for (let piece = node; piece !== NONE; piece = this.earlier(piece)) {
      spans.push([this.start(piece), this.end(piece)]);
    }
    return spans.reverse();
  }

  /** With `nextEdge`, goes through a node's edges, newest first, until NONE. */
  firstEdge(node: number): number {
    return this.nodes.get(node, LAST_EDGE);
  }

  nextEdge(edge: number): number {
    return this.edges.get(edge, NEXT);
  }

  left(edge: number): number {
    return this.edges.get(edge, LEFT);
  }

  right(edge: number): number {
    return this.edges.get(edge, RIGHT);
  }

  slot(edge: number): number {
    return this.edges.get(edge, SLOT);
  }

  production(edge: number): number {
    return this.edges.get(edge, PRODUCTION);
  }

  weight(edge: number): number {
    return this.edges.weight(edge);
  }
}

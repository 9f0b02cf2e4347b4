import { NONE } from "../support/rows.ts";
import type { Lexicon } from "../tables/lexicon.ts";
import type { Input } from "./input.ts";
import type { Match } from "./matches.ts";
import type { Word } from "./words.ts";

/** The conditions that a grammar can put between two terminals. */
export const JOINTS = ["bind", "soft", "space"] as const;
export const BIND_JOINT = 1;
export const SOFT_JOINT = 2;
export const SPACE_JOINT = 4;

/** A terminal between two nodes. `from` is always less than `to`. */
export interface Edge {
  from: number;
  to: number;
  terminal: number;
  /** Zero or more; it includes the cost of repairs. */
  weight: number;
  match: Match;
  /** The words skipped on the way, as indexes into `Lattice.words`. */
  skipped: readonly number[] | undefined;
}

/**
 * A place between terminals. Where the text and the grammar's default differ about a space, the
 * place has two nodes: terminals arrive at the first, and only a joint leads on to the second,
 * from which they leave. So glue is part of a parser's position, and is carried across phrases.
 */
export interface Node {
  /** The position in the input at which the next word begins. */
  position: number;
  /** The joints that hold here, as bits. */
  joints: number;
  /** Whether this is the first node of two. */
  needsJoint: boolean;
}

/** The node from which terminals leave the place at which one has arrived. */
export function departure(nodes: readonly Node[], arrival: number): number {
  return nodes[arrival]!.needsJoint ? arrival + 1 : arrival;
}

/** Every way to read a text as terminals. Engines see this, and never a string. */
export class Lattice {
  /** The node at the end of the text. Nodes are numbered in text order, from 0. */
  readonly end: number;
  /** The last node to which any path leads. Unless that is `end`, nothing can parse. */
  readonly lastReachable: number;
  /** Token spans that must be phrases. An engine may use `crosses` to save itself work. */
  brackets: readonly [from: number, to: number][] = [];
  /** Whether any edge skips or respells, so that different paths can have the same terminals. */
  readonly repaired: boolean;
  private readonly edgeStart: number[] = [];
  private readonly wordAfter: number[] = [];

  /** `edges` are sorted by `from`, then by terminal. */
  constructor(
    readonly input: Input,
    readonly lexicon: Lexicon,
    readonly words: readonly Word[],
    readonly nodes: readonly Node[],
    readonly edges: readonly Edge[],
    /** The positions at which a terminal could begin. */
    readonly starts: readonly number[],
  ) {
    this.end = nodes.length - 1;
    this.repaired = edges.some(({ skipped, match }) => skipped ?? match.respelt);
    const reached = nodes.map((_, node) => node === 0);
    let edge = 0;
    let word = 0;
    for (const [node, { position, needsJoint }] of nodes.entries()) {
      while (word < words.length && words[word]!.to <= position) word++;
      this.wordAfter.push(word);
      this.edgeStart.push(edge);
      if (needsJoint && reached[node]) reached[node + 1] = true;
      for (; edge < edges.length && edges[edge]!.from === node; edge++) {
        if (reached[node]) reached[edges[edge]!.to] = true;
      }
    }
    this.edgeStart.push(edge);
    this.lastReachable = reached.lastIndexOf(true);
  }

  get connected(): boolean {
    return this.lastReachable === this.end;
  }

  /** The edges that leave a node run from `firstEdge(node)` up to `firstEdge(node + 1)`. */
  firstEdge(node: number): number {
    return this.edgeStart[node]!;
  }

  /** The first edge from a node whose terminal is this one or a later one. */
  findEdge(node: number, terminal: number): number {
    let low = this.edgeStart[node]!;
    let high = this.edgeStart[node + 1]!;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.edges[middle]!.terminal < terminal) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** The node from which the next terminal leaves, once any joint has been passed. */
  ahead(node: number): number {
    return departure(this.nodes, node);
  }

  /** The node from which terminals that begin at a position of the input leave, or NONE. */
  nodeAt(position: number): number {
    const place = this.input.skipGap(position);
    let low = 0;
    let high = this.end;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.nodes[middle]!.position < place) low = middle + 1;
      else high = middle;
    }
    return this.nodes[low]!.position === place ? this.ahead(low) : NONE;
  }

  /** Where a joint leads from a node, or NONE if it does not hold there. */
  cross(node: number, joint: number): number {
    return (this.nodes[node]!.joints & joint) === 0 ? NONE : this.ahead(node);
  }

  /** The tokens that lie between two nodes, wholly or in part. */
  tokenSpan(start: number, end: number): [from: number, to: number] {
    const from = this.wordAfter[start]!;
    if (this.ahead(start) >= end) return [from, from];
    const next = this.wordAfter[end]!;
    const inside = next < this.words.length && this.words[next]!.from < this.nodes[end]!.position;
    return [from, inside ? next + 1 : next];
  }

  /** The tokens that an edge matched, less any it skipped. */
  wordSpan(edge: number): [from: number, to: number] {
    const { from, to, skipped } = this.edges[edge]!;
    let [first, last] = this.tokenSpan(from, to);
    while (skipped?.includes(first)) first++;
    while (skipped?.includes(last - 1)) last--;
    return [first, last];
  }

  /** Whether a phrase between two nodes would overlap one of `brackets` without nesting. */
  crosses(start: number, end: number): boolean {
    if (this.brackets.length === 0) return false;
    const [from, to] = this.tokenSpan(start, end);
    return this.brackets.some(
      ([left, right]) =>
        (from < left && left < to && to < right) || (left < from && from < right && right < to),
    );
  }

  /** The caller's own text that an edge matched, less any words it skipped. */
  textOf(edge: number): string {
    const { from, to } = this.edges[edge]!.match;
    return this.input.slice(from, to);
  }

  /** Whether two edges matched the same text, as exactly as the request asks. */
  sameText(edge: number, other: number): boolean {
    const [a, b] = [edge, other].map((one) => {
      const { from, to } = this.edges[one]!.match;
      return this.input.strict ? this.textOf(one) : this.input.folded.slice(from, to);
    });
    return a === b;
  }

  /** An edge's text as offsets into the caller's text. */
  offsetsOf(edge: number): { start: number; end: number } {
    const { from, to } = this.edges[edge]!.match;
    return { start: this.input.startOffset(from), end: this.input.endOffset(to) };
  }

  /** One of the reply's `tokens`. */
  token(word: number): { text: string; start: number; end: number } {
    const { input } = this;
    const { from, to } = this.words[word]!;
    return {
      text: input.slice(from, to),
      start: input.startOffset(from),
      end: input.endOffset(to),
    };
  }

  tokens(): ReturnType<Lattice["token"]>[] {
    return this.words.map((_, word) => this.token(word));
  }
}

/**
 * A wildcard could lie between any two words, and edges for all of them would be most of the work.
 * It gets one only from a terminal that can stand before it to one that can stand after it.
 */
import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { append } from "../../support/lists.ts";
import { type SlotTerminal, TEXT_EDGE } from "../../tables/intents.ts";
import { PUNCTUATION, SPACE } from "../../text/fold.ts";
import type { Input } from "../../text/input.ts";
import { departure, type Edge } from "../../text/lattice.ts";
import { CLAUSE_MARKS } from "../../text/phrases.ts";
import type { Layout } from "../../text/reviser.ts";
import type { Characters } from "./characters.ts";
import type { Heard } from "./heard.ts";
import {
  EMBEDDED_WILDCARD_WEIGHT,
  FOREIGN_CHARACTER_WEIGHT,
  MISPLACED_FILLER_WEIGHT,
  WILDCARD_CHARACTER_WEIGHT,
  WILDCARD_END_WEIGHT,
  WILDCARD_WEIGHT,
} from "./weights.ts";

const STEPS_PER_EDGE = 10;
const BYTES_PER_EDGE = 300;
/** In unfinished text, what follows a wildcard may have begun this many words before the end. */
const HALF_TYPED_WORDS = 3;
const FURTHEST_MARK = 8;
const TEXT: Heard = { kind: "text" };

/** Here a place is named by the node from which terminals leave it. */
export class Wildcards {
  private readonly byTerminal = new Map<number, Edge[]>();
  /** Where the skip words that end at a place begin, and all places at which some begin. */
  private readonly fillersTo = new Map<number, number[]>();
  private readonly fillerStarts = new Set<number>();
  private readonly wordStarts: number[] = [];
  private readonly end: number;

  constructor(
    edges: readonly Edge[],
    fillers: readonly Edge[],
    private readonly layout: Layout,
    private readonly letters: Characters,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    const { nodes, input } = layout;
    budget.spend(edges.length + nodes.length * 2);
    this.end = nodes.length - 1;
    for (const edge of edges) append(this.byTerminal, edge.terminal, edge);
    for (const { from, to } of fillers) {
      append(this.fillersTo, departure(nodes, to), from);
      this.fillerStarts.add(from);
    }
    for (const [node, { position, needsJoint }] of nodes.entries()) {
      if (!needsJoint && node < this.end && input.isBoundary(position)) this.wordStarts.push(node);
    }
  }

  edgesFor(wildcards: readonly SlotTerminal[]): Edge[] {
    const edges: Edge[] = [];
    const open = new Set(wildcards.map(({ terminal }) => terminal));
    for (const slot of wildcards) {
      const { before = [], after = [], gluedBefore, gluedAfter = [] } = slot.neighbours ?? {};
      const starts = slot.first ? [0] : this.cuts(this.starts(before, open), gluedBefore === true);
      if (starts.length === 0) continue;
      const ends = slot.last
        ? [this.end]
        : this.cuts(this.ends(after, open), gluedAfter.length > 0);
      for (const end of ends) {
        this.budget.spend(starts.length / 4);
        for (const start of starts) if (start < end) this.addEdges(slot, start, end, edges);
      }
    }
    return edges;
  }

  /** A wildcard divides a word only if its template says so. */
  private cuts(places: Set<number>, inWords: boolean): number[] {
    const { input, nodes } = this.layout;
    return [...places].filter((node) => inWords || input.isBoundary(nodes[node]!.position));
  }

  private starts(before: number[], wildcards: Set<number>): Set<number> {
    const { nodes } = this.layout;
    return this.places(before, wildcards, 0, ({ to }) => departure(nodes, to));
  }

  private ends(after: number[], wildcards: Set<number>): Set<number> {
    const ends = this.places(after, wildcards, this.end, ({ from }) => from);
    if (!this.layout.unfinished) return ends;
    for (const node of this.wordStarts.slice(-HALF_TYPED_WORDS)) ends.add(node);
    return ends.add(this.end);
  }

  /** The places beside any of these terminals. One that is a wildcard too may be at any word. */
  private places(
    neighbours: number[],
    wildcards: Set<number>,
    textEdge: number,
    placeOf: (edge: Edge) => number,
  ): Set<number> {
    const places = new Set<number>();
    this.budget.spend(1 + neighbours.length / 4);
    for (const terminal of neighbours) {
      if (terminal === TEXT_EDGE) places.add(textEdge);
      const found = wildcards.has(terminal)
        ? this.wordStarts
        : this.byTerminal.get(terminal)?.map(placeOf);
      if (found === undefined) continue;
      this.budget.spend(found.length);
      for (const place of found) places.add(place);
    }
    return places;
  }

  /** The wildcard over all of two places, and those that leave skip words at their end. */
  private addEdges(slot: SlotTerminal, start: number, end: number, edges: Edge[]): void {
    const textEnds = new Set([end]);
    const passesFillers = end < this.end || (this.layout.unfinished && !slot.last);
    for (const textEnd of textEnds) {
      edges.push(this.edge(slot, start, textEnd, end));
      for (const from of passesFillers ? (this.fillersTo.get(textEnd) ?? []) : []) {
        if (from > start) textEnds.add(from);
      }
    }
  }

  private edge(slot: SlotTerminal, start: number, textEnd: number, end: number): Edge {
    this.budget.spend(STEPS_PER_EDGE);
    this.budget.claim(BYTES_PER_EDGE);
    const { input, nodes } = this.layout;
    const first = nodes[start]!.position;
    const from = withOpeningMarks(input, first);
    const to = withClosingMarks(input, nodes[textEnd]!.position, this.budget);
    const weight =
      (slot.embedded ? EMBEDDED_WILDCARD_WEIGHT : WILDCARD_WEIGHT) +
      this.letters.between(first, nodes[end]!.position) * FOREIGN_CHARACTER_WEIGHT +
      (to - from) * WILDCARD_CHARACTER_WEIGHT +
      to * WILDCARD_END_WEIGHT +
      this.misplacedFillers(slot, start, textEnd, end) * MISPLACED_FILLER_WEIGHT;
    const { terminal } = slot;
    const match = { from, to, terminal, weight, value: TEXT, catchAll: true };
    const arrival = nodes[end - 1]!.needsJoint ? end - 1 : end;
    return { from: start, to: arrival, terminal, weight, match, skipped: undefined };
  }

  /** As in hassil, a wildcard that begins or ends its template keeps its skip words; no other does. */
  private misplacedFillers(
    slot: SlotTerminal,
    start: number,
    textEnd: number,
    end: number,
  ): number {
    if (slot.last) return Number(this.fillersTo.has(start));
    if (slot.first) return Number(textEnd < end && end < this.end);
    return Number(this.fillerStarts.has(start)) + Number(this.fillersTo.has(textEnd));
  }
}

/** Takes in the marks that open a word, as in "#news" or a quotation. */
function withOpeningMarks(input: Input, position: number): number {
  let from = position;
  while (input.kind(from - 1) === PUNCTUATION && position - from < FURTHEST_MARK) from--;
  if (input.kind(from - 1) !== SPACE) return position;
  while (from < position && CLAUSE_MARKS.includes(input.folded[from]!)) from++;
  return from;
}

/** Where the text before a place ends: with the marks that close its last word, but not its clause. */
function withClosingMarks(input: Input, place: number, budget: Budget): number {
  let wordEnd = place;
  while (wordEnd > 0 && input.isGap(wordEnd - 1)) wordEnd--;
  budget.spend(place - wordEnd);
  let to = wordEnd;
  while (to < place && input.kind(to) === PUNCTUATION) to++;
  if (input.kind(to) !== SPACE) return wordEnd;
  while (to > wordEnd && CLAUSE_MARKS.includes(input.folded[to - 1]!)) to--;
  return to;
}

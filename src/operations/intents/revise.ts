/** The edges of an intent grammar that depend on other edges, and the weights of all. */
import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import { append } from "../../support/lists.ts";
import { departure, type Edge, type Node, SPACE_JOINT } from "../../text/lattice.ts";
import type { Layout, Reviser } from "../../text/reviser.ts";
import { Characters } from "./characters.ts";
import { heardIn, slotsTaking } from "./heard.ts";
import type { Vocabulary } from "./vocabulary.ts";
import {
  FOREIGN_CHARACTER_WEIGHT,
  SKIP_WEIGHT,
  UNUSED_NAME_WEIGHT,
  WILDCARD_CHARACTER_WEIGHT,
} from "./weights.ts";
import { Wildcards } from "./wildcards.ts";

const STEPS_PER_EDGE = 5;
const BYTES_PER_EDGE = 250;

export class SlotReviser implements Reviser {
  private letters: Characters | undefined;

  constructor(
    private readonly vocabulary: Vocabulary,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  revise(found: Edge[], layout: Layout): Edge[] {
    const { vocabulary, budget } = this;
    const { input } = layout;
    const letters = (this.letters = new Characters(input, (at) => !input.isGap(at), budget));
    const edges: Edge[] = [];
    for (const edge of found) this.addWeighed(edge, layout.nodes, edges);
    const fillers = edges.filter(({ terminal }) => terminal === vocabulary.filler);
    if (fillers.length > 0) this.passOver(fillers, edges, layout);
    const wildcards = new Wildcards(edges, fillers, layout, letters, budget);
    return edges.concat(wildcards.edgesFor(vocabulary.wildcards));
  }

  /** A parse pays for the names that it leaves unused, and for the letters that it skips. */
  reweigh(edges: Edge[], { input, nodes, words }: Layout): void {
    const { budget } = this;
    const names = edges.filter((edge) => this.isName(edge) && !edge.match.respelt);
    const inName = budget.ints(input.length);
    for (const { match } of names) inName.fill(1, match.from, match.to);
    const named = new Characters(input, (at) => inName[at] === 1, budget);
    budget.spend(edges.length + names.length);
    for (const edge of edges) {
      const { match, skipped = [] } = edge;
      const all = named.between(nodes[edge.from]!.position, nodes[edge.to]!.position);
      const used = this.isName(edge) ? named.between(match.from, match.to) : 0;
      edge.weight += (all - used) * UNUSED_NAME_WEIGHT;
      if (skipped.length === 0) continue;
      // A reply takes the cost of skipping from what the edge weighs more than its match.
      edge.match = { ...match, weight: edge.weight - skipped.length * SKIP_WEIGHT };
      for (const word of skipped) {
        const letters = this.letters!.between(words[word]!.from, words[word]!.to);
        edge.weight += letters * (FOREIGN_CHARACTER_WEIGHT + WILDCARD_CHARACTER_WEIGHT);
      }
    }
  }

  private isName({ terminal, match }: Edge): boolean {
    const { tables } = this.vocabulary;
    if (heardIn(match)?.kind !== "entry") return false;
    return tables.slotOf(terminal)!.name === tables.content.preferredSlot;
  }

  /** Adds an edge, or one for each slot that takes what it found. */
  private addWeighed(edge: Edge, nodes: readonly Node[], edges: Edge[]): void {
    const { match } = edge;
    const heard = heardIn(match);
    const foreign = this.letters!.between(match.from, match.to) * FOREIGN_CHARACTER_WEIGHT;
    if (heard === undefined) {
      if (edge.terminal === this.vocabulary.filler) edge.weight += foreign;
      edges.push(edge);
      return;
    }
    // hassil counts a number in words as the template's own text.
    const isText = heard.kind === "number" && heard.inWords;
    const weight = edge.weight + (isText ? 0 : foreign);
    for (const { terminal } of slotsTaking(heard, this.budget)) {
      this.charge();
      edges.push({ ...edge, to: isText ? edge.to : loosely(nodes, edge.to), terminal, weight });
    }
  }

  /**
   * A skip word goes with the terminal before it. At the start and at the end of a text the grammar
   * itself has a place for them, except that a text which is still being typed has no end.
   */
  private passOver(fillers: Edge[], edges: Edge[], { nodes, unfinished }: Layout): void {
    const leaving = new Map<number, Edge[]>();
    for (const filler of fillers) append(leaving, filler.from, filler);
    for (const edge of edges.slice()) {
      const mayEnd = unfinished || edge.terminal === this.vocabulary.filler;
      const reached = new Map([[edge.to, edge.weight]]);
      for (const [node, weight] of reached) {
        for (const { to, weight: own } of leaving.get(departure(nodes, node)) ?? []) {
          this.charge();
          if (reached.has(to) || (!mayEnd && to === nodes.length - 1)) continue;
          reached.set(to, weight + own);
          edges.push({ ...edge, to, weight: weight + own });
        }
      }
    }
  }

  private charge(): void {
    this.budget.spend(STEPS_PER_EDGE);
    this.budget.claim(BYTES_PER_EDGE);
  }
}

/**
 * After an entry or digits, hassil takes a space or none, whatever the template has: "5minutes",
 * "50 %", "Wohnzimmerheizung". Gives the node for such an edge to arrive at.
 */
function loosely(nodes: readonly Node[], arrival: number): number {
  const node = departure(nodes, arrival);
  if (node === nodes.length - 1) return arrival;
  nodes[node]!.joints |= SPACE_JOINT;
  return node;
}

import { FAIL, type Structure } from "../../features/records.ts";
import { type Forest, leaf } from "../../forest/forest.ts";
import { append } from "../../support/lists.ts";
import { NONE } from "../../support/rows.ts";
import type { Rule } from "../../tables/hpsg.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Packer } from "./packer.ts";
import type { Word } from "./scoring.ts";
import type { Signs } from "./signs.ts";

const STEPS_PER_FORM = 12;
const BYTES_PER_FORM = 300;

/** The spelling rules that a stem has still to undergo, as a deterministic automaton. */
export interface Affixes {
  /** Whether the token is accounted for. */
  complete: boolean;
  next(): ReadonlyMap<number, Affixes>;
}

/** What morphology has made of one token. */
export interface Analysis {
  /** The token's own number among the stems, or `NONE`. */
  asWritten: number;
  stems: { stem: number; affixes: Affixes }[];
}

/** An entry with some lexical rules applied. It is kept whole until it enters the chart. */
export interface Form {
  from: number;
  structure: Structure;
  producer: number;
  head: Word | undefined;
  node: number;
  weight: number;
}

/** Lexical parsing: from a token's stems, through the lexical rules, to the words of the chart. */
export class Words {
  /** How many forms have been built. */
  count = 0;
  private readonly freeRules: Rule[];
  private readonly arriving = new Map<number, number[]>();
  private readonly forest: Forest;

  /** `analyses` has one for each lattice edge that is a word. */
  constructor(
    private readonly signs: Signs,
    private readonly packer: Packer,
    private readonly lattice: Lattice,
    private readonly analyses: readonly (Analysis | undefined)[],
  ) {
    this.forest = packer.forest;
    this.freeRules = signs.tables.rules.filter(({ kind }) => kind === "lexical");
    lattice.edges.forEach(({ to }, edge) => analyses[edge] && append(this.arriving, to, edge));
  }

  /** The fully inflected forms that end at a lattice node, by the node at which they begin. */
  endingAt(to: number): Map<number, Form[]> {
    const { tables } = this.signs;
    const found = new Map<number, Form[]>();
    for (const edge of this.arriving.get(to) ?? []) {
      for (const { stem, affixes } of this.analyses[edge]!.stems) {
        for (let entry = tables.firstEntry(stem); entry < tables.firstEntry(stem + 1); entry++) {
          for (const edges of this.pathsOf(entry, edge)) {
            const bare = this.scan(entry, edges, to);
            if (bare === undefined) continue;
            for (const form of this.inflect(bare, affixes, to)) append(found, form.from, form);
          }
        }
      }
    }
    return found;
  }

  /** The runs of edges that spell an entry. Only its last word may be inflected. */
  private pathsOf(entry: number, lastEdge: number): number[][] {
    const { tables, budget } = this.signs;
    const words = tables.wordsOf(entry);
    let paths = [[lastEdge]];
    budget.spend(2);
    for (let index = words.length - 2; index >= 0; index--) {
      paths = paths.flatMap((path) => {
        const edges = this.arriving.get(this.lattice.edges[path[0]!]!.from) ?? [];
        budget.spend(2 + edges.length * path.length);
        const fitting = edges.filter((edge) => this.analyses[edge]!.asWritten === words[index]);
        return fitting.map((edge) => [edge, ...path]);
      });
    }
    return paths;
  }

  private scan(entry: number, edges: number[], to: number): Form | undefined {
    const { forest, lattice, packer } = this;
    const { tables } = this.signs;
    const { from } = lattice.edges[edges[0]!]!;
    const category = tables.categoryOfEntry(entry);
    if (!packer.admits(category, from, to)) return undefined;
    const head = packer.scoring?.word(entry, to);
    const events = head === undefined ? [] : [packer.scoring!.entry(head)];
    const weight = edges.reduce((sum, edge) => sum + lattice.edges[edge]!.weight, 0);
    const node = forest.addPhrase(category, from, to);
    const total = packer.link(node, edges.map(leaf), category, events, weight);
    const structure = tables.entries[entry]!;
    return { from, structure, producer: NONE, head, node, weight: total };
  }

  /** Applies the token's spelling rules from the inside out, and the free rules among them. */
  private inflect(bare: Form, start: Affixes, to: number): Form[] {
    const { signs } = this;
    const seen = new Map<Affixes, Map<string, Form>>();
    const queue: [Form, Affixes][] = [[bare, start]];
    for (const [form, affixes] of queue) {
      this.count++;
      signs.budget.spend(STEPS_PER_FORM);
      signs.budget.claim(BYTES_PER_FORM);
      const steps = this.freeRules.map((rule): [Rule, Affixes] => [rule, affixes]);
      for (const [rule, rest] of affixes.next()) steps.push([signs.tables.rules[rule]!, rest]);
      if (steps.length === 0) continue;
      const vector = signs.quickCheck.vector(signs.open(form.structure));
      for (const [rule, rest] of steps) {
        if (!signs.mayFill(rule.firstSlot, vector, form.producer)) continue;
        if (!this.packer.admits(rule.id, form.from, to)) continue;
        const structure = signs.apply(rule, [form.structure]);
        if (structure === FAIL) continue;
        if (!seen.has(rest)) seen.set(rest, new Map());
        const key = `${rule.id} ${structure}`;
        let mother = seen.get(rest)!.get(key);
        if (mother === undefined) {
          const node = this.forest.addPhrase(rule.id, form.from, to);
          mother = { ...form, structure, producer: rule.id, node, weight: Infinity };
          seen.get(rest)!.set(key, mother);
          queue.push([mother, rest]);
        }
        this.derive(mother, rule, form);
      }
    }
    return queue.filter(([, affixes]) => affixes.complete).map(([form]) => form);
  }

  private derive(mother: Form, rule: Rule, { structure, head, node, weight }: Form): void {
    const { scoring } = this.packer;
    const events = scoring ? [scoring.unary(rule, scoring.category(structure), head!)] : [];
    const own = this.packer.link(mother.node, [node], rule.id, events);
    mother.weight = Math.min(mother.weight, weight + own);
  }
}

import { FAIL } from "../../features/records.ts";
import { type Forest, leaf } from "../../forest/forest.ts";
import { append } from "../../support/lists.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Classes, SignClass } from "./classes.ts";
import type { Packer } from "./packer.ts";
import { type Affixes, affixesAfter, type Prospects } from "./prospects.ts";
import type { Word } from "./scoring.ts";
import type { Signs } from "./signs.ts";
import type { Rule } from "./tables/grammar.ts";

const STEPS_PER_FORM = 10;
const STEPS_PER_RULE = 0.5;
const BYTES_PER_FORM = 300;

/** What morphology has made of one token. */
export interface Analysis {
  /** The token's own number among the stems, or `NONE`. */
  asWritten: number;
  stems: { stem: number; affixes: Affixes }[];
}

/** The class of an entry with some lexical rules applied. All its marks are the entry's word's. */
export interface Form {
  from: number;
  sign: SignClass;
  head: Word | undefined;
  /** A partial node, with an edge for each phrase that is this form. */
  node: number;
  weight: number;
  spared: boolean;
}

/** Lexical parsing: from a token's stems, through the lexical rules, to the words of the chart. */
export class Words {
  /** How many forms have been built. */
  count = 0;
  private readonly signs: Signs;
  private readonly arriving = new Map<number, number[]>();
  private readonly forest: Forest;

  /** `analyses` has one for each lattice edge that is a word. `prospects` spares useless forms. */
  constructor(
    private readonly classes: Classes,
    private readonly packer: Packer,
    private readonly lattice: Lattice,
    private readonly analyses: readonly (Analysis | undefined)[],
    private readonly prospects: Prospects | undefined,
  ) {
    this.forest = packer.forest;
    this.signs = classes.signs;
    lattice.edges.forEach(({ to }, edge) => {
      if (analyses[edge] !== undefined) append(this.arriving, to, edge);
    });
  }

  /**
   * The fully inflected forms, by the lattice node at which they end and then begin. Unless
   * `partial`, each must follow another, and there are none if they leave a gap in the text.
   */
  forms(partial: boolean): Map<number, Form[]>[] {
    const forms: Map<number, Form[]>[] = [];
    const isReached = (node: number): boolean => partial || node === 0 || forms[node]!.size > 0;
    for (let to = 0; to <= this.lattice.end; to++) forms.push(this.endingAt(to, isReached));
    return isReached(this.lattice.end) ? forms : [];
  }

  private endingAt(to: number, isReached: (node: number) => boolean): Map<number, Form[]> {
    const { entries } = this.signs.tables;
    const found = new Map<number, Form[]>();
    for (const edge of this.arriving.get(to) ?? []) {
      for (const { stem, affixes } of this.analyses[edge]!.stems) {
        for (let entry = entries.first(stem); entry < entries.first(stem + 1); entry++) {
          if (this.prospects?.mayComplete(entries.packed[entry]!, affixes) === false) continue;
          for (const edges of this.pathsOf(entry, edge)) {
            if (!isReached(this.lattice.edges[edges[0]!]!.from)) continue;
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
    const { entries } = tables;
    let paths = [[lastEdge]];
    budget.spend(STEPS_PER_FORM);
    budget.claim(BYTES_PER_FORM);
    for (let index = entries.wordCount(entry) - 2; index >= 0; index--) {
      paths = paths.flatMap((path) => {
        const edges = this.arriving.get(this.lattice.edges[path[0]!]!.from) ?? [];
        budget.spend(2 + edges.length * path.length);
        const fitting = edges.filter(
          (edge) => this.analyses[edge]!.asWritten === entries.word(entry, index),
        );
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
    const node = forest.addPartial();
    const phrase = packer.phraseUnder(node, category, from, to);
    const total = packer.link(phrase, edges.map(leaf), category, events, weight);
    const sign = this.classes.ofEntry(entry);
    return { from, sign, head, node, weight: total, spared: packer.spares(category, from, to) };
  }

  /** Applies the token's spelling rules from the inside out, and the free rules among them. */
  private inflect(bare: Form, start: Affixes, to: number): Form[] {
    const { budget } = this.signs;
    if (this.classes.lexicalRulesFor(bare.sign).length === 0) return start.complete ? [bare] : [];
    const seen = new Map([[start, new Map([[bare.sign, bare]])]]);
    const queue: [Form, Affixes][] = [[bare, start]];
    for (const [form, affixes] of queue) {
      this.count++;
      budget.spend(STEPS_PER_FORM);
      budget.claim(BYTES_PER_FORM);
      for (const rule of this.classes.lexicalRulesFor(form.sign)) {
        budget.spend(STEPS_PER_RULE);
        const rest = affixesAfter(rule, affixes);
        if (rest === undefined || !this.packer.admits(rule.id, form.from, to)) continue;
        if (!this.isPromising(rule, form.sign, rest)) continue;
        const sign = this.classes.applyUnary(rule, form.sign)?.mother;
        if (sign === undefined) continue;
        if (!seen.has(rest)) seen.set(rest, new Map());
        let mother = seen.get(rest)!.get(sign);
        if (mother === undefined) {
          mother = this.motherOf(form, sign);
          seen.get(rest)!.set(sign, mother);
          queue.push([mother, rest]);
        }
        this.derive(mother, rule, form, to);
      }
    }
    const { inflections } = this.signs.tables;
    return queue
      .filter(([, affixes]) => affixes.complete)
      .map(([form]) => form)
      .filter(({ sign }) => this.prospects === undefined || inflections.isUsable(sign.structure));
  }

  private isPromising(rule: Rule, { structure }: SignClass, rest: Affixes): boolean {
    if (this.prospects === undefined) return true;
    const result = this.signs.tables.inflections.resultOf(structure, rule.id);
    return result === FAIL || this.prospects.mayComplete(result, rest);
  }

  /** A form with no derivation yet. */
  private motherOf({ from, head }: Form, sign: SignClass): Form {
    return { from, sign, head, node: this.forest.addPartial(), weight: Infinity, spared: false };
  }

  private derive(mother: Form, rule: Rule, daughter: Form, to: number): void {
    const { packer } = this;
    const { scoring } = packer;
    const { from, sign, head, node, weight, spared } = daughter;
    const events = scoring ? [scoring.unary(rule, scoring.category(sign), head!)] : [];
    const phrase = packer.phraseUnder(mother.node, rule.id, from, to);
    const own = packer.link(phrase, [node], rule.id, events);
    mother.weight = Math.min(mother.weight, weight + own);
    mother.spared ||= spared && packer.spares(rule.id, from, to);
  }
}

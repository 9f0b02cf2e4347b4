import type { Budget } from "../../../src/budget.ts";
import type { Beam } from "../../../src/chart/beam.ts";
import { HpsgParser, type SearchOptions } from "../../../src/engines/hpsg/parser.ts";
import type { Event } from "../../../src/engines/hpsg/scoring.ts";
import { derive } from "../../../src/forest/derivation.ts";
import { KBest, type Ranked } from "../../../src/forest/k-best.ts";
import { Order } from "../../../src/forest/order.ts";
import type { LoadedHpsg } from "../../../src/operations/hpsg/formalism.ts";
import { expressionOf } from "../../../src/operations/hpsg/present.ts";
import { readSentence } from "../../../src/operations/hpsg/sentence.ts";
import { append } from "../../../src/support/lists.ts";
import type { LogLinearModel } from "../../../src/tables/log-linear.ts";
import type { Lattice } from "../../../src/text/lattice.ts";
import type { Diagnostic } from "../../diagnostics.ts";
import { unescape } from "../../readers/cursor.ts";
import { Misfit } from "../weights/learner.ts";
import { FeatureForest } from "./feature-forest.ts";

/** A sentence with its right derivation, written as a parse's `expression`. */
export interface Example {
  tokens: string[];
  derivation: string;
  /** How many observations it counts as. */
  share: number;
  place: Diagnostic["place"];
}

const SURFACE = /"(?:\\.|[^"\\])*"/g;
const NAME_AND_SPAN = /\((\S+) (\d+) (\d+)/g;

/** An example's readings under a grammar and a model. */
export class Readings {
  private readonly parser: HpsgParser;
  private readonly lattice: Lattice;
  private readonly recorded: (readonly Event[])[] = [];
  /** Whether the example's derivation has this rule or entry on this span. */
  private readonly isGold: NonNullable<SearchOptions["admits"]>;

  constructor(
    private readonly grammar: LoadedHpsg,
    private readonly model: LogLinearModel,
    readonly example: Example,
    private readonly budget: Budget,
  ) {
    const { tables, lexicon, roots } = grammar;
    const sentence = readSentence(example, tables, lexicon, {}, budget);
    this.lattice = sentence.lattice;
    this.parser = new HpsgParser(tables, model, { ...sentence, roots }, budget);
    const unknown = this.lattice.tokens().find((_, n) => !this.lattice.words[n]!.known);
    if (!this.lattice.connected) throw new Misfit(`the grammar lacks the word "${unknown?.text}"`);
    // Nothing is skipped or glued, so lattice nodes count tokens.
    const names = new Map<number, string[]>();
    const spanOf = (from: number, to: number): number => from * (this.lattice.end + 1) + to;
    for (const [, name, from, to] of skeleton(example.derivation).matchAll(NAME_AND_SPAN)) {
      append(names, spanOf(Number(from), Number(to)), name!);
    }
    this.isGold = (category, from, to) =>
      names.get(spanOf(from, to))?.includes(tables.nameOf(category)) === true;
  }

  /** The events of the right derivation. */
  gold(): Event[] {
    const { lattice, budget } = this;
    const wanted = skeleton(this.example.derivation);
    const order = this.parse({ admits: this.isGold });
    const ranking = new KBest(order, undefined, budget);
    for (let rank = 0, parse; (parse = ranking.get(rank)); rank++) {
      const found = expressionOf(derive(order.forest, parse, budget), lattice, this.grammar.tables);
      if (skeleton(found) === wanted) return this.eventsOf(order, parse);
    }
    throw new Misfit("the grammar does not allow this derivation");
  }

  /** Every reading, or those within a beam that spares the right derivation. */
  all(beam: Beam | undefined): FeatureForest {
    const order = this.parse({ beam, spares: this.isGold });
    if (order.cycles.size > 0) throw new Misfit("it has infinitely many readings");
    return FeatureForest.of(order, this.recorded, this.model);
  }

  private parse(options: SearchOptions): Order {
    const record = (events: readonly Event[]): number => this.recorded.push(events) - 1;
    const search = this.parser.search({ ...options, record });
    while (search.step());
    return new Order(search.forest, this.budget);
  }

  private eventsOf({ forest }: Order, parse: Ranked): Event[] {
    const pieces = [parse];
    for (const { left, right } of pieces) {
      if (left) pieces.push(left);
      if (right) pieces.push(right);
    }
    return pieces.flatMap(({ edge }) => this.recorded[forest.production(edge)] ?? []);
  }
}

/** The words that a derivation spells. */
export function tokensOf(expression: string): string[] {
  return (expression.match(SURFACE) ?? []).flatMap((text) =>
    unescape(text.slice(1, -1)).split(" "),
  );
}

/** A derivation with its words left out, and its case and spacing made regular. */
function skeleton(expression: string): string {
  const wordless = expression.replace(SURFACE, "").toLowerCase();
  const pieces = wordless.match(/[()]|[^\s()]+/g) ?? [];
  return pieces.join(" ").replaceAll("( ", "(").replaceAll(" )", ")");
}

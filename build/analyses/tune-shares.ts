/**
 * Tunes the shares on sentences drawn from the grammar. The projection's best weight for a sentence
 * is concave in the prices of the shapes, and its slope is how often the best parse uses each. So
 * each round takes a step up that slope, sized as in AdaGrad, and goes to the nearest sound prices.
 * Work is counted in a request's steps, and never by the clock, so the result is always the same.
 */
import { Budget } from "../../src/budget.ts";
import { InsidePass } from "../../src/engines/pmcfg/inside-pass.ts";
import { Lexicon } from "../../src/tables/lexicon.ts";
import { Projection } from "../../src/tables/projection.ts";
import { Input } from "../../src/text/input.ts";
import { Lattice } from "../../src/text/lattice.ts";
import type { Numbered } from "../numbered.ts";
import { asPart, type PartContent } from "../tables/write-envelope.ts";
import { Dice, Drawer, withFewWords } from "./draw.ts";
import { ProjectedGrammar } from "./projection.ts";
import { ShapeUses } from "./shape-uses.ts";
import { type Shape, shapesOf } from "./shapes.ts";
import { isShared, Shares } from "./shares.ts";

const SEED = 1;
const ROUNDS = 10;
/** With fewer weighted productions of several fields than this, there is little to be gained. */
const FEWEST_SPLITS = 12;
/** What a round may take: so much for each of those productions, up to a limit. */
const STEPS_PER_SPLIT = 2000;
const MOST_STEPS = 2_800_000;
const MOST_BYTES = 64 * 1024 * 1024;
/** What it takes to write the tables for a round. */
const STEPS_PER_RULE = 50;

/** Long sentences teach most, so each is the longest of a few draws. */
const LONGEST_SENTENCE = 32;
const DRAWS_PER_SENTENCE = 4;

/** The most that a price moves in one step. */
const RATE = 0.5;
/** Added to a shape's squared uses, so that a trace of a use does not count as a whole one. */
const DAMPING = 0.1;
/** The result is a running mean of the rounds, in which the latest has this much say. */
const LATEST_SAY = 0.4;

/** Gives a projection's part for its shares as they stand, or undefined if it can have none. */
type Writer = (projected: ProjectedGrammar) => PartContent | undefined;

export function tuneShares(projected: ProjectedGrammar, grammar: Numbered, write: Writer): void {
  const shared = projected.rules.filter(isShared);
  const productions = new Set(shared.map(({ production }) => production));
  const splits = [...productions].filter(({ weight }) => weight > 0).length;
  if (splits < FEWEST_SPLITS) return;

  // Every round writes the tables, and a whole lexicon would take most of its time.
  const dice = new Dice(SEED);
  const smaller = withFewWords(grammar, dice);
  const tuned = smaller === grammar ? projected : ProjectedGrammar.of(smaller)!;
  const writing = tuned.rules.length * STEPS_PER_RULE;
  const steps = Math.min(splits * STEPS_PER_SPLIT, MOST_STEPS - writing);
  if (steps <= 0) return;
  climb(tuned, smaller, write, steps, dice);
  // No production of several fields was left out, so both have the same ones in the same order.
  tuned.rules.filter(isShared).forEach(({ share }, n) => (shared[n]!.share = share));
}

/** `steps` are for the sentences of each round. */
function climb(
  projected: ProjectedGrammar,
  grammar: Numbered,
  write: Writer,
  steps: number,
  dice: Dice,
): void {
  const shapeOf = shapesOf(projected.rules);
  const shares = new Shares(shapeOf);
  const trials = new Trials(projected, grammar, shapeOf.values(), dice);
  let prices: Float64Array = Float64Array.from(shares.shapes, ({ price }) => price);
  let mean = prices;
  const squares = prices.map(() => DAMPING);
  for (let round = 1; round <= ROUNDS; round++) {
    const part = write(projected);
    if (part === undefined) return;
    const uses = trials.uses(new Projection(asPart(part)), steps);
    const slopes = Float64Array.from(shares.shapes, (shape) => uses.get(shape) ?? 0);
    slopes.forEach((slope, n) => (squares[n]! += slope * slope));
    const rates = squares.map((square) => RATE / Math.sqrt(square));
    const wished = prices.map((price, n) => price + rates[n]! * slopes[n]!);
    prices = shares.nearest(wished, rates);
    shares.raise(prices, squares);
    shares.assign(prices);
    const say = Math.max(LATEST_SAY, 1 / round);
    mean = mean.map((price, n) => (1 - say) * price + say * prices[n]!);
  }
  shares.raise(mean, squares);
  shares.assign(mean);
}

/** Runs the inside pass on drawn sentences. */
class Trials {
  private readonly drawer: Drawer;
  private readonly counter: ShapeUses;
  private readonly lexicon: Lexicon;

  constructor(projected: ProjectedGrammar, grammar: Numbered, shapes: Iterable<Shape>, dice: Dice) {
    this.drawer = new Drawer(grammar, dice);
    this.counter = new ShapeUses(projected, shapes, projected.symbolBases[grammar.start]!, dice);
    this.lexicon = new Lexicon(asPart(grammar.terminals.part({})));
  }

  /** How often each shape is used, in as many new sentences as fit the steps. */
  uses(projection: Projection, steps: number): Map<Shape, number> {
    const uses = new Map<Shape, number>();
    for (let left = steps; left > 0;) {
      left = Budget.run(left, MOST_BYTES, (budget) =>
        budget.attempt(() => this.trial(projection, uses, budget)) ? budget.left : 0,
      );
    }
    return uses;
  }

  private trial(projection: Projection, uses: Map<Shape, number>, budget: Budget): void {
    let sentence: number[] = [];
    for (let draw = 0; draw < DRAWS_PER_SENTENCE; draw++) {
      const drawn = this.drawer.sentence(LONGEST_SENTENCE, budget);
      if (drawn.length > sentence.length) sentence = drawn;
    }
    if (sentence.length === 0) return;
    const lattice = this.latticeOf(sentence, budget);
    const pass = new InsidePass(projection, projection.whole, lattice, budget);
    this.counter.count(sentence, pass.run(), uses, budget);
  }

  /** One path of terminals, with no text behind it. */
  private latticeOf(sentence: number[], budget: Budget): Lattice {
    const nodes = Array.from({ length: sentence.length + 1 }, (_, position) => ({
      position,
      joints: 0,
      needsJoint: false,
    }));
    const edges = sentence.map((terminal, from) => {
      const match = { from, to: from + 1, terminal, weight: 0 };
      return { ...match, match, skipped: undefined };
    });
    const input = new Input({}, this.lexicon.spelling, budget);
    return new Lattice(input, this.lexicon, [], nodes, edges, []);
  }
}

/** Which shapes the best projected parses of a sentence use: the slope of its bound in their prices. */
import type { Budget } from "../../src/budget.ts";
import type { InsideChart } from "../../src/engines/pmcfg/inside-chart.ts";
import { append } from "../../src/support/lists.ts";
import { NOTHING } from "../../src/tables/projection.ts";
import { addCount, cached } from "../collections.ts";
import type { Dice } from "./draw.ts";
import type { ProjectedGrammar } from "./projection.ts";
import { isWord, type Shape } from "./shapes.ts";

/** A way that is heavier than the best by this much is e times less likely to be taken. */
const TEMPERATURE = 0.15;
/** Ways that are heavier by more than this are left out. */
const REACH = 6 * TEMPERATURE;
const WALKS = 4;
/** A walk is given up after this many cells for each word, since it may be going round a cycle. */
const CELLS_PER_WORD = 12;
const STEPS_PER_SPLIT = 0.15;
const STEPS_PER_VISIT = 2;

/** The ways to build a symbol over a span, and the running total of their odds. */
interface Cell {
  ways: { shape: Shape; split: number; odds: number }[];
  runningOdds: number[];
  visits: number;
}

export class ShapeUses {
  /** By parent. Words are kept apart, by parent and terminal, since a lexicon can be large. */
  private readonly phrases = new Map<number, Shape[]>();
  private readonly words = new Map<string, Shape>();

  constructor(
    { heads, tails }: ProjectedGrammar,
    shapes: Iterable<Shape>,
    private readonly root: number,
    private readonly dice: Dice,
  ) {
    for (const shape of new Set(shapes)) {
      if (isWord(shape)) this.words.set(`${shape.parent} ${shape.terminal}`, shape);
      else append(this.phrases, shape.parent, shape);
    }
    tails.forEach((rest, parent) => {
      if (rest === NOTHING) return;
      this.phrases.set(parent, [
        { parent, first: heads[parent]!, rest, terminal: undefined, price: 0 },
      ]);
    });
  }

  /** Walks down the chart a few times at random, and adds each shape's mean uses to `uses`. */
  count(sentence: number[], chart: InsideChart, uses: Map<Shape, number>, budget: Budget): void {
    const nodes = sentence.length + 1;
    const cells = new Map<number, Cell>();
    for (let walk = 0; walk < WALKS; walk++) {
      const pending: [symbol: number, start: number, end: number][] = [[this.root, 0, nodes - 1]];
      for (let left = nodes * CELLS_PER_WORD; left > 0 && pending.length > 0; left--) {
        budget.spend(STEPS_PER_VISIT);
        const [symbol, start, end] = pending.pop()!;
        const key = (symbol * nodes + start) * nodes + end;
        const cell = cached(cells, key, () =>
          this.cell(sentence, chart, symbol, start, end, budget),
        );
        cell.visits++;
        if (cell.ways.length === 0) continue;
        const { shape, split } = cell.ways[this.dice.pick(cell.runningOdds)]!;
        if (shape.first !== NOTHING) pending.push([shape.first, start, split]);
        if (shape.rest !== NOTHING) pending.push([shape.rest, split, end]);
      }
    }
    // Every way that a walk might have taken counts by its chance, which lessens the noise.
    for (const { ways, runningOdds, visits } of cells.values()) {
      for (const { shape, odds } of ways) {
        addCount(uses, shape, (visits / WALKS) * (odds / runningOdds.at(-1)!));
      }
    }
  }

  private cell(
    sentence: number[],
    chart: InsideChart,
    symbol: number,
    start: number,
    end: number,
    budget: Budget,
  ): Cell {
    const cell: Cell = { ways: [], runningOdds: [], visits: 0 };
    const best = chart.weight(symbol, start, end);
    const offer = (shape: Shape, split: number, excess: number): void => {
      if (!(Math.abs(excess) <= REACH)) return;
      const odds = Math.exp(-excess / TEMPERATURE);
      cell.ways.push({ shape, split, odds });
      cell.runningOdds.push((cell.runningOdds.at(-1) ?? 0) + odds);
    };
    const word = end === start + 1 ? this.words.get(`${symbol} ${sentence[start]}`) : undefined;
    if (word !== undefined) offer(word, end, word.price - best);
    const shapes = this.phrases.get(symbol) ?? [];
    budget.spend(shapes.length * (end - start + 1) * STEPS_PER_SPLIT);
    for (const shape of shapes) {
      const { first, rest, price } = shape;
      for (let split = rest === NOTHING ? end : start; split <= end; split++) {
        const excess = price + chart.weight(first, start, split) - best;
        if (excess <= REACH) offer(shape, split, excess + chart.weight(rest, split, end));
      }
    }
    return cell;
  }
}

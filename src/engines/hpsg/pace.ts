import type { Budget } from "../../budget.ts";
import type { Beam } from "../../chart/beam.ts";
import { offerExemplar } from "../../support/exemplars.ts";

/** The work of a chart grows about as these powers of the text's length and of the beam's size. */
const LENGTH_POWER = 2.5;
const SIZE_POWER = 1.4;
/** The rest of the steps are for ranking. */
const SHARE_FOR_CHART = 0.9;
/** Until this share is spent, too little is known to narrow anything. */
const SHARE_TO_JUDGE_BY = 0.1;
/** A narrower beam seldom leaves a parse. */
const LEAST_SIZE = 3;

/**
 * Fits a beam to the budget. A chart that is stopped has nothing to show, so before each column
 * this takes the largest size at which the rest would end in time, at the rate seen so far.
 */
export class Pace {
  private readonly began: number;
  private readonly allowed: number;
  /** What the columns so far come to, by the two powers. */
  private work = 0;

  constructor(
    private readonly widest: Beam,
    private readonly columns: number,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    this.began = budget.spent;
    this.allowed = budget.left * SHARE_FOR_CHART;
  }

  /** Call it for each column in turn, from 1. A chart that may yet give a proof is not narrowed. */
  beamFor(column: number, hasCut: boolean): Beam {
    const { widest, allowed } = this;
    if (widest.size === undefined) return widest;
    const spent = this.budget.spent - this.began;
    const done = (column - 1) ** LENGTH_POWER;
    let { size } = widest;
    if (hasCut && spent > allowed * SHARE_TO_JUDGE_BY) {
      const affordable = (Math.max(0, allowed - spent) * this.work) / spent;
      const fitting = (affordable / (this.columns ** LENGTH_POWER - done)) ** (1 / SIZE_POWER);
      size = Math.min(size, Math.max(LEAST_SIZE, Math.round(fitting)));
    }
    this.work += (column ** LENGTH_POWER - done) * size ** SIZE_POWER;
    return { size, width: widest.width };
  }
}

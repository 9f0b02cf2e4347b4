/**
 * Runs a computation once for each way of making its choices, depth first. Each run repeats the
 * choices of the last up to the latest one that has an option left.
 */
export class Choices {
  private trail: { taken: number; count: number; free: boolean }[] = [];
  private depth = 0;

  /** A number below `count`. A `free` choice is one between variants. With none, the run ends. */
  pick(count: number, free = false): number {
    if (count === 0) throw new NoVariant();
    if (count === 1) return 0;
    return (this.trail[this.depth++] ??= { taken: 0, count, free }).taken;
  }

  /** Tells this run's variants from those of other runs. */
  get variantKey(): string {
    return this.trail.flatMap(({ taken, free }) => (free ? [taken] : [])).join();
  }

  /** Calls `run` until every choice has been tried. Calls may be nested. */
  explore(run: () => void): void {
    const { trail, depth } = this;
    this.trail = [];
    try {
      do {
        this.depth = 0;
        try {
          run();
        } catch (error) {
          if (!(error instanceof NoVariant)) throw error;
        }
      } while (this.advance());
    } finally {
      this.trail = trail;
      this.depth = depth;
    }
  }

  private advance(): boolean {
    for (let last = this.trail.at(-1); last; last = this.trail.at(-1)) {
      if (++last.taken < last.count) return true;
      this.trail.pop();
    }
    return false;
  }
}

/** Ends a run that needs the value of `variants {}`. */
export class NoVariant extends Error {}

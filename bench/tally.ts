const MOST_SHOWN = 20;
export const TOLERANCE = 1e-6;

/** What each area in `corpora/` is given. */
export interface CheckOptions {
  corpora: string;
  sample: boolean;
}

/** Counts the answers checked against a corpus, and prints the first that are wrong. */
export class Tally {
  passed = 0;
  failed = 0;

  expect(ok: boolean, what: string | (() => string)): void {
    if (ok) this.passed++;
    else if (++this.failed <= MOST_SHOWN) {
      console.log(`  wrong: ${typeof what === "string" ? what : what()}`);
    }
  }
}

export function isClose(found: number | undefined, expected: number): boolean {
  return found !== undefined && Math.abs(found - expected) < TOLERANCE;
}

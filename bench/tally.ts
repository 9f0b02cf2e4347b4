const MOST_SHOWN = 20;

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

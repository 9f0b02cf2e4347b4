import { createHash } from "node:crypto";

/** A stream of numbers that depends only on its key (the generator is Doty-Humphrey's sfc32). */
export class Random {
  private readonly state: Int32Array;

  constructor(key: string) {
    const digest = createHash("sha256").update(key).digest();
    this.state = Int32Array.from([0, 4, 8, 12], (at) => digest.readInt32LE(at));
  }

  /** A whole number from 0 up to, but not including, `limit`. */
  below(limit: number): number {
    const [a = 0, b = 0, c = 0, counter = 0] = this.state;
    const next = (a + b + counter) | 0;
    this.state.set([b ^ (b >>> 9), c + (c << 3), ((c << 21) | (c >>> 11)) + next, counter + 1]);
    return Math.floor(((next >>> 0) / 2 ** 32) * limit);
  }

  chance(probability: number): boolean {
    return this.below(2 ** 32) < probability * 2 ** 32;
  }

  pick<T>(choices: ArrayLike<T>): T {
    return choices[this.below(choices.length)]!;
  }

  /** From 1 to `most`, each order of magnitude as likely as the next. */
  size(most: number): number {
    return Math.round(most ** (this.below(1001) / 1000));
  }
}

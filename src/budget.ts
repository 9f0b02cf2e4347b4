/**
 * The work and memory that one request may use. A deployed Worker's clock stands still while it
 * computes, so work is counted in steps, each weighted to take about 130 ns. Steps depend only on
 * the request and the tables, never on what happens to be cached or pooled.
 */

/** Thrown by whatever asks for more than is left. Operations turn it into an honest status. */
export class OutOfBudget extends Error {
  constructor(readonly resource: "steps" | "memory") {
    super(`The request ran out of ${resource}.`);
  }
}

/** Made once, because taking an error's stack trace is slow. */
const OUT_OF_STEPS = new OutOfBudget("steps");
const OUT_OF_MEMORY = new OutOfBudget("memory");

const BYTES_CLEARED_PER_STEP = 1024;
const STEPS_PER_ARRAY = 3;
const SMALLEST_BUFFER = 256;
const POOL_BYTES = 16 * 1024 * 1024;

const CAPACITIES = Array.from({ length: 33 }, (_, size) => 2 ** size);

/** Buffers kept between requests, by size class: fresh pages cost more than the search on them. */
const pool: ArrayBuffer[][] = CAPACITIES.map(() => []);
let pooledBytes = 0;

export class Budget {
  /** Steps so far. Cheap work is charged in fractions. */
  spent = 0;
  /** The most memory held at any one time. */
  peakBytes = 0;
  private heldBytes = 0;
  private readonly buffers = new Set<ArrayBuffer>();

  constructor(
    private stepLimit: number,
    private byteLimit: number,
  ) {}

  /** Runs `work` under a new budget, and takes its arrays back afterwards. */
  static run<T>(steps: number, bytes: number, work: (budget: Budget) => T): T {
    const budget = new Budget(steps, bytes);
    try {
      return work(budget);
    } finally {
      for (const buffer of budget.buffers) budget.recycle(buffer);
    }
  }

  get left(): number {
    return this.stepLimit - this.spent;
  }

  get bytesLeft(): number {
    return this.byteLimit - this.heldBytes;
  }

  /** Steps so far, as a reply states them. */
  get steps(): number {
    return Math.ceil(this.spent);
  }

  spend(steps: number): void {
    const spent = this.spent + steps;
    if (spent > this.stepLimit) throw OUT_OF_STEPS;
    this.spent = spent;
  }

  /** Counts memory that is allocated some other way: objects, strings, Wasm pages. */
  claim(bytes: number): void {
    if (bytes > this.bytesLeft) throw OUT_OF_MEMORY;
    this.heldBytes += bytes;
    if (this.heldBytes > this.peakBytes) this.peakBytes = this.heldBytes;
  }

  /** Gives back what `claim` counted. */
  release(bytes: number): void {
    this.heldBytes -= bytes;
  }

  /**
   * Runs `work` and says whether it ended within the budget. `keep` steps are held back from it,
   * and with them a fifth of the memory, for whatever comes after.
   */
  attempt(work: () => void, keep = 0): boolean {
    const { stepLimit, byteLimit } = this;
    if (keep > 0) {
      this.stepLimit -= keep;
      this.byteLimit -= this.bytesLeft / 5;
    }
    try {
      work();
      return true;
    } catch (error) {
      if (error instanceof OutOfBudget) return false;
      throw error;
    } finally {
      this.stepLimit = stepLimit;
      this.byteLimit = byteLimit;
    }
  }

  /** A working array. It must not outlive the request. */
  ints(length: number, fill = 0): Int32Array {
    return new Int32Array(this.take(length * 4), 0, length).fill(fill);
  }

  floats(length: number, fill = 0): Float64Array {
    return new Float64Array(this.take(length * 8), 0, length).fill(fill);
  }

  /** A copy with twice the room, whose second half holds anything. The old array is taken back. */
  doubled<T extends Int32Array | Float64Array>(array: T): T {
    const buffer = this.take(array.byteLength * 2);
    const View = array instanceof Int32Array ? Int32Array : Float64Array;
    const larger = new View(buffer, 0, array.length * 2);
    larger.set(array);
    this.free(array);
    return larger as T;
  }

  /** Takes a working array back before the request ends. */
  free(array: Int32Array | Float64Array): void {
    this.recycle(array.buffer as ArrayBuffer);
  }

  private take(bytes: number): ArrayBuffer {
    if (bytes > this.bytesLeft) throw OUT_OF_MEMORY;
    const size = sizeClass(bytes);
    this.spend(STEPS_PER_ARRAY + bytes / BYTES_CLEARED_PER_STEP);
    const capacity = CAPACITIES[size]!;
    this.claim(capacity);
    let buffer = pool[size]!.pop();
    if (buffer === undefined) buffer = new ArrayBuffer(capacity);
    else pooledBytes -= buffer.byteLength;
    this.buffers.add(buffer);
    return buffer;
  }

  private recycle(buffer: ArrayBuffer): void {
    if (!this.buffers.delete(buffer)) return;
    const bytes = buffer.byteLength;
    this.release(bytes);
    if (pooledBytes + bytes > POOL_BYTES) return;
    pooledBytes += bytes;
    pool[sizeClass(bytes)]!.push(buffer);
  }
}

function sizeClass(bytes: number): number {
  return 32 - Math.clz32(Math.max(bytes, SMALLEST_BUFFER) - 1);
}

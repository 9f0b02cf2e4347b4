import { kernelModule } from "#inside-kernel";
import { type Budget, OutOfBudget } from "../../budget.ts";
import {
  IMPOSSIBLE,
  type Program,
  type Projection,
  WEIGHT_SCALE,
} from "../../tables/projection.ts";
import type { Edge, Lattice } from "../../text/lattice.ts";

/** The exports of `kernel/inside.as.ts`. */
interface Kernel {
  begin(...layout: number[]): void;
  seed(symbol: number, start: number, length: number, weight: number): void;
  sweep(program: number, programEnd: number, length: number): void;
  used(): number;
  terms: WebAssembly.Global;
  splits: WebAssembly.Global;
  vectors: WebAssembly.Global;
}

const STEPS_PER_TERM = 0.03;
const STEPS_PER_SPLIT = 0.03;
const STEPS_PER_VECTOR = 0.012;
const STEPS_PER_SEED = 0.6;
const STEPS_PER_SUM = 0.06;

const PAGE_BYTES = 65536;
/** The kernel's own constants lie below this. */
const PROGRAM_AT = 4096;
const LANES = 8;
const BLOCK_CELLS = 6 * LANES;
/** The kernel's `CEILING`, and a generous guess at what phrase rules add to each word. */
const CEILING = 0x7000;
const WEIGHT_PER_WORD = 5;
/** Lengths are stored in 16 bits, and addresses in 31. */
const MOST_NODES = 30_000;
const MOST_BYTES = 2 ** 30;

let loaded: { kernel: Kernel; memory: WebAssembly.Memory } | undefined;

function load(): { kernel: Kernel; memory: WebAssembly.Memory } {
  const memory = new WebAssembly.Memory({ initial: 16 });
  const { exports } = new WebAssembly.Instance(kernelModule(), { env: { memory } });
  return { kernel: exports as unknown as Kernel, memory };
}

/** The most steps that the pass can take, which it does only if every symbol matches everywhere. */
export function mostSteps({ terms, cubicTerms }: Program, lattice: Lattice): number {
  if (lattice.end > MOST_NODES) return Infinity;
  let steps = 0;
  for (let length = 1; length <= lattice.end; length++) {
    const cells = lattice.end - length + 1;
    const blocks = Math.ceil(cells / BLOCK_CELLS);
    const splits = terms + cubicTerms * (length - 2);
    steps += blocks * (2 * terms * STEPS_PER_TERM + splits * STEPS_PER_SPLIT);
    steps += splits * Math.ceil(cells / LANES) * STEPS_PER_VECTOR;
  }
  return steps;
}

/**
 * The Viterbi inside weight of every symbol of a projection over every span, rounded down. It
 * lives in the kernel's memory, so making one ends the life of the one before.
 */
export class InsideChart {
  /** What 1 in a cell weighs. */
  private readonly unit: number;
  private readonly cells: Uint16Array;
  /** For each symbol: the byte at which its rows would begin; its least and greatest length. */
  private readonly records: Int32Array;
  private readonly rowOffsets: Int32Array;

  constructor(
    private readonly projection: Projection,
    { code }: Program,
    lattice: Lattice,
    private readonly budget: Budget,
  ) {
    const { kernel, memory } = (loaded ??= load());
    const nodes = lattice.end;
    if (nodes > MOST_NODES) throw new OutOfBudget("memory");
    const programEnd = PROGRAM_AT + code.byteLength;
    const recordsAt = Math.ceil(programEnd / 8) * 8;
    const offsetsAt = recordsAt + projection.symbolCount * 8;
    const cellsAt = offsetsAt + (nodes + 2) * 4;
    budget.spend(10 + cellsAt / 512);
    const cellsEnd = Math.floor(Math.min(budget.bytesLeft, MOST_BYTES));
    if (cellsAt > cellsEnd) throw new OutOfBudget("memory");
    const shortfall = cellsAt - memory.buffer.byteLength;
    if (shortfall > 0) memory.grow(Math.ceil(shortfall / PAGE_BYTES));
    new Uint16Array(memory.buffer, PROGRAM_AT).set(code);

    const coarseness = this.coarsenessFor(lattice);
    this.unit = 2 ** coarseness / WEIGHT_SCALE;
    kernel.begin(
      nodes,
      coarseness,
      projection.symbolCount,
      recordsAt,
      offsetsAt,
      cellsAt,
      cellsEnd,
    );
    const edges = lattice.edges.toSorted((a, b) => a.to - a.from - (b.to - b.from));
    for (let length = 1, next = 0; length <= nodes; length++) {
      for (; next < edges.length && edges[next]!.to - edges[next]!.from === length; next++) {
        this.seed(kernel, edges[next]!);
      }
      kernel.sweep(PROGRAM_AT, programEnd, length);
      budget.spend(
        2 +
          kernel.terms.value * STEPS_PER_TERM +
          kernel.splits.value * STEPS_PER_SPLIT +
          kernel.vectors.value * STEPS_PER_VECTOR,
      );
      if (kernel.used() > cellsEnd) throw new OutOfBudget("memory");
    }
    budget.claim(kernel.used());
    this.cells = new Uint16Array(memory.buffer);
    this.records = new Int32Array(memory.buffer, recordsAt, projection.symbolCount * 2);
    this.rowOffsets = new Int32Array(memory.buffer, offsetsAt, nodes + 2);
  }

  /** No phrase of this symbol between two nodes weighs less. Infinity if there can be none. */
  weight(symbol: number, start: number, end: number): number {
    const length = end - start;
    if (length === 0) {
      const empty = this.projection.emptyWeights[symbol]!;
      return empty === IMPOSSIBLE ? Infinity : empty / WEIGHT_SCALE;
    }
    if (length < this.shortest(symbol) || length > this.longest(symbol)) return Infinity;
    const cell = this.cells[((this.records[symbol * 2]! + this.rowOffsets[length]!) >> 1) + start]!;
    return cell === IMPOSSIBLE ? Infinity : cell * this.unit;
  }

  /** The same for one symbol followed by another, at the best split. */
  pairWeight(left: number, right: number, start: number, end: number): number {
    const { cells, records, rowOffsets } = this;
    const { emptyWeights } = this.projection;
    const length = end - start;
    const first = Math.max(this.shortest(left), length - this.longest(right));
    const last = Math.min(this.longest(left), length - this.shortest(right));
    let best = Infinity;
    if (first <= last) {
      this.budget.spend((last - first + 1) * STEPS_PER_SUM);
      const leftRows = records[left * 2]! + start * 2;
      const rightRows = records[right * 2]! + start * 2;
      let least = IMPOSSIBLE;
      for (let split = first; split <= last; split++) {
        const sum =
          cells[(leftRows + rowOffsets[split]!) >> 1]! +
          cells[((rightRows + rowOffsets[length - split]!) >> 1) + split]!;
        if (sum < least) least = sum;
      }
      if (least < IMPOSSIBLE) best = least * this.unit;
    }
    if (emptyWeights[right] !== IMPOSSIBLE) {
      best = Math.min(best, this.weight(left, start, end) + this.weight(right, end, end));
    }
    if (emptyWeights[left] !== IMPOSSIBLE) {
      best = Math.min(best, this.weight(left, start, start) + this.weight(right, start, end));
    }
    return best;
  }

  /** The greatest length at which a symbol has a finite cell, or 0. */
  longest(symbol: number): number {
    return this.records[symbol * 2 + 1]! >>> 16;
  }

  private shortest(symbol: number): number {
    return this.records[symbol * 2 + 1]! & 0xffff;
  }

  private seed(kernel: Kernel, { from, to, terminal, weight }: Edge): void {
    const { seedStart, seedSymbols, seedWeights } = this.projection;
    const own = Math.floor(Math.min(weight, 1e6) * WEIGHT_SCALE);
    for (let seed = seedStart[terminal]!; seed < seedStart[terminal + 1]!; seed++) {
      this.budget.spend(STEPS_PER_SEED);
      kernel.seed(seedSymbols[seed]!, from, to - from, own + seedWeights[seed]!);
    }
  }

  /** The finest scale at which the whole sentence is likely to stay under the ceiling. */
  private coarsenessFor(lattice: Lattice): number {
    const { seedStart, seedWeights } = this.projection;
    const guesses = this.budget.floats(lattice.end + 1, Infinity);
    guesses[0] = 0;
    for (const { from, to, terminal, weight } of lattice.edges) {
      const seed = seedStart[terminal]!;
      const word = seed < seedStart[terminal + 1]! ? seedWeights[seed]! / WEIGHT_SCALE : 0;
      guesses[to] = Math.min(guesses[to]!, guesses[from]! + weight + word + WEIGHT_PER_WORD);
    }
    const needed = Math.ceil(Math.log2((guesses[lattice.end]! * WEIGHT_SCALE) / CEILING));
    return Math.min(Math.max(needed, 0), 12);
  }
}

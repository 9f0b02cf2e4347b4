import { type Budget, OutOfBudget } from "../../budget.ts";
import { type Program, type Projection, TERM_SIZE, WEIGHT_SCALE } from "../../tables/projection.ts";
import type { Edge, Lattice } from "../../text/lattice.ts";
import { InsideChart } from "./inside-chart.ts";
import {
  CEILING,
  CUBIC,
  ENTRY_BYTES,
  FIRST_FREE,
  type Kernel,
  LANES,
  LINKED_BYTES,
  loadKernel,
  NEAR_END,
  RECORD_BYTES,
  SYMBOLS,
  UNARY,
  VECTOR_BYTES,
  WORD_FIRST,
  WORD_LAST,
} from "./kernel/kernel.ts";

const STEPS_PER_LINK = 0.17;
const STEPS_PER_TERM = 0.009;
const STEPS_PER_TERM_VECTOR = 0.015;
const STEPS_PER_SPLIT = 0.009;
const STEPS_PER_SPLIT_VECTOR = 0.009;
const STEPS_PER_BYTE = 1 / 2048;
const STEPS_PER_SEED = 0.6;
/** The share of all splits that lie within their children's lengths, in the treebank grammars. */
const USUAL_SHARE_OF_SPLITS = 0.7;

/** A generous guess at what phrase rules add to the weight of each word. */
const WEIGHT_PER_WORD = 5;
/** Lengths are stored in 16 bits, and addresses in 31. */
const MOST_NODES = 10_000;
const MOST_BYTES = 2 ** 30;
const PAGE_BYTES = 65536;
/** A rule's head, rest and share. */
const RULE_BYTES = 12;

/** What a pass may take, before it is linked, going by the mix of terms in treebank grammars. */
export function roughSteps({ terms }: Program, nodes: number): number {
  const vectors = nodes / (2 * LANES) + 0.5;
  const row = (4 / 3) * (STEPS_PER_TERM + vectors * STEPS_PER_TERM_VECTOR);
  const splits = (nodes / 30) * (STEPS_PER_SPLIT + vectors * STEPS_PER_SPLIT_VECTOR);
  return (terms.length / TERM_SIZE) * (STEPS_PER_LINK + nodes * (row + splits));
}

/**
 * The inside pass of one program over one lattice, linked and ready to run, so that its cost is
 * known before it starts. There is one kernel: making a pass ends the life of any earlier chart.
 */
export class InsidePass {
  private readonly kernel: Kernel;
  private readonly memory: WebAssembly.Memory;
  private readonly coarseness: number;
  private readonly recordsAt: number;
  private readonly offsetsAt: number;
  private readonly rowsAt: number;
  private readonly cellsAt: number;
  private readonly cellsEnd: number;
  private readonly bytes: number;
  private readonly counts: { simple: number; cubic: number; symbols: number };

  constructor(
    private readonly projection: Projection,
    { terms, cycles, lasting }: Program,
    private readonly lattice: Lattice,
    start: number,
    private readonly budget: Budget,
  ) {
    if (lattice.end > MOST_NODES) throw new OutOfBudget("memory");
    const { kernel, memory } = loadKernel();
    this.kernel = kernel;
    this.memory = memory;
    const { symbolCount, phrasalRules } = projection;
    const termCount = terms.length / TERM_SIZE;
    budget.spend(10 + termCount * STEPS_PER_LINK + symbolCount / 16);
    const cyclesAt = FIRST_FREE + terms.byteLength;
    const cyclesEnd = cyclesAt + cycles.byteLength;
    this.recordsAt = aligned(cyclesEnd);
    this.offsetsAt = this.recordsAt + symbolCount * RECORD_BYTES;
    const free = aligned(this.offsetsAt + (lattice.end + 2) * 4);
    this.reserve(free + (termCount + symbolCount + 1) * LINKED_BYTES);
    new Uint16Array(memory.buffer, FIRST_FREE).set(terms);
    new Int32Array(memory.buffer, cyclesAt).set(cycles);

    this.coarseness = this.coarsenessFor(lattice);
    kernel.begin(lattice.end, this.coarseness, symbolCount, this.recordsAt, this.offsetsAt);
    for (const edge of lattice.edges) {
      this.eachSeed(edge, (symbol) => kernel.mark(symbol, edge.to - edge.from));
    }
    const root = projection.symbol(start, 0);
    this.rowsAt = kernel.link(FIRST_FREE, cyclesAt, cyclesEnd, root, lasting, free);
    this.counts = {
      simple: kernel.count(WORD_FIRST) + kernel.count(WORD_LAST) + kernel.count(UNARY),
      cubic: kernel.count(CUBIC),
      symbols: kernel.count(SYMBOLS),
    };
    const triangle = new Int32Array(memory.buffer, this.offsetsAt)[lattice.end + 1]!;
    this.cellsAt = this.rowsAt + this.counts.symbols * this.vectors(1, 1) * VECTOR_BYTES;
    // Loads run a vector past the last cell.
    this.cellsEnd = this.cellsAt + kernel.cellSets() * triangle + VECTOR_BYTES;
    this.bytes = this.cellsEnd + phrasalRules * (RULE_BYTES + ENTRY_BYTES) + symbolCount * 2 + 64;
  }

  /** What `run` is likely to take. Infinity if it would not fit in memory. */
  steps(window = this.lattice.end): number {
    if (this.bytes > Math.min(this.budget.bytesLeft, MOST_BYTES)) return Infinity;
    const cubic = this.counts.cubic * USUAL_SHARE_OF_SPLITS;
    let steps = this.bytesToClear(window) * STEPS_PER_BYTE;
    for (let length = 1; length <= this.lattice.end; length++) {
      const splits = cubic * Math.min(length - 1, window + NEAR_END + 1);
      steps += this.rowSteps(length, window) + this.splitSteps(length, window, splits);
    }
    return steps;
  }

  /**
   * Fills the chart. A phrase longer than `window` is sought only if it ends near the end of the
   * sentence. The work then grows about as the length does, but the chart is no longer a bound.
   */
  run(window = this.lattice.end): InsideChart {
    const { kernel, lattice, budget } = this;
    this.reserve(this.bytes);
    budget.claim(this.bytes);
    budget.spend(this.bytesToClear(window) * STEPS_PER_BYTE);
    new Uint8Array(this.memory.buffer, this.rowsAt, this.bytesToClear(window)).fill(0xff);
    const edges = lattice.edges.toSorted((a, b) => a.to - a.from - (b.to - b.from));
    for (let length = 1, next = 0; length <= lattice.end; length++) {
      budget.spend(this.rowSteps(length, window));
      for (; next < edges.length && edges[next]!.to - edges[next]!.from === length; next++) {
        const { from, to } = edges[next]!;
        if (length > window && to < lattice.end - NEAR_END) continue;
        this.eachSeed(edges[next]!, (symbol, weight) => kernel.seed(symbol, from, weight));
      }
      budget.spend(this.splitSteps(length, window, kernel.sweep(length, window)));
    }
    return this.openChart();
  }

  /** Copies in what the kernel needs to weigh rules, after the cells. */
  private openChart(): InsideChart {
    const { kernel, projection, budget } = this;
    const { buffer } = this.memory;
    const { heads, rests, shares, emptyWeights, phrasalRules } = projection;
    budget.spend(phrasalRules * RULE_BYTES * STEPS_PER_BYTE);
    const bytes = new Uint8Array(buffer);
    let free = this.cellsEnd;
    const copy = (column: Uint16Array | Float64Array, length: number): number => {
      const at = free;
      const size = length * column.BYTES_PER_ELEMENT;
      bytes.set(new Uint8Array(column.buffer, column.byteOffset, size), at);
      free = aligned(at + size);
      return at;
    };
    kernel.openRules(
      copy(heads, phrasalRules),
      copy(rests, phrasalRules),
      copy(shares, phrasalRules),
      copy(emptyWeights, emptyWeights.length),
      free,
    );
    const layout = { records: this.recordsAt, rowOffsets: this.offsetsAt, band: free };
    const unit = 2 ** this.coarseness / WEIGHT_SCALE;
    return new InsideChart(kernel, buffer, layout, unit, emptyWeights, budget);
  }

  /** The working rows, and the chart too if the pass will not write all of it. */
  private bytesToClear(window: number): number {
    return (window < this.lattice.end ? this.cellsEnd : this.cellsAt) - this.rowsAt;
  }

  private vectors(length: number, window: number): number {
    const vectors = Math.ceil((this.lattice.end - length + 1) / LANES);
    const skipped = Math.max(0, this.lattice.end - length - NEAR_END) >> 3;
    return length > window ? vectors - skipped : vectors;
  }

  private rowSteps(length: number, window: number): number {
    const { simple, cubic, symbols } = this.counts;
    const visits = simple + 2 * cubic + symbols;
    return 4 + visits * (STEPS_PER_TERM + this.vectors(length, window) * STEPS_PER_TERM_VECTOR);
  }

  private splitSteps(length: number, window: number, splits: number): number {
    return splits * (STEPS_PER_SPLIT + this.vectors(length, window) * STEPS_PER_SPLIT_VECTOR);
  }

  private reserve(bytes: number): void {
    if (bytes > Math.min(this.budget.bytesLeft, MOST_BYTES)) throw new OutOfBudget("memory");
    const shortfall = bytes - this.memory.buffer.byteLength;
    if (shortfall > 0) this.memory.grow(Math.ceil(shortfall / PAGE_BYTES));
  }

  private eachSeed(edge: Edge, visit: (symbol: number, weight: number) => void): void {
    const { seedStart, seedSymbols, seedWeights } = this.projection;
    const own = Math.floor(Math.min(edge.weight, 1e6) * WEIGHT_SCALE);
    for (let seed = seedStart[edge.terminal]!; seed < seedStart[edge.terminal + 1]!; seed++) {
      this.budget.spend(STEPS_PER_SEED);
      visit(seedSymbols[seed]!, own + seedWeights[seed]!);
    }
  }

  /** The finest scale at which the whole sentence is likely to stay under the ceiling. */
  private coarsenessFor(lattice: Lattice): number {
    const guesses = this.budget.floats(lattice.end + 1, Infinity);
    guesses[0] = 0;
    for (const edge of lattice.edges) {
      let word = Infinity;
      this.eachSeed(edge, (_, weight) => (word = Math.min(word, weight / WEIGHT_SCALE)));
      const guess = guesses[edge.from]! + (word < Infinity ? word : 0) + WEIGHT_PER_WORD;
      guesses[edge.to] = Math.min(guesses[edge.to]!, guess);
    }
    const needed = Math.ceil(Math.log2((guesses[lattice.end]! * WEIGHT_SCALE) / CEILING));
    return Math.min(Math.max(needed, 0), 12);
  }
}

function aligned(address: number): number {
  return Math.ceil(address / 16) * 16;
}

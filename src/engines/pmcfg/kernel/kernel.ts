/** The one instance of `inside.as.ts`, whose files say what each function does. */
import { kernelModule } from "#inside-kernel";

export interface Kernel {
  begin(nodes: number, coarseness: number, symbols: number, table: number, offsets: number): void;
  mark(symbol: number, length: number): void;
  link(
    program: number,
    programEnd: number,
    listEnd: number,
    start: number,
    lasting: number,
    free: number,
  ): number;
  cellSets(): number;
  count(kind: number): number;
  seed(symbol: number, start: number, weight: number): void;
  sweep(length: number, window: number): number;
  openRules(heads: number, rests: number, shares: number, empty: number, list: number): void;
  rulesInBand(...limits: [number, number, number, number, number, number]): number;
  leastLeftOut(): number;
  pairWeight(left: number, right: number, start: number, end: number): number;
  sumsTried(): number;
}

/** The kernel's own constants. */
export const [WORD_FIRST, WORD_LAST, CUBIC, SYMBOLS, UNARY] = [1, 2, 3, 5, 6];
export const VECTOR_BYTES = 16;
export const LANES = 8;
export const NEAR_END = 2;
export const CEILING = 0x7000;
/** A symbol's record: the byte at which its cells begin; its least and greatest length; flags. */
export const RECORD_BYTES = 16;
/** What linking takes for each term and each symbol. */
export const LINKED_BYTES = 20;
/** An entry of the list that `rulesInBand` writes. */
export const ENTRY_BYTES = 16;
/** The kernel's static data lies below this. */
export const FIRST_FREE = 4096;

let loaded: { kernel: Kernel; memory: WebAssembly.Memory } | undefined;

export function loadKernel(): { kernel: Kernel; memory: WebAssembly.Memory } {
  if (loaded === undefined) {
    const memory = new WebAssembly.Memory({ initial: 16 });
    const { exports } = new WebAssembly.Instance(kernelModule(), { env: { memory } });
    loaded = { kernel: exports as unknown as Kernel, memory };
  }
  return loaded;
}

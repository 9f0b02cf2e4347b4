/** Loads `inside.as.ts`, whose files say what each function does. */
import { kernelModule } from "#inside-kernel";

export interface Kernel {
  openChart(layout: number): void;
  clearChart(): void;
  openProgram(layout: number): void;
  beginRows(at: number): void;
  openBlock(start: number, block: number): void;
  seed(symbol: number, end: number, weight: number): void;
  fill(window: number, limit: number): number;
  rowsEnd(): number;
  openRules(layout: number): void;
  weight(symbol: number, start: number, end: number): number;
  pairWeight(left: number, right: number, start: number, end: number): number;
  rulesInBand(...limits: [number, number, number, number, number, number]): number;
  leastLeftOut(): number;
  listSplits(left: number, right: number, start: number, end: number): number;
  sumsTried(): number;
}

/** The kernel's own constants. */
export const BLOCK = 32;
export const CEILING = 0x7000;
export const ROW_BYTES = 2 * BLOCK;
export const LEFT_CHILD_BYTES = 16;
/** The doubles in an entry of the list that `rulesInBand` and `listSplits` write. */
export const ENTRY = 3;

export interface Instance {
  kernel: Kernel;
  memory: WebAssembly.Memory;
}

/** Wasm memory never shrinks, so an instance that has grown past this ends with its request. */
const MOST_KEPT_BYTES = 8 * 1024 * 1024;
const PAGE_BYTES = 65536;

let kept: Instance | undefined;

export function loadKernel(): Instance {
  if (kept === undefined) {
    const memory = new WebAssembly.Memory({ initial: 16 });
    const { exports } = new WebAssembly.Instance(kernelModule(), { env: { memory } });
    kept = { kernel: exports as unknown as Kernel, memory };
  }
  return kept;
}

/** Leaves the present instance to whoever holds it, and makes another for requests to come. */
export function renewKernel(): void {
  kept = undefined;
  loadKernel();
}

export function growTo({ memory }: Instance, bytes: number): void {
  memory.grow(Math.ceil((bytes - memory.buffer.byteLength) / PAGE_BYTES));
  if (bytes > MOST_KEPT_BYTES) kept = undefined;
}

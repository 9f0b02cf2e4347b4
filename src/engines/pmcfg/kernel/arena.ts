import { type Budget, OutOfBudget } from "../../../budget.ts";
import { growTo, type Instance, type Kernel, loadKernel } from "./kernel.ts";

/** The kernel's static data lies below this. */
const FIRST_FREE = 4096;
/** Addresses have 31 bits. */
const MOST_BYTES = 2 ** 30;
/** Loads and stores may run this far past the end of what they were given. */
const OVERRUN = 64;
const STEPS_PER_BYTE = 1 / 2048;

const arenas = new WeakMap<Budget, Arena>();

/** Hands out the kernel's memory upwards, and charges a request for the most that it has in use. */
export class Arena {
  /** The first address not handed out. */
  top = FIRST_FREE;
  readonly kernel: Kernel;
  private readonly instance: Instance = loadKernel();
  private bytes = new Uint8Array(this.instance.memory.buffer);
  private claimed = 0;

  private constructor(private readonly budget: Budget) {
    this.kernel = this.instance.kernel;
  }

  /** The request's arena, with all that lies from `top` up taken back. */
  static of(budget: Budget, top = FIRST_FREE): Arena {
    const arena = arenas.get(budget) ?? new Arena(budget);
    arenas.set(budget, arena);
    arena.top = top;
    arena.bytes = new Uint8Array(arena.buffer);
    return arena;
  }

  /** Views of it last only until more is taken. */
  get buffer(): ArrayBuffer {
    return this.instance.memory.buffer;
  }

  /** Room that holds anything. */
  take(size: number): number {
    const at = Math.ceil(this.top / 64) * 64;
    this.reach(at + size);
    this.top = at + size;
    return at;
  }

  filled(size: number, byte: number): number {
    this.budget.spend(size * STEPS_PER_BYTE);
    const at = this.take(size);
    this.bytes.fill(byte, at, at + size);
    return at;
  }

  copy({ buffer, byteOffset, byteLength }: ArrayBufferView): number {
    this.budget.spend(1 + byteLength * STEPS_PER_BYTE);
    const at = this.take(byteLength);
    this.bytes.set(new Uint8Array(buffer, byteOffset, byteLength), at);
    return at;
  }

  /** Makes sure that the memory goes as far as an address. */
  reach(address: number): void {
    const needed = address + OVERRUN;
    if (needed <= this.claimed) return;
    if (needed > MOST_BYTES) throw new OutOfBudget("memory");
    this.budget.claim(needed - this.claimed);
    this.claimed = needed;
    if (needed <= this.bytes.length) return;
    growTo(this.instance, needed);
    this.bytes = new Uint8Array(this.buffer);
  }
}

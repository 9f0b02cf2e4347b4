import { type Budget, OutOfBudget } from "../../../budget.ts";

/** The kernel's static data lies below this. */
const FIRST_FREE = 4096;
/** Addresses have 31 bits. */
const MOST_BYTES = 2 ** 30;
const PAGE_BYTES = 65536;
/** Loads and stores may run this far past the end of what they were given. */
const OVERRUN = 64;
const STEPS_PER_BYTE = 1 / 2048;

/** Hands out the kernel's memory upwards, for one pass, and charges the budget for it. */
export class Arena {
  private claimed: number;
  private bytes: Uint8Array;

  constructor(
    private readonly memory: WebAssembly.Memory,
    private readonly budget: Budget,
    /** The first address not handed out. */
    public top = FIRST_FREE,
  ) {
    this.claimed = top;
    this.bytes = new Uint8Array(memory.buffer);
  }

  /** Views of it last only until more is taken. */
  get buffer(): ArrayBuffer {
    return this.memory.buffer;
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
    this.memory.grow(Math.ceil((needed - this.bytes.length) / PAGE_BYTES));
    this.bytes = new Uint8Array(this.memory.buffer);
  }
}

import { scramble } from "../../src/support/hash.ts";
import { append } from "../../src/support/lists.ts";

/** Keeps a hash among the integers that V8 stores without allocating. */
const HASH_MASK = 2 ** 30 - 1;

/** Numbers sets of integers below a limit. Finding a known set needs no sorting and no copy. */
export class SetNumbering {
  readonly sets: number[][] = [];
  /** The members of the set that is being gathered. */
  open: number[] = [];
  private hash = 0;
  /** For each integer, the last turn in which it was added. */
  private readonly turns: Int32Array;
  private turn = 1;
  private readonly byHash = new Map<number, number[]>();

  constructor(limit: number) {
    this.turns = new Int32Array(limit);
  }

  add(member: number): void {
    if (this.turns[member] === this.turn) return;
    this.turns[member] = this.turn;
    this.open.push(member);
    this.hash = (this.hash + scramble(member + 1)) & HASH_MASK;
  }

  /** The number of the set gathered so far. The next `add` begins another. */
  close(): number {
    let number = this.byHash.get(this.hash)?.find((known) => this.isOpenSet(this.sets[known]!));
    if (number === undefined) {
      number = this.sets.push(this.open) - 1;
      append(this.byHash, this.hash, number);
    }
    this.open = [];
    this.hash = 0;
    this.turn++;
    return number;
  }

  private isOpenSet(set: number[]): boolean {
    const { turns, turn } = this;
    return set.length === this.open.length && set.every((member) => turns[member] === turn);
  }
}

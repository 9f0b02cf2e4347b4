import { scramble } from "../support/hash.ts";
import { NONE } from "../support/rows.ts";
import { type Forest, isLeaf, leafEdge, PARTIAL } from "./forest.ts";

/**
 * Says when two derivations are the same parse: when their productions and words have the same
 * identities, in the same arrangement. An identity of 0 counts for nothing, so a phrase whose
 * production has it stands for its children.
 */
export interface Identity {
  production(production: number): number;
  word(latticeEdge: number): number;
  /** False where a parse is a bag of parts, such as an intent's slots, and not a tree. */
  ordered: boolean;
}

/** What a derivation of a node amounts to. Those with equal keys are repeats. */
export interface Print {
  readonly key: number;
}

/** Gives the print of an edge of `node` from those of its tails that are nodes. */
export type Printer<P extends Print = Print> = (
  forest: Forest,
  node: number,
  edge: number,
  left: P | undefined,
  right: P | undefined,
) => P;

/** A 64-bit hash of a phrase, or of a run of its children, however the engine grouped them. */
export class Fingerprint implements Print {
  static readonly EMPTY = new Fingerprint(0, 0, 1, 0);

  private constructor(
    private readonly high: number,
    private readonly low: number,
    /** What a run before this one is multiplied by. */
    private readonly scale: number,
    /** The identity of the run's production, until the phrase is closed. */
    private readonly production: number,
  ) {}

  static printer(identity: Identity): Printer {
    const ofWord = (tail: number): Fingerprint => {
      const word = isLeaf(tail) ? identity.word(leafEdge(tail)) : 0;
      if (word === 0) return Fingerprint.EMPTY;
      // In a bag, a word is the same part as an empty phrase with its identity.
      if (!identity.ordered) return Fingerprint.sealed(0, 0, word);
      return Fingerprint.sealed(0x51ed270b, 0x2545f491, word);
    };
    return (forest, node, edge, leftNode, rightNode) => {
      const left = (leftNode as Fingerprint | undefined) ?? ofWord(forest.left(edge));
      const right = (rightNode as Fingerprint | undefined) ?? ofWord(forest.right(edge));
      const named = forest.production(edge);
      const own = named === NONE ? 0 : identity.production(named);
      const run = left.join(right, identity.ordered ? forest.slot(edge) : 0, own);
      const open = forest.category(node) === PARTIAL || run.production === 0;
      return open ? run : Fingerprint.sealed(run.high, run.low, run.production);
    };
  }

  get key(): number {
    return keyOf(this.high ^ scramble(this.production), this.low);
  }

  /** Children in slots are summed, so that the order in which they were found does not matter. */
  join(right: Fingerprint, slot: number, production: number): Fingerprint {
    const leftFactor = slot === NONE ? right.scale : 1;
    const rightFactor = slot > 0 ? scramble(slot) | 1 : 1;
    return new Fingerprint(
      (Math.imul(this.high, leftFactor) + Math.imul(right.high, rightFactor)) | 0,
      (Math.imul(this.low, leftFactor) + Math.imul(right.low, rightFactor)) | 0,
      Math.imul(this.scale, right.scale),
      production || this.production || right.production,
    );
  }

  private static sealed(high: number, low: number, label: number): Fingerprint {
    const first = scramble(high ^ scramble(label));
    const second = scramble(low + first + Math.imul(label, 0x9e3779b1));
    return new Fingerprint(scramble(first + second), second, 0x01000193, 0);
  }
}

/** As much of a 64-bit hash as a number can hold: 53 bits. */
export function keyOf(high: number, low: number): number {
  return (high >>> 0) * 2 ** 21 + (low >>> 11);
}

import { type Forest, isLeaf, leafEdge, PARTIAL } from "./forest.ts";
import { NONE } from "../support/rows.ts";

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

/** A 64-bit hash of a derivation under an `Identity`, or of a run of a phrase's children. */
export class Fingerprint {
  static readonly EMPTY = new Fingerprint(0, 0, 0);

  private constructor(
    private readonly high: number,
    private readonly low: number,
    /** The identity of the run's production, until the phrase is closed. */
    private readonly production: number,
  ) {}

  /** The fingerprint of an edge of `node`, given those of its tails that are nodes. */
  static ofEdge(
    forest: Forest,
    identity: Identity,
    node: number,
    edge: number,
    leftNode: Fingerprint | undefined,
    rightNode: Fingerprint | undefined,
  ): Fingerprint {
    const left = leftNode ?? Fingerprint.ofWord(identity, forest.left(edge));
    const right = rightNode ?? Fingerprint.ofWord(identity, forest.right(edge));
    const named = forest.production(edge);
    const production =
      (named === NONE ? 0 : identity.production(named)) || left.production || right.production;
    // Children in slots are summed, so that the order in which they were found does not matter.
    const slot = identity.ordered ? forest.slot(edge) : 0;
    const inSequence = slot === NONE && (right.high | right.low) !== 0;
    const leftFactor = inSequence ? 0x01000193 : 1;
    const rightFactor = slot > 0 ? scramble(slot) | 1 : 1;
    const high = (Math.imul(left.high, leftFactor) + Math.imul(right.high, rightFactor)) | 0;
    const low = (Math.imul(left.low, leftFactor) + Math.imul(right.low, rightFactor)) | 0;
    return forest.category(node) === PARTIAL || production === 0
      ? new Fingerprint(high, low, production)
      : Fingerprint.sealed(high, low, production);
  }

  private static ofWord(identity: Identity, tail: number): Fingerprint {
    const word = isLeaf(tail) ? identity.word(leafEdge(tail)) : 0;
    return word === 0 ? Fingerprint.EMPTY : Fingerprint.sealed(0x51ed270b, 0x2545f491, word);
  }

  private static sealed(high: number, low: number, label: number): Fingerprint {
    const first = scramble(high ^ scramble(label));
    const second = scramble(low + first + Math.imul(label, 0x9e3779b1));
    return new Fingerprint(scramble(first + second), second, 0);
  }

  /** 53 bits of it, as a key for a Map. */
  get key(): number {
    return ((this.high ^ scramble(this.production)) >>> 0) * 0x200000 + (this.low >>> 11);
  }
}

/** MurmurHash3's finaliser. */
function scramble(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

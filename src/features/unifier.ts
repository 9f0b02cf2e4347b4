import type { Budget } from "../budget.ts";
import { Copier, type Restrictor } from "./copier.ts";
import type { FixedStructures } from "./fixed.ts";
import {
  address,
  ARC,
  distanceOf,
  endOf,
  FAIL,
  featureOf,
  FIRST_ARC,
  isLeaf,
  label,
  leaf,
  MAX_FEATURES,
  MEASURES,
  measures,
  MERGED,
  offsetOf,
  type Structure,
  STEPS_PER_VISIT,
} from "./records.ts";
import { enlarged } from "./store.ts";
import type { TypeSystem } from "./type-system.ts";
import { type Node, UNTOUCHED, Workspace } from "./workspace.ts";

/** Sorts after every feature. */
const NO_MORE = MAX_FEATURES;

/**
 * Quasi-destructive graph unification, typed or not. A use is `begin`, `open` for each structure,
 * any number of `unify`, and `copy` if they all succeed. A failure costs no allocation.
 */
export class Unifier extends Workspace {
  /** The two nodes whose types did not meet, after `unify` has failed. */
  clashLeft: Node = FAIL;
  clashRight: Node = FAIL;
  private readonly copier: Copier;
  /** Pairs of nodes that are still to be made one. */
  private pending: Int32Array = new Int32Array(256);
  private pendingSize = 0;
  private visits = 0;

  constructor(
    readonly typeSystem: TypeSystem,
    budget: Budget,
    fixed?: FixedStructures,
  ) {
    super(budget, fixed);
    this.copier = new Copier(this, typeSystem);
  }

  /** Makes two nodes one. After a failure the nodes are of no more use: `begin` again. */
  unify(left: Node, right: Node): boolean {
    this.pendingSize = 0;
    this.postpone(left, right);
    this.visits = 1;
    let unified = true;
    while (unified && this.pendingSize > 0) {
      const b = this.find(this.pending[--this.pendingSize]!);
      const a = this.find(this.pending[--this.pendingSize]!);
      unified = a === b || this.join(a, b);
    }
    // Charged afterwards: only `open` can lengthen the loop, and it charges for itself.
    this.budget.spend(this.visits * STEPS_PER_VISIT);
    return unified;
  }

  /** The structure below a node, less what the restrictor names, or `FAIL` if that has a cycle. */
  copy(node: Node, restrictor?: Restrictor): Structure {
    return this.copier.copy(node, restrictor);
  }

  /** Where a node stands in the latest copy, counted from its root; `FAIL` if nowhere. */
  numberInCopy(node: Node): number {
    return this.copier.numberOf(this.identity(node));
  }

  private join(a: Node, b: Node): boolean {
    const typeA = this.types[a]!;
    const typeB = this.types[b]!;
    const type = typeA === typeB ? typeA : this.typeSystem.meet(typeA, typeB);
    if (type === FAIL) {
      this.clashLeft = a;
      this.clashRight = b;
      return false;
    }
    const kept = isLeaf(this.records[b]!) ? a : isLeaf(this.records[a]!) ? b : this.joinArcs(a, b);
    this.links[kept === a ? b : a] = kept;
    this.types[kept] = type;
    if (type !== typeA && type !== typeB) {
      const constraint = this.typeSystem.constraint(type);
      if (constraint !== FAIL) this.postpone(kept, this.open(constraint));
    }
    return true;
  }

  /** Pairs the values of common features, and gives the node that has the arcs of both. */
  private joinArcs(a: Node, b: Node): Node {
    const { links, types } = this;
    const recordA = this.records[a]!;
    const recordB = this.records[b]!;
    const cellsA = this.store.cellsOf(recordA);
    const cellsB = this.store.cellsOf(recordB);
    const endA = endOf(cellsA, offsetOf(recordA));
    const endB = endOf(cellsB, offsetOf(recordB));
    let atA = offsetOf(recordA) + FIRST_ARC;
    let atB = offsetOf(recordB) + FIRST_ARC;
    let onlyInA = endA - atA;
    let onlyInB = endB - atB;
    while (atA < endA && atB < endB) {
      const order = featureOf(cellsA[atA]!) - featureOf(cellsB[atB]!);
      if (order === 0) {
        const value = this.target(a, cellsA, atA);
        const other = b + distanceOf(cellsB[atB]!);
        // Most values of a rule's daughters are leaves that say nothing new: link them at once.
        if (links[other] === UNTOUCHED && cellsB[atB + 1] === leaf(types[value]!)) {
          links[other] = value;
        } else this.postpone(value, this.target(b, cellsB, atB));
        this.visits++;
        onlyInA -= ARC;
        onlyInB -= ARC;
      }
      if (order <= 0) atA += ARC;
      if (order >= 0) atB += ARC;
    }
    if (onlyInB === 0) return a;
    if (onlyInA === 0) return b;
    this.records[a] = this.mergeArcs(a, b, endA - offsetOf(recordA) + onlyInB);
    return a;
  }

  /** A temporary record of `size` cells for `a`, with the arcs that only `b` has among its own. */
  private mergeArcs(a: Node, b: Node, size: number): Structure {
    const offset = this.mergedSize;
    const merged = this.store.reserve(MERGED, (this.mergedSize += size));
    const recordA = this.records[a]!;
    const recordB = this.records[b]!;
    const cellsA = this.store.cellsOf(recordA);
    const cellsB = this.store.cellsOf(recordB);
    const endA = endOf(cellsA, offsetOf(recordA));
    const endB = endOf(cellsB, offsetOf(recordB));
    let atA = offsetOf(recordA) + FIRST_ARC;
    let atB = offsetOf(recordB) + FIRST_ARC;
    for (let at = offset + FIRST_ARC; at < offset + size; at += ARC) {
      const featureA = atA < endA ? featureOf(cellsA[atA]!) : NO_MORE;
      const featureB = atB < endB ? featureOf(cellsB[atB]!) : NO_MORE;
      if (featureA <= featureB) {
        merged[at] = cellsA[atA]!;
        merged[at + 1] = cellsA[atA + 1]!;
        atA += ARC;
      } else {
        merged[at] = label(featureB, b + distanceOf(cellsB[atB]!) - a);
        merged[at + 1] = cellsB[atB + 1]!;
      }
      if (featureB <= featureA) atB += ARC;
    }
    merged[offset + MEASURES] = measures((size - FIRST_ARC) / ARC, 0);
    this.budget.spend(1 + size / 16);
    return address(MERGED, offset);
  }

  private postpone(a: Node, b: Node): void {
    if (a === b) return;
    if (this.pendingSize === this.pending.length) {
      this.pending = enlarged(this.pending, 0, this.budget);
    }
    this.pending[this.pendingSize++] = a;
    this.pending[this.pendingSize++] = b;
  }
}

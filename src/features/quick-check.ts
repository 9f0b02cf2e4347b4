import type { Part } from "../tables/part.ts";
import { FAIL, STEPS_PER_VISIT } from "./records.ts";
import { enlarged } from "./store.ts";
import type { Unifier } from "./unifier.ts";
import type { Node } from "./workspace.ts";

/** Paths as a tree, so that common beginnings are followed once. Branch 0 is the empty path. */
export interface QuickCheckPaths {
  /** For each branch after the first: the earlier branch that it extends, and by which feature. */
  parents: Int32Array;
  features: Int32Array;
  /** The branches whose types are compared, those that fail most first. */
  checked: Int32Array;
}

/** Reads the columns that `quickCheckColumns` writes. */
export function readQuickCheckPaths(part: Part, featureCount: number): QuickCheckPaths {
  const features = part.indexes("quickCheck.features", undefined, featureCount);
  const parents = part.indexes("quickCheck.parents", features.length, features.length);
  const isTree = parents.every((parent, index) => parent <= index);
  part.check(isTree, "the quick check's paths are not a tree");
  const checked = part.indexes("quickCheck.checked", undefined, features.length + 1);
  return { parents, features, checked };
}

/** The types that one node has at the checked paths. */
export type Vector = number;

/**
 * The quick check (Kiefer et al. 1999): most unifications that will fail do so at one of a few
 * paths, so the types there are compared first.
 */
export class QuickCheck {
  private types: Int32Array;
  private size: number;
  private readonly nodes: Int32Array;

  /** `stored` has vectors taken at build time: the nth of them is `n * paths.checked.length`. */
  constructor(
    private readonly paths: QuickCheckPaths,
    private readonly unifier: Unifier,
    stored: Int32Array = new Int32Array(0),
  ) {
    this.size = stored.length;
    this.types = unifier.budget.ints(this.size + 256);
    this.types.set(stored);
    this.nodes = new Int32Array(paths.features.length + 1);
  }

  /** Takes a node's vector as it now stands, and keeps it for the rest of the request. */
  vector(node: Node): Vector {
    const { unifier, nodes } = this;
    const { parents, features, checked } = this.paths;
    nodes[0] = node;
    for (let branch = 0; branch < features.length; branch++) {
      const parent = nodes[parents[branch]!]!;
      nodes[branch + 1] = parent === FAIL ? FAIL : unifier.follow(parent, features[branch]!);
    }
    const vector = this.size;
    const end = vector + checked.length;
    if (end > this.types.length) this.types = enlarged(this.types, end, unifier.budget);
    this.size = end;
    for (let n = 0; n < checked.length; n++) {
      const value = nodes[checked[n]!]!;
      this.types[vector + n] = value === FAIL ? FAIL : unifier.typeOf(value);
    }
    unifier.budget.spend((1 + features.length / 2) * STEPS_PER_VISIT);
    return vector;
  }

  /** Every vector so far, end to end. */
  vectors(): Int32Array {
    return this.types.slice(0, this.size);
  }

  /** False if the two nodes cannot unify. The caller pays for this: about one step. */
  compatible(left: Vector, right: Vector): boolean {
    const { types } = this;
    const { typeSystem } = this.unifier;
    for (let n = 0, count = this.paths.checked.length; n < count; n++) {
      const a = types[left + n]!;
      const b = types[right + n]!;
      if (a !== b && a !== FAIL && b !== FAIL && typeSystem.meet(a, b) === FAIL) return false;
    }
    return true;
  }
}

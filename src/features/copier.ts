import { OutOfBudget } from "../budget.ts";
import {
  ARC,
  areaOf,
  endOf,
  FAIL,
  featureOf,
  FIRST_ARC,
  isLeaf,
  label,
  leaf,
  MAX_NODES,
  MERGED,
  offsetOf,
  recordEquals,
  type Structure,
  STEPS_PER_VISIT,
} from "./records.ts";
import { enlarged } from "./store.ts";
import type { TypeSystem } from "./type-system.ts";
import type { Node, Workspace } from "./workspace.ts";

/** For each feature, where a copy leaves it out: 0 (or no entry), `AT_ROOT` or `EVERYWHERE`. */
export type Restrictor = Uint8Array;
export const AT_ROOT = 1;
export const EVERYWHERE = 2;

const KEEP_ALL: Restrictor = new Uint8Array(0);
/** The copy of a node whose arcs are still being copied. To meet one is to have found a cycle. */
const UNFINISHED = -2;
/** A suspended node: itself, the arc that it has got to, and where its copied arcs begin. */
const FRAME = 3;
const LAST_NUMBER = 2 ** 29;

/** Turns the nodes of a workspace into a stored structure. */
export class Copier {
  /** Numbers rise from one copy to the next, so that those of earlier copies need no clearing. */
  private numbers: Int32Array = new Int32Array(0);
  private nextNumber = 1;
  private firstNumber = 1;
  private copies: Int32Array = new Int32Array(0);
  private frames: Int32Array = new Int32Array(16 * FRAME);
  /** The finished arcs of every unfinished node. */
  private arcs: Int32Array = new Int32Array(128);

  constructor(
    private readonly workspace: Workspace,
    private readonly typeSystem: TypeSystem,
  ) {}

  /** The structure below `root`, or `FAIL` if what the restrictor keeps of it has a cycle. */
  copy(root: Node, restrictor: Restrictor = KEEP_ALL): Structure {
    const { workspace } = this;
    root = workspace.find(root);
    this.prepare();
    const first = (this.firstNumber = this.nextNumber);
    if (isLeaf(workspace.records[root]!)) return leaf(workspace.types[root]!);
    const structure = this.walk(root, restrictor);
    const size = this.nextNumber - first;
    workspace.budget.spend(size * STEPS_PER_VISIT);
    if (size > MAX_NODES) throw new OutOfBudget("memory");
    return structure;
  }

  /** A node's number in the latest copy, or `FAIL` if that left it out or it is an atom. */
  numberOf(node: Node): number {
    const number = this.numbers[node]! - this.firstNumber;
    return number < 0 ? FAIL : number;
  }

  private prepare(): void {
    const { links, budget } = this.workspace;
    const { length } = links;
    if (this.numbers.length < length) this.numbers = enlarged(this.numbers, length, budget);
    if (this.copies.length < length) this.copies = enlarged(this.copies, length, budget);
    if (this.nextNumber > LAST_NUMBER) {
      this.numbers.fill(0);
      this.nextNumber = 1;
    }
  }

  /** Depth first, with a stack of its own: an arc is taken up again once its target is copied. */
  private walk(root: Node, restrictor: Restrictor): Structure {
    const { workspace, typeSystem, numbers, copies } = this;
    const { records, types, store, budget } = workspace;
    const first = this.firstNumber;
    let node = root;
    let at = this.enter(root);
    let from = 0;
    let top = 0;
    let depth = 0;
    for (;;) {
      const cells = store.cellsOf(records[node]!);
      const end = endOf(cells, offsetOf(records[node]!));
      if (top + end - at > this.arcs.length)
        this.arcs = enlarged(this.arcs, top + end - at, budget);
      const { arcs } = this;
      const dropped = depth === 0 ? AT_ROOT : EVERYWHERE;
      let target = FAIL;
      for (; at < end; at += ARC) {
        const feature = featureOf(cells[at]!);
        if (feature < restrictor.length && restrictor[feature]! >= dropped) continue;
        target = workspace.target(node, cells, at);
        let number = numbers[target]!;
        if (number < first) {
          if (!isLeaf(records[target]!)) break;
          number = this.nextNumber++;
          copies[target] = leaf(types[target]!);
          // Each path to an atom gets a node of its own: nothing could tell the difference.
          if (!typeSystem.isAtom(types[target]!)) numbers[target] = number;
        } else if (copies[target] === UNFINISHED) return FAIL;
        arcs[top++] = label(feature, number - numbers[node]!);
        arcs[top++] = copies[target]!;
      }
      if (at < end) {
        this.suspend(depth, node, at, from);
        depth += FRAME;
        node = target;
        at = this.enter(target);
        from = top;
      } else {
        copies[node] = this.finish(node, from, top);
        if (depth === 0) return copies[node]!;
        depth -= FRAME;
        top = from;
        node = this.frames[depth]!;
        at = this.frames[depth + 1]!;
        from = this.frames[depth + 2]!;
      }
    }
  }

  /** Numbers a node, and gives the place of its first arc. */
  private enter(node: Node): number {
    this.numbers[node] = this.nextNumber++;
    this.copies[node] = UNFINISHED;
    return offsetOf(this.workspace.records[node]!) + FIRST_ARC;
  }

  private suspend(depth: number, node: Node, at: number, from: number): void {
    if (depth === this.frames.length) this.frames = enlarged(this.frames, 0, this.workspace.budget);
    this.frames[depth] = node;
    this.frames[depth + 1] = at;
    this.frames[depth + 2] = from;
  }

  /** A node that unification left as it was keeps its record (Tomabechi 1992), with no look-up. */
  private finish(node: Node, from: number, to: number): Structure {
    const { records, types, store } = this.workspace;
    const type = types[node]!;
    if (from === to) return leaf(type);
    const record = records[node]!;
    const unchanged =
      areaOf(record) !== MERGED &&
      recordEquals(store.cellsOf(record), offsetOf(record), type, this.arcs, from, to);
    return unchanged ? record : store.intern(type, this.arcs, from, to);
  }
}

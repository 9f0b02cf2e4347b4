import { OutOfBudget } from "../budget.ts";
import {
  ARC,
  areaOf,
  distanceOf,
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
  type Structure,
  STEPS_PER_VISIT,
} from "./records.ts";
import { enlarged } from "./store.ts";
import type { TypeSystem } from "./type-system.ts";
import { type Node, UNTOUCHED, type Workspace } from "./workspace.ts";

/** For each feature, where a copy leaves it out: 0 (or no entry), `AT_ROOT` or `EVERYWHERE`. */
export type Restrictor = Uint8Array;
export const AT_ROOT = 1;
export const EVERYWHERE = 2;

const KEEP_ALL: Restrictor = new Uint8Array(0);
/** The copy of a node whose arcs are still being copied. To meet one is to have found a cycle. */
const UNFINISHED = -2;
/** The cells that a suspended node takes. */
const FRAME = 4;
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

  /**
   * Depth first, with a stack of its own. A node that nothing has touched is read straight from its
   * record, and one that unification left as it was keeps that record (Tomabechi 1992).
   */
  private walk(root: Node, restrictor: Restrictor): Structure {
    const { workspace, typeSystem, numbers, copies, firstNumber } = this;
    const { links, records, types, store, budget } = workspace;
    let { arcs, frames } = this;
    let top = 0;
    let depth = 0;

    // The node in hand: where its next arc is, where its copied arcs begin, and whether they differ.
    let node = root;
    let record = records[root]!;
    let cells = store.cellsOf(record);
    let at = offsetOf(record) + FIRST_ARC;
    let end = endOf(cells, offsetOf(record));
    let from = 0;
    let changed = 0;
    numbers[root] = this.nextNumber++;
    copies[root] = UNFINISHED;

    for (;;) {
      let copy: Structure;
      let number: number;
      if (at < end) {
        const feature = featureOf(cells[at]!);
        if (feature < restrictor.length && restrictor[feature]! > (depth === 0 ? 0 : AT_ROOT)) {
          changed = 1;
          at += ARC;
          continue;
        }
        let target = node + distanceOf(cells[at]!);
        const touched = links[target] !== UNTOUCHED;
        if (touched) target = workspace.find(target);
        number = numbers[target]!;
        if (number >= firstNumber) {
          copy = copies[target]!;
          if (copy === UNFINISHED) return FAIL;
        } else {
          copy = touched ? records[target]! : cells[at + 1]!;
          number = this.nextNumber++;
          if (isLeaf(copy)) {
            if (touched) copy = leaf(types[target]!);
            // Each path to an atom gets a node of its own: nothing could tell the difference.
            if (!typeSystem.isAtom(offsetOf(copy))) numbers[target] = number;
            copies[target] = copy;
          } else {
            if (depth === frames.length) this.frames = frames = enlarged(frames, 0, budget);
            frames[depth++] = node;
            frames[depth++] = record;
            frames[depth++] = at;
            frames[depth++] = 2 * from + changed;
            numbers[target] = number;
            copies[target] = UNFINISHED;
            node = target;
            record = copy;
            cells = store.cellsOf(record);
            at = offsetOf(record) + FIRST_ARC;
            end = endOf(cells, offsetOf(record));
            from = top;
            changed = 0;
            continue;
          }
        }
      } else {
        const stored = cells[offsetOf(record)]!;
        const type = links[node] === UNTOUCHED ? stored : types[node]!;
        if (from === top) copy = leaf(type);
        else if (changed === 0 && type === stored && areaOf(record) !== MERGED) copy = record;
        else copy = store.intern(type, arcs, from, top);
        if (depth === 0) return (copies[node] = copy);
        copies[node] = copy;
        number = numbers[node]!;
        top = from;
        changed = frames[--depth]! & 1;
        from = frames[depth]! >> 1;
        at = frames[--depth]!;
        record = frames[--depth]!;
        node = frames[--depth]!;
        cells = store.cellsOf(record);
        end = endOf(cells, offsetOf(record));
      }
      const arc = label(featureOf(cells[at]!), number - numbers[node]!);
      if (arc !== cells[at] || copy !== cells[at + 1]) changed = 1;
      if (top === arcs.length) this.arcs = arcs = enlarged(arcs, 0, budget);
      arcs[top++] = arc;
      arcs[top++] = copy;
      at += ARC;
    }
  }
}

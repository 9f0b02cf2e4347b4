/** What the readers of the treebank formats have in common. */
import { quote } from "../../src/errors.ts";
import { SOURCE_LIMITS } from "../limits.ts";
import { Slip } from "../mistakes.ts";
import type { SourceFile } from "../source-file.ts";
import { type Analysis, type Phrase, phrasesIn, ROOT, sortChildren } from "./tree.ts";

/** Counts something that was in the file and is not in the tree, such as "secondary edges". */
export type LeaveOut = (what: string, count?: number) => void;

/** One sentence's stretch of a file. Finding these never fails, so one bad tree spoils no other. */
export interface Entry {
  id?: string;
  offset: number;
  /** May throw `Slip`. */
  read(leaveOut: LeaveOut): Analysis;
}

export type TreebankReader = (file: SourceFile) => Iterable<Entry>;

export function badEntry(fault: Slip, id?: string): Entry {
  const read = (): never => {
    throw fault;
  };
  return { id, offset: fault.offset, read };
}

export function tooDeep(offset: number): Slip {
  return new Slip(offset, `the tree is more than ${SOURCE_LIMITS.treeDepth} levels deep`);
}

/** A node of a format that lists nodes and links them by id. */
export interface LinkedNode {
  id: string;
  phrase: Phrase;
  /** None for a node that hangs from the unwritten root. */
  parent?: string;
  offset: number;
}

/** Hangs each node from its parent, under a new root. */
export function linkNodes(nodes: readonly LinkedNode[]): Phrase {
  const byId = new Map<string, LinkedNode>();
  for (const node of nodes) {
    if (byId.has(node.id)) throw new Slip(node.offset, `two nodes have the id ${quote(node.id)}`);
    byId.set(node.id, node);
  }
  const root: Phrase = { label: ROOT, children: [] };
  for (const { phrase, parent, offset } of nodes) {
    const above = parent === undefined ? root : byId.get(parent)?.phrase;
    if (above === undefined) {
      throw new Slip(offset, `its parent ${quote(parent!)} is not in this sentence`);
    }
    above.children.push(phrase);
  }
  checkIsTree(root, nodes);
  sortChildren(root);
  return root;
}

function checkIsTree(root: Phrase, nodes: readonly LinkedNode[]): void {
  const depths = new Map([[root, 0]]);
  for (const [phrase, depth] of depths) {
    if (depth > SOURCE_LIMITS.treeDepth) throw tooDeep(nodes[0]!.offset);
    for (const child of phrasesIn(phrase)) depths.set(child, depth + 1);
  }
  const lost = nodes.findLast(({ phrase }) => !depths.has(phrase));
  if (lost) throw new Slip(lost.offset, "the parents of this node lead round in a circle");
}

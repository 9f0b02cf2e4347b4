/**
 * Places a tree for drawing. The words keep the order of the text, along the bottom. A phrase stands
 * over its first piece, where no other phrase's branch passes, and reaches across to any others.
 */
import type { Tree } from "../operations/replies.ts";

export interface Placed {
  tree: Tree;
  children: Placed[];
  /** The centre of its label. */
  x: number;
  /** 0 for a word; a phrase is above all of its children. */
  row: number;
  width: number;
}

export interface Layout {
  /** Children before their parents, so the root is last. */
  nodes: Placed[];
  width: number;
}

/** The least room between two labels. */
const GAP = 14;

export function layOut(root: Tree, measure: (tree: Tree) => number): Layout {
  const nodes = childrenFirst(root, measure);
  const width = placeLeaves(nodes);
  const placed: Placed[] = [];
  for (const node of nodes) {
    const { children } = node;
    if (children.length > 0) {
      const xs = firstPiece(node).map(({ x }) => x);
      node.x = (Math.min(...xs) + Math.max(...xs)) / 2;
      node.row = Math.max(...children.map(({ row }) => row)) + 1;
      while (placed.some((other) => collide(node, other))) node.row++;
      placed.push(node);
    }
  }
  const left = Math.min(0, ...placed.map((node) => node.x - node.width / 2));
  for (const node of nodes) node.x -= left;
  return { nodes, width: Math.max(width - left, ...placed.map((node) => node.x + node.width / 2)) };
}

/** What a phrase covers and is called: equal for the same phrase in two readings. */
export function phraseKey({ label, spans }: Tree): string {
  return JSON.stringify([label, spans]);
}

/** Every phrase of a tree, parents first. Words are not phrases. */
export function phrasesOf(root: Tree): Tree[] {
  const all = [root];
  for (const tree of all) all.push(...tree.children);
  return all.filter(({ text }) => text === undefined);
}

function childrenFirst(root: Tree, measure: (tree: Tree) => number): Placed[] {
  const place = (tree: Tree): Placed => ({
    tree,
    children: [],
    x: 0,
    row: 0,
    width: measure(tree),
  });
  const nodes: Placed[] = [];
  const waiting = [place(root)];
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    nodes.push(node);
    node.children = node.tree.children.map(place);
    waiting.push(...node.children);
  }
  return nodes.reverse();
}

/** Gives each leaf a column as wide as any label that is over it alone. Returns their width. */
function placeLeaves(nodes: Placed[]): number {
  const columns = new Map<Placed, { leaf: Placed; width: number }>();
  for (const node of nodes) {
    const [only, second] = firstPiece(node);
    const column = only === undefined ? { leaf: node, width: 0 } : columns.get(only);
    if (column === undefined || second !== undefined) continue;
    column.width = Math.max(column.width, node.width);
    columns.set(node, column);
  }
  let edge = 0;
  const inOrder = [...new Set(columns.values())].sort((a, b) => inTextOrder(a.leaf, b.leaf));
  for (const { leaf, width } of inOrder) {
    leaf.x = edge + width / 2;
    edge += width + GAP;
  }
  return edge - GAP;
}

function inTextOrder(a: Placed, b: Placed): number {
  const [[aFrom, aTo] = [0, 0]] = a.tree.spans;
  const [[bFrom, bTo] = [0, 0]] = b.tree.spans;
  return aFrom - bFrom || aTo - bTo;
}

/** The children that begin before the phrase's first gap. */
function firstPiece({ tree, children }: Placed): Placed[] {
  const [[, gap] = [0, Infinity]] = tree.spans;
  const early = children.filter((child) => (child.tree.spans[0]?.[0] ?? 0) <= gap);
  return early.length > 0 ? early : children;
}

/** Whether two phrases' labels or bars would touch. */
function collide(a: Placed, b: Placed): boolean {
  if (a.row !== b.row) return false;
  const [[aLeft, aRight], [bLeft, bRight]] = [extent(a), extent(b)];
  return aLeft < bRight + GAP / 4 && bLeft < aRight + GAP / 4;
}

function extent({ x, width, children }: Placed): [number, number] {
  const xs = [x - width / 2, x + width / 2, ...children.map((child) => child.x)];
  return [Math.min(...xs), Math.max(...xs)];
}

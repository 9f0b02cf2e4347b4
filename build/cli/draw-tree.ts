/**
 * Draws a tree on its side, one word to a row and in the order of the text, so that long sentences
 * fit a terminal and a phrase with a gap shows as a branch that crosses another:
 *
 *     S ┬ VP ┬ ADV ── today
 *       └ N ─│─────── owls
 *            └ V ──── hoot
 */
import type { Tree } from "../../src/operations/replies.ts";
import { printable } from "./io.ts";

/** A larger tree could not be read, and its depth could overflow the stack. */
const MAX_NODES = 2000;
const NOTHING = "∅";

interface Node {
  label: string[];
  /** A phrase stands on the row of its first word. */
  row: number;
  children: Node[];
}

/** Rows of characters; a hole is a cell that nothing has taken. */
type Grid = (string | undefined)[][];

export function drawTree(tree: Tree): string {
  if (exceeds(tree, MAX_NODES)) return "(The tree is too large to draw.)";
  const words: { node: Node; position: number }[] = [];
  const root = toNode(tree, words);
  words.sort((a, b) => a.position - b.position);
  for (const [row, { node }] of words.entries()) node.row = row;
  orderByRow(root);

  const grid: Grid = words.map(() => []);
  if (root.children.length > 0) place(grid, root, 0);
  const width = Math.max(...grid.map((cells) => cells.length));
  return words.map(({ node }) => drawRow(grid[node.row]!, width) + node.label.join("")).join("\n");
}

function exceeds(tree: Tree, limit: number): boolean {
  const nodes = [tree];
  for (let n = 0; n < nodes.length && nodes.length <= limit; n++) {
    for (const child of nodes[n]!.children) nodes.push(child);
  }
  return nodes.length > limit;
}

function toNode(tree: Tree, words: { node: Node; position: number }[]): Node {
  const word = (text: string): Node => {
    const node = { label: Array.from(printable(text)), row: 0, children: [] };
    // An empty phrase has no place of its own, so it follows the word before it.
    const [from, to] = tree.spans[0] ?? [0, 0];
    words.push({ node, position: from < to ? from : (words.at(-1)?.position ?? -1) });
    return node;
  };
  // A terminal is not a node of its own where the text only has it in another case.
  if (tree.text?.toLowerCase() === tree.label.toLowerCase()) return word(tree.text);
  const children = tree.children.map((child) => toNode(child, words));
  if (children.length === 0) children.push(word(tree.text ?? NOTHING));
  return { label: Array.from(printable(tree.label)), row: 0, children };
}

function orderByRow(node: Node): void {
  for (const child of node.children) orderByRow(child);
  node.children.sort((a, b) => a.row - b.row);
  node.row = node.children[0]?.row ?? node.row;
}

/** Writes the label, and the bar that joins the children, at the first column where both fit. */
function place(grid: Grid, node: Node, leftmost: number): void {
  const cells = [...(leftmost === 0 ? [] : [" "]), ...node.label, " "];
  const lastRow = node.children.at(-1)!.row;
  let column = leftmost;
  while (!fits(grid, node.row, lastRow, column, column + cells.length)) column++;
  for (const [n, cell] of cells.entries()) grid[node.row]![column + n] = cell;

  const bar = column + cells.length;
  for (let row = node.row; row <= lastRow; row++) grid[row]![bar] = "│";
  for (const { row } of node.children) grid[row]![bar] = joint(row === node.row, row === lastRow);
  for (const child of node.children) if (child.children.length > 0) place(grid, child, bar + 1);
}

function fits(grid: Grid, row: number, lastRow: number, from: number, bar: number): boolean {
  if (grid[row]!.slice(from, bar).some((cell) => cell !== undefined)) return false;
  return !grid.slice(row, lastRow + 1).some((cells) => cells[bar] !== undefined);
}

function joint(first: boolean, last: boolean): string {
  if (first) return last ? "─" : "┬";
  return last ? "└" : "├";
}

/** From the point where the row's branch starts, every free cell is part of that branch. */
function drawRow(cells: Grid[number], width: number): string {
  if (width === 0) return "";
  const start = cells.findIndex((cell) => cell !== undefined && cell !== "│");
  const drawn = Array.from({ length: width + 1 }, (_, n) => cells[n] ?? (n < start ? " " : "─"));
  return `${drawn.join("")} `;
}

/** Words that tell the readings of one text apart. */
import { append } from "../../support/lists.ts";
import { type Expression, showExpression } from "./expression.ts";
import type { Tag } from "./settings.ts";

const MOST_FUNCTIONS = 6;
const MOST_RIVALS = 32;

/** How many of a tree's functions have a tag. */
export function uses(tree: Expression, { functions }: Tag): number {
  let count = 0;
  for (const { kind, text } of tree) if (kind === "function" && functions.has(text)) count++;
  return count;
}

/** For each list of tags, the notes of those that are not in every list. */
export function tagNotes(lists: Tag[][]): string[] {
  const common = (lists[0] ?? []).filter((tag) => lists.every((list) => list.includes(tag)));
  return lists.map((list) =>
    list.flatMap((tag) => (common.includes(tag) ? [] : tag.note)).join(", "),
  );
}

/** Where notes do not tell trees apart, names the functions that do. */
export function withFunctions(notes: string[], trees: Expression[]): string[] {
  const functions = trees.map(functionsOf);
  return refined(notes, (n, rivals) => {
    const own = [...functions[n]!].filter((name) => rivals.some((r) => !functions[r]!.has(name)));
    return own.length === 0 ? "" : `with ${own.slice(0, MOST_FUNCTIONS).join(", ")}`;
  });
}

/** Where notes do not tell trees apart, shows the whole trees. */
export function withTrees(notes: string[], trees: Expression[]): string[] {
  return refined(notes, (n) => `read as ${showExpression(trees[n]!)}`);
}

/** Adds more to each note that is empty or not unique. Its rivals are those to tell it from. */
function refined(notes: string[], more: (n: number, rivals: number[]) => string): string[] {
  const sharing = new Map<string, number[]>();
  notes.forEach((note, n) => append(sharing, note, n));
  return notes.map((note, n) => {
    const alike = sharing.get(note)!;
    if (note !== "" && alike.length === 1) return note;
    const rivals = alike.length > 1 ? alike : [...notes.keys()];
    return [note, more(n, rivals.slice(0, MOST_RIVALS))].filter((part) => part !== "").join("; ");
  });
}

function functionsOf(tree: Expression): Set<string> {
  return new Set(tree.filter((node) => node.kind === "function").map((node) => node.text));
}

import { FAIL } from "./records.ts";
import type { Node, Workspace } from "./workspace.ts";

/** The features of TDL's lists, by number. One that the grammar lacks is `FAIL`. */
export interface ListFeatures {
  args: number;
  first: number;
  rest: number;
  list: number;
  last: number;
}

export function listFeatures(feature: (name: string) => number): ListFeatures {
  return {
    args: feature("ARGS"),
    first: feature("FIRST"),
    rest: feature("REST"),
    list: feature("LIST"),
    last: feature("LAST"),
  };
}

/** The items of a list, or of one wrapped in `LIST`, as far as they are known. */
export function itemsOf(workspace: Workspace, node: Node, features: ListFeatures): Node[] {
  const items: Node[] = [];
  if (node === FAIL) return items;
  const wrapped = workspace.follow(node, features.list);
  const end = workspace.follow(node, features.last);
  let cell = wrapped === FAIL ? node : wrapped;
  while (cell !== FAIL && cell !== end) {
    workspace.budget.spend(1);
    const item = workspace.follow(cell, features.first);
    if (item === FAIL) break;
    items.push(item);
    cell = workspace.follow(cell, features.rest);
  }
  return items;
}

/** The daughters of a rule. */
export function daughtersOf(workspace: Workspace, mother: Node, features: ListFeatures): Node[] {
  return itemsOf(workspace, workspace.follow(mother, features.args), features);
}

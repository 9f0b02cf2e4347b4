/**
 * Predicate-argument relations, found while parsing. A word *owns* the `ARG0` of its predications,
 * and *awaits* an owner for their other variables. Both are marks on nodes of its sign. When
 * unification brings the two kinds together a relation is complete, and its mark is dropped, as
 * Miyao et al. 2003 drop instantiated arguments. So is any mark that the mother cannot reach.
 */
import { FAIL } from "../../features/records.ts";
import type { Unifier } from "../../features/unifier.ts";
import type { Node } from "../../features/workspace.ts";
import { type Mark, OWNER } from "./tables/entries.ts";

const STEPS_PER_MARK = 5;

/** A mark in the workspace. */
export interface Placed {
  node: Node;
  role: number;
}

/** A completed relation between the words of two marks. */
export interface Link {
  role: number;
  predicate: number;
  argument: number;
}

interface Settled {
  /** The marks that remain, each with the placed mark that it was. */
  marks: (Mark & { source: number })[];
  links: Link[];
}

const NOTHING: Settled = { marks: [], links: [] };

/** Pairs marks that now share a node, and places the rest in the unifier's latest copy. */
export function settle(unifier: Unifier, placed: readonly Placed[]): Settled {
  if (placed.length === 0) return NOTHING;
  unifier.budget.spend(placed.length * STEPS_PER_MARK);
  const owners = new Map<Node, number>();
  for (let index = placed.length - 1; index >= 0; index--) {
    const { node, role } = placed[index]!;
    if (role === OWNER) owners.set(unifier.identity(node), index);
  }
  const links: Link[] = [];
  const marks: Settled["marks"] = [];
  for (let source = 0; source < placed.length; source++) {
    const { node, role } = placed[source]!;
    const owner = owners.get(unifier.identity(node)) ?? source;
    const number = unifier.numberInCopy(node);
    if (owner === source && number !== FAIL) marks.push({ number, role, source });
    if (owner !== source && role !== OWNER) {
      links.push({ role, predicate: source, argument: owner });
    }
  }
  if (marks.length > 1) marks.sort((a, b) => a.number - b.number || a.role - b.role);
  return { marks, links };
}

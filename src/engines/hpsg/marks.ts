/**
 * Predicate-argument relations, found while parsing. A word *owns* the `ARG0` of its predications,
 * and *awaits* an owner for their other variables. Both are marks on nodes of its sign. When
 * unification brings the two kinds together a relation is complete, and its mark is dropped, as
 * Miyao et al. 2003 drop instantiated arguments. So is any mark that the mother cannot reach.
 */
import { FAIL } from "../../features/records.ts";
import type { Unifier } from "../../features/unifier.ts";
import type { Node } from "../../features/workspace.ts";
import type { Signs } from "./signs.ts";

/** The role of the mark that a variable's own word puts on it. Any other role is a feature. */
const OWNER = -1;
const STEPS_PER_MARK = 5;

/** A mark in a stored structure, on the node with this number. */
export interface Mark {
  number: number;
  role: number;
}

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

export interface Settled {
  marks: Mark[];
  /** For each of those, the placed mark that it was. */
  sources: number[];
  links: Link[];
}

const NOTHING: Settled = { marks: [], sources: [], links: [] };

/** Reads a word's marks off its predications. */
export class Marker {
  private readonly own: number;
  private readonly label: number;
  private readonly restriction: number;
  private readonly ignored: number[];

  constructor(private readonly signs: Signs) {
    const { tables } = signs;
    this.own = tables.feature("ARG0");
    this.label = tables.feature("LBL");
    this.restriction = tables.feature("RSTR");
    this.ignored = tables.path(["PRED", "CARG", ...(tables.meta.semantics?.deletedRoles ?? [])]);
  }

  marksOf(word: Node): Placed[] {
    const { unifier, tables } = this.signs;
    const placed: Placed[] = [];
    for (const relation of this.signs.relationsOf(word)) {
      const label = unifier.follow(relation, this.label);
      // A quantifier binds the variable of another word.
      const owns = unifier.follow(relation, this.restriction) === FAIL;
      for (const [feature, node] of unifier.arcsOf(relation)) {
        const isHandle =
          label !== FAIL && tables.types.subsumes(unifier.typeOf(label), unifier.typeOf(node));
        if (isHandle || this.ignored.includes(feature)) continue;
        placed.push({ node, role: feature === this.own && owns ? OWNER : feature });
      }
    }
    return placed;
  }
}

/** Pairs marks that now share a node, and places the rest in the unifier's latest copy. */
export function settle(unifier: Unifier, placed: readonly Placed[]): Settled {
  if (placed.length === 0) return NOTHING;
  unifier.budget.spend(placed.length * STEPS_PER_MARK);
  const nodes = placed.map(({ node }) => unifier.identity(node));
  const owners = new Map<Node, number>();
  placed.forEach(({ role }, index) => {
    if (role === OWNER && !owners.has(nodes[index]!)) owners.set(nodes[index]!, index);
  });
  const links: Link[] = [];
  const kept: (Mark & { source: number })[] = [];
  placed.forEach(({ role }, source) => {
    const owner = owners.get(nodes[source]!) ?? source;
    const number = unifier.numberInCopy(nodes[source]!);
    if (owner === source && number !== FAIL) kept.push({ number, role, source });
    if (owner !== source && role !== OWNER)
      links.push({ role, predicate: source, argument: owner });
  });
  kept.sort((a, b) => a.number - b.number || a.role - b.role);
  return { marks: kept, sources: kept.map(({ source }) => source), links };
}

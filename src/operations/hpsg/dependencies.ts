import type { Signs } from "../../engines/hpsg/signs.ts";
import type { Dependency, Derivation } from "../../forest/derivation.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Predicate } from "./mrs.ts";
import { relationsAmong } from "./relations.ts";

const STEPS_PER_WORD = 40;

/**
 * Each daughter's head word depends on that of its rule's head daughter. The label is the role that
 * links the two words' predicates, whichever way round, or else the name of the rule.
 */
export function dependenciesOf(
  derivation: Derivation,
  lattice: Lattice,
  { tables, budget }: Signs,
  predicates: readonly Predicate[],
): Dependency[] {
  budget.spend(lattice.words.length * STEPS_PER_WORD);
  const roles = rolesBetween(predicates);
  const found: Dependency[] = [];
  const tokenOf = (edge: number): number => lattice.wordSpan(edge)[0];
  const headOf = ({ category, args, words }: Derivation): number => {
    const rule = tables.rules[category];
    const edges = rule ? args.map((daughter) => headOf(daughter!)) : words;
    const head = edges.at(rule?.head ?? -1)!;
    for (const edge of edges.filter((other) => other !== head)) {
      const role = roles.get(`${lattice.offsetsOf(edge).end} ${lattice.offsetsOf(head).end}`);
      const label = role ?? rule?.name ?? "fixed";
      found.push({ dependent: tokenOf(edge), head: tokenOf(head), label });
    }
    return head;
  };
  found.push({ dependent: tokenOf(headOf(derivation)), head: null, label: "root" });
  return found.sort((a, b) => a.dependent - b.dependent);
}

/** Labels, by the offsets at which two words end. */
function rolesBetween(predicates: readonly Predicate[]): Map<string, string> {
  const roles = new Map<string, string>();
  for (const { predicate, role, argument } of relationsAmong(predicates)) {
    // An extracted grammar writes `nmod:poss` as ARG-NMOD_POSS, and a second `obj` as ARG-OBJ+2.
    const bare = role.toLowerCase().replace(/^arg-|\+\d+$/g, "");
    const label = bare.replaceAll("_", ":");
    roles.set(`${predicate.end} ${argument.end}`, label);
    roles.set(`${argument.end} ${predicate.end}`, label);
  }
  return roles;
}

import type { Signs } from "../../engines/hpsg/signs.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Parse } from "../replies.ts";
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
): NonNullable<Parse["dependencies"]> {
  budget.spend(lattice.words.length * STEPS_PER_WORD);
  const roles = new Map<string, string>();
  for (const { predicate, role, argument } of relationsAmong(predicates)) {
    // An extracted grammar writes `nmod:poss` as ARG-NMOD_POSS, and a second `obj` as ARG-OBJ+2.
    const label = role
      .toLowerCase()
      .replaceAll("_", ":")
      .replace(/^arg-|\+\d+$/g, "");
    roles
      .set(`${predicate.end} ${argument.end}`, label)
      .set(`${argument.end} ${predicate.end}`, label);
  }
  const found: NonNullable<Parse["dependencies"]> = [];
  const tokenOf = (edge: number): number => lattice.wordSpan(edge)[0];
  const headOf = ({ category, args, words }: Derivation): number => {
    const rule = tables.rules[category];
    const edges = rule ? args.map((daughter) => headOf(daughter!)) : words;
    const head = edges.at(rule?.head ?? -1)!;
    for (const edge of edges.filter((other) => other !== head)) {
      const role = roles.get(`${lattice.offsetsOf(edge).end} ${lattice.offsetsOf(head).end}`);
      found.push({
        dependent: tokenOf(edge),
        head: tokenOf(head),
        label: role ?? rule?.name ?? "fixed",
      });
    }
    return head;
  };
  found.push({ dependent: tokenOf(headOf(derivation)), head: null, label: "root" });
  return found.sort((a, b) => a.dependent - b.dependent);
}

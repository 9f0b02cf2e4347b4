import type { Signs } from "../../engines/hpsg/signs.ts";
import { FAIL, type Structure } from "../../features/records.ts";
import type { Node } from "../../features/workspace.ts";
import type { Derivation } from "../../forest/derivation.ts";

/** A phrase's whole sign. */
export interface Replayed {
  structure: Structure;
  /** The phrase or word that brought in each predication, by its node's number in the structure. */
  origins: Map<number, Derivation>;
}

/**
 * Builds a derivation's sign with nothing restricted, and notes where its meaning comes from. That
 * can fail only for a fragment, which has not been checked as a parse has.
 */
export function replay(derivation: Derivation, signs: Signs): Replayed | undefined {
  const { tables, unifier } = signs;
  const daughters = derivation.args.map((daughter) => replay(daughter!, signs));
  if (!daughters.every((daughter) => daughter !== undefined)) return undefined;
  const rule = tables.rules[derivation.category];
  const structures = daughters.map(({ structure }) => structure);
  const instance = rule
    ? signs.instantiate(rule, structures)
    : {
        mother: signs.open(tables.entries.whole[derivation.category - tables.rules.length]!),
        signs: [],
      };
  const structure = instance ? unifier.copy(instance.mother, tables.deleting) : FAIL;
  if (instance === undefined || structure === FAIL) return undefined;
  const inherited = new Map<Node, Derivation>();
  daughters.forEach(({ origins }, index) => {
    for (const [number, origin] of origins) {
      inherited.set(unifier.identity(instance.signs[index]! + number), origin);
    }
  });
  const origins = new Map<number, Derivation>();
  for (const relation of signs.relationsOf(instance.mother)) {
    origins.set(unifier.numberInCopy(relation), inherited.get(relation) ?? derivation);
  }
  return { structure, origins };
}

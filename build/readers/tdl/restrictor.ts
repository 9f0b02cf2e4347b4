import { daughtersOf } from "../../../src/features/lists.ts";
import type { Structure } from "../../../src/features/records.ts";
import type { HpsgMeta } from "../../../src/tables/hpsg.ts";
import type { Config } from "./config.ts";
import { HarmlessnessProof } from "./harmless.ts";
import type { Instances } from "./instances.ts";

type Packing = Pick<HpsgMeta, "deletedDaughters" | "packingRestrictor" | "restrictorIsHarmless">;

/**
 * What signs lose in the chart. If the grammar's own restrictor means that parses must be checked
 * on whole signs anyway, more can go at no risk: the third list of the semantics, and the features
 * at the top of a sign that no rule looks for in a daughter.
 */
export function choosePacking(
  instances: Instances,
  constraints: Structure[],
  config: Config,
): Packing {
  const named = (key: string): string[] => config.features(key).map(({ name }) => name);
  const deletedDaughters = named("deleted-daughters");
  const everywhere = named("parsing-packing-restrictor");
  const tests = [...instances.roots.map(({ structure }) => structure), ...constraints];
  const restrictorIsHarmless = new HarmlessnessProof(instances, everywhere, deletedDaughters).holds(
    tests,
  );
  const packingRestrictor = restrictorIsHarmless
    ? { atRoot: deletedDaughters, everywhere }
    : {
        atRoot: [...deletedDaughters, ...unsoughtFeatures(instances)],
        everywhere: [...everywhere, ...named("mrs-icons-list").slice(0, 1)],
      };
  return { deletedDaughters, packingRestrictor, restrictorIsHarmless };
}

function unsoughtFeatures(instances: Instances): string[] {
  const { unifier, features } = instances.expander;
  const sought = new Set<number>();
  const note = (sign: number): void =>
    unifier.arcsOf(sign).forEach(([feature]) => sought.add(feature));
  for (const { structure } of instances.roots) note(instances.open(structure));
  for (const { structure } of instances.rules) {
    daughtersOf(unifier, instances.open(structure), instances.lists).forEach(note);
  }
  return features.values.filter((_, feature) => !sought.has(feature));
}

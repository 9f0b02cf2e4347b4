import type { Restrictor } from "../../../src/features/copier.ts";
import { FAIL, type Structure } from "../../../src/features/records.ts";
import type { Node } from "../../../src/features/workspace.ts";
import { type HpsgMeta, restrictorOf } from "../../../src/engines/hpsg/tables/grammar.ts";
import { cached } from "../../collections.ts";
import { constantFeatures, operandFeatures } from "./ballast.ts";
import type { Config } from "./config.ts";
import { HarmlessnessProof } from "./harmless.ts";
import type { Instances } from "./instances.ts";

/** What a sign loses on entering the chart: the structural half of the equivalence class function. */
export class Packing {
  readonly meta: Pick<HpsgMeta, "deletedDaughters" | "packingRestrictor" | "restrictorIsHarmless">;
  private readonly restrictor: Restrictor;
  /** An entry is no mother, so where nothing will check it again it keeps `deleted-daughters`. */
  private readonly entryRestrictor: Restrictor;
  /** The types that rules and roots ask a sign to have. */
  private readonly soughtTypes = new Set<number>();
  private readonly soughtFeatures = new Set<number>();
  /** One type for each way of meeting those. Absent if a sign's type can matter in other ways. */
  private readonly standIns: Map<string, number> | undefined;

  constructor(
    private readonly instances: Instances,
    constraints: Structure[],
    /** The types of the nodes that entries mark for the model. */
    variables: ReadonlySet<number>,
    config: Config,
  ) {
    const named = (key: string): string[] => config.features(key).map(({ name }) => name);
    const features = instances.expander.features.values;
    const deletedDaughters = named("deleted-daughters");
    const atRoot = [...deletedDaughters];
    const everywhere = named("parsing-packing-restrictor");
    const proof = new HarmlessnessProof(instances, everywhere, deletedDaughters);
    const tests = [...instances.roots.map((root) => root.structure), ...constraints];
    const restrictorIsHarmless = proof.holds(tests);
    const ballast = this.findConstants(tests, variables);
    this.findSought();
    // If parses must be checked on whole signs anyway, more can go at no risk.
    if (!restrictorIsHarmless) {
      atRoot.push(...features.filter((_, feature) => !this.soughtFeatures.has(feature)));
      everywhere.push(...named("mrs-icons-list").slice(0, 1));
      ballast.push(...operandFeatures(instances).map((feature) => features[feature]!));
    }
    this.meta = {
      deletedDaughters,
      packingRestrictor: { atRoot, everywhere, ballast },
      restrictorIsHarmless,
    };
    const lost = [...everywhere, ...ballast];
    this.restrictor = restrictorOf(features, atRoot, lost);
    this.entryRestrictor = restrictorOf(features, restrictorIsHarmless ? [] : atRoot, lost);
    const opaque = instances.rules.every(({ structure }) => this.keepsSignsApart(structure));
    this.standIns = opaque ? new Map() : undefined;
  }

  /** A sign as the chart holds it, or `FAIL` if it has a cycle. */
  pack(sign: Node, restrictor = this.restrictor): Structure {
    const { unifier } = this.instances.expander;
    unifier.retype(sign, this.standInFor(unifier.typeOf(sign)));
    return unifier.copy(sign, restrictor);
  }

  packEntry(entry: Node): Structure {
    return this.pack(entry, this.entryRestrictor);
  }

  /** A rule as the chart applies it: with its daughters, but nothing else that signs lose. */
  packRule(rule: Structure): Structure {
    const { args, first, rest } = this.instances.lists;
    const restrictor = this.restrictor.slice();
    for (const feature of [args, first, rest]) restrictor[feature] = 0;
    return this.instances.expander.unifier.copy(this.instances.open(rule), restrictor);
  }

  /** The type that a rule's mother has in the chart, unless that depends on the daughters. */
  typeOfMother(rule: Structure): number | undefined {
    return this.standIns && this.standInFor(this.instances.expander.unifier.store.typeOf(rule));
  }

  /** What the model reads is kept, constant or not: the paths to a category, and variables. */
  private findConstants(tests: Structure[], variables: ReadonlySet<number>): string[] {
    const { instances } = this;
    const { expander, entries, rules, lists } = instances;
    const categories = instances.categoryPaths().flat();
    const read = [...Object.values(lists), ...instances.features(categories)];
    const constants = constantFeatures(
      instances,
      [...tests, ...[...entries, ...rules].map(({ structure }) => structure)],
      (feature, type) =>
        read.includes(feature) || [...variables].some((one) => expander.meet(one, type) !== FAIL),
    );
    return constants.map((feature) => expander.features.values[feature]!);
  }

  /** Types that no rule can tell apart are made one, so that different rules' mothers can pack. */
  private standInFor(type: number): number {
    if (this.standIns === undefined) return type;
    const meets = Array.from(this.soughtTypes, (sought) =>
      this.instances.expander.meet(type, sought),
    );
    const behaviour = meets.map((meet) => (meet === type ? "=" : meet)).join(" ");
    return cached(this.standIns, behaviour, () => type);
  }

  private findSought(): void {
    const { instances } = this;
    const { unifier } = instances.expander;
    const note = (sign: Node): void => {
      this.soughtTypes.add(unifier.typeOf(sign));
      for (const [feature] of unifier.arcsOf(sign)) this.soughtFeatures.add(feature);
    };
    for (const { structure } of instances.roots) note(instances.open(structure));
    for (const { structure } of instances.rules) {
      instances.openRule(structure).daughters.forEach(note);
    }
  }

  /** Whether no daughter is the value of anything that is kept, and so meets only its own slot. */
  private keepsSignsApart(rule: Structure): boolean {
    const { unifier } = this.instances.expander;
    const { mother, daughters } = this.instances.openRule(rule);
    const signs = new Set([mother, ...daughters]);
    const reached = new Set(signs);
    for (const node of reached) {
      for (const [feature, target] of unifier.arcsOf(node)) {
        if (node === mother && this.restrictor[feature] !== 0) continue;
        if (signs.has(target)) return false;
        reached.add(target);
      }
    }
    return signs.size > daughters.length;
  }
}

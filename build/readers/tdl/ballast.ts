/** Finds the features that make signs large and decide no parse, so that the chart can do without. */
import {
  ARC,
  distanceOf,
  endOf,
  FAIL,
  featureOf,
  FIRST_ARC,
  isLeaf,
  offsetOf,
  type Structure,
} from "../../../src/features/records.ts";
import type { Store } from "../../../src/features/store.ts";
import { times } from "../../collections.ts";
import { FIRST_STRING } from "./hierarchy.ts";
import type { Instances } from "./instances.ts";

/** What all the structures of a grammar do with one feature. */
interface Use {
  /** The records of its values. */
  values: Set<Structure>;
  /** The features whose values it shares somewhere. */
  partners: Set<number>;
}

/**
 * The features whose values are the same in every sign, and so can neither clash nor pass anything
 * on. Such a value has one type throughout `structures`, and only such features below it. It can
 * never be given another type, since that type has no subtypes or it is shared only with its like.
 */
export function constantFeatures(
  { expander }: Instances,
  structures: readonly Structure[],
  isNeeded: (feature: number, type: number) => boolean,
): number[] {
  const { store } = expander.unifier;
  const uses = survey(structures, store, expander.features.values.length);
  const isFinal = (type: number): boolean =>
    type >= FIRST_STRING || expander.hierarchy.breadth(type) === 1;
  const constant = new Map<number, number>();
  for (const [feature, { values }] of uses.entries()) {
    const [type, other] = new Set(Array.from(values, (value) => store.typeOf(value)));
    if (type === undefined || other !== undefined || isNeeded(feature, type)) continue;
    constant.set(feature, type);
  }
  const isConstant = (feature: number): boolean => constant.has(feature);
  for (let before = Infinity; constant.size < before;) {
    before = constant.size;
    for (const [feature, type] of constant) {
      const { values, partners } = uses[feature]!;
      const keepsType = isFinal(type) || [...partners].every(isConstant);
      const below = [...values].flatMap((value) => featuresOf(value, store));
      if (!keepsType || !below.every(isConstant)) constant.delete(feature);
    }
  }
  return [...constant.keys()];
}

/**
 * The features that only start a computation, as the Matrix's `APPEND` does in
 * `[ LIST #result, APPEND [ APPEND-RESULT #result ] ]`. The operands point to the result, so it is
 * still worked out without them. Kept, they would give each sign its whole history.
 */
export function operandFeatures(instances: Instances): number[] {
  const { expander } = instances;
  const { unifier } = expander;
  return [...expander.features.values.keys()].filter((feature) => {
    const wrapper = instances.openIntroducer(feature);
    const siblings = unifier.arcsOf(wrapper).filter(([other]) => other !== feature);
    const results = unifier.arcsOf(unifier.follow(wrapper, feature));
    return siblings.length === 1 && results.length === 1 && siblings[0]![1] === results[0]![1];
  });
}

function survey(structures: readonly Structure[], store: Store, featureCount: number): Use[] {
  const uses = times(featureCount, (): Use => ({ values: new Set(), partners: new Set() }));
  for (const structure of structures) {
    /** The feature by which each node was first reached. */
    const reachedBy = new Int32Array(store.sizeOf(structure)).fill(FAIL);
    const stack: [record: Structure, node: number][] = [[structure, 0]];
    while (stack.length > 0) {
      const [record, node] = stack.pop()!;
      if (isLeaf(record)) continue;
      const cells = store.cellsOf(record);
      const end = endOf(cells, offsetOf(record));
      for (let at = offsetOf(record) + FIRST_ARC; at < end; at += ARC) {
        const feature = featureOf(cells[at]!);
        const target = node + distanceOf(cells[at]!);
        uses[feature]!.values.add(cells[at + 1]!);
        const partner = reachedBy[target]!;
        if (partner === FAIL) {
          reachedBy[target] = feature;
          stack.push([cells[at + 1]!, target]);
        } else {
          uses[feature]!.partners.add(partner);
          uses[partner]!.partners.add(feature);
        }
      }
    }
  }
  return uses;
}

function featuresOf(record: Structure, store: Store): number[] {
  if (isLeaf(record)) return [];
  const cells = store.cellsOf(record);
  const arcs = cells.subarray(offsetOf(record) + FIRST_ARC, endOf(cells, offsetOf(record)));
  const labels = arcs.filter((_, at) => at % ARC === 0);
  return Array.from(labels, featureOf);
}

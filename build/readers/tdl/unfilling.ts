import { daughtersOf } from "../../../src/features/lists.ts";
import type { Structure } from "../../../src/features/records.ts";
import type { Arc, Node } from "../../../src/features/workspace.ts";
import type { Instances } from "./instances.ts";

/**
 * Unfilling (Götz 1993): a rule need not ask of a daughter what every sign says anyway. An arc can
 * go if its value is shared with nothing, has the most general type that the feature allows, and
 * has lost all its own arcs. The mother keeps everything, so that equal signs stay equal.
 */
export class Unfilling {
  /** For each feature, the most general type of its value. */
  private readonly blanks: number[];

  constructor(private readonly instances: Instances) {
    const { expander } = instances;
    this.blanks = expander.introducers.map((type, feature) => {
      const introducer = instances.open(expander.expandType(type));
      return expander.unifier.typeOf(expander.unifier.follow(introducer, feature));
    });
  }

  unfill(rule: Structure): Structure {
    const { instances, blanks } = this;
    const { unifier } = instances.expander;
    const mother = instances.open(rule);
    const daughters = daughtersOf(unifier, mother, instances.lists);
    const kept = this.below(
      mother,
      (node, feature) => node !== mother || feature !== instances.lists.args,
    );
    const users = this.below(mother, () => true);
    const built = new Map<Node, { node: Node; isBare: boolean }>();
    const build = (node: Node): { node: Node; isBare: boolean } => {
      if (built.has(node)) return built.get(node)!;
      const arcs = unifier.arcsOf(node).flatMap(([feature, value]): Arc[] => {
        const copy = build(value);
        const isBlank = copy.isBare && unifier.typeOf(value) === blanks[feature];
        const isSpare = users.get(value) === 1 && !kept.has(value) && !daughters.includes(value);
        return isBlank && isSpare ? [] : [[feature, copy.node]];
      });
      built.set(node, {
        node: unifier.create(unifier.typeOf(node), arcs),
        isBare: arcs.length === 0,
      });
      return built.get(node)!;
    };
    return unifier.copy(build(mother).node);
  }

  /** The nodes that some arcs lead to, each with the number of those arcs that end in it. */
  private below(root: Node, follows: (node: Node, feature: number) => boolean): Map<Node, number> {
    const { unifier } = this.instances.expander;
    const users = new Map([[root, 0]]);
    for (const node of users.keys()) {
      for (const [feature, value] of unifier.arcsOf(node)) {
        if (follows(node, feature)) users.set(value, (users.get(value) ?? 0) + 1);
      }
    }
    return users;
  }
}

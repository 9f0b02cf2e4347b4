import type { Structure } from "../../../src/features/records.ts";
import type { Arc, Node } from "../../../src/features/workspace.ts";
import { addCount, cached } from "../../collections.ts";
import type { Instances } from "./instances.ts";

interface Copy {
  node: Node;
  /** Whether it has lost all its arcs. */
  isBare: boolean;
}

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
    this.blanks = expander.introducers.map((_, feature) => {
      const introducer = instances.openIntroducer(feature);
      return expander.unifier.typeOf(expander.unifier.follow(introducer, feature));
    });
  }

  unfill(rule: Structure): Structure {
    const { instances, blanks } = this;
    const { unifier } = instances.expander;
    const { mother, daughters } = instances.openRule(rule);
    const kept = this.below(
      mother,
      (node, feature) => node !== mother || feature !== instances.lists.args,
    );
    const users = this.below(mother, () => true);
    const copies = new Map<Node, Copy>();
    const copyOf = (node: Node): Copy => cached(copies, node, () => build(node));
    const build = (node: Node): Copy => {
      const arcs = unifier.arcsOf(node).flatMap(([feature, value]): Arc[] => {
        const copy = copyOf(value);
        const isBlank = copy.isBare && unifier.typeOf(value) === blanks[feature];
        const isSpare = users.get(value) === 1 && !kept.has(value) && !daughters.includes(value);
        return isBlank && isSpare ? [] : [[feature, copy.node]];
      });
      return { node: unifier.create(unifier.typeOf(node), arcs), isBare: arcs.length === 0 };
    };
    return unifier.copy(build(mother).node);
  }

  /** The nodes that some arcs lead to, each with the number of those arcs that end in it. */
  private below(root: Node, follows: (node: Node, feature: number) => boolean): Map<Node, number> {
    const { unifier } = this.instances.expander;
    const users = new Map([[root, 0]]);
    for (const node of users.keys()) {
      for (const [feature, value] of unifier.arcsOf(node)) {
        if (follows(node, feature)) addCount(users, value);
      }
    }
    return users;
  }
}

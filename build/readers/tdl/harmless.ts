/**
 * A proof that packing hides nothing, so that the packed forest needs no checking and its parses
 * can be counted without listing them. It succeeds where restricted features stand only at the top
 * of signs, out of reach of selection, and rules only pass their values up or append them as
 * difference lists. Such lists can neither clash nor tell the rest of a sign anything.
 */
import { FAIL, type Structure } from "../../../src/features/records.ts";
import type { Unifier } from "../../../src/features/unifier.ts";
import type { Node } from "../../../src/features/workspace.ts";
import type { Instances, LocalTree } from "./instances.ts";

export class HarmlessnessProof {
  private readonly unifier: Unifier;
  /** Each restricted feature, with the most general value that it can have. */
  private readonly restricted = new Map<number, Structure>();
  private readonly deleted: number[];
  /** The nodes of the structure in hand that are kept, or that one restricted value has claimed. */
  private taken = new Set<Node>();

  constructor(
    private readonly instances: Instances,
    restrictor: readonly string[],
    deleted: readonly string[],
  ) {
    this.unifier = instances.expander.unifier;
    this.deleted = instances.features(deleted);
    for (const feature of instances.features(restrictor)) {
      if (feature === FAIL) continue;
      const introducer = instances.openIntroducer(feature);
      this.restricted.set(feature, this.unifier.copy(this.unifier.follow(introducer, feature)));
    }
  }

  /** `tests` are the other structures that signs are unified with: roots and type constraints. */
  holds(tests: readonly Structure[]): boolean {
    const { instances } = this;
    const { entries, rules } = instances;
    if (this.restricted.size === 0) return true;
    return (
      rules.every(({ structure }) => this.isSound(instances.openRule(structure))) &&
      entries.every(({ structure }) =>
        this.isSound({ mother: instances.open(structure), daughters: [] }),
      ) &&
      tests.every((structure) => this.asksNothing(structure))
    );
  }

  private isSound({ mother, daughters }: LocalTree): boolean {
    if (!this.staysOnTop(mother, daughters)) return false;
    return [...this.restricted].every(([feature, general]) => {
      const [own, ...below] = [mother, ...daughters].map((sign) =>
        this.unifier.follow(sign, feature),
      );
      if (own === FAIL || below.includes(FAIL)) return false;
      const isList = this.unifier.follow(own!, this.instances.lists.last) !== FAIL;
      if (isList) return this.appends(own!, below, general);
      return below.every((value) => this.unifier.copy(value) === general && this.claimAll(value));
    });
  }

  private asksNothing(structure: Structure): boolean {
    const root = this.instances.open(structure);
    if (!this.staysOnTop(root, [])) return false;
    return [...this.restricted].every(([feature, general]) => {
      const value = this.unifier.follow(root, feature);
      return value === FAIL || (this.unifier.copy(value) === general && this.claimAll(value));
    });
  }

  /** Whether only these signs have restricted features, and nothing that is kept leads to them. */
  private staysOnTop(mother: Node, daughters: Node[]): boolean {
    const { unifier, restricted, deleted } = this;
    const signs = new Set([mother, ...daughters]);
    const { args } = this.instances.lists;
    if (signs.size <= daughters.length || (signs.size > 1 && !deleted.includes(args))) return false;
    this.taken = new Set(signs);
    for (const node of this.taken) {
      for (const [feature, target] of unifier.arcsOf(node)) {
        if (restricted.has(feature) && !signs.has(node)) return false;
        const leadsToDaughters = node === mother && feature === args && signs.size > 1;
        if (restricted.has(feature) || leadsToDaughters) continue;
        if (signs.has(target) && !(node === mother && deleted.includes(feature))) return false;
        this.taken.add(target);
      }
    }
    return true;
  }

  /** Whether the mother's list runs once through each daughter's, and ends open. */
  private appends(own: Node, below: Node[], general: Structure): boolean {
    const { unifier } = this;
    const { list, last, rest } = this.instances.lists;
    const blank = unifier.open(general);
    const isFree = (cell: Node, end: number): boolean =>
      unifier.copy(cell) === unifier.copy(unifier.follow(blank, end));
    const isPlain = (value: Node): boolean =>
      unifier.typeOf(value) === unifier.typeOf(blank) && unifier.arcsOf(value).length === 2;
    if (![own, ...below].every((value) => isPlain(value) && !this.taken.has(value))) return false;
    const waiting = new Map(below.map((value) => [unifier.follow(value, list), value]));
    if (waiting.size < below.length) return false;
    for (let cell = unifier.follow(own, list); cell !== FAIL && !this.taken.has(cell);) {
      this.taken.add(cell);
      const daughter = waiting.get(cell);
      if (daughter === undefined && cell === unifier.follow(own, last)) {
        return waiting.size === 0 && isFree(cell, last);
      }
      if (daughter !== undefined && !isFree(cell, list)) return false;
      waiting.delete(cell);
      cell = daughter === undefined ? unifier.follow(cell, rest) : unifier.follow(daughter, last);
    }
    return false;
  }

  /** Whether a value shares no node with anything else that matters. */
  private claimAll(value: Node): boolean {
    const nodes = new Set([value]);
    for (const node of nodes) {
      if (this.taken.has(node)) return false;
      this.taken.add(node);
      for (const [, target] of this.unifier.arcsOf(node)) nodes.add(target);
    }
    return true;
  }
}

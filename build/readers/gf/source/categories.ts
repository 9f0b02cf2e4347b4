/** Numbers the concrete categories. Only combinations of features that some phrase has get one. */
import { isLiteral } from "../../../../src/text/literals.ts";
import { cached } from "../../../collections.ts";
import { type ConcreteCategory, LITERAL_FIDS } from "../pgf.ts";
import type { Features } from "./phrases.ts";

function keyOf(features: Features): string {
  return [...features].join(" ");
}

interface Category {
  labels: string[];
  /** Its combinations of features, in the order found. */
  members: Features[];
  indexes: Map<string, number>;
  /** For the features that a rule needs: the members that have them, among those looked at. */
  matches: Map<string, { seen: number; indexes: number[] }>;
  first: number;
}

export class Categories {
  readonly coercions = new Map<number, number[]>();
  private readonly byName = new Map<string, Category>();
  private readonly unions = new Map<string, number>();
  private nextFid = 0;

  declare(name: string, labels: string[]): void {
    this.byName.set(name, {
      labels,
      members: [],
      indexes: new Map(),
      matches: new Map(),
      first: 0,
    });
  }

  /** Notes that a phrase can have these features. */
  add(name: string, features: Features): void {
    const { members, indexes } = this.byName.get(name)!;
    const key = keyOf(features);
    if (!indexes.has(key)) indexes.set(key, members.push(features) - 1);
  }

  has(name: string, needs: Features): boolean {
    return isLiteral(name) || this.matching(name, needs).length > 0;
  }

  /** Gives out the fids. Nothing may be added after this. */
  number(): ConcreteCategory[] {
    return [...this.byName].map(([name, category]) => {
      category.first = this.nextFid;
      this.nextFid += category.members.length;
      return { name, first: category.first, last: this.nextFid - 1, labels: category.labels };
    });
  }

  fidOf(name: string, features: Features): number {
    const { first, indexes } = this.byName.get(name)!;
    return first + indexes.get(keyOf(features))!;
  }

  fidsWith(name: string, needs: Features): number[] {
    if (isLiteral(name)) return [LITERAL_FIDS[name]];
    const { first } = this.byName.get(name)!;
    return this.matching(name, needs).map((index) => first + index);
  }

  /** One fid that stands for all of these: a coercion, if there are several. */
  union(fids: number[]): number {
    if (fids.length === 1) return fids[0]!;
    return cached(this.unions, fids.join(), () => {
      this.coercions.set(this.nextFid, fids);
      return this.nextFid++;
    });
  }

  private matching(name: string, needs: Features): number[] {
    const { members, matches } = this.byName.get(name)!;
    const found = cached(matches, keyOf(needs), () => ({ seen: 0, indexes: [] }));
    for (; found.seen < members.length; found.seen++) {
      const member = members[found.seen]!;
      if ([...needs].every(([path, index]) => member.get(path) === index)) {
        found.indexes.push(found.seen);
      }
    }
    return found.indexes;
  }
}

import type { QuickCheckPaths } from "../../src/features/quick-check.ts";
import { FAIL } from "../../src/features/records.ts";
import type { Unifier } from "../../src/features/unifier.ts";
import type { Node } from "../../src/features/workspace.ts";
import { append } from "../../src/support/lists.ts";
import { cached } from "../collections.ts";
import type { Columns } from "../tables/write-envelope.ts";

const MAX_DEPTH = 12;
/** Reentrancy can make the paths of a structure far more than its nodes. */
const MAX_VISITS = 2000;

/** Chooses the quick check's paths from samples of the unifications that parsing will try. */
export class QuickCheckChooser {
  private readonly tree = new PathTree();
  /** For each path, the samples that clash there. */
  private readonly clashes = new Map<number, number[]>();
  private samples = 0;

  constructor(private readonly unifier: Unifier) {}

  /** Notes every path at which these two nodes clash. Call it before unifying them. */
  sample(left: Node, right: Node): void {
    const { unifier, tree } = this;
    const sample = this.samples++;
    const queue = [{ a: left, b: right, branch: 0, depth: 0 }];
    for (let n = 0; n < queue.length && n < MAX_VISITS; n++) {
      const { a, b, branch, depth } = queue[n]!;
      const [typeA, typeB] = [unifier.typeOf(a), unifier.typeOf(b)];
      if (typeA !== typeB && unifier.typeSystem.meet(typeA, typeB) === FAIL) {
        append(this.clashes, branch, sample);
      }
      if (depth === MAX_DEPTH) continue;
      for (const [feature, target] of unifier.arcsOf(a)) {
        const other = unifier.follow(b, feature);
        if (other === FAIL) continue;
        queue.push({ a: target, b: other, branch: tree.extend(branch, feature), depth: depth + 1 });
      }
    }
  }

  /** Greedy set cover: each path catches the most samples that those before it let through. */
  choose(most: number): QuickCheckPaths {
    const caught = new Uint8Array(this.samples);
    const open = new Map(this.clashes);
    const chosen = new PathTree();
    const checked: number[] = [];
    while (checked.length < most) {
      let best = { branch: FAIL, samples: [] as number[] };
      for (const [branch, all] of open) {
        const samples = all.filter((sample) => caught[sample] === 0);
        open.set(branch, samples);
        if (samples.length > best.samples.length) best = { branch, samples };
      }
      if (best.branch === FAIL) break;
      for (const sample of best.samples) caught[sample] = 1;
      const path = this.tree.pathTo(best.branch);
      checked.push(path.reduce((branch, feature) => chosen.extend(branch, feature), 0));
    }
    return {
      parents: Int32Array.from(chosen.parents),
      features: Int32Array.from(chosen.features),
      checked: Int32Array.from(checked),
    };
  }
}

class PathTree {
  readonly parents: number[] = [];
  readonly features: number[] = [];
  private readonly children = [new Map<number, number>()];

  extend(branch: number, feature: number): number {
    return cached(this.children[branch]!, feature, () => {
      this.parents.push(branch);
      this.features.push(feature);
      return this.children.push(new Map()) - 1;
    });
  }

  pathTo(branch: number): number[] {
    const path: number[] = [];
    for (let at = branch; at > 0; at = this.parents[at - 1]!) path.push(this.features[at - 1]!);
    return path.reverse();
  }
}

export function quickCheckColumns({ parents, features, checked }: QuickCheckPaths): Columns {
  return {
    "quickCheck.parents": parents,
    "quickCheck.features": features,
    "quickCheck.checked": checked,
  };
}

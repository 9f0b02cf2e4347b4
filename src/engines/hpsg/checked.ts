import type { Structure } from "../../features/records.ts";
import { Forest, PARTIAL } from "../../forest/forest.ts";
import { KBest, type Ranked } from "../../forest/k-best.ts";
import { Order } from "../../forest/order.ts";
import type { Search } from "../../forest/search.ts";
import type { WholeSign, WholeSigns } from "./whole-signs.ts";

const STEPS_PER_PIECE = 6;
const BYTES_PER_PIECE = 200;

/** A derivation that holds on whole signs: one sign for a phrase, several for a run of daughters. */
interface Piece {
  signs: WholeSign[];
  node: number;
}

/**
 * Selective unpacking (Carroll and Oepen 2005). A forest packed under a restrictor is too generous,
 * so its derivations are taken best first and replayed on whole signs. Only those that hold enter
 * this forest, where they share what they have in common.
 */
export class Checked implements Search {
  readonly forest: Forest;
  bound: number;
  private ranking: KBest | undefined;
  private rank = 0;
  /** Null for a derivation that has failed. */
  private readonly pieces = new Map<Ranked, Piece | null>();

  constructor(
    private readonly packed: Search,
    private readonly whole: WholeSigns,
    private readonly roots: readonly Structure[],
  ) {
    this.forest = new Forest(whole.signs.budget);
    this.bound = packed.bound;
  }

  get items(): number {
    return this.packed.items;
  }

  get pruned(): boolean {
    return this.packed.pruned === true;
  }

  step(): boolean {
    if (this.bound === Infinity) return false;
    const { packed } = this;
    const { signs } = this.whole;
    if (this.ranking === undefined) {
      while (packed.step());
      this.ranking = new KBest(new Order(packed.forest, signs.budget), undefined, signs.budget);
    }
    const parse = this.ranking.get(this.rank);
    this.bound = parse?.weight ?? Infinity;
    if (parse === undefined) return false;
    const phrase = this.replay(parse.right!);
    if (phrase !== null && signs.isComplete(phrase.signs[0]!.structure, this.roots)) {
      this.copyEdge(parse, this.forest.root);
    }
    this.rank++;
    return true;
  }

  private replay(top: Ranked): Piece | null {
    const { pieces } = this;
    const stack = [top];
    while (!pieces.has(top)) {
      const derivation = stack.at(-1)!;
      const tails = [derivation.left, derivation.right].filter((tail) => tail !== undefined);
      const failed = tails.some((tail) => pieces.get(tail) === null);
      const unknown = failed ? undefined : tails.find((tail) => !pieces.has(tail));
      if (unknown !== undefined) stack.push(unknown);
      else pieces.set(stack.pop()!, failed ? null : this.build(derivation, tails));
    }
    return pieces.get(top)!;
  }

  private build(derivation: Ranked, tails: Ranked[]): Piece | null {
    const { budget } = this.whole.signs;
    const old = this.packed.forest;
    budget.spend(STEPS_PER_PIECE);
    budget.claim(BYTES_PER_PIECE);
    const category = old.category(derivation.node);
    let signs = tails.flatMap((tail) => this.pieces.get(tail)!.signs);
    if (category !== PARTIAL) {
      const sign = this.whole.build(category, signs);
      if (sign === null) return null;
      signs = [sign];
    }
    const node = this.forest.copyNode(old, derivation.node);
    this.copyEdge(derivation, node);
    return { signs, node };
  }

  private copyEdge({ edge, left, right }: Ranked, node: number): void {
    const old = this.packed.forest;
    const leftTail = left ? this.pieces.get(left)!.node : old.left(edge);
    const rightTail = right ? this.pieces.get(right)!.node : old.right(edge);
    this.forest.copyEdge(old, edge, node, leftTail, rightTail);
  }
}

import { NONE } from "../support/rows.ts";
import { firstAtLeast } from "../support/sorted.ts";
import { type Backbone, lengthOf } from "./backbone.ts";

/** The dot of the rules that have read nothing yet. */
export const ROOT = 0;

/**
 * Dotted rules, as a tree. A rule is read from one symbol, its anchor, to its right end, and then
 * from the anchor to its left end. Rules that begin with the same moves share their dots, and so
 * their chart items, unless they have features.
 *
 * A move is known by the dot that it leads to. A dot's moves are consecutive: those to the right,
 * then those to the left, each in order of symbol. The root's moves all count as to the right.
 */
export class Dots {
  count = 1;
  /** The symbol that the move to this dot reads, and its kind if it is a category. */
  readonly symbol: Int32Array;
  readonly kind: Int32Array;
  /** The position of that symbol in `someRule`. */
  readonly position: Int32Array;
  readonly firstRight: Int32Array;
  readonly firstLeft: Int32Array;
  /** The rules in an order in which each dot's own are consecutive, the finished ones first. */
  readonly rules: Int32Array;
  readonly firstRule: Int32Array;
  readonly finishedEnd: Int32Array;
  /** The kinds of each dot's rules, each once. */
  readonly goals: Int32Array;
  readonly firstGoal: Int32Array;

  constructor(
    private readonly backbone: Backbone,
    private readonly anchorOf: (rule: number) => number,
    private readonly shared: boolean,
  ) {
    const most = backbone.symbols.length + 2;
    this.symbol = new Int32Array(most);
    this.kind = new Int32Array(most);
    this.position = new Int32Array(most);
    this.firstRight = new Int32Array(most);
    this.firstLeft = new Int32Array(most);
    this.firstRule = new Int32Array(most);
    this.finishedEnd = new Int32Array(most);
    this.firstGoal = new Int32Array(most);
    this.goals = new Int32Array(most);
    this.rules = new Int32Array(backbone.rules).map((_, rule) => rule);
    this.grow(most);
  }

  someRule(dot: number): number {
    return this.rules[this.firstRule[dot]!]!;
  }

  endOfMoves(dot: number): number {
    return this.firstRight[dot + 1]!;
  }

  /** The rule that ends at a dot, if nothing else ends there or goes on from it. Else NONE. */
  onlyRule(dot: number): number {
    const isLast = this.firstRight[dot] === this.firstRight[dot + 1];
    return isLast && this.finishedEnd[dot] === this.firstRule[dot]! + 1 ? this.someRule(dot) : NONE;
  }

  /** The first of the moves from `from` up to `to` whose symbol is not less than this one. */
  seek(from: number, to: number, symbol: number): number {
    return firstAtLeast(this.symbol, from, to, symbol);
  }

  /** The first of the root's moves that could read this symbol. Those that do are consecutive. */
  firstAnchored(symbol: number): number {
    return this.seek(ROOT + 1, this.endOfMoves(ROOT), symbol);
  }

  isAnchored(dot: number, symbol: number): boolean {
    return dot < this.endOfMoves(ROOT) && this.symbol[dot] === symbol;
  }

  /** Breadth first, so that a dot's moves are numbered together. */
  private grow(most: number): void {
    const { backbone } = this;
    const rulesEnd = new Int32Array(most).fill(backbone.rules, 0, 1);
    const depth = new Int32Array(most);
    const keys = new Float64Array(backbone.rules);
    const lastSeenAt = new Int32Array(backbone.kinds);
    const symbolCount = backbone.categories + backbone.terminals;
    for (let dot = ROOT; dot < this.count; dot++) {
      const [from, to] = [this.firstRule[dot]!, rulesEnd[dot]!];
      this.sortByNextMove(from, to, depth[dot]!, keys);
      if (dot !== ROOT) this.listGoals(dot, to, lastSeenAt);
      let at = from;
      while (at < to && keys[at] === NONE) at++;
      this.finishedEnd[dot] = at;
      this.firstRight[dot] = this.firstLeft[dot] = this.count;
      while (at < to) {
        const next = this.count++;
        const key = keys[at]!;
        if (key < symbolCount) this.firstLeft[dot] = this.count;
        const rule = this.rules[at]!;
        const position = this.positionAt(rule, depth[dot]!);
        this.symbol[next] = key % symbolCount;
        this.position[next] = position;
        this.kind[next] = backbone.symbolKind[backbone.start[rule]! + position]!;
        this.firstRule[next] = at++;
        while (this.shared && at < to && keys[at] === key) at++;
        rulesEnd[next] = at;
        depth[next] = depth[dot]! + 1;
      }
    }
    this.firstRight[this.count] = this.count;
  }

  /** Leaves each rule's next move in `keys`. */
  private sortByNextMove(from: number, to: number, depth: number, keys: Float64Array): void {
    const { rules } = this;
    if (to - from > 1) {
      for (let at = from; at < to; at++) {
        keys[at] = (this.moveAt(rules[at]!, depth) + 1) * rules.length + rules[at]!;
      }
      keys.subarray(from, to).sort();
      for (let at = from; at < to; at++) rules[at] = keys[at]! % rules.length;
    }
    for (let at = from; at < to; at++) keys[at] = this.moveAt(rules[at]!, depth);
  }

  /** NONE at the rule's end. Moves to the left come after all moves to the right. */
  private moveAt(rule: number, depth: number): number {
    const { backbone } = this;
    if (depth === lengthOf(backbone, rule)) return NONE;
    const position = this.positionAt(rule, depth);
    const symbol = backbone.symbols[backbone.start[rule]! + position]!;
    return position < this.anchorOf(rule)
      ? backbone.categories + backbone.terminals + symbol
      : symbol;
  }

  private positionAt(rule: number, depth: number): number {
    const length = lengthOf(this.backbone, rule);
    const rightwards = this.anchorOf(rule) + depth;
    return rightwards < length ? rightwards : length - 1 - depth;
  }

  private listGoals(dot: number, rulesEnd: number, lastSeenAt: Int32Array): void {
    let goal = this.firstGoal[dot]!;
    for (let at = this.firstRule[dot]!; at < rulesEnd; at++) {
      const kind = this.backbone.ruleKind[this.rules[at]!]!;
      if (lastSeenAt[kind] !== dot) this.goals[goal++] = kind;
      lastSeenAt[kind] = dot;
    }
    this.firstGoal[dot + 1] = goal;
  }
}

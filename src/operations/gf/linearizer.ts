/**
 * Words a tree in one language, in two passes. Bottom up, find the rules of each node that its
 * arguments can satisfy. Top down, read the fields that the text needs, choosing a node's rule when
 * it is first read, so that variants in what is never read cost nothing.
 */
import type { Budget } from "../../budget.ts";
import { NONE } from "../../support/rows.ts";
import {
  argumentOf,
  Kind,
  kindOf,
  type Linearization,
  Mark,
  NO_LAYOUT,
  partOf,
  symbolOf,
} from "../../tables/linearization.ts";
import { isLiteral } from "../../text/literals.ts";
import type { Expression, Node } from "./expression.ts";

/** One wording: symbols of the table, and leaves of the tree whose own text stands there. */
export type Symbols = (number | Node)[];

export interface Style {
  /** Exactly as GF words it, which shows a function that the language lacks as `[name]`. */
  strict: boolean;
  /** Whether a `?` of the tree may stand in the text. */
  holes: boolean;
}

const STEPS_PER_NODE = 8;
const BYTES_PER_SYMBOL = 16;

const ANY_SORT = -1;
const NON_EXIST = symbolOf(Kind.Mark, Mark.NonExist);

/** The rule of one node, or for a node without rules, its sort. */
interface Choice {
  node: number;
  /** The choice of its parent. */
  parent: number;
  options: number[];
  taken: number;
  /** Whether any of its options has led to a wording. */
  fruitful: boolean;
}

/** A sequence that is being read. */
interface Frame {
  at: number;
  end: number;
  choice: number;
}

export class Linearizer {
  /** For each node, the rules that can build it, or `undefined` if lindefs word it instead. */
  private readonly viable: (number[] | undefined)[];
  private readonly choices: Choice[] = [];
  private readonly choiceOf: number[];
  private exhausted = false;

  constructor(
    private readonly table: Linearization,
    private readonly tree: Expression,
    private readonly style: Style,
    private readonly budget: Budget,
  ) {
    this.viable = tree.map(() => undefined);
    this.choiceOf = tree.map(() => NONE);
    for (let node = tree.length - 1; node >= 0; node--) this.viable[node] = this.rulesFor(node);
  }

  /** The next way to word the tree, which may repeat an earlier one. Its memory stays claimed. */
  next(): Symbols | undefined {
    while (!this.exhausted) {
      const symbols: Symbols = [];
      const free = this.budget.bytesLeft;
      const culprit = this.read(symbols);
      if (culprit === undefined) for (const choice of this.choices) choice.fruitful = true;
      this.exhausted = !this.advance(culprit ?? this.choices.length - 1);
      if (culprit === undefined) return symbols;
      this.budget.release(free - this.budget.bytesLeft);
    }
    return undefined;
  }

  private rulesFor(node: number): number[] | undefined {
    const { table } = this;
    const { kind, text, args } = this.tree[node]!;
    this.budget.spend(STEPS_PER_NODE);
    const fun = kind === "function" ? table.functions.find(text) : -1;
    if (fun < 0) return undefined;
    const rules: number[] = [];
    for (let rule = table.firstRule[fun]!; rule < table.firstRule[fun + 1]!; rule++) {
      let n = 0;
      while (n < args.length && this.canBe(args[n]!, table.ruleArguments.at(rule, n))) n++;
      if (n === args.length) rules.push(rule);
    }
    return rules;
  }

  private canBe(node: number, sort: number | undefined): boolean {
    if (sort === undefined) return false;
    const rules = this.viable[node];
    if (rules === undefined) return this.lindefSorts(node, sort).length > 0;
    this.budget.spend(1 + (rules.length >> 2));
    for (const rule of rules) if (this.builds(rule, sort)) return true;
    return false;
  }

  private builds(rule: number, sort: number): boolean {
    return sort === ANY_SORT || this.table.members.includes(sort, this.table.ruleSort[rule]!);
  }

  /** As in GF, a missing function needs a lindef. The other leaves can do without. */
  private lindefSorts(node: number, sort: number): number[] {
    const { members, lindef } = this.table;
    const { kind } = this.tree[node]!;
    const all = members.list(sort);
    this.budget.spend(2 + (all.length >> 1));
    const defined = all.filter((member) => lindef[member] !== NO_LAYOUT);
    return defined.length > 0 || kind === "function" || kind === "unknown"
      ? defined
      : all.slice(0, 1);
  }

  /** Reads the whole text under the present choices. If it meets `nonExist`, gives the choice to blame. */
  private read(symbols: Symbols): number | undefined {
    const { table, budget } = this;
    const rules = this.viable[0];
    if (rules === undefined) return this.show(0, symbols) ? undefined : NONE;
    if (rules.length === 0) return NONE;
    const root = this.choose(0, ANY_SORT, NONE);
    const linref = table.linref[table.ruleSort[this.taken(root)]!]!;
    const frames: Frame[] = [];
    if (!this.open(frames, linref, 0, NONE)) return root;
    for (let frame = frames.at(-1); frame !== undefined; frame = frames.at(-1)) {
      if (frame.at === frame.end) {
        frames.pop();
        continue;
      }
      budget.spend(1);
      budget.claim(BYTES_PER_SYMBOL);
      const symbol = table.sequences.values[frame.at++]!;
      if (symbol === NON_EXIST) return Math.max(frame.choice, root);
      if (kindOf(symbol) === Kind.Variable) symbols.push(this.variable(symbol, frame.choice));
      else if (kindOf(symbol) !== Kind.Argument) symbols.push(symbol);
      else if (!this.descend(symbol, frame.choice, frames, symbols)) return frame.choice;
    }
    return undefined;
  }

  /** Begins to read a field of an argument. The parent of the root is its linref. */
  private descend(symbol: number, parent: number, frames: Frame[], symbols: Symbols): boolean {
    const { table } = this;
    let node: number | undefined = 0;
    let sort: number | undefined = ANY_SORT;
    if (parent !== NONE) {
      const owner = this.choices[parent]!.node;
      // The only argument of a lindef is the leaf's own text.
      if (!this.viable[owner]) return this.show(owner, symbols);
      node = this.tree[owner]!.args[argumentOf(symbol)];
      sort = table.ruleArguments.at(this.taken(parent), argumentOf(symbol));
      if (node === undefined || sort === undefined) return false;
    }
    const choice = this.choose(node, sort, parent);
    const layouts = this.viable[node] ? table.ruleLayout : table.lindef;
    const layout = layouts[this.taken(choice)]!;
    if (layout !== NO_LAYOUT && !isLiteral(this.tree[node]!.kind)) {
      return this.open(frames, layout, partOf(symbol), choice);
    }
    return this.show(node, symbols);
  }

  /** Puts a leaf's own text in the wording, and says whether the style allows that. */
  private show(node: number, symbols: Symbols): boolean {
    const leaf = this.tree[node]!;
    symbols.push(leaf);
    if (leaf.kind === "function" || leaf.kind === "unknown") return this.style.strict;
    return this.style.holes || leaf.kind !== "hole";
  }

  private open(frames: Frame[], layout: number, field: number, choice: number): boolean {
    const { layouts, sequences } = this.table;
    const sequence = layouts.at(layout, field);
    if (sequence === undefined) return false;
    frames.push({ at: sequences.begin(sequence), end: sequences.end(sequence), choice });
    return true;
  }

  /** A leaf for the name that one of an argument's lambdas binds. */
  private variable(symbol: number, choice: number): Node {
    const owner = this.tree[this.choices[choice]?.node ?? 0]!;
    const binds = this.tree[owner.args[argumentOf(symbol)] ?? 0]!.binds;
    return { kind: "variable", text: binds?.[partOf(symbol)] ?? "_", args: [] };
  }

  private choose(node: number, sort: number, parent: number): number {
    if (this.choiceOf[node] === NONE) {
      const rules = this.viable[node];
      this.budget.spend(2 + ((rules?.length ?? 0) >> 2));
      const options =
        rules?.filter((rule) => this.builds(rule, sort)) ?? this.lindefSorts(node, sort);
      this.choiceOf[node] =
        this.choices.push({ node, parent, options, taken: 0, fruitful: false }) - 1;
    }
    return this.choiceOf[node]!;
  }

  private taken(choice: number): number {
    const { options, taken } = this.choices[choice]!;
    return options[taken]!;
  }

  /**
   * Takes the next option of this choice or an earlier one, and forgets all later choices. Which
   * fields of a node are read depends only on its ancestors, so from a choice that has led to
   * nothing we jump back to its parent's.
   */
  private advance(from: number): boolean {
    for (let index = from; index !== NONE;) {
      while (this.choices.length > index + 1) this.choiceOf[this.choices.pop()!.node] = NONE;
      const choice = this.choices[index]!;
      if (++choice.taken < choice.options.length) return true;
      index = choice.fruitful ? index - 1 : choice.parent;
    }
    return false;
  }
}

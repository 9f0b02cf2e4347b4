/**
 * Where several derivations are one parse, counting needs a forest with one derivation for each.
 * A forest is a tree automaton, so this is the bottom-up subset construction: a new node stands
 * for the set of old phrases that can all derive the same trees.
 */
import type { Budget } from "../budget.ts";
import { append } from "../support/lists.ts";
import { NONE } from "../support/rows.ts";
import { Forest, isLeaf, leafEdge, PARTIAL } from "./forest.ts";
import type { Identity } from "./identity.ts";
import type { Order } from "./order.ts";

const STEPS_PER_RULE = 10;
const BYTES_PER_RULE = 200;

/** One way to build a phrase, with its partial nodes multiplied out. */
interface Rule {
  head: number;
  production: number;
  /** The identities of the production and of its words; empty if it stands for its one child. */
  label: string;
  /** Phrases by slot. An argument that was not read is a hole. */
  children: number[];
  words: number[];
  weight: number;
}

/** A forest of the same parses, under an ordered identity, each with one derivation. */
export function distinctParses(order: Order, identity: Identity, budget: Budget): Forest {
  return new SubsetConstruction(order, identity, budget).run();
}

class SubsetConstruction {
  private readonly old: Forest;
  private readonly result: Forest;
  private readonly childless: Rule[] = [];
  private readonly users = new Map<number, Rule[]>();
  /** The phrases that stand for a phrase with no node of their own, as coercions do. */
  private readonly standIns = new Map<number, number[]>();
  private readonly states = new Map<string, number>();
  private readonly unexplored: [state: number, members: number[]][] = [];
  private readonly statesWith = new Map<number, number[]>();

  constructor(
    order: Order,
    private readonly identity: Identity,
    private readonly budget: Budget,
  ) {
    this.old = order.forest;
    this.result = new Forest(budget);
    for (const node of order.nodes.subarray(0, order.size)) {
      if (node === this.old.root || this.old.category(node) !== PARTIAL) this.addRules(node);
    }
  }

  run(): Forest {
    this.build(this.childless.map((rule) => [rule, []]));
    for (const [state, members] of this.unexplored) {
      for (const member of members) append(this.statesWith, member, state);
      const rules = new Set(members.flatMap((member) => this.users.get(member) ?? []));
      this.build([...rules].flatMap((rule) => this.applications(rule, state)));
    }
    return this.result;
  }

  private addRules(head: number): void {
    const { old, identity } = this;
    const empty = { head, production: NONE, label: "", children: [], words: [], weight: 0 };
    const unfinished: [rule: Rule, tails: [tail: number, slot: number][]][] = [];
    const expand = (rule: Rule, node: number, rest: [number, number][]): void => {
      for (let edge = old.firstEdge(node); edge !== NONE; edge = old.nextEdge(edge)) {
        this.charge(rule.children.length + rest.length);
        const production = Math.max(rule.production, old.production(edge));
        const weight = rule.weight + old.weight(edge);
        unfinished.push([
          { ...rule, production, weight, children: rule.children.slice(), words: [...rule.words] },
          [...rest, [old.right(edge), old.slot(edge)], [old.left(edge), NONE]],
        ]);
      }
    };
    expand(empty, head, []);
    while (unfinished.length > 0) {
      const [rule, tails] = unfinished.pop()!;
      const next = tails.pop();
      if (next === undefined) {
        this.file(rule);
        continue;
      }
      const [tail, slot] = next;
      if (tail >= 0 && old.category(tail) === PARTIAL) {
        expand(rule, tail, tails);
        continue;
      }
      if (tail >= 0) rule.children[slot === NONE ? rule.children.length : slot] = tail;
      else if (isLeaf(tail) && identity.word(leafEdge(tail)) !== 0) rule.words.push(tail);
      unfinished.push([rule, tails]);
    }
  }

  private file(rule: Rule): void {
    const own = rule.production === NONE ? 0 : this.identity.production(rule.production);
    const words = rule.words.map((tail) => this.identity.word(leafEdge(tail)));
    if (own !== 0 || words.length > 0) rule.label = [own, ...words].join(" ");
    if (rule.children.length === 0) this.childless.push(rule);
    else if (rule.label === "") append(this.standIns, rule.children[0]!, rule.head);
    else rule.children.forEach((child) => append(this.users, child, rule));
  }

  /** The rule over every choice of states for its children that includes the newest state. */
  private applications(rule: Rule, newest: number): [Rule, number[]][] {
    let choices: number[][] = [[]];
    for (let slot = 0; slot < rule.children.length; slot++) {
      const child = rule.children[slot];
      const options = child === undefined ? [NONE] : (this.statesWith.get(child) ?? []);
      this.budget.spend(1 + choices.length * options.length * 2);
      choices = choices.flatMap((choice) => options.map((state) => [...choice, state]));
    }
    return choices.filter((choice) => choice.includes(newest)).map((choice) => [rule, choice]);
  }

  /** Adds one edge for each distinct label over distinct children. */
  private build(applications: [Rule, number[]][]): void {
    const groups = new Map<string, [Rule, number[]][]>();
    for (const application of applications) {
      this.charge(application[1].length);
      append(groups, `${application[0].label}:${application[1].join(" ")}`, application);
    }
    for (const group of groups.values()) {
      const [rule, children] = group.reduce((a, b) => (b[0].weight < a[0].weight ? b : a));
      const state = this.state(group.map(([{ head }]) => head));
      let run = NONE;
      for (const [slot, child] of children.entries()) {
        if (child === NONE) continue;
        const longer = this.result.addPartial();
        this.result.addEdge(longer, run, child, 0, NONE, slot);
        run = longer;
      }
      this.result.addEdge(state, run, NONE, rule.weight, rule.production);
    }
  }

  private state(heads: number[]): number {
    const { old, result } = this;
    const closure = new Set(heads);
    for (const member of closure) {
      this.budget.spend(3);
      for (const standIn of this.standIns.get(member) ?? []) closure.add(standIn);
    }
    const members = [...closure].sort((a, b) => a - b);
    const key = members.join(" ");
    let state = this.states.get(key);
    if (state === undefined) {
      const [first] = heads as [number];
      this.charge(members.length);
      state = result.addPhrase(old.category(first), old.start(first), old.end(first));
      this.states.set(key, state);
      this.unexplored.push([state, members]);
      if (closure.has(old.root)) result.accept(state);
    }
    return state;
  }

  private charge(parts: number): void {
    this.budget.spend(STEPS_PER_RULE + parts);
    this.budget.claim(BYTES_PER_RULE + 16 * parts);
  }
}

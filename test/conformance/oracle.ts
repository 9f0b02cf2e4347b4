/**
 * The right answers, by brute force, with no code of the compiler or the engines. It builds every
 * tree from the leaves up, and puts those that the text cannot tell apart into one class. Each tree
 * is in exactly one class, so sums over classes are sums over trees.
 */
import type { Pmcfg, Production } from "../../build/pmcfg.ts";
import { type Relation, TextAutomaton } from "./text-automaton.ts";

/** How a tree with some production is written: text, and the numbers of its arguments. */
export type Template = (production: Production) => (string | number)[];

export interface Weighed {
  expression: string;
  weight: number;
}

/** What is true of a request. Members are left out where the oracle cannot tell. */
export interface Truth {
  /** The `k` lightest parses, or all if there are fewer. */
  best(k: number): Weighed[] | undefined;
  /** Infinity for what is not a parse. */
  weigh(expression: string): number;
  count?: string;
  /** The probabilities of all parses together; Infinity if they have no sum. */
  total?: number;
}

interface TreeClass {
  /** By field; only those that a parse reads. */
  fields: Map<number, Relation>;
  ways: Way[];
}

interface Way {
  weight: number;
  parts: (string | TreeClass)[];
}

/** The trees of one category, of which certain fields are read. */
interface Demand {
  category: number;
  fields: number[];
  classes: Map<string, TreeClass>;
}

export class Oracle implements Truth {
  private readonly demands = new Map<string, Demand>();
  private readonly tried = new Set<string>();
  private readonly text: TextAutomaton;
  private readonly root: TreeClass;
  /** The classes that parses use, children first except round a cycle. */
  private readonly used: TreeClass[] = [];
  private cyclic = false;

  /** If `openEnded`, the parses are those of every sentence that the text begins. */
  constructor(
    private readonly model: Pmcfg,
    private readonly template: Template,
    text: string,
    { start = model.start, openEnded = false } = {},
  ) {
    this.text = new TextAutomaton(text, openEnded);
    const { classes } = this.demand(start, [0]);
    for (let size = -1; size < this.tried.size;) {
      size = this.tried.size;
      for (const demand of this.demands.values()) this.grow(demand);
    }
    const whole = [...classes.values()].filter(({ fields }) => this.text.accepts(fields.get(0)!));
    this.root = { fields: new Map(), ways: whole.map((one) => ({ weight: 0, parts: [one] })) };
    this.visit(this.root, new Set(), new Set());
  }

  get count() {
    if (this.cyclic) return "infinite";
    const counts = new Map<TreeClass, bigint>();
    const product = (way: Way) => childrenOf(way).reduce((all, one) => all * counts.get(one)!, 1n);
    for (const one of this.used) {
      counts.set(
        one,
        one.ways.reduce((sum, way) => sum + product(way), 0n),
      );
    }
    return String(counts.get(this.root));
  }

  /** Undefined where the sum neither settles nor plainly runs away. */
  get total() {
    const sums = new Map(this.used.map((one) => [one, 0]));
    const product = (way: Way) =>
      childrenOf(way).reduce((all, one) => all * sums.get(one)!, Math.exp(-way.weight));
    for (let round = 0; round < 200; round++) {
      let settled = true;
      for (const one of this.used) {
        const sum = one.ways.reduce((all, way) => all + product(way), 0);
        if (sum > 1e100) return Infinity;
        settled &&= sum <= sums.get(one)! * (1 + 1e-13);
        sums.set(one, sum);
      }
      if (settled) return sums.get(this.root);
    }
    return undefined;
  }

  best(k: number) {
    const lists = new Map<TreeClass, Weighed[]>(this.used.map((one) => [one, []]));
    const extend = (sofar: Weighed[], part: string | TreeClass) => {
      const next = typeof part === "string" ? [{ expression: part, weight: 0 }] : lists.get(part)!;
      const joined = sofar.flatMap((first, rank) =>
        next.slice(0, Math.ceil(k / (rank + 1))).map((second) => ({
          expression: first.expression + second.expression,
          weight: first.weight + second.weight,
        })),
      );
      return lightest(joined, k);
    };
    for (let changed = true; changed; changed &&= this.cyclic) {
      changed = false;
      for (const one of this.used) {
        const all = one.ways.flatMap(({ weight, parts }) =>
          parts.reduce(extend, [{ expression: "", weight }]),
        );
        const [before, after] = [lists.get(one)!, lightest(all, k)];
        changed ||= after.some(({ weight }, n) => weight < (before[n]?.weight ?? Infinity) - 1e-12);
        lists.set(one, after);
      }
    }
    return lists.get(this.root)!;
  }

  weigh(expression: string) {
    type Reading = { end: number; weight: number } | undefined;
    const known = new Map(this.used.map((one) => [one, new Map<number, Reading>()]));
    const readWay = ({ weight, parts }: Way, from: number): Reading => {
      const reading = { end: from, weight };
      for (const part of parts) {
        if (typeof part === "string") {
          if (!expression.startsWith(part, reading.end)) return undefined;
          reading.end += part.length;
          continue;
        }
        const child = read(part, reading.end);
        if (child === undefined) return undefined;
        reading.end = child.end;
        reading.weight += child.weight;
      }
      return reading;
    };
    const read = (one: TreeClass, from: number): Reading => {
      const own = known.get(one)!;
      if (!own.has(from)) own.set(from, one.ways.map((way) => readWay(way, from)).find(Boolean));
      return own.get(from);
    };
    const whole = read(this.root, 0);
    return whole?.end === expression.length ? whole.weight : Infinity;
  }

  private demand(category: number, fields: number[]) {
    const key = `${category} ${fields.join()}`;
    if (!this.demands.has(key)) this.demands.set(key, { category, fields, classes: new Map() });
    return this.demands.get(key)!;
  }

  /** Tries each production with every choice of classes for the arguments that it reads. */
  private grow(demand: Demand) {
    for (const [number, production] of this.model.productions.entries()) {
      if (production.category !== demand.category) continue;
      const options = production.args.map((category, argument) => {
        const fields = fieldsRead(production, demand.fields, argument);
        return fields.length > 0 ? this.demand(category, fields).classes : new Map([["?", "?"]]);
      });
      const choose = (chosen: (TreeClass | string)[], key: string) => {
        if (this.tried.has(key)) return;
        const fields = this.evaluate(production, demand.fields, chosen);
        const possible = [...fields.values()].every((relation) => relation.some(Boolean));
        if (possible && chosen.length < options.length) {
          [...options[chosen.length].values()].forEach((next, n) => {
            choose([...chosen, next], `${key} ${n}`);
          });
          return;
        }
        this.tried.add(key);
        if (possible) this.add(demand, fields, production, chosen);
      };
      choose([], `${demand.fields.join()}/${number}`);
    }
  }

  /** Arguments that are yet to be chosen could be anything. */
  private evaluate(production: Production, fields: number[], chosen: (TreeClass | string)[]) {
    const ofArgument = (argument: number, field: number) =>
      (chosen[argument] as TreeClass | undefined)?.fields.get(field) ?? this.text.anything;
    return new Map(fields.map((n) => [n, this.text.read(production.fields[n], ofArgument)]));
  }

  private add(
    { classes }: Demand,
    fields: TreeClass["fields"],
    production: Production,
    chosen: (TreeClass | string)[],
  ) {
    const key = [...fields.values()].join(" ");
    if (!classes.has(key)) classes.set(key, { fields, ways: [] });
    const parts = this.template(production).map((one) =>
      typeof one === "number" ? chosen[one] : one,
    );
    classes.get(key)!.ways.push({ weight: production.weight, parts });
  }

  private visit(one: TreeClass, seen: Set<TreeClass>, path: Set<TreeClass>) {
    if (path.has(one)) this.cyclic = true;
    if (seen.has(one)) return;
    seen.add(one);
    path.add(one);
    for (const child of one.ways.flatMap(childrenOf)) this.visit(child, seen, path);
    path.delete(one);
    this.used.push(one);
  }
}

export function lightest(parses: Weighed[], k: number) {
  return parses.toSorted((a, b) => a.weight - b.weight).slice(0, k);
}

function childrenOf({ parts }: Way) {
  return parts.filter((part) => typeof part !== "string");
}

function fieldsRead(production: Production, fields: number[], argument: number) {
  const read = fields
    .flatMap((field) => production.fields[field])
    .flatMap((one) => (one.kind === "argument" && one.argument === argument ? [one.field] : []));
  return [...new Set(read)].sort((a, b) => a - b);
}

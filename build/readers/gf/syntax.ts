/**
 * A concrete syntax renumbered for use: sparse fids become dense sorts, chains of coercions are
 * followed, and defaults are filled in. Parsing and linearizing tables are both made from this.
 */
import { LITERAL_CATEGORIES } from "../../../src/text/literals.ts";
import { cached, reachable } from "../../collections.ts";
import { Numbering } from "../../tables/columns.ts";
import {
  type Abstract,
  type AbstractFunction,
  type Concrete,
  FIRST_FIELD,
  type GfSequence,
} from "./pgf.ts";

export interface Syntax {
  name: string;
  /** How many fields each abstract category has. */
  fields: Map<string, number>;
  sorts: Sort[];
  rules: Rule[];
}

/** The phrases of one abstract category that have the same inherent features, or a union of such. */
export interface Sort {
  category: string;
  /** For a union, the sorts in it, none of them a union. */
  members?: number[];
  /** Makes a phrase from one string. Without it, this sort has no phrase for `?` or `[name]`. */
  lindef?: Layout;
  /** Each has one field: a phrase of this sort shown as a whole text. */
  linrefs: Layout[];
}

/** The fields of a phrase in terms of its arguments' fields. Many rules share one. */
export interface Layout {
  /** The abstract category of each argument. */
  args: readonly string[];
  fields: readonly GfSequence[];
}

export interface Rule {
  function: AbstractFunction;
  sort: number;
  args: number[];
  layout: Layout;
}

export function syntaxOf(abstract: Abstract, concrete: Concrete): Syntax {
  const fields = new Map(concrete.categories.map(({ name, labels }) => [name, labels.length]));
  for (const literal of LITERAL_CATEGORIES) fields.set(literal, 1);
  const sorts = new Sorts(concrete, fields);
  const functions = new Map(abstract.functions.map((fun) => [fun.name, fun]));
  const layouts = new Map<number, Layout>();
  const rules: Rule[] = [];
  for (const [fid, productions] of concrete.productions) {
    for (const production of productions) {
      const fun = functions.get(concrete.functions[production.function]!.name)!;
      const categories = fun.args.map((arg) => arg.category);
      const index = production.function;
      const layout = cached(layouts, index, () => ({
        args: categories,
        fields: fieldsOf(concrete, index),
      }));
      const args = production.args.map((arg, n) => sorts.of(categories[n]!, arg));
      rules.push({ function: fun, sort: sorts.of(fun.category, fid), args, layout });
    }
  }
  return { name: concrete.name, fields, sorts: sorts.all, rules };
}

/** The fields of a concrete function, if there is one. */
function fieldsOf({ functions, sequences }: Concrete, index: number | undefined): GfSequence[] {
  return index === undefined ? [] : functions[index]!.sequences.map((n) => sequences[n]!);
}

class Sorts {
  readonly all: Sort[] = [];
  private readonly numbers = new Numbering<string>();
  private readonly byFid = new Map<string, number>();
  private readonly layouts = new Map<string, Layout>();

  constructor(
    private readonly concrete: Concrete,
    private readonly fields: Map<string, number>,
  ) {}

  of(category: string, fid: number): number {
    return cached(this.byFid, `${category} ${fid}`, () => this.find(category, fid));
  }

  private find(category: string, fid: number): number {
    const fids = this.expand(fid);
    if (fids.length === 1) return this.plain(category, fids[0]!);
    const members = fids.map((member) => this.plain(category, member)).sort((a, b) => a - b);
    const sort = this.numbers.of(`${category} of ${members.join()}`);
    this.all[sort] ??= { category, members, linrefs: [] };
    return sort;
  }

  /** The fids that count as this one, through any chain of coercions. */
  private expand(fid: number): number[] {
    const { coercions, productions } = this.concrete;
    const reached = reachable([fid], (next) => coercions.get(next) ?? []);
    return [...reached].filter((member) => !coercions.has(member) || productions.has(member));
  }

  private plain(category: string, fid: number): number {
    const sort = this.numbers.of(`${category} ${fid}`);
    this.all[sort] ??= {
      category,
      lindef: this.lindef(category, fid),
      linrefs: this.linrefs(category, fid),
    };
    return sort;
  }

  private lindef(category: string, fid: number): Layout | undefined {
    const index = this.concrete.lindefs.get(fid)?.[0];
    if (index === undefined && fid >= 0 && this.concrete.lindefs.size > 0) return undefined;
    return cached(this.layouts, `lindef ${category} ${index}`, () => {
      const given = fieldsOf(this.concrete, index);
      const length = this.fields.get(category) ?? 0;
      const fields = Array.from({ length }, (_, field) => given[field] ?? FIRST_FIELD);
      return { args: ["String"], fields };
    });
  }

  private linrefs(category: string, fid: number): Layout[] {
    const indexes: (number | undefined)[] = this.concrete.linrefs.get(fid) ?? [];
    return (indexes.length > 0 ? indexes : [undefined]).map((index) =>
      cached(this.layouts, `linref ${category} ${index}`, () => {
        const given = fieldsOf(this.concrete, index);
        return { args: [category], fields: [given[0] ?? FIRST_FIELD] };
      }),
    );
  }
}

/** The types of a GF grammar's functions. `build/readers/gf/write-abstract.ts` writes them. */
import type { Part } from "./part.ts";
import { Runs } from "./runs.ts";
import type { Strings } from "./strings.ts";

export const ABSTRACT_SYNTAX = "abstract";

const MOST_SUGGESTIONS = 2000;

export interface Parameter {
  category: string;
  /** The categories of the variables that a higher-order argument binds. */
  binds: string[];
}

export class AbstractSyntax {
  /** Sorted. */
  readonly functions: Strings;
  private readonly categories: Strings;
  private readonly result: Int32Array;
  private readonly weights: Float64Array;
  private readonly parameterCategories: Runs;
  private readonly binds: Runs;
  /** By category, lightest first. */
  private readonly constantsByCategory: Runs;

  constructor(part: Part) {
    this.functions = part.strings("functions");
    this.categories = part.strings("categories");
    const functions = this.functions.count;
    const categories = this.categories.count;
    this.result = part.indexes("result", functions, categories);
    this.weights = part.weights("weights", functions);
    this.parameterCategories = new Runs(part, "parameters", functions, categories);
    this.binds = new Runs(part, "binds", this.parameterCategories.values.length, categories);
    this.constantsByCategory = new Runs(part, "constants", categories, functions);
  }

  category(fun: number): string {
    return this.categories.get(this.result[fun]!);
  }

  weight(fun: number): number {
    return this.weights[fun]!;
  }

  parameters(fun: number): Parameter[] {
    const first = this.parameterCategories.begin(fun);
    return this.parameterCategories.list(fun).map((category, n) => ({
      category: this.categories.get(category),
      binds: this.binds.list(first + n).map((bound) => this.categories.get(bound)),
    }));
  }

  /** Names to suggest in place of this one: a bounded number, of about its length. */
  similar(name: string): string[] {
    const { functions } = this;
    const names: string[] = [];
    for (let fun = 0; fun < functions.count && names.length < MOST_SUGGESTIONS; fun++) {
      if (Math.abs(functions.length(fun) - name.length) <= 2) names.push(functions.get(fun));
    }
    return names;
  }

  /** The lightest functions of a category that take no arguments. */
  constants(category: string, most: number): number[] {
    const index = this.categories.find(category);
    return index < 0 ? [] : this.constantsByCategory.list(index, most);
  }
}

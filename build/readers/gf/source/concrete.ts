/** Compiles a checked concrete syntax to productions. */
import { append } from "../../../../src/support/lists.ts";
import { isNew } from "../../../collections.ts";
import { SOURCE_LIMITS } from "../../../limits.ts";
import { Numbering } from "../../../tables/columns.ts";
import {
  type Abstract,
  type AbstractFunction,
  type Concrete,
  type ConcreteFunction,
  FIRST_FIELD,
  type GfSequence,
} from "../pgf.ts";
import { flagsOf } from "./abstract.ts";
import { Categories } from "./categories.ts";
import type { Definitions } from "./check/definitions.ts";
import { isOpen } from "./check/types.ts";
import type { Type } from "./evaluate/values.ts";
import type { Definition, Module } from "./modules.ts";
import { countParts, flatten, labelsOf, type Phrase, standIn } from "./phrases.ts";
import { listed, type Reporter } from "./reporter.ts";
import {
  lindefType,
  linrefType,
  linType,
  type Outcome,
  outcomesOf,
  type RuleType,
} from "./rules.ts";

interface Rule {
  fun: AbstractFunction;
  outcomes: Outcome[];
}

/** A production before coercions: each argument is a set of fids. */
interface Draft {
  fid: number;
  function: number;
  args: number[][];
  variant: string;
}

export class ConcreteCompiler {
  private readonly categories = new Categories();
  private readonly sequences = new Numbering<GfSequence>(JSON.stringify);
  private readonly functions = new Numbering<ConcreteFunction>(JSON.stringify);
  private readonly concrete: Concrete;

  constructor(
    private readonly module: Module,
    private readonly abstract: Abstract,
    private readonly definitions: Definitions,
    private readonly reporter: Reporter,
  ) {
    this.concrete = {
      name: module.name,
      flags: flagsOf(module),
      sequences: this.sequences.values,
      functions: this.functions.values,
      productions: new Map(),
      coercions: this.categories.coercions,
      lindefs: new Map(),
      linrefs: new Map(),
      categories: [],
    };
  }

  /** Nothing, if a lincat has an error. */
  compile(): Concrete | undefined {
    const { abstract, categories, concrete } = this;
    this.warnOfGaps();
    const usable = abstract.categories.filter((name) => this.checkLincat(name));
    if (usable.length < abstract.categories.length) return undefined;

    const lindefs = abstract.categories.map((name) => {
      categories.declare(name, labelsOf(this.lincat(name)));
      const phrases = this.lindefsOf(name);
      for (const { features } of phrases) categories.add(name, features);
      return { name, phrases };
    });
    const rules = abstract.functions.map((fun): Rule => {
      const lin = this.module.definitions.get(fun.name);
      const type = linType(this.definitions, this.module, fun);
      return { fun, outcomes: lin?.judgement.kind === "lin" ? this.run(lin, type) : [] };
    });
    this.findInhabited(rules);
    concrete.categories = categories.number();

    for (const rule of rules) this.addProductions(rule);
    for (const { name, phrases } of lindefs) {
      for (const { fields, features } of phrases) {
        const lindef = this.function(`lindef ${name}`, fields);
        append(concrete.lindefs, categories.fidOf(name, features), lindef);
      }
      this.addLinrefs(name);
    }
    return concrete;
  }

  private lincat(category: string): Type {
    return this.definitions.lincat(this.module, category);
  }

  private run(rule: Definition, type: RuleType): Outcome[] {
    return this.reporter.attempt(rule.at, () => outcomesOf(this.definitions, rule, type)) ?? [];
  }

  /** Says whether it can be used, and reports why not. */
  private checkLincat(category: string): boolean {
    const definition = this.module.definitions.get(category);
    if (definition?.judgement.kind === "broken") return false;
    if (definition?.judgement.kind !== "lincat") return true;
    if (!this.definitions.termOf(definition) || isOpen(this.lincat(category))) {
      if (!this.reporter.diagnostics.failed) {
        this.reporter.error("type", definition.at, "this lincat does not compute to a type");
      }
      return false;
    }
    const { strings, parameters } = countParts(this.lincat(category));
    if (strings + parameters <= SOURCE_LIMITS.gfFields) return true;
    const message = `this lincat has ${strings + parameters} fields, and the most is ${SOURCE_LIMITS.gfFields}`;
    this.reporter.error("too-large", definition.at, message);
    return false;
  }

  private warnOfGaps(): void {
    const { abstract, module, reporter } = this;
    const lacks = (kind: string, name: string): boolean =>
      ![kind, "broken"].includes(module.definitions.get(name)?.judgement.kind ?? "");
    const lincats = abstract.categories.filter((name) => lacks("lincat", name));
    if (lincats.length > 0) {
      const message = `"${module.name}" has no lincat for ${listed(lincats)}, so {s : Str} is used`;
      reporter.warn("missing-lincat", module.syntax.name, message);
    }
    const lins = abstract.functions.map(({ name }) => name).filter((name) => lacks("lin", name));
    if (lins.length > 0) {
      const message = `"${module.name}" has no lin for ${listed(lins)}`;
      const hint = "Trees that use these have no wording in this language.";
      reporter.warn("missing-lin", module.syntax.name, message, hint);
    }
  }

  /** By default, the string goes in every field and each parameter has its first value. */
  private lindefsOf(category: string): Phrase[] {
    const lincat = this.lincat(category);
    const rule = this.module.defaults.get(`lindef ${category}`);
    const own = rule ? this.run(rule, lindefType(lincat)) : [];
    if (own.length > 0) return own;
    const at = this.module.syntax.name;
    const value = standIn(lincat, { field: () => FIRST_FIELD, decide: () => 0, at });
    return [flatten(value(), lincat, at)];
  }

  private addLinrefs(category: string): void {
    const lincat = this.lincat(category);
    const rule = this.module.defaults.get(`linref ${category}`);
    const outcomes = rule ? this.run(rule, linrefType(lincat)) : [];
    if (!rule && countParts(lincat).strings === 0) {
      outcomes.push({ fields: [[]], features: new Map(), needs: [new Map()], variant: "" });
    }
    for (const { fields, needs } of outcomes) {
      for (const fid of this.categories.fidsWith(category, needs[0]!)) {
        append(this.concrete.linrefs, fid, this.function(`linref ${category}`, fields));
      }
    }
  }

  private isPossible({ args }: AbstractFunction, { needs }: Outcome): boolean {
    return args.every(({ category }, index) => this.categories.has(category, needs[index]!));
  }

  /** Finds, from the words upwards, the combinations of features that phrases can have. */
  private findInhabited(rules: Rule[]): void {
    let waiting = rules.flatMap(({ fun, outcomes }) =>
      outcomes.map((outcome) => ({ fun, outcome })),
    );
    for (let before = Infinity; waiting.length < before;) {
      before = waiting.length;
      waiting = waiting.filter(({ fun, outcome }) => {
        if (!this.isPossible(fun, outcome)) return true;
        this.categories.add(fun.category, outcome.features);
        return false;
      });
    }
  }

  private addProductions({ fun, outcomes }: Rule): void {
    const { categories } = this;
    let drafts = outcomes
      .filter((outcome) => this.isPossible(fun, outcome))
      .map(({ fields, features, needs, variant }): Draft => {
        const args = fun.args.map(({ category }, n) => categories.fidsWith(category, needs[n]!));
        const fid = categories.fidOf(fun.category, features);
        return { fid, function: this.function(fun.name, fields), args, variant };
      });
    for (const argument of fun.args.keys()) drafts = mergeOver(argument, drafts);
    const seen = new Set<string>();
    for (const { fid, function: number, args: sets } of drafts) {
      const args = sets.map((fids) => categories.union(fids));
      const key = [fid, number, ...args].join();
      if (isNew(seen, key)) append(this.concrete.productions, fid, { function: number, args });
    }
  }

  private function(name: string, fields: GfSequence[]): number {
    return this.functions.of({ name, sequences: fields.map((field) => this.sequences.of(field)) });
  }
}

/** Joins productions that differ only in one argument: the split on its features changed nothing. */
function mergeOver(argument: number, drafts: Draft[]): Draft[] {
  const merged = new Map<string, Draft>();
  for (const draft of drafts) {
    const others = draft.args.map((fids, index) => (index === argument ? "" : fids.join()));
    const key = [draft.fid, draft.function, draft.variant, ...others].join(";");
    const earlier = merged.get(key);
    if (earlier) {
      const fids = new Set([...earlier.args[argument]!, ...draft.args[argument]!]);
      earlier.args[argument] = [...fids].sort((a, b) => a - b);
    } else {
      merged.set(key, draft);
    }
  }
  return [...merged.values()];
}

/** Builds a `Pmcfg` from rules that name their categories, for the readers of phrase grammars. */
import { didYouMean, quote } from "../../src/errors.ts";
import { fold } from "../../src/text/fold.ts";
import { cached, isNew } from "../collections.ts";
import type { Diagnostic, Diagnostics } from "../diagnostics.ts";
import type { Source } from "../format.ts";
import type { Category, Pmcfg, PmcfgSymbol, Production, Sequence } from "../pmcfg.ts";
import type { SourceFile } from "../source-file.ts";
import { weightOfProbability } from "./decimals.ts";

/** A production whose `amount` is a count or a probability, as its file has it. */
export interface Rule extends Omit<Production, "weight"> {
  amount: number;
}

/** A start category's name, and where it is given. */
export interface NamedStart {
  name: string;
  place: Diagnostic["place"];
}

export class PhraseRules {
  readonly categories: Category[] = [];
  readonly rules: Rule[] = [];
  private readonly ids = new Map<string, number>();
  private readonly defined = new Set<number>();
  private readonly rulesByKey = new Map<string, Rule>();
  private readonly fieldsByKey = new Map<string, readonly Sequence[]>();

  find(name: string): number | undefined {
    return this.ids.get(name);
  }

  /** A category on a right side. `fields` counts only the first time that it is seen. */
  use(name: string, fields: number, file: SourceFile, offset: number): number {
    let id = this.ids.get(name);
    if (id === undefined) {
      id = this.categories.length;
      this.ids.set(name, id);
      const label = plainLabel(name, fields);
      const place = file.place(offset);
      this.categories.push(
        label === name ? { name, fields, place } : { name, fields, label, place },
      );
    }
    return id;
  }

  /** A category on a left side. */
  define(name: string, fields: number, file: SourceFile, offset: number): number {
    const id = this.use(name, fields, file, offset);
    if (isNew(this.defined, id)) this.categories[id]!.place = file.place(offset);
    return id;
  }

  /** Adds a rule. One written before takes on this amount too, and is returned. */
  add(category: number, args: number[], fields: Sequence[], amount: number): Rule | undefined {
    const fieldsKey = fields.map((field) => field.map(keyOf).join("\0")).join("\n");
    const key = `${category} ${args.join()} ${fieldsKey}`;
    const earlier = this.rulesByKey.get(key);
    if (earlier !== undefined) {
      earlier.amount += amount;
      return earlier;
    }
    const shared = args.length > 0 ? cached(this.fieldsByKey, fieldsKey, () => fields) : fields;
    const rule = { category, args, fields: shared, amount };
    this.rulesByKey.set(key, rule);
    this.rules.push(rule);
    return undefined;
  }

  /** The sum of the amounts of each category's rules. */
  totals(): Float64Array {
    const totals = new Float64Array(this.categories.length);
    for (const { category, amount } of this.rules) totals[category]! += amount;
    return totals;
  }

  /**
   * The model, without the rules whose probability is 0. Its start is that of `grammar.json`,
   * else the one given, else the first rule's left side. Stops if there has been an error.
   */
  finish(source: Source, probability: (rule: Rule) => number, given?: NamedStart): Pmcfg {
    const { settings, diagnostics } = source;
    requireRules(this.rules, source);
    const start = this.chooseStart(source, given);
    diagnostics.stopOnError();
    const productions: Production[] = [];
    for (const rule of this.rules) {
      if (rule.amount === 0) continue;
      const { category, args, fields } = rule;
      productions.push({ category, args, fields, weight: weightOfProbability(probability(rule)) });
    }
    const spelling = { clitics: settings.tokenizer?.clitics?.map((word) => fold(word)) ?? [] };
    return { categories: this.categories, productions, start, spelling };
  }

  private chooseStart({ settings, diagnostics }: Source, given?: NamedStart): number {
    const named = settings.start ?? given?.name;
    const namedAt = (): Diagnostic["place"] | undefined =>
      settings.start === undefined ? given?.place : settings.place("start");
    const start = named === undefined ? this.rules[0]?.category : this.ids.get(named);
    if (start === undefined || !this.defined.has(start)) {
      if (named === undefined) return 0;
      const names = [...this.defined].map((id) => this.categories[id]!.name);
      reportUnknownStart({ name: named, place: namedAt()! }, names, diagnostics);
      return 0;
    }
    const { name, fields, place } = this.categories[start]!;
    if (fields > 1) {
      const message = `the start category ${quote(name)} has ${fields} stretches`;
      const hint = 'Name one without gaps as "start" in grammar.json.';
      diagnostics.error("bad-start", namedAt() ?? place!, message, hint);
    }
    return start;
  }
}

/** A file whose every rule is a mistake is not also called empty. */
export function requireRules(rules: readonly unknown[], { path, diagnostics }: Source): void {
  if (rules.length > 0 || diagnostics.failed) return;
  diagnostics.error("no-rules", { file: path }, "this file holds no rules");
}

export function reportUnknownStart(
  { name, place }: NamedStart,
  defined: Iterable<string>,
  diagnostics: Diagnostics,
): void {
  const message = `no rule defines the start category ${quote(name)}`;
  const hint = didYouMean(name, defined) ?? "Name the left side of a rule.";
  diagnostics.error("unknown-start", place, message, hint);
}

/**
 * A category's label in a plain tree: none for the `A|<B,C>` that binarization adds, and otherwise
 * its name without the annotation `^<…>` and the number of its stretches, `_2`.
 */
function plainLabel(name: string, fields: number): string | null {
  if (name.includes("|<")) return null;
  const suffix = `_${fields}`;
  const whole = fields > 1 && name.endsWith(suffix) ? name.slice(0, -suffix.length) : name;
  return whole.replace(/(?<=.)\^<.*>$/, "");
}

function keyOf(symbol: PmcfgSymbol): string {
  if (symbol.kind === "argument") return `${symbol.argument}.${symbol.field}`;
  return symbol.kind === "terminal" ? `'${symbol.text}` : JSON.stringify(symbol);
}

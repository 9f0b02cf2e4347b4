/** Writes the part that `src/tables/linearization.ts` describes. */
import { append } from "../../../src/support/lists.ts";
import { Kind, Mark, NO_LAYOUT, referenceTo, symbolOf } from "../../../src/tables/linearization.ts";
import { cached } from "../../collections.ts";
import { byUnits, Numbering, offsetsOf, runColumns, stringColumns } from "../../tables/columns.ts";
import type { Columns, PartContent } from "../../tables/write-envelope.ts";
import type { GfSequence, GfSymbol, Mark as MarkName, PreAlternative } from "./pgf.ts";
import type { Layout, Rule, Syntax } from "./syntax.ts";

const MARKS: Record<MarkName, Mark> = {
  BIND: Mark.Bind,
  SOFT_BIND: Mark.SoftBind,
  SOFT_SPACE: Mark.SoftSpace,
  CAPIT: Mark.Capital,
  ALL_CAPIT: Mark.AllCapitals,
  nonExist: Mark.NonExist,
};

export function linearizationPart(syntax: Syntax): PartContent {
  const byFunction = new Map<string, Rule[]>();
  for (const rule of syntax.rules) append(byFunction, rule.function.name, rule);
  const names = [...byFunction.keys()].sort(byUnits);
  const groups = names.map((name) => byFunction.get(name)!);
  const rules = groups.flat();
  const layouts = new Layouts();
  const members = syntax.sorts.map((sort, self) => sort.members ?? [self]);
  const ruleArguments = rules.map((rule) => rule.args);
  const columns: Columns = {
    ...stringColumns("functions", names),
    firstRule: offsetsOf(groups),
    ruleSort: Int32Array.from(rules, (rule) => rule.sort),
    ruleLayout: Int32Array.from(rules, (rule) => layouts.of(rule.layout)),
    ...runColumns("ruleArguments", ruleArguments),
    ...runColumns("members", members),
    lindef: Int32Array.from(syntax.sorts, (sort) => layouts.of(sort.lindef)),
    linref: Int32Array.from(syntax.sorts, (sort) => layouts.of(sort.linrefs[0])),
  };
  return { meta: {}, columns: { ...columns, ...layouts.columns() } };
}

/** Numbers layouts, and with them everything that they mention. */
class Layouts {
  private readonly layouts = new Numbering<number[]>((run) => run.join());
  private readonly sequences = new Numbering<number[]>((run) => run.join());
  private readonly tokens = new Numbering<string>();
  private readonly pres = new Numbering<{ form: number; prefixes: number[] }[]>(JSON.stringify);
  private readonly known = new Map<Layout | GfSequence, number>();

  of(layout: Layout | undefined): number {
    if (layout === undefined) return NO_LAYOUT;
    return cached(this.known, layout, () =>
      this.layouts.of(layout.fields.map((s) => this.sequence(s))),
    );
  }

  columns(): Columns {
    const alternatives = this.pres.values.flat();
    const prefixes = alternatives.map((alternative) => alternative.prefixes);
    return {
      ...runColumns("layouts", this.layouts.values),
      ...runColumns("sequences", this.sequences.values),
      ...stringColumns("tokens", this.tokens.values),
      firstAlternative: offsetsOf(this.pres.values),
      form: Int32Array.from(alternatives, (alternative) => alternative.form),
      ...runColumns("prefixes", prefixes),
    };
  }

  private sequence(sequence: GfSequence): number {
    return cached(this.known, sequence, () =>
      this.sequences.of(sequence.map((s) => this.symbol(s))),
    );
  }

  private symbol(symbol: GfSymbol): number {
    switch (symbol.kind) {
      case "argument":
        return symbolOf(Kind.Argument, referenceTo(symbol.argument, symbol.field));
      case "variable":
        return symbolOf(Kind.Variable, referenceTo(symbol.argument, symbol.variable));
      case "token":
        return symbolOf(Kind.Token, this.tokens.of(symbol.text));
      case "mark":
        return symbolOf(Kind.Mark, MARKS[symbol.mark]);
      case "pre": {
        const last = { form: symbol.otherwise, prefixes: [] };
        return symbolOf(Kind.Pre, this.pre([...symbol.alternatives, last]));
      }
    }
  }

  private pre(alternatives: PreAlternative[]): number {
    const numbered = alternatives.map(({ form, prefixes }) => ({
      form: this.sequence(form),
      prefixes: prefixes.map((prefix) => this.tokens.of(prefix)),
    }));
    return this.pres.of(numbered);
  }
}

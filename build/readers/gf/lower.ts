/** Turns a concrete syntax into the PMCFG model, for parsing. */
import { SPELT_MARKS } from "../../../src/tables/linearization.ts";
import { isLiteral } from "../../../src/text/literals.ts";
import { cached } from "../../collections.ts";
import type { Category, Pmcfg, PmcfgSymbol, Production, Sequence } from "../../pmcfg.ts";
import { Numbering } from "../../tables/columns.ts";
import type { GfSequence, GfSymbol, Mark } from "./pgf.ts";
import { weightOf } from "./probabilities.ts";
import type { Layout, Syntax } from "./syntax.ts";

const NEVER: PmcfgSymbol = { kind: "choice", options: [] };

/** Capitals are left to the folding of case. */
const MARKS: Record<Mark, Sequence> = {
  BIND: [{ kind: "joint", joint: "bind" }],
  SOFT_BIND: [{ kind: "joint", joint: "soft" }],
  SOFT_SPACE: [{ kind: "joint", joint: "soft" }],
  CAPIT: [],
  ALL_CAPIT: [],
  nonExist: [NEVER],
};

/**
 * `starts` are the abstract categories that a request may start from, the default first. The
 * model's first categories are the syntax's sorts, and those follow.
 */
export function lower(syntax: Syntax, starts: readonly string[], caseSensitive: boolean): Pmcfg {
  const sequences = new Sequences();
  const categories: Category[] = [
    ...syntax.sorts.map(({ category, members }, sort) => ({
      name: `${category} ${sort}`,
      fields: syntax.fields.get(category) ?? 0,
      label: members === undefined ? category : null,
      family: category,
    })),
    ...starts.map((name) => ({ name, fields: 1, label: null })),
  ];
  const productions = [
    ...applications(syntax, sequences),
    ...literals(syntax),
    ...coercions(syntax),
    ...linrefs(syntax, starts, sequences),
  ];
  const spelling = { joining: "glued", caseSensitive } as const;
  return { categories, productions, start: syntax.sorts.length, spelling };
}

/** Rules that differ only in the sort of an argument that they never read parse alike. */
function applications({ rules, sorts }: Syntax, sequences: Sequences): Production[] {
  const anySort = new Map(sorts.map(({ category }, sort) => [category, sort]));
  const distinct = new Map<string, Production>();
  for (const rule of rules) {
    const { fields, number, read } = sequences.layout(rule.layout);
    const args = rule.args.map((sort, n) =>
      read.has(n) ? sort : anySort.get(sorts[sort]!.category)!,
    );
    const label = rule.function.name;
    const weight = weightOf(rule.function);
    const production = { category: rule.sort, args, fields, weight, label };
    distinct.set(`${label} ${rule.sort} ${number} ${args.join()}`, production);
  }
  return [...distinct.values()];
}

function literals({ sorts }: Syntax): Production[] {
  return sorts.flatMap(({ category: name, members }, category): Production[] =>
    members === undefined && isLiteral(name)
      ? [{ category, args: [], fields: [[{ kind: "open", name }]], weight: 0 }]
      : [],
  );
}

function coercions({ sorts, fields }: Syntax): Production[] {
  const length = Math.max(0, ...fields.values());
  const same = Array.from({ length }, (_, field): Sequence => [
    { kind: "argument", argument: 0, field },
  ]);
  return sorts.flatMap(({ category, members = [] }, union) => {
    const own = members.length === 0 ? [] : same.slice(0, fields.get(category) ?? 0);
    return members.map((member) => ({ category: union, args: [member], fields: own, weight: 0 }));
  });
}

function linrefs(syntax: Syntax, starts: readonly string[], sequences: Sequences): Production[] {
  const numbers = new Map(starts.map((name, n) => [name, syntax.sorts.length + n]));
  const built = new Set(syntax.rules.map((rule) => rule.sort));
  return syntax.sorts.flatMap((sort, number) => {
    const category = numbers.get(sort.category);
    if (category === undefined || !built.has(number)) return [];
    return sort.linrefs.map((linref) => {
      const { fields } = sequences.layout(linref);
      return { category, args: [number], fields, weight: 0 };
    });
  });
}

interface LoweredLayout {
  fields: Sequence[];
  /** The same for layouts with the same fields. */
  number: number;
  /** The arguments that some field reads. */
  read: Set<number>;
}

/** Lowers each layout and sequence once, so that the model shares them as the syntax does. */
class Sequences {
  private readonly layouts = new Map<Layout, LoweredLayout>();
  private readonly contents = new Numbering<string>();
  private readonly originals = new Numbering<GfSequence>();
  private readonly lowered: Sequence[] = [];

  layout(layout: Layout): LoweredLayout {
    return cached(this.layouts, layout, () => {
      const numbers = layout.fields.map((sequence) => this.originals.of(sequence));
      const fields = numbers.map(
        (n) => (this.lowered[n] ??= this.sequence(this.originals.values[n]!)),
      );
      const read = new Set<number>();
      for (const field of fields) {
        for (const symbol of field) if (symbol.kind === "argument") read.add(symbol.argument);
      }
      return { fields, number: this.contents.of(numbers.join()), read };
    });
  }

  private sequence(sequence: GfSequence): Sequence {
    return sequence.flatMap((symbol) => this.symbol(symbol));
  }

  private symbol(symbol: GfSymbol): Sequence {
    switch (symbol.kind) {
      case "argument":
        return [symbol];
      case "variable":
        return [NEVER];
      case "mark":
        return MARKS[symbol.mark];
      case "token":
        return this.token(symbol.text);
      case "pre": {
        const forms = [symbol.otherwise, ...symbol.alternatives.map(({ form }) => form)];
        const options = new Map(forms.map((form) => [JSON.stringify(form), this.sequence(form)]));
        return [{ kind: "choice", options: [...options.values()] }];
      }
    }
  }

  /** A spelt mark may be typed, as GF expects, or obeyed. */
  private token(written: string): Sequence {
    const text = written.trim();
    const typed: Sequence = text === "" ? [] : [{ kind: "terminal", text }];
    const mark = SPELT_MARKS.get(text);
    return mark === undefined ? typed : [{ kind: "choice", options: [typed, MARKS[mark]] }];
  }
}

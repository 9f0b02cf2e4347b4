/**
 * Computes checked terms, by need. Laziness is what keeps compilation small: a parameter of an
 * argument is split into its values only when a pattern or the result looks at it.
 */
import { SOURCE_LIMITS } from "../../../../limits.ts";
import { Mistake, type Position } from "../../../../mistakes.ts";
import type { GfSequence } from "../../pgf.ts";
import type { Term, TermOf } from "../syntax/tree.ts";
import { Choices } from "./choices.ts";
import { match, stringsOf } from "./match.ts";
import { numberOf, showValue } from "./parameters.ts";
import { glue, isKnown, splitTokens, symbolsOf, textOf } from "./strings.ts";
import {
  expectKind,
  expectType,
  extendType,
  fieldOf,
  type Lazy,
  lazy,
  locked,
  lockedCategory,
  recordType,
  type Scope,
  type Type,
  type Value,
  type ValueOf,
} from "./values.ts";

export class Evaluator {
  readonly choices = new Choices();
  private steps = 0;

  /** Begins the count for another judgement. */
  restart(): void {
    this.steps = 0;
  }

  spend(steps: number, at: Position): void {
    this.steps += steps;
    if (this.steps <= SOURCE_LIMITS.gfSteps) return;
    const hint = "Look for variants inside tables, and for arguments with many parameter fields.";
    throw new Mistake("too-large", at, "this takes too much work to compile", hint);
  }

  delay(term: Term, scope: Scope): Lazy {
    return lazy(() => this.evaluate(term, scope));
  }

  evaluate(term: Term, scope: Scope): Value {
    const { at } = term;
    this.spend(1, at);
    switch (term.kind) {
      case "value":
        return term.value;
      case "constant":
        // Not cached: each use of an oper chooses among its variants afresh.
        return this.evaluate(term.term, undefined);
      case "name":
        return variable(term.name, scope)();
      case "number":
        return { kind: "number", value: term.value };
      case "apply":
        return term.args.reduce(
          (head, arg) => expectKind(head, "function", at).apply(this.delay(arg, scope)),
          this.evaluate(term.head, scope),
        );
      case "lambda": {
        const apply = (value: Lazy): Value =>
          this.evaluate(term.body, { name: term.variable, value, outer: scope });
        return { kind: "function", apply };
      }
      case "let": {
        const value = this.delay(term.binding.term, scope);
        return this.evaluate(term.body, { name: term.binding.label, value, outer: scope });
      }
      case "record": {
        const fields = new Map<string, Lazy>();
        for (const field of term.fields) fields.set(field.label, this.delay(field.term, scope));
        return { kind: "record", fields };
      }
      case "project":
        if (lockedCategory(term.label) !== undefined) return { kind: "record", fields: new Map() };
        return fieldOf(this.evaluate(term.record, scope), term.label, at)();
      case "extend":
        return this.extend(term, scope);
      case "lock": {
        const value = this.evaluate(term.term, scope);
        return value.kind === "recordType" ? locked(value, term.category) : value;
      }
      case "table":
        return { kind: "table", select: (key) => this.firstCase(term, key, scope) };
      case "valueTable": {
        const domain = this.type(term.domain, scope);
        const select = (key: Lazy): Value =>
          this.evaluate(term.values[numberOf(key(), domain, at)]!, scope);
        return { kind: "table", select };
      }
      case "select": {
        const table = expectKind(this.evaluate(term.table, scope), "table", at);
        return table.select(this.delay(term.key, scope));
      }
      case "concatenate":
      case "glue":
        return this.join(term.kind, term.parts, scope);
      case "variants":
        return this.evaluate(term.parts[this.choices.pick(term.parts.length, true)]!, scope);
      case "strs":
        return { kind: "strs", prefixes: term.parts.flatMap((part) => this.prefixes(part, scope)) };
      case "pre":
        return this.pre(term, scope);
      case "pattern":
        return { kind: "pattern", pattern: term.pattern, scope };
      default:
        return this.buildType(term, scope);
    }
  }

  type(term: Term, scope: Scope): Type {
    return expectType(this.evaluate(term, scope), term.at);
  }

  private buildType(term: Term, scope: Scope): Type {
    switch (term.kind) {
      case "sort":
        return { kind: "sort", sort: term.sort };
      case "recordType":
        return recordType(term.fields.map((field) => [field.label, this.type(field.term, scope)]));
      case "tableType": {
        const domain = this.type(term.domain, scope);
        return { kind: "tableType", domain, range: this.type(term.range, scope) };
      }
      case "functionType": {
        const range = (value: Lazy): Type =>
          this.type(term.range, { name: term.variable, value, outer: scope });
        return { kind: "functionType", domain: this.type(term.domain, scope), range };
      }
      case "patternType":
        return { kind: "patternType", matches: this.type(term.matches, scope) };
      default:
        throw new Error(`The checker let a "${term.kind}" term through.`);
    }
  }

  private extend({ left, right, labels, at }: TermOf<"extend">, scope: Scope): Value {
    const base = this.evaluate(left, scope);
    const added = this.evaluate(right, scope);
    if (base.kind === "recordType" || added.kind === "recordType") {
      const record = (value: Value): ValueOf<"recordType"> =>
        expectKind(expectType(value, at), "recordType", at);
      return extendType(record(base), record(added));
    }
    const fields = new Map(expectKind(base, "record", at).fields);
    for (const [label, field] of expectKind(added, "record", at).fields) {
      if (labels?.includes(label) ?? true) fields.set(label, field);
    }
    return { kind: "record", fields };
  }

  private firstCase({ cases, at }: TermOf<"table">, key: Lazy, scope: Scope): Value {
    for (const { pattern, body } of cases) {
      const matched = match(this, pattern, key, scope);
      if (matched !== false) return this.evaluate(body, matched);
    }
    throw new Mistake("missing-case", at, `no case matches ${showValue(key())}`);
  }

  private join(kind: "concatenate" | "glue", parts: Term[], scope: Scope): Value {
    let symbols: GfSequence = [];
    for (const part of parts) {
      const next = symbolsOf(this.evaluate(part, scope), part.at);
      symbols = kind === "glue" ? glue(symbols, next, parts[0]!.at) : symbols.concat(next);
      const last = symbols.at(-1);
      const letters = last?.kind === "token" ? last.text.length : 0;
      if (Math.max(symbols.length, letters) > SOURCE_LIMITS.gfTokens) {
        const message = `this string grows past ${SOURCE_LIMITS.gfTokens} tokens or letters`;
        throw new Mistake("too-large", part.at, message);
      }
    }
    return { kind: "string", symbols };
  }

  private pre(term: TermOf<"pre">, scope: Scope): Value {
    const formOf = (form: Term): GfSequence => {
      const symbols = symbolsOf(this.evaluate(form, scope), form.at);
      if (isKnown(symbols)) return splitTokens(symbols);
      throw new Mistake("run-time-string", form.at, '"pre" cannot hold the string of an argument');
    };
    const alternatives = term.alternatives.map(({ form, prefixes }) => {
      return { form: formOf(form), prefixes: this.prefixes(prefixes, scope) };
    });
    const otherwise = formOf(term.otherwise);
    return { kind: "string", symbols: [{ kind: "pre", otherwise, alternatives }] };
  }

  /** The prefixes that a term lists, as a pattern, as `strs` or as variants. */
  prefixes(term: Term, scope: Scope): string[] {
    const found: string[][] = [];
    this.choices.explore(() => {
      const value = this.evaluate(term, scope);
      if (value.kind === "pattern") found.push(stringsOf(this, value.pattern, value.scope));
      else if (value.kind === "strs") found.push(value.prefixes);
      else found.push([textOf(symbolsOf(value, term.at), term.at)]);
    });
    return found.flat();
  }
}

function variable(name: string, scope: Scope): Lazy {
  for (let link = scope; link; link = link.outer) {
    if (link.name === name) return link.value;
  }
  throw new Error(`The checker let the unbound variable "${name}" through.`);
}

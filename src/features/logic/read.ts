/** Reads logic in NLTK's notation. `docs/features.md` gives the syntax. */
import { offerExemplar } from "../../support/exemplars.ts";
import type { Binder, Connective, Term } from "./term.ts";

/** A mistake in a term, at an offset into its text. */
export class LogicError extends Error {
  constructor(
    message: string,
    readonly offset: number,
    readonly hint?: string,
  ) {
    super(message);
  }
}

const TOKEN = /<->|<=>|->|=>|==|!=|[-!=&^|\\.(),<>[\]]|[^-!=&^|\\.(),<>[\]\s]+/g;
const PUNCTUATION = /^[.(),<>[\]]$/;
const VARIABLE = /^[a-zA-Z]\d*$/;
const INDIVIDUAL = /^[a-z]\d*$/;
const OLD_APPLICATION = /^app\((\?\w+)\s*,\s*(\?\w+)\)$/;
const MAX_NESTING = 200;

const NEGATIONS = new Set(["-", "!", "not"]);
const BINDERS = new Map<string, Binder>([
  ["\\", "lambda"],
  ["all", "all"],
  ["forall", "all"],
  ["exists", "exists"],
  ["exist", "exists"],
  ["some", "exists"],
]);

/** From tightest to loosest. An operator's level is its place here, counting from 1. */
const OPERATORS: { connective: Connective; spellings: string[] }[] = [
  { connective: "=", spellings: ["=", "==", "!="] },
  { connective: "&", spellings: ["&", "^", "and"] },
  { connective: "|", spellings: ["|", "or"] },
  { connective: "->", spellings: ["->", "=>", "implies"] },
  { connective: "<->", spellings: ["<->", "<=>", "iff"] },
];
const NO_OPERATORS = 0;
const EQUALITY = 1;
const ALL_OPERATORS = OPERATORS.length;

export function readTerm(text: string): Term {
  return new TermReader(text.replace(OLD_APPLICATION, "$1($2)")).whole();
}

function levelOf(token: string): number {
  return OPERATORS.findIndex(({ spellings }) => spellings.includes(token)) + 1;
}

class TermReader {
  private readonly tokens: RegExpExecArray[];
  private at = 0;
  private nesting = 0;
  /** The variables in scope, innermost last. */
  private readonly scope: string[] = [];

  constructor(private readonly text: string) {
    offerExemplar(this);
    this.tokens = [...text.matchAll(TOKEN)];
  }

  whole(): Term {
    const term = this.expression(ALL_OPERATORS);
    if (this.next !== "") throw this.expected("the end of the expression");
    return term;
  }

  /**
   * A term with operators up to a level. A lambda's body takes no further arguments, so that
   * `\x.walk(x)(kim)` applies the lambda.
   */
  private expression(loosest: number, takesArguments = true): Term {
    if (++this.nesting > MAX_NESTING) {
      throw this.error(`this expression is nested more than ${MAX_NESTING} deep`);
    }
    let term = this.primary();
    if (takesArguments) while (this.next === "(") term = this.applied(term);
    for (let level = levelOf(this.next); level > 0 && level <= loosest;) {
      const negated = this.take() === "!=";
      const { connective } = OPERATORS[level - 1]!;
      term = { kind: "connective", connective, parts: [term, this.expression(level - 1)] };
      if (negated) term = { kind: "not", parts: [term] };
      level = levelOf(this.next);
    }
    this.nesting--;
    return term;
  }

  private primary(): Term {
    const binder = BINDERS.get(this.next);
    if (binder !== undefined) return this.binding(binder);
    if (NEGATIONS.has(this.next)) {
      this.take();
      return { kind: "not", parts: [this.expression(NO_OPERATORS)] };
    }
    if (!this.accept("(")) return this.named();
    const term = this.expression(ALL_OPERATORS);
    if (!this.accept(")")) throw this.expected('")"', "Write an application as f(a), not (f a).");
    return term;
  }

  private binding(binder: Binder): Term {
    this.take();
    const outer = this.scope.length;
    do {
      if (!VARIABLE.test(this.next)) {
        throw this.expected("a variable", "A variable is one letter, with or without digits.");
      }
      this.scope.push(this.take());
    } while (!this.accept(".") && this.nextIsName());
    let term = this.expression(EQUALITY, binder !== "lambda");
    while (this.scope.length > outer) {
      term = { kind: "binder", binder, name: this.scope.pop()!, parts: [term] };
    }
    return term;
  }

  private named(): Term {
    if (!this.nextIsName()) throw this.expected("an expression");
    const name = this.next;
    const isApplied = this.peek(1) === "(";
    if (isApplied && name === "DRS" && this.peek(2) === "[") {
      throw this.error("DRS boxes (discourse representation theory) are not supported");
    }
    if (isApplied && INDIVIDUAL.test(name)) {
      const hint = "Name a function with a capital letter, or with two letters or more.";
      throw this.error(`"${name}" is an individual variable, so it cannot be applied`, hint);
    }
    this.take();
    const term = this.resolve(name);
    return isApplied ? this.applied(term) : term;
  }

  private resolve(name: string): Term {
    if (/^[?@]./.test(name)) return { kind: "slot", name };
    const place = this.scope.lastIndexOf(name);
    if (place < 0) return { kind: "name", name };
    return { kind: "bound", index: this.scope.length - 1 - place };
  }

  private applied(head: Term): Term {
    let term = head;
    this.take();
    do term = { kind: "apply", parts: [term, this.expression(ALL_OPERATORS)] };
    while (this.accept(","));
    if (!this.accept(")")) throw this.expected('"," or ")"');
    return term;
  }

  /** The next token, or "" at the end. */
  private get next(): string {
    return this.peek(0);
  }

  private peek(ahead: number): string {
    return this.tokens[this.at + ahead]?.[0] ?? "";
  }

  private nextIsName(): boolean {
    const { next } = this;
    const isOperator = levelOf(next) > 0 || NEGATIONS.has(next) || BINDERS.has(next);
    return next !== "" && !isOperator && !PUNCTUATION.test(next);
  }

  private take(): string {
    return this.tokens[this.at++]![0];
  }

  private accept(token: string): boolean {
    const found = this.next === token;
    if (found) this.at++;
    return found;
  }

  private expected(what: string, hint?: string): LogicError {
    const found = this.next === "" ? "it ends here" : `found "${this.next}"`;
    return this.error(`expected ${what} in this logic expression, but ${found}`, hint);
  }

  private error(message: string, hint?: string): LogicError {
    return new LogicError(message, this.tokens[this.at]?.index ?? this.text.length, hint);
  }
}

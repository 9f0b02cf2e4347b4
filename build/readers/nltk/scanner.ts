/** The lines and rules that NLTK's `.cfg`, `.pcfg` and `.fcfg` share. They differ in categories. */
import { quote } from "../../../src/errors.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { Slip } from "../../mistakes.ts";
import type { SourceFile } from "../../source-file.ts";
import { commaHint, decimalOf, isProbability } from "../decimals.ts";
import { LineCursor } from "./line-cursor.ts";

/**
 * Reads one category at the cursor. If none starts there it returns undefined without moving.
 * It may throw a `Slip`.
 */
export type CategoryReader<C> = (cursor: LineCursor) => C | undefined;

export interface ScannedCategory<C> {
  kind: "category";
  category: C;
  offset: number;
}

export type ScannedSymbol<C> =
  ScannedCategory<C> | { kind: "terminal"; text: string; offset: number };

/** One alternative of a line. */
export interface ScannedRule<C> {
  left: ScannedCategory<C>;
  right: ScannedSymbol<C>[];
  probability?: number;
  /** Where the alternative starts. */
  offset: number;
}

export interface ScannedGrammar<C> {
  /** What `%start` names. */
  start?: ScannedCategory<C>;
  rules: ScannedRule<C>[];
}

const TERMINAL = /'[^'\n]*'|"[^"\n]*"/y;
const CURLY_TERMINAL = /[‘’‚][^‘’'\n]*[‘’']|[“”„][^“”"\n]*[“”"]/y;
const BRACKETS = /\[[^\]\n]*\]/y;
const OTHER_ARROW = /-->|=>|::=|:=|[–—−]>|- >|[→⟶=:]/y;
const DIRECTIVE_NAME = /\w*/y;

/** Reads a whole file, reporting each mistake and going on at the next line. */
export function scanGrammar<C>(
  file: SourceFile,
  readCategory: CategoryReader<C>,
  diagnostics: Diagnostics,
): ScannedGrammar<C> {
  return new Scanner(new LineCursor(file), readCategory, diagnostics).scan();
}

class Scanner<C> {
  private readonly grammar: ScannedGrammar<C> = { rules: [] };

  constructor(
    private readonly cursor: LineCursor,
    private readonly readCategory: CategoryReader<C>,
    private readonly diagnostics: Diagnostics,
  ) {}

  scan(): ScannedGrammar<C> {
    do {
      try {
        if (this.cursor.atLineEnd()) continue;
        if (this.cursor.accept("%")) this.directive();
        else this.rule();
      } catch (error) {
        if (!(error instanceof Slip)) throw error;
        this.report(error.code, error.offset, error.message, error.hint);
      }
    } while (this.cursor.nextLine());
    return this.grammar;
  }

  private directive(): void {
    const { cursor } = this;
    cursor.skipSpace();
    const offset = cursor.offset;
    const name = cursor.take(DIRECTIVE_NAME)!;
    if (name !== "start") {
      const hint = 'The only directive is "%start". A comment begins with "#".';
      throw new Slip(offset, `unknown directive ${quote(`%${name}`)}`, hint);
    }
    cursor.skipSpace();
    const start = this.category();
    if (start === undefined || !cursor.atLineEnd()) {
      throw cursor.fault('"%start" takes one category', 'For example: "%start S".');
    }
    if (this.grammar.start !== undefined) {
      const place = cursor.file.place(offset);
      const message = 'this replaces an earlier "%start"';
      this.diagnostics.warn("repeated-start", place, message, "Keep one of them.");
    }
    this.grammar.start = start;
  }

  private rule(): void {
    const left = this.category();
    if (left === undefined) throw this.notALeftSide();
    this.arrow(left);
    do this.grammar.rules.push(this.alternative(left));
    while (this.cursor.accept("|"));
  }

  private arrow(left: ScannedCategory<C>): void {
    const { cursor } = this;
    const swallowed = cursor.text.slice(left.offset, cursor.offset).indexOf("->");
    cursor.skipSpace();
    if (cursor.accept("->")) return;
    if (swallowed >= 0) {
      cursor.offset = left.offset + swallowed;
      const message = "the arrow is read as part of the category's name";
      this.report("syntax", cursor.offset, message, 'Put a space before "->".');
      cursor.accept("->");
      return;
    }
    const offset = cursor.offset;
    const other = cursor.take(OTHER_ARROW);
    if (other === undefined) {
      const hint = 'A rule is one category, "->" and its alternatives, as in: S -> NP VP';
      throw cursor.fault('expected "->" after the left side', hint);
    }
    this.report("syntax", offset, `${quote(other)} is not the arrow`, 'Write "->".');
  }

  private alternative(left: ScannedCategory<C>): ScannedRule<C> {
    const { cursor } = this;
    cursor.skipSpace();
    const rule: ScannedRule<C> = { left, right: [], offset: cursor.offset };
    while (!cursor.atLineEnd() && cursor.peek() !== "|") {
      if (cursor.peek() !== "[") rule.right.push(this.symbol());
      else if (rule.probability === undefined) rule.probability = this.probability();
      else throw cursor.fault("a second probability", 'Put "|" between alternatives.');
    }
    return rule;
  }

  private symbol(): ScannedSymbol<C> {
    const { cursor } = this;
    const offset = cursor.offset;
    const quoted = cursor.take(TERMINAL) ?? this.curlyTerminal();
    if (quoted !== undefined) return { kind: "terminal", text: quoted.slice(1, -1), offset };
    const category = this.category();
    if (category === undefined) throw this.notASymbol();
    return category;
  }

  private curlyTerminal(): string | undefined {
    const offset = this.cursor.offset;
    const quoted = this.cursor.take(CURLY_TERMINAL);
    if (quoted === undefined) return undefined;
    this.report("curly-quotes", offset, "a terminal in curly quotes");
    return quoted;
  }

  private category(): ScannedCategory<C> | undefined {
    const offset = this.cursor.offset;
    const category = this.readCategory(this.cursor);
    return category === undefined ? undefined : { kind: "category", category, offset };
  }

  /** After a mistake, which stops the build in any case, any number will do. */
  private probability(): number {
    const { cursor } = this;
    const offset = cursor.offset + 1;
    const written = cursor.take(BRACKETS)?.slice(1, -1).trim();
    if (written === undefined) throw cursor.fault('"[" is never closed', 'Add "]".');
    if (isProbability(decimalOf(written))) return Number(written);
    const message = `${quote(written)} is not a probability`;
    this.report("bad-probability", offset, message, probabilityHint(written));
    return 1;
  }

  private notALeftSide(): Slip {
    const { cursor } = this;
    if (cursor.peek() === "|") {
      const hint = 'End the line before with "\\", or repeat the left side and "->".';
      return cursor.fault('a line cannot begin with "|"', hint);
    }
    const hint = 'The left side is one name, without quotes. A comment begins with "#".';
    return cursor.fault("expected a category at the start of a rule", hint);
  }

  private notASymbol(): Slip {
    const { cursor } = this;
    const found = String.fromCodePoint(cursor.text.codePointAt(cursor.offset)!);
    if (found === "'" || found === '"') {
      const hint = `Close it on this line. A word with an apostrophe takes double quotes: "don't".`;
      return cursor.fault("this quote is never closed", hint);
    }
    if (cursor.sees("->")) {
      return cursor.fault("a second arrow", "Give each rule a line of its own.");
    }
    const hint = /[*+?(){}]/.test(found)
      ? 'There are no groups or repeats: write alternatives with "|", or a recursive rule.'
      : "Symbols are separated by spaces, and terminals stand in straight quotes.";
    return cursor.fault(`unexpected ${quote(found)}`, hint);
  }

  private report(code: string, offset: number, message: string, hint?: string): void {
    this.diagnostics.error(code, this.cursor.file.place(offset), message, hint);
  }
}

function probabilityHint(written: string): string {
  if (written.includes("=") || /^[+-]\p{L}/u.test(written)) {
    return "Categories with features belong in a file whose name ends in .fcfg.";
  }
  return commaHint(written) ?? "Write a number from 0 to 1, such as [0.25] or [1e-5].";
}

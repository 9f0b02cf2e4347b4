import { Mistake, type Position } from "../../../../mistakes.ts";
import type { SourceFile } from "../../../../source-file.ts";

export interface Token extends Position {
  /** A `sign` is a keyword or a symbol. An `invalid` token's text says what is wrong with it. */
  kind: "name" | "sign" | "string" | "number" | "invalid" | "end";
  text: string;
}

const KEYWORDS = new Set(
  `PType Str Strs Tok Type abstract case cat concrete data def flags fun in incomplete instance
   interface let lin lincat lindef linref of open oper param pattern pre printname resource strs
   table variants where with _`.split(/\s+/),
);

const LEXEME = new RegExp(
  [
    String.raw`(?<blank>\s+|--[^\n\r]*|\{-[^]*?-\})`,
    String.raw`(?<unclosedComment>\{-[^]*)`,
    String.raw`(?<word>[\p{L}_][\p{L}\p{M}\p{N}_']*)`,
    String.raw`'(?<quoted>(?:[^'\\\n\r]|\\.)+)'`,
    String.raw`"(?<string>(?:[^"\\\n\r]|\\.)*)"`,
    String.raw`(?<number>\d+(?:\.\d+(?:e-?\d+)?)?)`,
    String.raw`(?<sign>->|=>|\*\*|\+\+|\\\\|[-;=:{},()[\].|?<>@!*+\\$/#~])`,
    "[^]",
  ].join("|"),
  "gu",
);

const ESCAPES: Record<string, string> = { n: "\n", t: "\t", r: "\r" };

function unescape(text: string): string {
  return text.replace(/\\(.)/gu, (_, letter: string) => ESCAPES[letter] ?? letter);
}

function classify(match: RegExpExecArray): Pick<Token, "kind" | "text"> {
  const { word, quoted, string, number, sign, unclosedComment } = match.groups!;
  if (word !== undefined) return { kind: KEYWORDS.has(word) ? "sign" : "name", text: word };
  if (sign !== undefined) return { kind: "sign", text: sign };
  if (string !== undefined) return { kind: "string", text: unescape(string) };
  if (quoted !== undefined) return { kind: "name", text: unescape(quoted) };
  if (number !== undefined) return { kind: "number", text: number };
  if (unclosedComment !== undefined) return { kind: "invalid", text: "this comment never ends" };
  if (match[0] === '"') return { kind: "invalid", text: "this string does not end on its line" };
  const code = match[0].codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
  const shown = /\p{C}/u.test(match[0]) ? `U+${code}` : match[0];
  return { kind: "invalid", text: `the character ${shown} means nothing here` };
}

/** A file's tokens, read as they are needed, and the reader's place among them. */
export class Tokens {
  /** May be set back, to read again. */
  index = 0;
  private readonly read: Token[] = [];
  private readonly matches: IterableIterator<RegExpExecArray>;

  constructor(private readonly file: SourceFile) {
    this.matches = file.text.matchAll(LEXEME);
  }

  peek(ahead = 0): Token {
    const { file, read } = this;
    while (read.length <= this.index + ahead) {
      const { done, value: match } = this.matches.next();
      if (done) return { kind: "end", text: "", file, offset: file.text.trimEnd().length };
      if (match.groups!.blank === undefined) {
        const { kind, text } = classify(match);
        read.push({ kind, text, file, offset: match.index });
      }
    }
    return read[this.index + ahead]!;
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== "end") this.index++;
    return token;
  }

  sees(sign: string, ahead = 0): boolean {
    const token = this.peek(ahead);
    return token.kind === "sign" && token.text === sign;
  }

  seesName(ahead = 0): boolean {
    return this.peek(ahead).kind === "name";
  }

  /** Whether a name, a string, a number or one of these signs comes next. */
  seesOperand(openers: readonly string[]): boolean {
    const { kind, text } = this.peek();
    return kind === "sign" ? openers.includes(text) : kind !== "end" && kind !== "invalid";
  }

  atEnd(ahead = 0): boolean {
    return this.peek(ahead).kind === "end";
  }

  accept(sign: string): boolean {
    const seen = this.sees(sign);
    if (seen) this.index++;
    return seen;
  }

  expect(sign: string): void {
    if (!this.accept(sign)) throw this.unexpected(`"${sign}"`);
  }

  /** Gives what has just been read, once its closing sign has followed. */
  closed<T>(inside: T, closer: string): T {
    this.expect(closer);
    return inside;
  }

  take(kind: "name" | "string" | "number"): Token {
    if (this.peek().kind !== kind) throw this.unexpected(`a ${kind}`);
    return this.next();
  }

  /** One item or more. */
  separated<T>(separator: string, item: () => T): T[] {
    const items = [item()];
    while (this.accept(separator)) items.push(item());
    return items;
  }

  /** Any number of items, then `closer`. A separator may follow the last. */
  until<T>(closer: string, separator: string, item: () => T): T[] {
    const items: T[] = [];
    while (!this.accept(closer)) {
      items.push(item());
      if (!this.accept(separator) && !this.sees(closer)) {
        throw this.unexpected(`"${separator}" or "${closer}"`);
      }
    }
    return items;
  }

  unexpected(wanted: string, hint?: string): Mistake {
    const token = this.peek();
    if (token.kind === "invalid") return new Mistake("syntax", token, token.text);
    const found = token.kind === "end" ? "the end of the file" : JSON.stringify(token.text);
    const reserved = token.kind === "sign" && wanted === "a name" && KEYWORDS.has(token.text);
    const advice = reserved ? `${found} is a reserved word.` : hint;
    return new Mistake("syntax", token, `expected ${wanted}, but found ${found}`, advice);
  }
}

import { quote } from "../../../src/errors.ts";
import { Mistake, type Position } from "../../mistakes.ts";
import type { SourceFile } from "../../source-file.ts";

const BLANK = /\s+|;[^\n]*/y;
const NAME = /[^\s!"#$%&'(),./:;<=>[\]^|]+/y;
const STRING = /"([^"\\]*(?:\\[^][^"\\]*)*)"/y;
const ENCLOSED = [
  { open: "#|", close: "|#", what: "comment" },
  { open: '"""', close: '"""', what: "documentation string" },
];

/** Reads the words of TDL, passing over comments and documentation strings. */
export class Scanner {
  private offset = 0;

  constructor(private readonly file: SourceFile) {}

  /** Where the next word begins. */
  get position(): Position {
    this.skipBlanks();
    return { file: this.file, offset: this.offset };
  }

  get done(): boolean {
    this.skipBlanks();
    return this.offset >= this.file.text.length;
  }

  sees(symbol: string): boolean {
    this.skipBlanks();
    return this.file.text.startsWith(symbol, this.offset);
  }

  accept(symbol: string): boolean {
    const seen = this.sees(symbol);
    if (seen) this.offset += symbol.length;
    return seen;
  }

  expect(symbol: string, wanted = quote(symbol)): void {
    if (!this.accept(symbol)) throw this.unexpected(wanted);
  }

  /** Takes what a sticky expression matches next, if it does. */
  match(pattern: RegExp): RegExpExecArray | null {
    this.skipBlanks();
    pattern.lastIndex = this.offset;
    const match = pattern.exec(this.file.text);
    if (match !== null) this.offset = pattern.lastIndex;
    return match;
  }

  /** A name, in lower case. */
  name(wanted: string): string {
    const match = this.match(NAME);
    if (match === null) throw this.unexpected(wanted);
    return match[0].toLowerCase();
  }

  string(): string {
    if (!this.sees('"')) throw this.unexpected("a quoted string");
    const match = this.match(STRING);
    if (match === null) throw new Mistake("syntax", this.position, "this string never ends");
    return unescape(match[1]!);
  }

  unexpected(wanted: string): Mistake {
    const at = this.position;
    const next = /^\S+/.exec(this.file.text.slice(at.offset, at.offset + 20));
    const found = next === null ? "the end of the file" : quote(next[0]);
    return new Mistake("syntax", at, `expected ${wanted}, but found ${found}`);
  }

  /** After a mistake, moves to the next line that begins a definition or a directive. */
  recover(failedStatement: number): void {
    const start = /^(?:[^\s;]+\s*:[=+<]|:(?:begin|end|include)\b)/gm;
    const lineStart = this.file.text.lastIndexOf("\n", this.offset - 1) + 1;
    start.lastIndex = Math.max(failedStatement + 1, lineStart);
    this.offset = start.exec(this.file.text)?.index ?? this.file.text.length;
  }

  private skipBlanks(): void {
    const { text } = this.file;
    for (;;) {
      BLANK.lastIndex = this.offset;
      if (BLANK.test(text)) this.offset = BLANK.lastIndex;
      else if (!this.skipEnclosed()) return;
    }
  }

  private skipEnclosed(): boolean {
    const { text } = this.file;
    const enclosed = ENCLOSED.find(({ open }) => text.startsWith(open, this.offset));
    if (enclosed === undefined) return false;
    const at = { file: this.file, offset: this.offset };
    const end = text.indexOf(enclosed.close, this.offset + enclosed.open.length);
    this.offset = end < 0 ? text.length : end + enclosed.close.length;
    if (end < 0) throw new Mistake("syntax", at, `this ${enclosed.what} never ends`);
    return true;
  }
}

export function unescape(text: string): string {
  return text.replace(/\\([^])/g, "$1");
}

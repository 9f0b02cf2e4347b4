import { quote } from "../../../src/errors.ts";
import { Mistake, type Position } from "../../mistakes.ts";
import type { SourceFile } from "../../source-file.ts";
import { Cursor, unescape } from "../cursor.ts";

const BLANK = /\s+|;[^\n]*/y;
const NAME = /[^\s!"#$%&'(),./:;<=>[\]^|]+/y;
const STRING = /"([^"\\]*(?:\\[^][^"\\]*)*)"/y;
const ENCLOSED = [
  { open: "#|", close: "|#", what: "comment" },
  { open: '"""', close: '"""', what: "documentation string" },
];

/** Reads the words of TDL, passing over comments and documentation strings. */
export class Scanner extends Cursor {
  constructor(
    private readonly file: SourceFile,
    offset = 0,
  ) {
    super(file.text, offset);
  }

  /** Where the next word begins. */
  get position(): Position {
    this.skipBlanks();
    return { file: this.file, offset: this.offset };
  }

  get done(): boolean {
    this.skipBlanks();
    return this.offset >= this.text.length;
  }

  override sees(symbol: string): boolean {
    this.skipBlanks();
    return super.sees(symbol);
  }

  override match(pattern: RegExp): RegExpExecArray | undefined {
    this.skipBlanks();
    return super.match(pattern);
  }

  expect(symbol: string, wanted = quote(symbol)): void {
    if (!this.accept(symbol)) throw this.unexpected(wanted);
  }

  /** Takes what a sticky pattern must match next. */
  require(pattern: RegExp, wanted: string): RegExpExecArray {
    const match = this.match(pattern);
    if (match === undefined) throw this.unexpected(wanted);
    return match;
  }

  /** A name, in lower case. */
  name(wanted: string): string {
    return this.require(NAME, wanted)[0].toLowerCase();
  }

  string(): string {
    if (!this.sees('"')) throw this.unexpected("a quoted string");
    const match = this.match(STRING);
    if (match === undefined) throw new Mistake("syntax", this.position, "this string never ends");
    return unescape(match[1]!);
  }

  unexpected(wanted: string): Mistake {
    const at = this.position;
    const next = /^\S+/.exec(this.text.slice(at.offset, at.offset + 20));
    const found = next === null ? "the end of the file" : quote(next[0]);
    return new Mistake("syntax", at, `expected ${wanted}, but found ${found}`);
  }

  /** After a mistake, moves to the next line that begins a definition or a directive. */
  recover(failedStatement: number): void {
    const start = /^(?:[^\s;]+\s*:[=+<]|:(?:begin|end|include)\b)/gm;
    const lineStart = this.text.lastIndexOf("\n", this.offset - 1) + 1;
    start.lastIndex = Math.max(failedStatement + 1, lineStart);
    this.offset = start.exec(this.text)?.index ?? this.text.length;
  }

  private skipBlanks(): void {
    const { text } = this;
    for (;;) {
      BLANK.lastIndex = this.offset;
      if (BLANK.test(text)) this.offset = BLANK.lastIndex;
      else if (!this.skipEnclosed()) return;
    }
  }

  private skipEnclosed(): boolean {
    const { text } = this;
    const enclosed = ENCLOSED.find(({ open }) => text.startsWith(open, this.offset));
    if (enclosed === undefined) return false;
    const at = { file: this.file, offset: this.offset };
    const end = text.indexOf(enclosed.close, this.offset + enclosed.open.length);
    this.offset = end < 0 ? text.length : end + enclosed.close.length;
    if (end < 0) throw new Mistake("syntax", at, `this ${enclosed.what} never ends`);
    return true;
  }
}

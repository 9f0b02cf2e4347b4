/** Penn brackets, `(S (N owls) (V hoot))`, and discbracket, whose words have positions: `0=owls`. */
import { quote } from "../../src/errors.ts";
import { SOURCE_LIMITS } from "../limits.ts";
import { Slip } from "../mistakes.ts";
import type { SourceFile } from "../source-file.ts";
import { badEntry, type Entry, tooDeep } from "./reader.ts";
import { type Analysis, type Phrase, sortChildren } from "./tree.ts";

const SPACE = /\s*/y;
const ATOM = /[^ \t\n()]*/y;
/** Between trees: a line of comment, or disco-dop's remark after a tab. */
const COMMENT = /(?<=^|\n)(?:#|%|;|\/\/|\*x\*).*|(?<=\)\t)[^()\n].*/y;
/** Under such a tag, a bracket is the word itself: `(-RRB- ))`. */
const BRACKET_TAG = /^(?:-[LR][RCS]B-|punct|let|sym|[^\p{L}\p{N}]+)$/iu;
const BRACKET_WORD = /[()](?=\))/y;
const NUMBERED_WORD = /^(\d+)=(.*)$/s;
const ESCAPES: Record<string, string> = {
  LRB: "(",
  RRB: ")",
  LSB: "[",
  RSB: "]",
  LCB: "{",
  RCB: "}",
};

/** A bracket in the first column always starts a tree, so an unclosed one spoils only itself. */
export function* readBrackets(file: SourceFile): Generator<Entry> {
  for (let start = 0; start < file.text.length;) {
    const end = file.text.indexOf("\n(", start) + 1 || file.text.length;
    try {
      yield* new BracketParser(file.text.slice(start, end), start).entries();
    } catch (error) {
      if (!(error instanceof Slip)) throw error;
      yield badEntry(error);
    }
    start = end;
  }
}

class BracketParser {
  private at = 0;
  private leaves: string[] = [];

  constructor(
    private readonly text: string,
    private readonly base: number,
  ) {}

  entries(): Entry[] {
    const entries: Entry[] = [];
    for (this.take(SPACE); this.at < this.text.length; this.take(SPACE)) {
      if (this.take(COMMENT) !== "") continue;
      const offset = this.base + this.at;
      if (this.text[this.at] !== "(") throw this.strayText();
      this.leaves = [];
      const analysis = withPositions({ tree: this.phrase(0), words: this.leaves }, offset);
      entries.push({ offset, read: () => analysis });
    }
    return entries;
  }

  private phrase(depth: number): Phrase {
    const opening = this.base + this.at++;
    if (depth > SOURCE_LIMITS.treeDepth) throw tooDeep(opening);
    this.take(SPACE);
    const phrase: Phrase = { label: unescape(this.take(ATOM), "#"), children: [] };
    if (phrase.label === "" && depth > 0) throw new Slip(opening, "this phrase has no label");
    if (this.take(SPACE) !== "" && this.isBracketWord(phrase.label)) {
      phrase.children.push(this.leaves.push(this.take(BRACKET_WORD)) - 1);
    }
    for (; this.text[this.at] !== ")"; this.take(SPACE)) {
      if (this.at >= this.text.length) {
        const hint = 'Add ")", or indent the next line if it belongs to this tree.';
        throw new Slip(opening, "this bracket is never closed", hint);
      }
      const nested = this.text[this.at] === "(";
      phrase.children.push(nested ? this.phrase(depth + 1) : this.leaves.push(this.take(ATOM)) - 1);
    }
    this.at++;
    return phrase;
  }

  private isBracketWord(label: string): boolean {
    BRACKET_WORD.lastIndex = this.at;
    return BRACKET_WORD.test(this.text) && BRACKET_TAG.test(label);
  }

  private strayText(): Slip {
    const offset = this.base + this.at;
    const hint = "A bracket that is a word is written -LRB- or -RRB-.";
    if (this.text[this.at] === ")") return new Slip(offset, "this bracket closes nothing", hint);
    const message = `${quote(this.take(ATOM))} stands outside any tree`;
    return new Slip(offset, message, 'A tree begins with "(", and a comment with "#".');
  }

  private take(pattern: RegExp): string {
    const start = this.at;
    pattern.lastIndex = start;
    if (pattern.test(this.text)) this.at = pattern.lastIndex;
    return this.text.slice(start, this.at);
  }
}

/** If the leaves carry positions, puts each word in its place. */
function withPositions({ tree, words: leaves }: Analysis, offset: number): Analysis {
  const numbered = leaves.map((leaf) => NUMBERED_WORD.exec(leaf));
  // "2=3" may well be a word, so it takes position 0 or a majority to make a tree discbracket.
  const found = numbered.filter((match) => match !== null);
  if (!found.some((match) => match[1] === "0") && found.length <= Math.max(1, leaves.length / 2)) {
    return { tree, words: leaves.map((leaf) => unescape(leaf)) };
  }
  const words = leaves.map(() => "");
  const positions = numbered.map((match, n) => {
    const position = Number(match?.[1]);
    if (words[position] !== "" || match![2] === "") {
      const hint = `Write position=word, with each of the positions 0 to ${leaves.length - 1} once.`;
      throw new Slip(offset, `${quote(leaves[n]!)} is not a word in a position of its own`, hint);
    }
    words[position] = unescape(match![2]!);
    return position;
  });
  renumber(tree, positions);
  sortChildren(tree);
  return { tree, words };
}

function renumber(phrase: Phrase, positions: number[]): void {
  phrase.children.forEach((child, n) => {
    if (typeof child === "number") phrase.children[n] = positions[child]!;
    else renumber(child, positions);
  });
}

/** Labels undo only `#LRB#`, since `-LRB-` is a tag in its own right. */
function unescape(text: string, marks = "#-"): string {
  if (text.length < "-LRB-".length) return text;
  return text.replace(/([#-])([LR][RCS]B)\1/g, (whole, mark: string, name: string) =>
    marks.includes(mark) ? ESCAPES[name]! : whole,
  );
}

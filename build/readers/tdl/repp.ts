import { dirname } from "node:path";
import type { Tokenizer } from "../../../src/engines/hpsg/tables/grammar.ts";
import { Program } from "../../../src/support/patterns/program.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { findFile } from "../../files.ts";
import { Mistake, type Position, reportMistake } from "../../mistakes.ts";
import { SourceFile } from "../../source-file.ts";
import { Includes } from "./includes.ts";

/** A grammar with no tokenizer file splits on white space and full stops. */
const DEFAULT_SEPARATORS = "\\.|\\s";

type Rewrites = Tokenizer["steps"][number]["rewrites"];

/** Reads a REPP file: `:` separators, `!` rewrites, `<` includes, and `#n` groups called by `>n`. */
export function readTokenizer(path: string | undefined, diagnostics: Diagnostics): Tokenizer {
  const reader = new ReppReader(diagnostics);
  if (path !== undefined) reader.read(path);
  return reader.tokenizer;
}

class ReppReader {
  readonly tokenizer: Tokenizer = { separators: DEFAULT_SEPARATORS, steps: [] };
  private readonly groups = new Map<string, Rewrites>();
  private readonly includes = new Includes();
  private group: Rewrites | undefined;

  constructor(private readonly diagnostics: Diagnostics) {}

  read(path: string): void {
    const file = SourceFile.read(path);
    for (const { text, offset } of file.lines()) {
      try {
        if (/^\s*[^\s;@]/.test(text)) this.line(text.trimStart(), { file, offset });
      } catch (error) {
        reportMistake(error, this.diagnostics);
      }
    }
  }

  private line(text: string, at: Position): void {
    const operand = text.slice(1);
    const name = operand.trim();
    if (text.startsWith(":")) this.tokenizer.separators = translate(`${name || operand}|\\s`, at);
    else if (text.startsWith("!")) this.rewrite(operand, at);
    else if (text.startsWith("<")) this.include(name, at);
    else if (text.startsWith("#") && this.group === undefined) {
      this.groups.set(name, (this.group = []));
    } else if (text.trim() === "#") this.group = undefined;
    else if (text.startsWith(">") && this.group === undefined && this.groups.has(name)) {
      this.tokenizer.steps.push({ rewrites: this.groups.get(name)!, repeated: true });
    } else {
      const message = "REPP modules, masks and nested groups are not supported";
      throw "#>=".includes(text[0]!)
        ? new Mistake("unsupported", at, message)
        : new Mistake("syntax", at, "a line of REPP begins with one of ; : ! < # >");
    }
  }

  private rewrite(operand: string, at: Position): void {
    const [, pattern, replacement] = /^([^\t]+)\t+(.*)$/.exec(operand) ?? [];
    if (pattern === undefined || replacement === undefined) {
      throw new Mistake("syntax", at, "a tab must part a rewrite's pattern from its replacement");
    }
    const rewrite = { pattern: translate(pattern, at), replacement };
    if (this.group !== undefined) this.group.push(rewrite);
    else this.tokenizer.steps.push({ rewrites: [rewrite], repeated: false });
  }

  private include(name: string, at: Position): void {
    const path = findFile(dirname(at.file.path), name);
    this.includes.follow(name, path, at, (found) => this.read(found));
  }
}

const POSIX_CLASSES = new Map(
  Object.entries({
    alpha: "\\p{L}",
    alnum: "\\p{L}\\p{N}",
    digit: "0-9",
    lower: "\\p{Ll}",
    upper: "\\p{Lu}",
    punct: "\\p{P}",
    space: "\\s",
  }),
);

/** Perl's expressions may escape any sign, and leave a brace bare; JavaScript's Unicode ones may not. */
function translate(pattern: string, at: Position): string {
  const pieces = /\\[pP]\{\w+\}|\{\d+,?\d*\}|\[:(\w+):\]|\\([^\p{L}\p{N}])|\\.|([{}])/gu;
  const translated = pattern.replace(
    pieces,
    (piece, posix?: string, sign?: string, brace?: string) => {
      const literal = sign ?? brace;
      if (literal !== undefined) return `\\u{${literal.codePointAt(0)!.toString(16)}}`;
      return POSIX_CLASSES.get(posix ?? "") ?? piece;
    },
  );
  try {
    return new Program(translated).source;
  } catch (error) {
    const cause = (error as Error).message.split(": ").at(-1)!.toLowerCase();
    throw new Mistake("bad-pattern", at, `this regular expression cannot be used: ${cause}`);
  }
}

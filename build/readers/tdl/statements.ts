import { dirname, extname } from "node:path";
import { quote } from "../../../src/errors.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { findFile } from "../../files.ts";
import { Mistake, placeOf, type Position, reportMistake } from "../../mistakes.ts";
import { SourceFile } from "../../source-file.ts";
import { unescape } from "../cursor.ts";
import type { Config } from "./config.ts";
import { Includes } from "./includes.ts";
import { Scanner } from "./scanner.ts";
import { type Description, type ListTypes, type Name, readDescription } from "./terms.ts";

/** A spelling line as written: `*`, `!c` and escapes are still in its patterns. */
export interface SpellingLine {
  prefix: boolean;
  pairs: [from: string, to: string][];
  at: Position;
}

type Body = () => Description;

export interface Definition extends Name {
  /** The definition's own body, then those of its addenda. */
  bodies: Body[];
  spelling?: SpellingLine;
}

export function descriptionsOf({ bodies }: Definition): Description[] {
  return bodies.map((body) => body());
}

const KINDS = ["type", "instance", "lex-entry", "generic-lex-entry", "rule", "lex-rule"] as const;
type Kind = (typeof KINDS)[number];

/** Everything that the files of a grammar define. */
export interface Definitions {
  byKind: Record<Kind, Map<string, Definition>>;
  /** The letters of each `!c` and `?c`. */
  letterSets: Map<string, string>;
}

const CHART_MAPPING = /^(token-mapping|lexical-filtering|post-generation-mapping)-rule$/;
const LETTER_SET = /%\s*\(\s*(?:letter-set|wild-card)\s*\(\s*([!?]\S)\s+((?:\\.|[^)\\])+)\)\s*\)/uy;
const PAIR = /\(\s*((?:\\.|[^\s)\\])+)\s+((?:\\.|[^\s)\\])+)\s*\)/y;

/** Reads the grammar's top file and all that it includes, reporting every mistake. */
export function readDefinitions(config: Config, diagnostics: Diagnostics): Definitions {
  const reader = new StatementReader(config, diagnostics);
  reader.readFile(config.top);
  return reader.finish();
}

class StatementReader {
  private readonly byKind = Object.fromEntries(
    KINDS.map((kind) => [kind, new Map()]),
  ) as Definitions["byKind"];
  private readonly letterSets = new Map<string, string>();
  private readonly addenda: { kind: Kind; addendum: Definition }[] = [];
  /** The open `:begin` blocks. One with no kind holds instances that parsing does not use. */
  private readonly blocks: { kind: Kind | undefined; at: Position }[] = [];
  private readonly includes = new Includes();

  constructor(
    private readonly config: Config,
    private readonly diagnostics: Diagnostics,
  ) {}

  readFile(path: string): void {
    const scanner = new Scanner(SourceFile.read(path));
    for (let start = 0; ;) {
      try {
        if (scanner.done) break;
        start = scanner.position.offset;
        this.statement(scanner);
      } catch (error) {
        reportMistake(error, this.diagnostics);
        scanner.recover(start);
      }
    }
  }

  finish(): Definitions {
    for (const { at } of this.blocks) {
      this.diagnostics.error("syntax", placeOf(at), "this :begin has no :end");
    }
    // A definition that could not be read would make its addenda look like mistakes too.
    this.diagnostics.stopOnError();
    for (const { kind, addendum } of this.addenda) {
      const definition = this.byKind[kind].get(addendum.name);
      const message = `${quote(addendum.name)} is added to, but never defined`;
      if (definition !== undefined) definition.bodies.push(...addendum.bodies);
      else this.diagnostics.error("undefined-type", placeOf(addendum.at), message);
    }
    return { byKind: this.byKind, letterSets: this.letterSets };
  }

  private statement(scanner: Scanner): void {
    const at = scanner.position;
    if (scanner.sees("%")) {
      const match = scanner.require(LETTER_SET, "%(letter-set (!x letters))");
      this.letterSets.set(match[1]!.toLowerCase(), unescape(match[2]!.trim()));
      return;
    }
    if (scanner.match(/:begin\b/iy)) this.begin(scanner, at);
    else if (scanner.match(/:end\b/iy)) this.end(scanner, at);
    else if (scanner.match(/:include\b/iy)) this.include(scanner, at);
    else this.definition(scanner, at);
    scanner.expect(".", '"&" or the closing "."');
  }

  private begin(scanner: Scanner, at: Position): void {
    const block = { kind: undefined as Kind | undefined, at };
    this.blocks.push(block);
    const environment = this.environment(scanner);
    const status = scanner.match(/:status\b/iy) ? scanner.name("a status") : environment;
    block.kind = KINDS.find((kind) => kind === status);
    if (CHART_MAPPING.test(status)) {
      const message = `this grammar needs chart mapping (${status}), which is not supported`;
      throw new Mistake("unsupported", at, message);
    }
    if (block.kind === undefined) {
      const message = `instances of status ${quote(status)} play no part in parsing`;
      this.diagnostics.warn("unused-status", placeOf(at), message);
    }
  }

  private end(scanner: Scanner, at: Position): void {
    this.environment(scanner);
    if (this.blocks.pop() === undefined) throw new Mistake("syntax", at, "this :end has no :begin");
  }

  private environment(scanner: Scanner): string {
    return scanner.require(/:(type|instance)\b/iy, ":type or :instance")[1]!.toLowerCase();
  }

  private include(scanner: Scanner, at: Position): void {
    const name = scanner.string();
    const folder = dirname(at.file.path);
    const file = extname(name) && !findFile(folder, `${name}.tdl`) ? name : `${name}.tdl`;
    this.includes.follow(file, findFile(folder, file), at, (path) => this.readFile(path));
  }

  private definition(scanner: Scanner, at: Position): void {
    const name = scanner.name("a definition");
    const isAddendum = scanner.accept(":+");
    if (!isAddendum && !scanner.accept(":<")) scanner.expect(":=", '":=" or ":+"');
    const spelling = readSpellingLine(scanner);
    const kind = this.blocks.length === 0 ? "type" : this.blocks.at(-1)!.kind;
    // An addendum may be a documentation string alone.
    const bodies = isAddendum && scanner.sees(".") ? [] : [this.body(scanner, at, kind)];
    if (kind === undefined) return;
    if (spelling !== undefined && kind !== "lex-rule") {
      throw new Mistake("syntax", spelling.at, "only a lexical rule may have a spelling line");
    }
    const definition = { name, at, bodies, spelling };
    if (isAddendum) this.addenda.push({ kind, addendum: definition });
    else this.define(kind, definition);
  }

  private body(scanner: Scanner, at: Position, kind: Kind | undefined): Body {
    const { offset } = scanner;
    const description = readDescription(scanner, at, this.config.lists);
    return kind === "lex-entry" ? rereading(at, offset, this.config.lists) : () => description;
  }

  private define(kind: Kind, definition: Definition): void {
    const { name, at } = definition;
    const earlier = this.byKind[kind].get(name);
    if (earlier !== undefined) {
      const { file, line } = placeOf(earlier.at);
      const message = `this replaces the definition of ${quote(name)} at ${file}:${line}`;
      this.diagnostics.warn("redefined", placeOf(at), message, 'Use ":+" to add to a definition.');
    }
    this.byKind[kind].set(name, definition);
  }
}

/** A description takes kilobytes, so a lexicon's are not kept: each is read again when needed. */
function rereading(at: Position, offset: number, lists: ListTypes): Body {
  return () => readDescription(new Scanner(at.file, offset), at, lists);
}

function readSpellingLine(scanner: Scanner): SpellingLine | undefined {
  const at = scanner.position;
  if (!scanner.accept("%")) return undefined;
  const side = scanner.require(/prefix|suffix/iy, "prefix or suffix");
  const pairs: SpellingLine["pairs"] = [];
  do {
    const pair = scanner.require(PAIR, "a pair such as (* s)");
    pairs.push([pair[1]!, pair[2]!]);
  } while (scanner.sees("("));
  return { prefix: side[0].toLowerCase() === "prefix", pairs, at };
}

import { dirname, extname } from "node:path";
import { quote } from "../../../src/errors.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { findFile } from "../../files.ts";
import { Mistake, placeOf, type Position, reportMistake } from "../../mistakes.ts";
import { SourceFile } from "../../source-file.ts";
import type { Config } from "./config.ts";
import { Includes } from "./includes.ts";
import { Scanner, unescape } from "./scanner.ts";
import { Description, type Name, TermReader } from "./terms.ts";

/** A spelling line as written: `*`, `!c` and escapes are still in its patterns. */
export interface SpellingLine {
  prefix: boolean;
  pairs: [from: string, to: string][];
  at: Position;
}

export interface Definition extends Name {
  /** The definition's own description, then those of its addenda. */
  bodies: Description[];
  spelling?: SpellingLine;
}

const KINDS = ["type", "instance", "lex-entry", "generic-lex-entry", "rule", "lex-rule"] as const;
export type Kind = (typeof KINDS)[number];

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
      const match = scanner.match(LETTER_SET);
      if (match === null) throw scanner.unexpected("%(letter-set (!x letters))");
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
    const match = scanner.match(/:(type|instance)\b/iy);
    if (match === null) throw scanner.unexpected(":type or :instance");
    return match[1]!.toLowerCase();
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
    const body = new Description(at);
    // An addendum may be a documentation string alone.
    if (!isAddendum || !scanner.sees(".")) {
      new TermReader(scanner, this.config.lists).conjunction(body);
    }
    const kind = this.blocks.length === 0 ? "type" : this.blocks.at(-1)!.kind;
    if (kind === undefined) return;
    if (spelling !== undefined && kind !== "lex-rule") {
      throw new Mistake("syntax", spelling.at, "only a lexical rule may have a spelling line");
    }
    const definition = { name, at, bodies: [body], spelling };
    if (isAddendum) this.addenda.push({ kind, addendum: definition });
    else this.define(kind, definition);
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

function readSpellingLine(scanner: Scanner): SpellingLine | undefined {
  const at = scanner.position;
  if (!scanner.accept("%")) return undefined;
  const side = scanner.match(/prefix|suffix/iy);
  if (side === null) throw scanner.unexpected("prefix or suffix");
  const pairs: SpellingLine["pairs"] = [];
  do {
    const pair = scanner.match(PAIR);
    if (pair === null) throw scanner.unexpected("a pair such as (* s)");
    pairs.push([pair[1]!, pair[2]!]);
  } while (scanner.sees("("));
  return { prefix: side[0].toLowerCase() === "prefix", pairs, at };
}

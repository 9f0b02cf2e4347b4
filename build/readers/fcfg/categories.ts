/** The categories of an `.fcfg` file, such as `VP[NUM=?n, SEM=<?v(?obj)>]/NP`. */
import { quote } from "../../../src/errors.ts";
import { LogicError, readTerm } from "../../../src/features/logic/read.ts";
import { featureVariables } from "../../../src/features/logic/term.ts";
import { type Atom, NAME_FEATURE, SLASH_FEATURE } from "../../../src/features/values.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import { Slip } from "../../mistakes.ts";
import type { LineCursor } from "../nltk/line-cursor.ts";
import type { Features, FeatureValue } from "./model.ts";

export interface WrittenCategory {
  name: string;
  features: Features;
}

const NAME = /(?:[\p{L}\p{M}\p{N}_]|-(?!>))+/uy;
const VARIABLE = /\?[\p{L}_][\p{L}\p{M}\p{N}_]*/uy;
/** What begins a nested structure: a bracket, with or without a category's name before it. */
const STRUCTURE_AHEAD = /(?=(?:\??[\p{L}\p{M}\p{N}_-]+)?\[)/uy;
const FEATURE_NAME = /[^\s()<>"'‘’“”=[\],+{}?-][^\s()<>"'‘’“”=[\],-]*/y;
/** What tells `[F=a]`, `[+F]` and `[]` from the list `[a, b]`. */
const FEATURES_AHEAD = /(?=\]|\+|-(?!\d)|[^\s()<>"'=[\],]+?[^\S\n]*(?:=|->))/y;
const TAG = /\(\d+\)/y;
const TAG_DEFINITION = /\(\d+\)(?=[^\S\n]*(?:\??[\p{L}\p{M}\p{N}_-]+)?\[)/uy;
const QUOTED = /'(?:\\.|[^'\\\n])*'|"(?:\\.|[^"\\\n])*"/y;
const WORD = /-\d+|[\p{L}\p{N}_][\p{L}\p{M}\p{N}_]*/uy;
const LOGIC = /<(?:->|=>|\\\n|[^>\n])*>/y;
const ESCAPE = /\\(?:x([\da-fA-F]{2})|u([\da-fA-F]{4})|([\\'"nt]))/g;
const CONSTANTS = new Map<string, Atom>([
  ["True", true],
  ["False", false],
  ["None", null],
]);

export function readCategory(cursor: LineCursor): WrittenCategory | undefined {
  const offset = cursor.offset;
  if (cursor.take(VARIABLE) !== undefined) {
    const hint = "Write the rule once for each category. A variable may only follow a slash.";
    throw new Slip(offset, "a variable cannot be the name of a rule's category", hint);
  }
  const name = cursor.take(NAME);
  return name === undefined ? undefined : { name, features: new ValueReader(cursor).body() };
}

/** Reads what follows one category's name, which is as far as a tag such as `(1)` reaches. */
class ValueReader {
  private readonly tags = new Map<string, { value: FeatureValue; size: number }>();
  private nesting = 0;
  /** The values read so far, and the further ones that references to tags stand for. */
  private written = 0;
  private copied = 0;

  constructor(private readonly cursor: LineCursor) {}

  /** Features in brackets, if any, then a slash category, if any. */
  body(): Features {
    const features: Features = new Map();
    if (this.cursor.accept("[")) this.separated("]", () => this.feature(features));
    if (this.cursor.accept("/")) {
      const gap = this.nested(() => this.gap());
      features.set(SLASH_FEATURE, gap);
    }
    return features;
  }

  private gap(): FeatureValue {
    const name = this.categoryName();
    if (name === undefined) {
      throw this.cursor.fault('expected a category after "/"', 'For example: "VP/NP" or "VP/?x".');
    }
    return { kind: "structure", features: this.body().set(NAME_FEATURE, name) };
  }

  private categoryName(): FeatureValue | undefined {
    const variable = this.cursor.take(VARIABLE);
    if (variable !== undefined) return { kind: "variable", name: variable };
    const name = this.cursor.take(NAME);
    return name === undefined ? undefined : { kind: "atom", atom: name };
  }

  private feature(features: Features): void {
    const { cursor } = this;
    const offset = cursor.offset;
    const sign = cursor.take(/[+-]/y);
    const name = cursor.take(FEATURE_NAME);
    if (name === undefined) {
      throw cursor.fault("expected the name of a feature", "Write F=value, +F or -F.");
    }
    if (features.has(name)) {
      throw new Slip(offset, `the feature ${quote(name)} is given twice`, "Keep one.");
    }
    if (sign === undefined) features.set(name, this.given(name));
    else features.set(name, { kind: "atom", atom: sign === "+" });
  }

  private given(feature: string): FeatureValue {
    const { cursor } = this;
    cursor.skipSpace();
    if (cursor.accept("->")) return this.reference();
    if (!cursor.accept("=")) {
      const hint = `Write ${feature}=value, +${feature} or -${feature}.`;
      throw cursor.fault(`the feature ${quote(feature)} has no value`, hint);
    }
    cursor.skipSpace();
    return this.value();
  }

  private reference(): FeatureValue {
    const { cursor } = this;
    cursor.skipSpace();
    const offset = cursor.offset;
    const shared = this.tags.get(cursor.take(TAG) ?? "");
    if (shared !== undefined) {
      this.copied += shared.size;
      if (this.copied <= SOURCE_LIMITS.taggedValues) return shared.value;
      const message = `this category's tags stand for more than ${SOURCE_LIMITS.taggedValues} values`;
      throw new Slip(offset, message, undefined, "too-large");
    }
    const message = "expected the tag of a finished structure, earlier in this category";
    throw new Slip(offset, message, "For example: A[F=(1)[G=a], H->(1)].");
  }

  private value(): FeatureValue {
    const { cursor } = this;
    const tag = cursor.take(TAG_DEFINITION);
    if (tag !== undefined) {
      cursor.skipSpace();
      const before = this.written + this.copied;
      const value = this.value();
      this.tags.set(tag, { value, size: this.written + this.copied - before });
      return value;
    }
    this.written++;
    if (cursor.take(STRUCTURE_AHEAD) !== undefined) return this.nested(() => this.bracketed());
    if (cursor.accept("(")) return this.nested(() => this.collection("tuple", ")"));
    if (cursor.accept("{")) return this.nested(() => this.collection("set", "}"));
    if (cursor.peek() === "<") return this.logic();
    const name = cursor.take(VARIABLE);
    return name === undefined ? { kind: "atom", atom: this.atom() } : { kind: "variable", name };
  }

  private bracketed(): FeatureValue {
    const { cursor } = this;
    const name = this.categoryName();
    if (name !== undefined) {
      return { kind: "structure", features: this.body().set(NAME_FEATURE, name) };
    }
    const bracket = cursor.offset++;
    cursor.skipSpace();
    if (cursor.take(FEATURES_AHEAD) !== undefined) {
      cursor.offset = bracket;
      return { kind: "structure", features: this.body() };
    }
    const items: FeatureValue[] = [];
    this.separated("]", () => items.push(this.value()));
    return { kind: "list", items };
  }

  private collection(kind: "tuple" | "set", close: string): FeatureValue {
    const { cursor } = this;
    const args: FeatureValue[] = [];
    let splices = false;
    cursor.skipSpace();
    cursor.accept("/");
    this.separated(close, () => {
      args.push(this.value());
      for (cursor.skipSpace(); cursor.accept("+"); cursor.skipSpace()) {
        splices = true;
        cursor.skipSpace();
        args.push(this.value());
      }
    });
    return { kind: "formula", formula: { kind, splices }, args };
  }

  private logic(): FeatureValue {
    const offset = this.cursor.offset + 1;
    const written = this.cursor.take(LOGIC);
    if (written === undefined) throw this.cursor.fault('"<" is never closed', 'Add ">".');
    const text = written.slice(1, -1).replaceAll("\\\n", "  ");
    try {
      const names = featureVariables(readTerm(text));
      const args = names.map((name): FeatureValue => ({ kind: "variable", name }));
      return { kind: "formula", formula: { kind: "logic", text: text.trim() }, args };
    } catch (error) {
      if (!(error instanceof LogicError)) throw error;
      throw new Slip(offset + error.offset, error.message, error.hint, "bad-logic");
    }
  }

  private atom(): Atom {
    const quoted = this.cursor.take(QUOTED);
    if (quoted !== undefined) return unescaped(quoted.slice(1, -1));
    const word = this.cursor.take(WORD);
    if (word === undefined) {
      const hint = "Anything but a word, a number or a ?variable stands in straight quotes.";
      throw this.cursor.fault("expected a value", hint);
    }
    const constant = CONSTANTS.get(word);
    if (constant !== undefined) return constant;
    return /^-?\d+$/.test(word) && Number.isSafeInteger(Number(word)) ? Number(word) : word;
  }

  /** Items with commas between them, and perhaps after the last, up to a closing bracket. */
  private separated(close: string, readItem: () => unknown): void {
    const { cursor } = this;
    for (cursor.skipSpace(); !cursor.accept(close); cursor.skipSpace()) {
      if (cursor.peek() === "\n" || cursor.peek() === "") {
        const hint = 'To go on to the next line, end this one with "\\".';
        throw cursor.fault(`expected "${close}" before the end of the line`, hint);
      }
      readItem();
      cursor.skipSpace();
      if (!cursor.accept(",") && cursor.peek() !== close) {
        throw cursor.fault(`expected "," or "${close}"`);
      }
    }
  }

  private nested(read: () => FeatureValue): FeatureValue {
    if (++this.nesting > SOURCE_LIMITS.featureNesting) {
      const message = `this category is nested more than ${SOURCE_LIMITS.featureNesting} deep`;
      throw new Slip(this.cursor.offset, message, undefined, "too-deep");
    }
    const value = read();
    this.nesting--;
    return value;
  }
}

function unescaped(text: string): string {
  return text.replace(ESCAPE, (_, byte?: string, unit?: string, letter?: string) => {
    if (letter === undefined) return String.fromCharCode(parseInt((byte ?? unit)!, 16));
    return letter === "n" ? "\n" : letter === "t" ? "\t" : letter;
  });
}

/** YAML whose every value knows its place. A value of the wrong kind is reported and read as empty. */
import { isAlias, isMap, isNode, isScalar, isSeq } from "yaml";
import { didYouMean, quote } from "../../../src/errors.ts";
import { isNew } from "../../collections.ts";
import type { Diagnostics, Place } from "../../diagnostics.ts";
import { SourceFile } from "../../source-file.ts";
import { parseYaml, QUOTING_HINT, SPACE_HINT, type YamlDocument } from "./yaml-document.ts";

interface Origin extends YamlDocument {
  file: SourceFile;
  diagnostics: Diagnostics;
}

const CURLY_QUOTED = /^[‘“„].*[’”“]$/s;
const MOST_MERGES = 16;

/** The top of a file, or undefined if it is not YAML. */
export function readYaml(path: string, diagnostics: Diagnostics): Field | undefined {
  const file = SourceFile.read(path);
  const parsed = parseYaml(file, diagnostics);
  return parsed && new Field(parsed.document.contents, 0, { ...parsed, file, diagnostics });
}

export class Field {
  private readonly node: unknown;
  private byKey: Map<string, Field> | undefined;

  /** `keyOffset` is where its key stands, if it has one. */
  constructor(
    node: unknown,
    private readonly keyOffset: number,
    private readonly origin: Origin,
  ) {
    this.node = isAlias(node) ? origin.targets.get(node) : node;
    if (isAlias(node) && this.node === undefined) {
      this.error("bad-yaml", `no anchor is named ${quote(node.source)}`);
    }
    if (isScalar(node) && node.type === "PLAIN" && CURLY_QUOTED.test(this.text())) {
      this.warn("curly-quotes", "these curly quotes are part of the text", "Use straight ones.");
    }
  }

  get isMap(): boolean {
    return isMap(this.node);
  }

  get isList(): boolean {
    return isSeq(this.node);
  }

  private get isEmpty(): boolean {
    return !isNode(this.node) || (isScalar(this.node) && this.node.value === null);
  }

  /** Where it stands, or where one character of its text does. */
  place(offset?: number): Place {
    const { file } = this.origin;
    if (!isScalar(this.node) || this.isEmpty) return file.place(this.keyOffset);
    const [start, end] = this.node.range!;
    if (offset === undefined) return file.place(start);
    // Quotes, escapes and folded lines only ever add to the source, so the text is found within it.
    const header = this.node.type?.startsWith("BLOCK") ? file.text.indexOf("\n", start) : start;
    let at = this.node.type?.startsWith("QUOTE") ? start : header - 1;
    const characters = this.text().slice(0, offset + 1);
    for (const character of characters.replace(/\s/g, "")) {
      const next = file.text.indexOf(character, at + 1);
      if (next >= 0 && next < end) at = next;
    }
    return file.place(Math.max(at, start));
  }

  error(code: string, message: string, hint?: string, offset?: number): void {
    this.origin.diagnostics.error(code, this.place(offset), message, hint);
  }

  warn(code: string, message: string, hint?: string, offset?: number): void {
    this.origin.diagnostics.warn(code, this.place(offset), message, hint);
  }

  /** A member of a map. One that is left empty counts as absent. */
  get(key: string): Field | undefined {
    const member = this.members().get(key);
    return member?.isEmpty ? undefined : member;
  }

  require(key: string): Field | undefined {
    const member = this.get(key);
    if (member === undefined && (this.isMap || this.isEmpty)) {
      this.error("missing-key", `${quote(key)} is required here`);
    }
    return member;
  }

  entries(): [key: string, value: Field][] {
    return Array.from(this.members());
  }

  entriesOf(key: string): [key: string, value: Field][] {
    return this.get(key)?.entries() ?? [];
  }

  /** Other keys are ignored, as hassil ignores them, but not in silence. */
  expectKeys(known: readonly string[]): void {
    const { file, diagnostics } = this.origin;
    for (const [key, { keyOffset }] of this.members()) {
      if (known.includes(key)) continue;
      const hint = didYouMean(key, known) ?? `The keys here are: ${known.join(", ")}.`;
      diagnostics.warn("unknown-key", file.place(keyOffset), `${quote(key)} is ignored`, hint);
    }
  }

  /** The items of a list. Anything else stands for a list of one. */
  items(): Field[] {
    if (!isSeq(this.node)) return this.isEmpty ? [] : [this];
    return this.node.items.map((item) => new Field(item, this.offsetOf(item), this.origin));
  }

  textsOf(key: string): string[] {
    return (this.get(key)?.items() ?? []).map((item) => item.text());
  }

  /** A scalar as it is written, so that 007 keeps its zeros. */
  text(): string {
    if (isScalar(this.node)) return this.node.source ?? "";
    this.error("bad-value", "expected text", QUOTING_HINT);
    return "";
  }

  number(least = -Infinity): number {
    const written = isScalar(this.node) ? this.text().replaceAll("_", "").trim() : "";
    const value = written === "" ? NaN : Number(written);
    if (Number.isFinite(value) && value >= least) return value;
    this.error("bad-value", `expected a number${least > -Infinity ? ` of ${least} or more` : ""}`);
    return Math.max(least, 0);
  }

  integer(least?: number): number {
    const value = this.number(least);
    if (!Number.isSafeInteger(value)) this.error("bad-value", "expected a whole number");
    return value;
  }

  flag(): boolean {
    const written = isScalar(this.node) ? this.text() : "";
    if (/^(true|yes|on)$/i.test(written)) return true;
    if (!/^(false|no|off)$/i.test(written)) this.error("bad-value", "expected true or false");
    return false;
  }

  /** Whatever it holds, as JSON would. */
  value(): unknown {
    if (!isNode(this.node)) return null;
    try {
      return JSON.parse(JSON.stringify(this.node.toJS(this.origin.document)));
    } catch {
      this.error("bad-value", "this value has too many aliases, or one with no anchor");
      return null;
    }
  }

  private members(depth = 0): Map<string, Field> {
    if (this.byKey !== undefined) return this.byKey;
    const members = (this.byKey = new Map<string, Field>());
    if (!isMap(this.node)) {
      const hint = this.place().excerpt?.includes("\u00a0") ? SPACE_HINT : undefined;
      if (!this.isEmpty) this.error("bad-value", 'expected lines of the form "key: value"', hint);
      return members;
    }
    const own = new Set<string>();
    for (const pair of this.node.items) {
      const key = new Field(pair.key, this.offsetOf(pair.key), this.origin);
      const value = new Field(pair.value, key.keyOffset, this.origin);
      const name = key.text();
      if (name === "<<" && depth < MOST_MERGES) {
        const merged = value.items().flatMap((item) => Array.from(item.members(depth + 1)));
        for (const [other, field] of merged) if (!members.has(other)) members.set(other, field);
        continue;
      }
      if (!isNew(own, name)) {
        key.warn("repeated-key", `this ${quote(name)} replaces an earlier one`);
      }
      members.set(name, value);
    }
    return members;
  }

  private offsetOf(node: unknown): number {
    return (isNode(node) ? node.range?.[0] : undefined) ?? this.keyOffset;
  }
}

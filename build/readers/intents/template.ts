/** The syntax of one template. */
import { quote } from "../../../src/errors.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import { Slip } from "../../mistakes.ts";
import { Cursor, unescape } from "../cursor.ts";
import type { Field } from "./yaml-file.ts";

export type Syntax =
  /** May hold spaces. */
  | { kind: "text"; text: string }
  | { kind: "sequence" | "choice" | "permutation"; items: Syntax[] }
  | { kind: "rule"; name: string; offset: number }
  /** A slot whose name begins with "@" is a capture. */
  | { kind: "list"; name: string; slot: string; offset: number };

export interface Template {
  syntax: Syntax;
  /** Where it is written. */
  field: Field;
}

const CLOSERS = new Map(Object.entries({ "(": ")", "[": "]", "{": "}", "<": ">" }));
const TEXT = /(?:[^\\()[\]{}<>|;]|\\[^])+/y;
const NOTHING: Syntax = { kind: "sequence", items: [] };

/** Reports the first mistake in a template, and then gives one that matches nothing. */
export function readTemplate(field: Field): Template {
  try {
    return { syntax: new TemplateParser(field.text()).parse(), field };
  } catch (error) {
    if (!(error instanceof Slip)) throw error;
    field.error("bad-template", error.message, error.hint, error.offset);
    return { syntax: { kind: "choice", items: [] }, field };
  }
}

/** Whether a list's value is a template. In any other, every character stands for itself. */
export function isTemplate(text: string): boolean {
  return /[()[\]{}<>|]/.test(text);
}

class TemplateParser extends Cursor {
  constructor(text: string) {
    super(text.trimEnd());
    this.take(/\s*/y);
  }

  parse(): Syntax {
    const syntax = this.group(0);
    const stray = this.peek();
    if (stray === "") return syntax;
    const hint = `To match the character itself, write \\${stray}.`;
    throw this.fault(`this ${quote(stray)} closes nothing`, hint);
  }

  /** Sequences divided by "|" or ";", up to a closing bracket or the end. */
  private group(depth: number): Syntax {
    const { templateNesting, permutedParts } = SOURCE_LIMITS;
    if (depth > templateNesting) {
      throw new Slip(this.offset - 1, `brackets are nested more than ${templateNesting} deep`);
    }
    const items = [this.sequence(depth)];
    const divider = this.peek();
    while (this.sees("|") || this.sees(";")) {
      if (this.peek() !== divider) {
        const hint = "Use brackets to say which is meant: ((a|b);c) or (a|(b;c)).";
        throw this.fault('one group has both "|" and ";"', hint);
      }
      if (divider === ";" && items.length === permutedParts) {
        const hint = "A recursive rule can take any number of parts in any order.";
        throw this.fault(`a permutation has at most ${permutedParts} parts`, hint);
      }
      this.offset++;
      items.push(this.sequence(depth));
    }
    if (items.length === 1) return items[0]!;
    return { kind: divider === "|" ? "choice" : "permutation", items };
  }

  private sequence(depth: number): Syntax {
    const items: Syntax[] = [];
    for (let item = this.item(depth); item !== undefined; item = this.item(depth)) items.push(item);
    return { kind: "sequence", items };
  }

  private item(depth: number): Syntax | undefined {
    const text = this.plainText();
    if (text !== "") return { kind: "text", text };
    const offset = this.offset;
    const opener = this.peek();
    if (opener === "\\") throw new Slip(offset, "this backslash escapes nothing");
    if (!CLOSERS.has(opener)) return undefined;
    this.offset++;
    const inside = "([".includes(opener) ? this.group(depth + 1) : this.reference(opener, offset);
    this.close(opener, offset);
    return opener === "[" ? { kind: "choice", items: [inside, NOTHING] } : inside;
  }

  private reference(opener: string, offset: number): Syntax {
    const written = this.plainText();
    const colon = opener === "{" ? written.indexOf(":") : -1;
    const name = (colon < 0 ? written : written.slice(0, colon)).trim();
    const slot = colon < 0 ? name : written.slice(colon + 1).trim();
    const isClosed = this.peek() === CLOSERS.get(opener);
    if (isClosed && [name, slot].some((part) => part === "" || part === "@")) {
      throw new Slip(offset, "a name is missing between these brackets");
    }
    if (opener === "<") return { kind: "rule", name, offset };
    return { kind: "list", name: name.replace(/^@/, ""), slot, offset };
  }

  private close(opener: string, offset: number): void {
    const closer = CLOSERS.get(opener)!;
    const found = this.text[this.offset++];
    if (found === closer) return;
    const instead = found === undefined ? "the template ends" : `${quote(found)} comes`;
    const hint = `Add ${quote(closer)}, or write \\${opener} to match the character itself.`;
    throw new Slip(offset, `this ${quote(opener)} is not closed before ${instead}`, hint);
  }

  private plainText(): string {
    return unescape(this.take(TEXT) ?? "");
  }
}

/** GF source as the parser reads it. The checker gives back the same forms, with names resolved. */
import type { Position } from "../../../../mistakes.ts";
import type { Value } from "../evaluate/values.ts";
import type { Token } from "./tokens.ts";

/** GF has one syntax for values and types. */
export type Term = { at: Position } & (
  | { kind: "name"; name: string }
  | { kind: "string"; text: string }
  | { kind: "number"; value: number }
  | { kind: "sort"; sort: "Type" | "PType" | "Str" | "Strs" }
  | { kind: "apply"; head: Term; args: Term[] }
  | { kind: "lambda"; variable: string; body: Term }
  | { kind: "let"; binding: Field; body: Term }
  | { kind: "typed"; term: Term; type: Term }
  | { kind: "record"; fields: Field[] }
  | { kind: "project"; record: Term; label: string }
  /** With `labels`, only those fields are taken from the right. */
  | { kind: "extend"; left: Term; right: Term; labels?: string[] }
  | { kind: "lock"; category: string; term: Term }
  | { kind: "table"; domain?: Term; cases: Case[] }
  | { kind: "valueTable"; domain: Term; values: Term[] }
  | { kind: "select"; table: Term; key: Term }
  | { kind: "concatenate" | "glue" | "variants" | "strs"; parts: Term[] }
  | { kind: "pre"; otherwise: Term; alternatives: { form: Term; prefixes: Term }[] }
  | { kind: "pattern"; pattern: Pattern }
  | { kind: "functionType"; variable: string; domain: Term; range: Term }
  | { kind: "tableType"; domain: Term; range: Term }
  | { kind: "recordType"; fields: Field[] }
  | { kind: "patternType"; matches: Term }
  /** `?`, which only abstract syntax may hold. */
  | { kind: "hole" }
  /** From the checker: a module's definition, or a value that is already known. */
  | { kind: "constant"; term: Term }
  | { kind: "value"; value: Value }
);

export type TermOf<Kind extends Term["kind"]> = Term & { kind: Kind };

/** `label : type = term`, in a record or a `let`. In a record type, `term` is the field's type. */
export interface Field {
  at: Position;
  label: string;
  type?: Term;
  term: Term;
}

export interface Case {
  pattern: Pattern;
  body: Term;
}

export type Pattern = { at: Position } & (
  | { kind: "wildcard" }
  /** A constructor or a variable. The checker makes it `parameter` or `alias`. */
  | { kind: "name"; module?: string; name: string; args: Pattern[] }
  | { kind: "parameter"; index: number; args: Pattern[] }
  | { kind: "alias"; variable: string; pattern: Pattern }
  | { kind: "record"; fields: { label: string; pattern: Pattern }[] }
  | { kind: "string"; text: string }
  | { kind: "number"; value: number }
  /** One character: any, or one of those in `among`. */
  | { kind: "character"; among?: string }
  | { kind: "either"; options: Pattern[] }
  | { kind: "sequence"; left: Pattern; right: Pattern }
  | { kind: "repeat" | "not"; pattern: Pattern }
  | { kind: "macro"; term: Term }
);

export type PatternOf<Kind extends Pattern["kind"]> = Pattern & { kind: Kind };

export type Judgement = { at: Position; name: string } & (
  | { kind: "cat" }
  | { kind: "fun"; type: Term }
  | { kind: "param"; constructors: { name: Token; args: Term[] }[] }
  | { kind: "oper"; type?: Term; term?: Term }
  | { kind: "lincat" | "lin" | "lindef" | "linref"; term: Term }
  | { kind: "flag"; value: string }
  /** A judgement with a syntax error. Its name is kept so that its uses are not errors too. */
  | { kind: "broken" }
);

export interface Header {
  kind: "abstract" | "concrete" | "resource" | "interface" | "instance";
  incomplete: boolean;
  name: Token;
  /** The abstract syntax of a concrete one. */
  of?: Token;
  inherits: Inheritance[];
  /** The functor that it instantiates, if any. */
  functor?: Token;
}

export interface Inheritance {
  module: Token;
  restriction?: { only: boolean; names: Token[] };
}

export interface Opening {
  module: Token;
  /** If present, the module's names must be written with this before them. */
  qualifier?: string;
}

export interface ModuleSyntax extends Header {
  opens: Opening[];
  judgements: Judgement[];
}

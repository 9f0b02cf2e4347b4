/** Token lists: making, gluing and reading them at compile time. */
import { Mistake, type Position } from "../../../../mistakes.ts";
import type { GfSequence, GfSymbol } from "../../pgf.ts";
import { expectKind, type Value } from "./values.ts";

/** Spaces in a string separate tokens. */
export function stringValue(text: string): Value {
  return { kind: "string", symbols: tokensOf(text) };
}

function tokensOf(text: string): GfSymbol[] {
  const words = text.split(" ").filter((word) => word !== "");
  return words.map((word) => ({ kind: "token", text: word }));
}

/** Part of a string. It keeps its spaces, so that gluing the parts gives the whole again. */
export function pieceValue(text: string): Value {
  return { kind: "string", symbols: text === "" ? [] : [{ kind: "token", text }] };
}

/** Splits the tokens that were made from pieces with spaces in them. */
export function splitTokens(symbols: GfSequence): GfSequence {
  if (!symbols.some((symbol) => symbol.kind === "token" && symbol.text.includes(" "))) {
    return symbols;
  }
  return symbols.flatMap((symbol) => (symbol.kind === "token" ? tokensOf(symbol.text) : symbol));
}

export function symbolsOf(value: Value, at: Position): GfSequence {
  return expectKind(value, "string", at).symbols;
}

export function isMissing(symbols: GfSequence): boolean {
  return symbols.some((symbol) => symbol.kind === "mark" && symbol.mark === "nonExist");
}

export function isKnown(symbols: GfSequence): boolean {
  return symbols.every(({ kind }) => kind !== "argument" && kind !== "variable");
}

/** The letters of a string, for patterns and for Predef. A `pre` counts as its default form. */
export function textOf(symbols: GfSequence, at: Position): string {
  if (!isKnown(symbols)) {
    throw new Mistake(
      "run-time-string",
      at,
      "this looks at the letters of an argument's string, which are not known until run time",
      "Decide it where the word is defined, and keep the answer in a parameter field.",
    );
  }
  let text = "";
  let space = "";
  for (const symbol of symbols) {
    if (symbol.kind === "token") text += space + symbol.text;
    else if (symbol.kind === "pre") text += space + textOf(symbol.otherwise, at);
    space = symbol.kind === "mark" ? "" : " ";
  }
  return text;
}

/** `left + right`: the last token of one and the first of the other become one token. */
export function glue(left: GfSequence, right: GfSequence, at: Position): GfSequence {
  const last = left.at(-1);
  const first = right[0];
  if (!last || !first) return last ? left : right;
  return [...left.slice(0, -1), ...glueSymbols(last, first, at), ...right.slice(1)];
}

function glueSymbols(left: GfSymbol, right: GfSymbol, at: Position): GfSequence {
  if (!isKnown([left, right])) {
    throw new Mistake(
      "run-time-string",
      at,
      '"+" glues at compile time, but an argument\'s string is not known until run time',
      'Write "a ++ BIND ++ b" to join them without a space.',
    );
  }
  if (left.kind === "token" && right.kind === "token") {
    return [{ kind: "token", text: left.text + right.text }];
  }
  if (left.kind === "pre" && right.kind === "token") {
    const chosen = left.alternatives.find(({ prefixes }) => {
      return prefixes.some((prefix) => right.text.startsWith(prefix));
    });
    return glue(chosen?.form ?? left.otherwise, [right], at);
  }
  if (right.kind === "pre" && left.kind !== "mark") {
    const alternatives = right.alternatives.map(({ form, prefixes }) => {
      return { form: glue([left], form, at), prefixes };
    });
    return [{ kind: "pre", otherwise: glue([left], right.otherwise, at), alternatives }];
  }
  return [left, right];
}

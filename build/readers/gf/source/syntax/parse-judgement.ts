/** The judgements of a module's body. Each follows the latest keyword, such as `fun` or `lin`. */
import { Mistake } from "../../../../mistakes.ts";
import {
  lambdas,
  parseHypothesis,
  parseProjection,
  parseTerm,
  parseVariable,
  startsAtom,
  startsHypothesis,
} from "./parse-term.ts";
import { type Token, Tokens } from "./tokens.ts";
import type { Judgement, Term } from "./tree.ts";

const MAX_BASE_LENGTH = 100;

const PARSERS: Record<string, (tokens: Tokens) => Judgement[]> = {
  cat: parseCategory,
  fun: parseFunctions,
  data: (tokens) => (tokens.sees("=", 1) ? passOver(tokens) : parseFunctions(tokens)),
  def: passOver,
  printname: passOver,
  param: parseParameter,
  oper: parseOperations,
  lincat: (tokens) => parseRules(tokens, "lincat"),
  lin: (tokens) => parseRules(tokens, "lin"),
  lindef: (tokens) => parseRules(tokens, "lindef"),
  linref: (tokens) => parseRules(tokens, "linref"),
  flags: parseFlag,
};

export function seesKeyword(tokens: Tokens): boolean {
  return tokens.peek().kind === "sign" && Object.hasOwn(PARSERS, tokens.peek().text);
}

export function parseJudgement(tokens: Tokens, keyword: string | undefined): Judgement[] {
  if (keyword === undefined) throw tokens.unexpected('a keyword such as "fun", "lin" or "oper"');
  const judgements = PARSERS[keyword]!(tokens);
  if (!tokens.accept(";") && !tokens.sees("}")) {
    throw tokens.unexpected('";"', 'Every judgement ends with ";". Is one missing before this?');
  }
  return judgements;
}

/** `def`, `data C = …` and `printname` play no part in parsing or wording. */
function passOver(tokens: Tokens): Judgement[] {
  parseName(tokens);
  for (let braces = 0; braces > 0 || !tokens.sees("="); tokens.next()) {
    if (tokens.sees(";") || tokens.atEnd()) throw tokens.unexpected('"="');
    braces += Number(tokens.sees("{")) - Number(tokens.sees("}"));
  }
  tokens.expect("=");
  if (!tokens.sees(";")) parseTerm(tokens);
  return [];
}

/** A name, where `[C]` stands for `ListC`. */
export function parseName(tokens: Tokens): Token {
  if (!tokens.accept("[")) return tokens.take("name");
  const element = tokens.closed(tokens.take("name"), "]");
  return { ...element, text: `List${element.text}` };
}

/** The types in a context such as `Number (g, h : Gender)`, one for each variable. */
function parseContext(tokens: Tokens): Term[] {
  const types: Term[] = [];
  while (startsAtom(tokens)) {
    if (startsHypothesis(tokens)) {
      const { variables, type } = parseHypothesis(tokens);
      types.push(...variables.map(() => type));
    } else {
      types.push(parseProjection(tokens));
    }
  }
  return types;
}

/** `cat [C] {n}` stands for `ListC` with its functions `BaseC` and `ConsC`. */
function parseCategory(tokens: Tokens): Judgement[] {
  const isList = tokens.accept("[");
  const at = tokens.take("name");
  const context = parseContext(tokens);
  if (!isList) return [{ kind: "cat", at, name: at.text }];
  tokens.expect("]");
  const length = tokens.accept("{") ? tokens.closed(parseBaseLength(tokens), "}") : 0;
  const element: Term = { kind: "name", at, name: at.text };
  const list: Term = { kind: "name", at, name: `List${at.text}` };
  const builder = (prefix: string, args: Term[]): Judgement => {
    const type = [...context, ...args].reduceRight<Term>(
      (range, domain) => ({ kind: "functionType", at, variable: "_", domain, range }),
      list,
    );
    return { kind: "fun", at, name: prefix + at.text, type };
  };
  const base = Array.from({ length }, () => element);
  return [
    { kind: "cat", at, name: list.name },
    builder("Base", base),
    builder("Cons", [element, list]),
  ];
}

function parseBaseLength(tokens: Tokens): number {
  const count = tokens.take("number");
  const length = Number(count.text);
  if (Number.isInteger(length) && length <= MAX_BASE_LENGTH) return length;
  throw new Mistake("syntax", count, `a list's base has 0 to ${MAX_BASE_LENGTH} elements`);
}

function parseFunctions(tokens: Tokens): Judgement[] {
  const names = tokens.separated(",", () => tokens.take("name"));
  tokens.expect(":");
  const type = parseTerm(tokens);
  return names.map((at) => ({ kind: "fun", at, name: at.text, type }));
}

function parseParameter(tokens: Tokens): Judgement[] {
  const at = tokens.take("name");
  const constructors = tokens.accept("=")
    ? tokens.separated("|", () => ({ name: tokens.take("name"), args: parseContext(tokens) }))
    : [];
  return [{ kind: "param", at, name: at.text, constructors }];
}

function parseOperations(tokens: Tokens): Judgement[] {
  const names = tokens.separated(",", () => parseName(tokens));
  const type = tokens.accept(":") ? parseTerm(tokens) : undefined;
  const term = type && !tokens.sees("=") ? undefined : parseDefinition(tokens);
  return names.map((at) => ({ kind: "oper", at, name: at.text, type, term }));
}

function parseRules(tokens: Tokens, kind: "lincat" | "lin" | "lindef" | "linref"): Judgement[] {
  const names = tokens.separated(",", () => parseName(tokens));
  const term = parseDefinition(tokens);
  return names.map((at) => ({ kind, at, name: at.text, term }));
}

/** `x y = t`, which means `= \x, y -> t`. */
function parseDefinition(tokens: Tokens): Term {
  const variables: Token[] = [];
  while (tokens.seesName() || tokens.sees("_") || tokens.sees("{")) {
    variables.push(parseVariable(tokens));
  }
  tokens.expect("=");
  return lambdas(variables, parseTerm(tokens));
}

function parseFlag(tokens: Tokens): Judgement[] {
  const at = tokens.take("name");
  tokens.expect("=");
  const { kind } = tokens.peek();
  const value = tokens.take(kind === "string" || kind === "number" ? kind : "name").text;
  return [{ kind: "flag", at, name: at.text, value }];
}

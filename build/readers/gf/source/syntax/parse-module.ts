import { Mistake } from "../../../../mistakes.ts";
import type { SourceFile } from "../../../../source-file.ts";
import type { Reporter } from "../reporter.ts";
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
import type { Header, Inheritance, Judgement, ModuleSyntax, Opening, Term } from "./tree.ts";

const MODULE_KINDS = ["abstract", "concrete", "resource", "interface", "instance"] as const;

/** What kind of module a file holds, or nothing if its first words do not say. */
export function peekHeader(file: SourceFile): Header | undefined {
  try {
    return parseHeader(new Tokens(file));
  } catch (error) {
    if (error instanceof Mistake) return undefined;
    throw error;
  }
}

/** After a syntax error in a judgement, reading goes on with the next. */
export function parseModule(file: SourceFile, reporter: Reporter): ModuleSyntax | undefined {
  const tokens = new Tokens(file);
  return reporter.attempt(tokens.peek(), () => {
    const module: ModuleSyntax = { ...parseHeader(tokens), opens: [], judgements: [] };
    if (!tokens.sees(";") && tokens.peek().kind !== "end") {
      if (tokens.accept("open")) module.opens = tokens.until("in", ",", () => parseOpening(tokens));
      tokens.expect("{");
      module.judgements = parseBody(tokens, reporter);
    }
    while (tokens.accept(";"));
    if (tokens.peek().kind !== "end") throw tokens.unexpected("the end of the file");
    return module;
  });
}

function parseHeader(tokens: Tokens): Header {
  const incomplete = tokens.accept("incomplete");
  const kind = MODULE_KINDS.find((keyword) => tokens.accept(keyword));
  if (!kind) throw tokens.unexpected('"abstract", "concrete" or "resource"');
  const name = tokens.take("name");
  const header: Header = { kind, incomplete, name, inherits: [] };
  if (kind === "concrete" || kind === "instance") {
    tokens.expect("of");
    header.of = tokens.take("name");
    if (kind === "instance") parseRestriction(tokens);
  }
  tokens.expect("=");
  parseInheritance(tokens, header);
  return header;
}

/** Reads what stands before `open` or the body. A module that only inherits has neither. */
function parseInheritance(tokens: Tokens, module: Header): void {
  while (tokens.seesName()) {
    const parents = tokens.separated(",", () => {
      return { module: tokens.take("name"), restriction: parseRestriction(tokens) };
    });
    if (tokens.accept("with")) {
      module.functor = parents.pop()!.module;
      tokens.separated(",", () => parseOpening(tokens));
    }
    module.inherits.push(...parents);
    if (tokens.sees("{") || tokens.sees("open")) throw tokens.unexpected('"**"');
    if (!tokens.accept("**")) return;
  }
  if (!tokens.sees("{") && !tokens.sees("open")) throw tokens.unexpected('"{"');
}

function parseRestriction(tokens: Tokens): Inheritance["restriction"] {
  const only = !tokens.accept("-");
  if (only && !tokens.sees("[")) return undefined;
  tokens.expect("[");
  return { only, names: tokens.until("]", ",", () => parseName(tokens)) };
}

function parseOpening(tokens: Tokens): Opening {
  if (!tokens.accept("(")) return { module: tokens.take("name") };
  const qualifier = tokens.take("name");
  const module = tokens.accept("=") ? tokens.take("name") : qualifier;
  tokens.expect(")");
  return { module, qualifier: qualifier.text };
}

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

function seesKeyword(tokens: Tokens): boolean {
  return tokens.peek().kind === "sign" && Object.hasOwn(PARSERS, tokens.peek().text);
}

function parseBody(tokens: Tokens, reporter: Reporter): Judgement[] {
  const judgements: Judgement[] = [];
  let keyword: string | undefined;
  let intact = true;
  while (!tokens.accept("}")) {
    if (tokens.peek().kind === "end") {
      if (intact) throw tokens.unexpected('"}"');
      break;
    }
    if (seesKeyword(tokens)) {
      keyword = tokens.next().text;
      if (keyword === "printname" && !tokens.accept("cat")) tokens.accept("fun");
      continue;
    }
    const start = tokens.index;
    const at = tokens.peek();
    const parsed = reporter.attempt(at, () => parseJudgement(tokens, keyword));
    if (parsed) {
      for (const judgement of parsed) judgements.push(judgement);
      continue;
    }
    intact = false;
    const failedAt = tokens.index;
    tokens.index = start;
    for (const name of brokenNames(tokens, keyword === "param")) judgements.push(name);
    skipJudgement(tokens, failedAt);
    if (tokens.index === start) tokens.next();
  }
  // With brackets out of balance, what follows the closing one is no news.
  if (!intact) while (tokens.next().kind !== "end");
  return judgements;
}

function parseJudgement(tokens: Tokens, keyword: string | undefined): Judgement[] {
  if (keyword === undefined) throw tokens.unexpected('a keyword such as "fun", "lin" or "oper"');
  const judgements = PARSERS[keyword]!(tokens);
  if (!tokens.accept(";") && !tokens.sees("}")) {
    throw tokens.unexpected('";"', 'Every judgement ends with ";". Is one missing before this?');
  }
  return judgements;
}

/** The names that the judgement ahead was meant to introduce, as far as one can tell. */
function brokenNames(tokens: Tokens, isParameter: boolean): Judgement[] {
  const names = [tokens.peek()];
  for (let ahead = 1; !tokens.sees(";", ahead) && tokens.peek(ahead).kind !== "end"; ahead++) {
    if (!isParameter && (tokens.sees("=", ahead) || tokens.sees(":", ahead))) break;
    const leaders = isParameter ? ["=", "|"] : [","];
    const isLed = leaders.some((sign) => tokens.sees(sign, ahead - 1));
    if (isLed && tokens.seesName(ahead)) names.push(tokens.peek(ahead));
  }
  return names.map((at) => ({ kind: "broken", at, name: at.text }));
}

/** Moves past the `;` that ends this judgement, which is not before the token numbered `least`. */
function skipJudgement(tokens: Tokens, least: number): void {
  let braces = 0;
  let lets = 0;
  for (let token = tokens.peek(); token.kind !== "end"; token = tokens.peek()) {
    const late = tokens.index >= least;
    // `lin` and `lincat` also begin terms, so inside braces they prove nothing.
    if (late && seesKeyword(tokens) && (braces === 0 || !token.text.startsWith("lin"))) return;
    if (late && braces === 0 && tokens.sees("}") && tokens.peek(1).kind === "end") return;
    tokens.next();
    if (token.kind !== "sign") continue;
    if (token.text === "{") braces++;
    else if (token.text === "}") braces = Math.max(0, braces - 1);
    else if (token.text === "let") lets++;
    else if (token.text === "in") lets = Math.max(0, lets - 1);
    else if (token.text === ";" && late && braces + lets === 0) return;
  }
}

/** `def`, `data C = …` and `printname` play no part in parsing or wording. */
function passOver(tokens: Tokens): Judgement[] {
  parseName(tokens);
  for (let braces = 0; braces > 0 || !tokens.sees("="); tokens.next()) {
    if (tokens.sees(";") || tokens.peek().kind === "end") throw tokens.unexpected('"="');
    braces += Number(tokens.sees("{")) - Number(tokens.sees("}"));
  }
  tokens.expect("=");
  if (!tokens.sees(";")) parseTerm(tokens);
  return [];
}

/** A name, where `[C]` stands for `ListC`. */
function parseName(tokens: Tokens): Token {
  if (!tokens.accept("[")) return tokens.take("name");
  const element = tokens.take("name");
  tokens.expect("]");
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

const MAX_BASE_LENGTH = 100;

/** `cat [C] {n}` stands for `ListC` with its functions `BaseC` and `ConsC`. */
function parseCategory(tokens: Tokens): Judgement[] {
  const isList = tokens.accept("[");
  const at = tokens.take("name");
  const context = parseContext(tokens);
  if (!isList) return [{ kind: "cat", at, name: at.text }];
  tokens.expect("]");
  let length = 0;
  if (tokens.accept("{")) {
    const count = tokens.take("number");
    length = Number(count.text);
    if (!Number.isInteger(length) || length > MAX_BASE_LENGTH) {
      throw new Mistake("syntax", count, `a list's base has 0 to ${MAX_BASE_LENGTH} elements`);
    }
    tokens.expect("}");
  }
  const element: Term = { kind: "name", at, name: at.text };
  const list: Term = { kind: "name", at, name: `List${at.text}` };
  const builder = (prefix: string, args: Term[]): Judgement => {
    const type = [...context, ...args].reduceRight<Term>(
      (range, domain) => ({ kind: "functionType", at, variable: "_", domain, range }),
      list,
    );
    return { kind: "fun", at, name: prefix + at.text, type };
  };
  return [
    { kind: "cat", at, name: list.name },
    builder(
      "Base",
      Array.from({ length }, () => element),
    ),
    builder("Cons", [element, list]),
  ];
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

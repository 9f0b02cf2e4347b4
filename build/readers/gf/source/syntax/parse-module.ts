/** A module's header and body, and recovery from a mistake in the body. */
import { Mistake } from "../../../../mistakes.ts";
import type { SourceFile } from "../../../../source-file.ts";
import type { Reporter } from "../reporter.ts";
import { parseJudgement, parseName, seesKeyword } from "./parse-judgement.ts";
import { Tokens } from "./tokens.ts";
import type { Header, Inheritance, Judgement, ModuleSyntax, Opening } from "./tree.ts";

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
    if (!tokens.sees(";") && !tokens.atEnd()) {
      if (tokens.accept("open")) module.opens = tokens.until("in", ",", () => parseOpening(tokens));
      tokens.expect("{");
      module.judgements = parseBody(tokens, reporter);
    }
    while (tokens.accept(";"));
    if (!tokens.atEnd()) throw tokens.unexpected("the end of the file");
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

function parseBody(tokens: Tokens, reporter: Reporter): Judgement[] {
  const judgements: Judgement[] = [];
  let keyword: string | undefined;
  let intact = true;
  while (!tokens.accept("}")) {
    if (tokens.atEnd()) {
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

/** The names that the judgement ahead was meant to introduce, as far as one can tell. */
function brokenNames(tokens: Tokens, isParameter: boolean): Judgement[] {
  const names = [tokens.peek()];
  for (let ahead = 1; !tokens.sees(";", ahead) && !tokens.atEnd(ahead); ahead++) {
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
    if (late && braces === 0 && tokens.sees("}") && tokens.atEnd(1)) return;
    tokens.next();
    if (token.kind !== "sign") continue;
    if (token.text === "{") braces++;
    else if (token.text === "}") braces = Math.max(0, braces - 1);
    else if (token.text === "let") lets++;
    else if (token.text === "in") lets = Math.max(0, lets - 1);
    else if (token.text === ";" && late && braces + lets === 0) return;
  }
}

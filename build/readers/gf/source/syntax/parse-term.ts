/** Terms, by recursive descent from the loosest operator to the tightest. */
import { Mistake, type Position } from "../../../../mistakes.ts";
import { parseArgumentPattern, parsePattern } from "./parse-pattern.ts";
import type { Token, Tokens } from "./tokens.ts";
import type { Case, Field, Pattern, Term } from "./tree.ts";

export function parseTerm(tokens: Tokens): Term {
  const at = tokens.peek();
  if (tokens.accept("\\")) {
    const variables = tokens.separated(",", () => parseVariable(tokens));
    tokens.expect("->");
    return lambdas(variables, parseTerm(tokens));
  }
  if (tokens.accept("\\\\")) return parseTableLambda(tokens);
  if (tokens.accept("let")) {
    const braced = tokens.accept("{");
    const bindings = parseFields(tokens, braced ? "}" : "in");
    if (braced) tokens.expect("in");
    return lets(bindings, parseTerm(tokens));
  }
  if (startsHypothesis(tokens)) {
    const { variables, type } = parseHypothesis(tokens);
    tokens.expect("->");
    return variables.reduceRight<Term>(
      (range, { text }) => ({ kind: "functionType", at, variable: text, domain: type, range }),
      parseTerm(tokens),
    );
  }
  const left = parseConcatenation(tokens);
  if (tokens.accept("->")) {
    return { kind: "functionType", at, variable: "_", domain: left, range: parseTerm(tokens) };
  }
  if (tokens.accept("=>")) return { kind: "tableType", at, domain: left, range: parseTerm(tokens) };
  const parts = [left];
  while (tokens.accept("|")) {
    parts.push(startsOpenEnded(tokens) ? parseTerm(tokens) : parseConcatenation(tokens));
  }
  const term: Term = parts.length > 1 ? { kind: "variants", at, parts } : left;
  if (!tokens.accept("where")) return term;
  tokens.expect("{");
  return lets(parseFields(tokens, "}"), term);
}

/** These forms reach as far to the right as they can. */
function startsOpenEnded(tokens: Tokens): boolean {
  return tokens.sees("\\") || tokens.sees("\\\\") || tokens.sees("let");
}

/** A name or `_`, in braces if the argument is implicit. */
export function parseVariable(tokens: Tokens): Token {
  if (!tokens.accept("{")) return tokens.sees("_") ? tokens.next() : tokens.take("name");
  return tokens.closed(parseVariable(tokens), "}");
}

export function lambdas(variables: Token[], term: Term): Term {
  return variables.reduceRight<Term>(
    (body, at) => ({ kind: "lambda", at, variable: at.text, body }),
    term,
  );
}

function parseTableLambda(tokens: Tokens): Term {
  const variables = tokens.separated(",", () => parseVariable(tokens));
  tokens.expect("=>");
  return variables.reduceRight<Term>((body, at) => {
    const anything: Pattern = { kind: "wildcard", at };
    const pattern: Pattern = { kind: "alias", at, variable: at.text, pattern: anything };
    return { kind: "table", at, cases: [{ pattern: at.text === "_" ? anything : pattern, body }] };
  }, parseTerm(tokens));
}

function lets(bindings: Binding[], term: Term): Term {
  return bindings
    .map(defined)
    .reduceRight<Term>((body, binding) => ({ kind: "let", at: binding.at, binding, body }), term);
}

/** Whether `(x, y : T)` comes next. */
export function startsHypothesis(tokens: Tokens): boolean {
  if (!tokens.sees("(")) return false;
  let ahead = 1;
  const signs = ["_", ",", "{", "}"];
  while (tokens.seesName(ahead) || signs.some((sign) => tokens.sees(sign, ahead))) ahead++;
  // Inside open braces, the colon belongs to a record type.
  const before = Array.from({ length: ahead }, (_, n) => tokens.peek(n).text);
  return tokens.sees(":", ahead) && before.lastIndexOf("{") <= before.lastIndexOf("}");
}

export function parseHypothesis(tokens: Tokens): { variables: Token[]; type: Term } {
  tokens.expect("(");
  const variables: Token[] = [];
  while (!tokens.accept(":")) {
    const token = tokens.next();
    if (token.kind === "name" || token.text === "_") variables.push(token);
  }
  return { variables, type: tokens.closed(parseTerm(tokens), ")") };
}

function parseConcatenation(tokens: Tokens): Term {
  const parts = tokens.separated("++", () => {
    const pieces = tokens.separated("+", () => parseSelection(tokens));
    return joined("glue", pieces);
  });
  return joined("concatenate", parts);
}

function joined(kind: "glue" | "concatenate", parts: Term[]): Term {
  return parts.length === 1 ? parts[0]! : { kind, at: parts[0]!.at, parts };
}

function parseSelection(tokens: Tokens): Term {
  let left = parseApplication(tokens);
  for (;;) {
    const { at } = left;
    if (tokens.accept("!")) {
      left = { kind: "select", at, table: left, key: parseApplication(tokens) };
    } else if (tokens.accept("**")) {
      left = { kind: "extend", at, left, right: parseApplication(tokens) };
    } else if (tokens.accept("*")) {
      const parts = [left, ...tokens.separated("*", () => parseApplication(tokens))];
      left = { kind: "recordType", at, fields: tuple(parts) };
    } else {
      return left;
    }
  }
}

function tuple(parts: Term[]): Field[] {
  return parts.map((term, index) => ({ at: term.at, label: `p${index + 1}`, term }));
}

function parseApplication(tokens: Tokens): Term {
  const head = parseKeywordForm(tokens) ?? parseProjection(tokens);
  const args: Term[] = [];
  while (startsAtom(tokens)) args.push(parseProjection(tokens));
  return args.length === 0 ? head : { kind: "apply", at: head.at, head, args };
}

function parseKeywordForm(tokens: Tokens): Term | undefined {
  const at = tokens.peek();
  if (tokens.accept("table")) {
    const domain =
      tokens.sees("{") && !startsRecordType(tokens) ? undefined : parseProjection(tokens);
    if (domain && tokens.accept("[")) {
      return { kind: "valueTable", at, domain, values: parseTerms(tokens, "]") };
    }
    return { kind: "table", at, domain, cases: parseCases(tokens) };
  }
  if (tokens.accept("case")) {
    const key = parseTerm(tokens);
    tokens.expect("of");
    return { kind: "select", at, table: { kind: "table", at, cases: parseCases(tokens) }, key };
  }
  for (const kind of ["variants", "strs"] as const) {
    if (!tokens.accept(kind)) continue;
    tokens.expect("{");
    return { kind, at, parts: parseTerms(tokens, "}") };
  }
  if (tokens.accept("pre")) return parsePre(tokens, at);
  if (tokens.accept("#")) return { kind: "pattern", at, pattern: parseArgumentPattern(tokens) };
  if (tokens.accept("pattern")) {
    return { kind: "patternType", at, matches: parseProjection(tokens) };
  }
  if (tokens.accept("lin") || tokens.accept("lincat")) {
    return { kind: "lock", at, category: tokens.take("name").text, term: parseProjection(tokens) };
  }
  return undefined;
}

function startsRecordType(tokens: Tokens): boolean {
  return tokens.seesName(1) && tokens.sees(":", 2);
}

function parseTerms(tokens: Tokens, closer: string): Term[] {
  return tokens.until(closer, ";", () => parseTerm(tokens));
}

function parseCases(tokens: Tokens): Case[] {
  tokens.expect("{");
  if (tokens.sees("}")) throw tokens.unexpected("a pattern");
  return tokens.until("}", ";", () => {
    const pattern = parsePattern(tokens);
    tokens.expect("=>");
    return { pattern, body: parseTerm(tokens) };
  });
}

/** `pre {"a" | "e" => "an" ; _ => "a"}`, or the older `pre {"a" ; "an" / strs {"a" ; "e"}}`. */
function parsePre(tokens: Tokens, at: Position): Term {
  let ahead = 1;
  while (!["=>", ";", "}"].some((sign) => tokens.sees(sign, ahead))) {
    if (tokens.atEnd(ahead++)) break;
  }
  if (tokens.sees("=>", ahead)) {
    const cases = parseCases(tokens);
    const alternatives = cases.slice(0, -1).map(({ pattern, body }) => {
      return { form: body, prefixes: { kind: "pattern", at: pattern.at, pattern } satisfies Term };
    });
    return { kind: "pre", at, otherwise: cases.at(-1)!.body, alternatives };
  }
  tokens.expect("{");
  const otherwise = parseTerm(tokens);
  if (!tokens.sees("}")) tokens.expect(";");
  const alternatives = tokens.until("}", ";", () => {
    const form = parseTerm(tokens);
    tokens.expect("/");
    return { form, prefixes: parseTerm(tokens) };
  });
  return { kind: "pre", at, otherwise, alternatives };
}

export function parseProjection(tokens: Tokens): Term {
  let record = parseAtom(tokens);
  while (tokens.accept(".")) {
    const label = tokens.accept("$") ? `$${tokens.take("number").text}` : tokens.take("name").text;
    record = { kind: "project", at: record.at, record, label };
  }
  return record;
}

const OPENERS = ["(", "{", "[", "<", "?", "Type", "PType", "Str", "Strs", "Tok"];

export function startsAtom(tokens: Tokens): boolean {
  return tokens.seesOperand(OPENERS);
}

function parseAtom(tokens: Tokens): Term {
  if (tokens.sees("_")) return { kind: "hole", at: tokens.next() };
  if (!startsAtom(tokens)) throw tokens.unexpected("an expression");
  const at = tokens.next();
  if (at.kind === "name") return { kind: "name", at, name: at.text };
  if (at.kind === "string") return { kind: "string", at, text: at.text };
  if (at.kind === "number") return { kind: "number", at, value: Number(at.text) };
  switch (at.text) {
    case "(":
      return tokens.closed(parseTerm(tokens), ")");
    case "{":
      return parseRecord(tokens, at);
    case "[":
      return tokens.closed(parseBracketed(tokens, at), "]");
    case "<":
      return parseTuple(tokens, at);
    case "?":
      return { kind: "hole", at };
    case "Type":
    case "PType":
    case "Strs":
      return { kind: "sort", at, sort: at.text };
    default:
      return { kind: "sort", at, sort: "Str" };
  }
}

/** `[]`, `["some words"]`, or the list category `[C]`, whose arguments play no part. */
function parseBracketed(tokens: Tokens, at: Position): Term {
  if (tokens.sees("]")) return { kind: "string", at, text: "" };
  if (!tokens.seesName()) return { kind: "string", at, text: tokens.take("string").text };
  const name = `List${tokens.next().text}`;
  while (startsAtom(tokens)) parseAtom(tokens);
  return { kind: "name", at, name };
}

function parseTuple(tokens: Tokens, at: Position): Term {
  if (tokens.accept(">")) return { kind: "record", at, fields: [] };
  const parts = tokens.separated(",", () => parseTerm(tokens));
  if (parts.length === 1 && tokens.accept(":")) {
    return tokens.closed({ kind: "typed", at, term: parts[0]!, type: parseTerm(tokens) }, ">");
  }
  return tokens.closed({ kind: "record", at, fields: tuple(parts) }, ">");
}

function parseRecord(tokens: Tokens, at: Position): Term {
  // Braces around a lone term mark an implicit argument of a dependent type.
  if (tokens.seesName() && tokens.sees("}", 1)) return tokens.closed(parseAtom(tokens), "}");
  const bindings = parseFields(tokens, "}");
  if (bindings.length === 0 || bindings.some(({ term }) => term)) {
    return { kind: "record", at, fields: bindings.map(defined) };
  }
  const fields = bindings.map((field) => ({ at: field.at, label: field.label, term: field.type! }));
  return { kind: "recordType", at, fields };
}

/** A field with a type, a value or both. */
type Binding = Omit<Field, "term"> & { term?: Term };

function parseFields(tokens: Tokens, closer: string): Binding[] {
  const groups = tokens.until(closer, ";", () => {
    const labels = tokens.separated(",", () => tokens.take("name"));
    const type = tokens.accept(":") ? parseTerm(tokens) : undefined;
    if (!type && !tokens.sees("=")) throw tokens.unexpected('"=" or ":"');
    const term = tokens.accept("=") ? parseTerm(tokens) : undefined;
    return labels.map((at) => ({ at, label: at.text, type, term }));
  });
  return groups.flat();
}

function defined({ term, ...binding }: Binding): Field {
  if (term) return { ...binding, term };
  throw new Mistake("syntax", binding.at, `"${binding.label}" has a type but no value`);
}

import type { Tokens } from "./tokens.ts";
import type { Pattern, Term } from "./tree.ts";

const OPENERS = ["_", "?", "[", "#", "{", "<", "(", "-"];

/** As in GF, `|` and `+` bind equally and to the left: `"a" | "b" + x` is `("a" | "b") + x`. */
export function parsePattern(tokens: Tokens): Pattern {
  const at = tokens.peek();
  let left = parseOperand(tokens);
  for (;;) {
    if (tokens.accept("+")) {
      left = { kind: "sequence", at, left, right: parseOperand(tokens) };
    } else if (tokens.accept("|")) {
      const earlier = left.kind === "either" ? left.options : [left];
      left = { kind: "either", at, options: [...earlier, parseOperand(tokens)] };
    } else {
      return left;
    }
  }
}

function parseOperand(tokens: Tokens): Pattern {
  const bare = tokens.seesName();
  const pattern = parseArgumentPattern(tokens);
  if (tokens.accept("*")) return { kind: "repeat", at: pattern.at, pattern };
  if (bare && pattern.kind === "name") {
    while (tokens.seesOperand(OPENERS)) pattern.args.push(parseArgumentPattern(tokens));
  }
  return pattern;
}

/** A pattern that can be a constructor's argument without brackets. */
export function parseArgumentPattern(tokens: Tokens): Pattern {
  if (!tokens.seesOperand(OPENERS)) throw tokens.unexpected("a pattern");
  const at = tokens.next();
  if (at.kind === "string") return { kind: "string", at, text: at.text };
  if (at.kind === "number") return { kind: "number", at, value: Number(at.text) };
  if (at.kind === "name") {
    if (tokens.accept("@")) {
      return { kind: "alias", at, variable: at.text, pattern: parseArgumentPattern(tokens) };
    }
    if (!tokens.accept(".")) return { kind: "name", at, name: at.text, args: [] };
    return { kind: "name", at, module: at.text, name: tokens.take("name").text, args: [] };
  }
  switch (at.text) {
    case "?":
      return { kind: "character", at };
    case "[":
      return { kind: "character", at, among: tokens.closed(tokens.take("string").text, "]") };
    case "#":
      return { kind: "macro", at, term: parseMacroName(tokens) };
    case "-":
      return { kind: "not", at, pattern: parseArgumentPattern(tokens) };
    case "{":
      return {
        kind: "record",
        at,
        fields: tokens.until("}", ";", () => parseFields(tokens)).flat(),
      };
    case "<": {
      const parts = tokens.until(">", ",", () => parsePattern(tokens));
      const fields = parts.map((pattern, n) => ({ label: `p${n + 1}`, pattern }));
      return { kind: "record", at, fields };
    }
    case "(":
      return tokens.closed(parsePattern(tokens), ")");
    default:
      return { kind: "wildcard", at };
  }
}

function parseMacroName(tokens: Tokens): Term {
  const at = tokens.take("name");
  const name: Term = { kind: "name", at, name: at.text };
  if (!tokens.accept(".")) return name;
  return { kind: "project", at, record: name, label: tokens.take("name").text };
}

function parseFields(tokens: Tokens): { label: string; pattern: Pattern }[] {
  const labels = tokens.separated(",", () => tokens.take("name").text);
  tokens.expect("=");
  const pattern = parsePattern(tokens);
  return labels.map((label) => ({ label, pattern }));
}

/** Reads a regular expression, in JavaScript's Unicode syntax, into a tree. */

export type Term =
  /** One character, or an assertion such as `\b`: something with no choice in it. */
  | { kind: "simple"; source: string }
  | { kind: "choice"; branches: Term[][] }
  | { kind: "group"; number: number; body: Term }
  | { kind: "look"; behind: boolean; negated: boolean; body: Term }
  | { kind: "reference"; group: number | string }
  | { kind: "repeat"; least: number; most: number; lazy: boolean; body: Term };

export interface Syntax {
  term: Term;
  /** Each group's name, if it has one. Group 0 is the whole match. */
  groups: (string | undefined)[];
}

const MAX_DEPTH = 100;

const TOKEN = new RegExp(
  [
    String.raw`\[(?:\\.|[^\]\\])*\]`,
    String.raw`\\(?:[pPu]\{[^}]*\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|u\w{4}|x\w\w|c\w|k<[^>]*>|\d+|.)`,
    String.raw`\((?:\?(?:<?[=!]|<[^>]*>|[^:]*:))?`,
    String.raw`(?:[*+?]|\{[\d,]+\})\??`,
    ".",
  ].join("|"),
  "gsu",
);
const QUANTIFIER = /^(?:([*+?])|\{(\d+)(,?)(\d*)\})(\??)$/;

/** Throws a `SyntaxError` whose message ends in the cause. */
export function readPattern(source: string): Syntax {
  // What follows relies on the host's having checked the syntax.
  const tokens = (new RegExp(source, "u").source.match(TOKEN) ?? []).toReversed();
  const groups: Syntax["groups"] = [undefined];

  const choice = (depth: number): Term => {
    if (depth > MAX_DEPTH) throw new SyntaxError(`groups are nested more than ${MAX_DEPTH} deep`);
    const branches: Term[][] = [[]];
    for (let token = tokens.pop(); token !== undefined && token !== ")"; token = tokens.pop()) {
      const branch = branches.at(-1)!;
      if (token === "|") branches.push([]);
      else if (token.startsWith("(")) branch.push(group(token, depth + 1));
      else if (QUANTIFIER.test(token)) branch.push(repeat(token, branch.pop()!));
      else branch.push(single(token));
    }
    return { kind: "choice", branches };
  };

  const group = (opening: string, depth: number): Term => {
    if (opening === "(?:") return choice(depth);
    if (opening.endsWith(":")) throw new SyntaxError("flags are not supported");
    if (/[=!]$/.test(opening)) {
      const [behind, negated] = [opening.includes("<"), opening.includes("!")];
      return { kind: "look", behind, negated, body: choice(depth) };
    }
    const number = groups.push(opening.slice(3, -1) || undefined) - 1;
    return { kind: "group", number, body: choice(depth) };
  };

  return { term: choice(0), groups };
}

function single(source: string): Term {
  if (/^\\[1-9]/.test(source)) return { kind: "reference", group: Number(source.slice(1)) };
  if (source.startsWith("\\k")) return { kind: "reference", group: source.slice(3, -1) };
  return { kind: "simple", source };
}

function repeat(quantifier: string, body: Term): Term {
  const [, sign, from, comma, to, lazy] = QUANTIFIER.exec(quantifier)!;
  const least = sign ? Number(sign === "+") : Number(from);
  const most = sign === "?" ? 1 : sign || comma ? Number(to || Infinity) : least;
  return { kind: "repeat", least, most, lazy: lazy === "?", body };
}

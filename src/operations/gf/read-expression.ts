/** Reads a tree in GF's notation: `f a (g b)`, `"text"`, `12`, `2.5`, `?` and `\x -> body`. */
import type { Budget } from "../../budget.ts";
import { HedgerowError, quote } from "../../errors.ts";
import { type Expression, type Node, PLAIN_NAME } from "./expression.ts";

const STEPS_PER_WORD = 6;

const WORD = new RegExp(
  [
    /->|[(){}\\,]|\?\d*/.source,
    /-?\d+(?:\.\d+)?(?:[eE][-+]?\d{1,3})?/.source,
    /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'/.source,
    PLAIN_NAME,
  ].join("|"),
  "y",
);
const SPACE = /\s*/y;
const ESCAPED: Record<string, string> = { n: "\n", t: "\t", r: "\r" };

/** Braces mark implicit arguments, which are arguments like any other here. */
const CLOSERS = new Map([
  ["(", ")"],
  ["{", "}"],
]);

/** An open bracket, or the whole text. */
interface Group {
  closer: string;
  /** The node that is being applied, once it has been read. */
  head?: number;
  binds: string[];
}

/** Every name comes back as a function: `checkExpression` tells variables and unknowns apart. */
export function readExpression(text: string, budget: Budget): Expression {
  const words = new Words(text, budget);
  const nodes: Expression = [];
  const groups: Group[] = [{ closer: "", binds: [] }];
  const attach = (position: number): void => {
    const group = groups.at(-1);
    if (group?.head !== undefined) nodes[group.head]!.args.push(position);
    else if (group !== undefined) group.head = position;
  };
  for (let group = groups.at(-1); group !== undefined; group = groups.at(-1)) {
    const word = words.next();
    const leaf = leafOf(word);
    if (leaf !== undefined) attach(nodes.push(leaf) - 1);
    else if (CLOSERS.has(word)) groups.push({ closer: CLOSERS.get(word)!, binds: [] });
    else if (group.head === undefined && word === "\\") readBinders(words, group.binds);
    else if (group.head === undefined) words.expected("a function, a literal or ?");
    else if (word !== group.closer) words.expected(describe(group.closer));
    else {
      const head = nodes[group.head]!;
      if (group.binds.length > 0) {
        head.binds = group.binds.concat(head.binds ?? []);
        budget.spend(head.binds.length);
      }
      groups.pop();
      attach(group.head);
    }
  }
  return nodes;
}

function readBinders(words: Words, binds: string[]): void {
  for (let separator = ","; separator !== "->";) {
    if (separator !== ",") words.expected('"," or "->"');
    const variable = leafOf(words.next());
    if (variable?.kind !== "function") words.expected("the name of a variable");
    binds.push(variable.text);
    separator = words.next();
  }
}

function leafOf(word: string): Node | undefined {
  if (word.startsWith("?")) return node("hole", "?");
  if (word.startsWith('"')) return node("String", unquoted(word));
  if (word.startsWith("'")) return node("function", unquoted(word));
  if (/^-?\d/.test(word)) return node(/[.e]/i.test(word) ? "Float" : "Int", word);
  return /^[^-(){}\\,]/.test(word) ? node("function", word) : undefined;
}

function node(kind: Node["kind"], text: string): Node {
  return { kind, text, args: [] };
}

function unquoted(word: string): string {
  return word.slice(1, -1).replace(/\\([^])/g, (_, escaped: string) => ESCAPED[escaped] ?? escaped);
}

function describe(word: string): string {
  return word === "" ? "the end" : quote(word);
}

class Words {
  private start = 0;
  private end = 0;

  constructor(
    private readonly text: string,
    private readonly budget: Budget,
  ) {}

  /** Gives "" at the end. */
  next(): string {
    SPACE.lastIndex = this.end;
    SPACE.test(this.text);
    this.start = this.end = WORD.lastIndex = SPACE.lastIndex;
    if (this.start === this.text.length) return "";
    const found = WORD.test(this.text);
    this.end = found ? WORD.lastIndex : this.start + 1;
    const word = this.text.slice(this.start, this.end);
    if (!found) this.expected(/["']/.test(word) ? "a quotation that ends" : "a name or a literal");
    this.budget.spend(STEPS_PER_WORD + word.length / (word.includes("\\") ? 2 : 8));
    return word;
  }

  expected(what: string): never {
    const found = describe(this.text.slice(this.start, this.end));
    throw new HedgerowError(
      "bad-expression",
      `The expression has ${found} at offset ${this.start}, where ${what} should be.`,
      'An expression looks like: Pred (This Wine) (Price 12 "EUR")',
    );
  }
}

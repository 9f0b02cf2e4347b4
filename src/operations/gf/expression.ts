/** GF's abstract syntax trees, and how GF writes them. */
import { canonicalLiteral, isLiteral, type LiteralCategory } from "../../text/literals.ts";

export interface Node {
  /** A hole, `?`, stands for any tree. An unknown is a name that the grammar lacks. */
  kind: "function" | "variable" | "hole" | "unknown" | LiteralCategory;
  /** A name, or a literal as it was typed. */
  text: string;
  /** Positions in the expression. */
  args: number[];
  /** The variables of the lambdas around it, outermost first. */
  binds?: string[];
}

/** A tree as a list in which parents come before their children, so that no walk recurses. */
export type Expression = Node[];

/** The letters are those of Latin-1. Any other name is written between single quotes. */
export const PLAIN_NAME = "[A-Za-z_À-ÖØ-öø-ÿ][\\w'À-ÖØ-öø-ÿ]*";

const IS_PLAIN = new RegExp(`^${PLAIN_NAME}$`);

const ESCAPES: Record<string, string> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** A tree that parsing found, such as `Pred (This Wine) Warm`. Those have no lambdas. */
export function showExpression(expression: Expression): string {
  let shown = "";
  const pending: (number | string)[] = [0];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (typeof next === "string") {
      shown += next;
      continue;
    }
    const node = expression[next]!;
    const bracketed = next > 0 && node.args.length > 0;
    shown += bracketed ? `(${showHead(node)}` : showHead(node);
    if (bracketed) pending.push(")");
    for (let n = node.args.length - 1; n >= 0; n--) pending.push(node.args[n]!, " ");
  }
  return shown;
}

/** A node without its arguments. */
export function showHead({ kind, text }: Node): string {
  if (kind === "hole") return "?";
  if (kind === "String") return quoted(text, '"');
  if (isLiteral(kind)) return canonicalLiteral(kind, text);
  return IS_PLAIN.test(text) ? text : quoted(text, "'");
}

function quoted(text: string, mark: string): string {
  const escape = (found: string): string =>
    ESCAPES[found] ?? (found === mark || found === "\\" ? `\\${found}` : found);
  return mark + text.replace(/["'\\\n\t\r]/g, escape) + mark;
}

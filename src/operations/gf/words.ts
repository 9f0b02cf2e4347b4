/** From the symbols of a wording to its words: `pre` is resolved and the marks are applied. */
import type { Budget } from "../../budget.ts";
import {
  Kind,
  kindOf,
  type Linearization,
  Mark,
  operandOf,
  SPELT_MARKS,
} from "../../tables/linearization.ts";
import { isLiteral } from "../../text/literals.ts";
import { type Node, showHead } from "./expression.ts";
import type { Symbols } from "./linearizer.ts";

export interface Word {
  text: string;
  /** What lies between it and the word before. Soft glue may also be typed as a space. */
  before: "space" | "glue" | "soft glue";
  /** The leaf of the tree that it shows, unless it is a token of the grammar. */
  leaf: Node | undefined;
}

const STEPS_PER_WORD = 4;
const BYTES_PER_WORD = 128;

/** Gives `undefined` if a `pre` takes a form that does not exist. Uses up `symbols`. */
export function wordsOf(
  symbols: Symbols,
  table: Linearization,
  strict: boolean,
  budget: Budget,
): Word[] | undefined {
  // From right to left, since the form of a `pre` depends on the word after it.
  const pieces: (Word | Mark)[] = [];
  let following: Word | undefined;
  for (let symbol = symbols.pop(); symbol !== undefined; symbol = symbols.pop()) {
    budget.spend(1);
    if (typeof symbol === "number" && kindOf(symbol) === Kind.Pre) {
      const form = formBefore(following, operandOf(symbol), table, strict, budget);
      for (const part of table.sequences.list(form)) symbols.push(part);
      continue;
    }
    const piece = pieceOf(symbol, table, strict);
    if (piece === Mark.NonExist) return undefined;
    if (typeof piece === "object") {
      budget.spend(STEPS_PER_WORD + (piece.text.length >> 3));
      budget.claim(BYTES_PER_WORD + 4 * piece.text.length);
      if (piece.text === "") continue;
      following = piece;
    }
    pieces.push(piece);
  }
  return applyMarks(pieces.reverse());
}

function pieceOf(symbol: number | Node, table: Linearization, strict: boolean): Word | Mark {
  if (typeof symbol === "object") {
    return { text: leafText(symbol, strict), before: "space", leaf: symbol };
  }
  if (kindOf(symbol) === Kind.Mark) return operandOf(symbol) as Mark;
  if (kindOf(symbol) !== Kind.Token) return Mark.NonExist;
  const text = table.token(operandOf(symbol));
  const spelt = strict || text[0] !== "&" ? undefined : SPELT_MARKS.get(text);
  if (spelt !== undefined) return spelt === "BIND" ? Mark.Bind : Mark.Capital;
  return { text, before: "space", leaf: undefined };
}

/** GF prints numbers in its own way. Otherwise they stay as they were typed. */
function leafText(leaf: Node, strict: boolean): string {
  if (leaf.kind === "function" || leaf.kind === "unknown") return `[${leaf.text}]`;
  return strict && (leaf.kind === "Int" || leaf.kind === "Float") ? showHead(leaf) : leaf.text;
}

/** The sequence of the first alternative with a prefix that begins the word, or else the default. */
function formBefore(
  word: Word | undefined,
  pre: number,
  table: Linearization,
  strict: boolean,
  budget: Budget,
): number {
  const { firstAlternative, prefixes } = table;
  const last = firstAlternative[pre + 1]! - 1;
  if (word === undefined || word.leaf?.kind === "hole") return table.form[last]!;
  // Grammars list small letters, and expect no names: "d'Anna", not "de Anna".
  const isName = !strict && word.leaf !== undefined && isLiteral(word.leaf.kind);
  const spellings = isName ? [word.text, word.text.toLowerCase()] : [word.text];
  for (const text of spellings) {
    for (let alternative = firstAlternative[pre]!; alternative < last; alternative++) {
      for (let at = prefixes.begin(alternative); at < prefixes.end(alternative); at++) {
        budget.spend(1);
        if (text.startsWith(table.token(prefixes.values[at]!))) return table.form[alternative]!;
      }
    }
  }
  return table.form[last]!;
}

function applyMarks(pieces: (Word | Mark)[]): Word[] {
  const words: Word[] = [];
  let before: Word["before"] = "space";
  let asked: Mark | undefined;
  let shouting = false;
  for (const piece of pieces) {
    if (piece === Mark.Bind) before = "glue";
    else if (piece === Mark.SoftBind && before === "space") before = "soft glue";
    else if (piece === Mark.Capital || piece === Mark.AllCapitals) asked = piece;
    else if (typeof piece === "object") {
      shouting = asked === Mark.AllCapitals || (shouting && before !== "space");
      if (shouting) piece.text = piece.text.toUpperCase();
      else if (asked === Mark.Capital) piece.text = capitalised(piece.text);
      piece.before = before;
      words.push(piece);
      before = "space";
      asked = undefined;
    }
  }
  return words;
}

export function capitalised(text: string): string {
  const [first = ""] = text;
  return first.toUpperCase() + text.slice(first.length);
}

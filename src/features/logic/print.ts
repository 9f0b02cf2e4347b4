import { offerExemplar } from "../../support/exemplars.ts";
import { subterms, type Term } from "./term.ts";

/** What is still to be printed: text, a term, or the end of some binders' scope. */
type Piece = string | Term | { kind: "leave"; binders: number };
type Binding = Extract<Term, { kind: "binder" }>;

const PREFIXES = { lambda: "\\", all: "all ", exists: "exists " };

/** A term in NLTK's notation. A bound variable keeps its name unless that would capture another. */
export function printTerm(term: Term): string {
  return new Printer(term).print();
}

/** The same for two terms exactly when they differ only in the names of bound variables. */
export function termKey(term: Term): string {
  return subterms(term).map(nodeKey).join(" ");
}

function nodeKey(term: Term): string {
  if (term.kind === "bound") return String(term.index);
  if (term.kind === "binder") return term.binder;
  if (term.kind === "connective") return term.connective;
  return "name" in term ? `${term.name.length}:${term.name}` : term.kind;
}

class Printer {
  /** The names of the variables in scope, innermost last. */
  private readonly scope: string[] = [];
  /** Those, and the term's free names. */
  private readonly taken = new Set<string>();
  private readonly lastSuffix = new Map<string, number>();

  constructor(private readonly term: Term) {
    offerExemplar(this);
    for (const part of subterms(term)) if (part.kind === "name") this.taken.add(part.name);
  }

  print(): string {
    let text = "";
    const pending: Piece[] = [this.term];
    for (let piece = pending.pop(); piece !== undefined; piece = pending.pop()) {
      if (typeof piece === "string") text += piece;
      else if (piece.kind === "leave") this.leave(piece.binders);
      else for (const next of this.piecesOf(piece).reverse()) pending.push(next);
    }
    return text;
  }

  private piecesOf(term: Term): Piece[] {
    switch (term.kind) {
      case "bound":
        return [this.scope.at(-1 - term.index)!];
      case "not":
        return ["-", term.parts[0]!];
      case "binder":
        return this.binding(term);
      case "connective":
        return ["(", ...separated(operandsOf(term), ` ${term.connective} `), ")"];
      case "apply":
        return application(term);
      default:
        return [term.name];
    }
  }

  /** Like binders in a row are written once: `\x y.E`. */
  private binding(first: Binding): Piece[] {
    const names: string[] = [];
    let body: Term = first;
    for (; body.kind === "binder" && body.binder === first.binder; body = body.parts[0]!) {
      names.push(this.enter(body.name));
    }
    const prefix = `${PREFIXES[first.binder]}${names.join(" ")}.`;
    return [prefix, body, { kind: "leave", binders: names.length }];
  }

  /** A new name keeps its letter, which tells individuals, events and functions apart. */
  private enter(wish: string): string {
    const letter = wish[0]!;
    let name = wish;
    while (this.taken.has(name)) {
      const suffix = (this.lastSuffix.get(letter) ?? 0) + 1;
      this.lastSuffix.set(letter, suffix);
      name = letter + suffix;
    }
    this.taken.add(name);
    this.scope.push(name);
    return name;
  }

  private leave(binders: number): void {
    for (let n = 0; n < binders; n++) this.taken.delete(this.scope.pop()!);
  }
}

/** Runs of `&`, or of `|`, are written flat. */
function operandsOf(term: Extract<Term, { kind: "connective" }>): Term[] {
  if (term.connective !== "&" && term.connective !== "|") return term.parts;
  const operands: Term[] = [];
  const pending: Term[] = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    if (next.kind === "connective" && next.connective === term.connective) {
      pending.push(next.parts[1]!, next.parts[0]!);
    } else operands.push(next);
  }
  return operands;
}

/** `f(a)(b)` is written `f(a,b)`. Any other head takes its arguments one at a time. */
function application(term: Term): Piece[] {
  const args: Term[] = [];
  let head = term;
  for (; head.kind === "apply"; head = head.parts[0]!) args.push(head.parts[1]!);
  args.reverse();
  if (!("parts" in head)) return [head, "(", ...separated(args, ","), ")"];
  return ["(".repeat(args.length - 1), head, "(", ...separated(args, "))("), ")"];
}

function separated(terms: Term[], separator: string): Piece[] {
  return terms.flatMap((term, index) => (index === 0 ? [term] : [separator, term]));
}

import { cached } from "../../collections.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import { Mistake, type Position } from "../../mistakes.ts";
import type { Scanner } from "./scanner.ts";

export interface Name {
  name: string;
  at: Position;
}

/** What a definition says about one node. List notation and dotted paths are already spelt out. */
export class Description {
  readonly types: Name[] = [];
  readonly strings: Name[] = [];
  readonly tags: string[] = [];
  readonly features = new Map<string, Description>();

  constructor(readonly at: Position) {}

  /** The description of a feature's value, made on first mention. */
  feature(name: string, at: Position): Description {
    return cached(this.features, name, () => new Description(at));
  }
}

/** The types that list notation stands for. */
export interface ListTypes {
  list: string;
  cons: string;
  null: string;
  diffList: string;
}

/** Reads the conjunction of terms that comes next, for the definition at `at`. */
export function readDescription(scanner: Scanner, at: Position, lists: ListTypes): Description {
  const description = new Description(at);
  new TermReader(scanner, lists).conjunction(description);
  return description;
}

class TermReader {
  private depth = 0;

  constructor(
    private readonly scanner: Scanner,
    private readonly lists: ListTypes,
  ) {}

  conjunction(node: Description): void {
    if (this.depth === SOURCE_LIMITS.tdlNesting) {
      const message = `brackets are nested more than ${SOURCE_LIMITS.tdlNesting} deep`;
      throw new Mistake("too-deep", this.scanner.position, message);
    }
    this.depth++;
    do this.term(node);
    while (this.scanner.accept("&"));
    this.depth--;
  }

  private term(node: Description): void {
    const { scanner } = this;
    const at = scanner.position;
    if (scanner.accept("[")) this.features(node);
    else if (scanner.accept("<!")) this.differenceList(node, at);
    else if (scanner.accept("<")) this.list(node, at);
    else if (scanner.accept("#")) node.tags.push(scanner.name("a tag's name"));
    else if (scanner.sees('"')) node.strings.push({ name: scanner.string(), at });
    else if (scanner.accept("'")) node.strings.push({ name: scanner.name("a symbol"), at });
    else if (scanner.sees("^")) {
      const message =
        "regular expressions as values belong to chart mapping, which is not supported";
      throw new Mistake("unsupported", at, message);
    } else node.types.push({ name: scanner.name("a type, a string, a tag, [ or <"), at });
  }

  private features(node: Description): void {
    const { scanner } = this;
    if (scanner.accept("]")) return;
    do {
      let value = node;
      do {
        const at = scanner.position;
        value = value.feature(scanner.name("a feature").toUpperCase(), at);
      } while (scanner.accept("."));
      this.conjunction(value);
    } while (scanner.accept(","));
    scanner.expect("]", '"," or "]"');
  }

  private list(node: Description, at: Position): void {
    const { scanner, lists } = this;
    let tail = node;
    let ending: string | undefined = lists.null;
    if (!scanner.sees(">")) {
      do {
        if (scanner.accept("...")) ending = lists.list;
        else tail = this.item(tail);
      } while (ending === lists.null && scanner.accept(","));
      if (ending === lists.null && scanner.accept(".")) {
        this.conjunction(tail);
        ending = undefined;
      }
    }
    if (ending !== undefined) tail.types.push({ name: ending, at });
    scanner.expect(">", '"," or ">"');
  }

  private differenceList(node: Description, at: Position): void {
    const { scanner } = this;
    node.types.push({ name: this.lists.diffList, at });
    let tail = node.feature("LIST", at);
    if (!scanner.sees("!>")) {
      do tail = this.item(tail);
      while (scanner.accept(","));
    }
    scanner.expect("!>", '"," or "!>"');
    const end = `!${at.offset}`;
    tail.tags.push(end);
    node.feature("LAST", at).tags.push(end);
  }

  /** Reads one item into a list's cell, and gives the rest of the list. */
  private item(cell: Description): Description {
    const at = this.scanner.position;
    cell.types.push({ name: this.lists.cons, at });
    this.conjunction(cell.feature("FIRST", at));
    return cell.feature("REST", at);
  }
}

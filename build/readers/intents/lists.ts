/** The lists that one language's templates use, as its tables will hold them. */
import { append } from "../../../src/support/lists.ts";
import type { List, NumberWords } from "../../../src/tables/intents.ts";
import type { Entry } from "../../../src/tables/list-entries.ts";
import { Numbering } from "../../tables/columns.ts";
import type { ListSource, ListValue, Templates } from "./model.ts";
import { builtInNumberWords } from "./number-words.ts";
import type { Pattern, Patterns } from "./patterns.ts";
import type { Template } from "./template.ts";
import { textsOf, tidySpaces } from "./wording.ts";

/** A value with more forms than this is compiled as a rule is. */
const MOST_FORMS = 2000;

export type TerminalList = Extract<ListSource, { kind: List["kind"] }>;

type Resolve = (template: Template) => Pattern;

/** A value that becomes an entry for each of its texts. */
interface Listable {
  value: ListValue;
  texts: () => string[];
}

interface Listed {
  /** Its place in `lists`. */
  index: number;
  /** The values that cannot be entries, since they hold other lists or have too many forms. */
  unlisted: { value: ListValue; pattern: Pattern }[];
}

export class ListTable {
  readonly lists: List[] = [];
  readonly numbers = new Numbering<NumberWords>();
  /** By place in `lists`. */
  private readonly values = new Map<number, Listable[]>();
  private readonly known = new Map<TerminalList, Listed>();

  constructor(
    private readonly templates: Templates,
    private readonly patterns: Patterns,
  ) {}

  add(name: string, source: TerminalList, resolve: Resolve): Listed {
    let listed = this.known.get(source);
    if (listed !== undefined) return listed;
    listed = { index: this.lists.length, unlisted: [] };
    this.known.set(source, listed);
    if (source.kind === "wildcard") this.lists.push({ kind: "wildcard", name });
    else if (source.kind === "range") {
      const language = this.numberWords(source.wordsLanguage);
      this.lists.push({ kind: "range", name, range: { ...source.range, language } });
    } else {
      this.lists.push({ kind: "values", name });
      for (const value of source.values) this.addValue(value, resolve, listed);
    }
    return listed;
  }

  /** Spells out a list. Every list has been counted by now, so this is known to be within bounds. */
  entriesOf(list: number): Entry[] {
    return (this.values.get(list) ?? []).flatMap(entriesOfValue);
  }

  private addValue(value: ListValue, resolve: Resolve, { index, unlisted }: Listed): void {
    const { template } = value;
    const { syntax } = template;
    // Plain text is not made a pattern, which would give it the case of an equal word elsewhere.
    if (syntax.kind === "text") {
      return append(this.values, index, { value, texts: () => [syntax.text] });
    }
    const pattern = resolve(template);
    if (pattern.count <= MOST_FORMS) {
      this.patterns.spend(Math.max(0, pattern.count - 1));
      append(this.values, index, { value, texts: () => formsOf(pattern) });
    } else if (value.context === undefined) {
      unlisted.push({ value, pattern });
    } else {
      const message = `a value with a context must be plain words, in at most ${MOST_FORMS} forms`;
      template.field.error("bad-list", message, "Divide it into several values.");
    }
  }

  private numberWords(code = this.templates.language): number | undefined {
    const own = code === this.templates.language ? this.templates.numbers : undefined;
    const words = own ?? builtInNumberWords(code);
    return words && this.numbers.of(words);
  }
}

function entriesOfValue({ value, texts }: Listable): Entry[] {
  const { template: _, ...given } = value;
  const entry = given.value === undefined ? { ...given, asTyped: true } : given;
  return texts().map((text) => ({ text, ...entry }));
}

function formsOf(pattern: Pattern): string[] {
  return [...new Set(textsOf(pattern).map(tidySpaces))];
}

/** The lists that one language's templates use, as its tables will hold them. */
import type { List, NumberWords } from "../../../src/tables/intents.ts";
import type { Entry } from "../../../src/tables/list-entries.ts";
import { Numbering } from "../../tables/columns.ts";
import type { ListSource, ListValue, Templates } from "./model.ts";
import { builtInNumberWords } from "./number-words.ts";
import type { Pattern, Patterns } from "./patterns.ts";
import type { Template } from "./template.ts";
import { textsOf } from "./wording.ts";

/** A value with more forms than this is compiled as a rule is. */
const MOST_FORMS = 2000;

export type TerminalList = Extract<ListSource, { kind: List["kind"] }>;

export interface Listed {
  /** Its place in `lists`. */
  index: number;
  /** The values that cannot be entries, since they hold other lists or have too many forms. */
  unlisted: { value: ListValue; pattern: Pattern }[];
}

export class ListTable {
  readonly lists: List[] = [];
  /** By place in `lists`. */
  readonly entries = new Map<number, Entry[]>();
  readonly numbers = new Numbering<NumberWords>();
  private readonly known = new Map<TerminalList, Listed>();

  constructor(
    private readonly templates: Templates,
    private readonly patterns: Patterns,
  ) {}

  add(name: string, source: TerminalList, resolve: (template: Template) => Pattern): Listed {
    let listed = this.known.get(source);
    if (listed !== undefined) return listed;
    listed = { index: this.lists.length, unlisted: [] };
    this.known.set(source, listed);
    if (source.kind === "wildcard") this.lists.push({ kind: "wildcard", name });
    else if (source.kind === "range") {
      const language = this.numberWords(source.wordsLanguage);
      this.lists.push({ kind: "range", name, range: { ...source.range, language } });
    } else {
      const entries: Entry[] = [];
      this.lists.push({ kind: "values", name });
      this.entries.set(listed.index, entries);
      for (const value of source.values) {
        const before = entries.length;
        addValue(value, resolve, entries, listed);
        this.patterns.spend(Math.max(0, entries.length - before - 1));
      }
    }
    return listed;
  }

  private numberWords(code = this.templates.language): number | undefined {
    const own = code === this.templates.language ? this.templates.numbers : undefined;
    const words = own ?? builtInNumberWords(code);
    return words && this.numbers.of(words);
  }
}

function addValue(
  value: ListValue,
  resolve: (template: Template) => Pattern,
  entries: Entry[],
  { unlisted }: Listed,
): void {
  const { template, ...given } = value;
  const entry = given.value === undefined ? { ...given, asTyped: true } : given;
  // Plain text is not made a pattern, which would give it the case of an equal word elsewhere.
  if (template.syntax.kind === "text") {
    entries.push({ text: template.syntax.text, ...entry });
    return;
  }
  const pattern = resolve(template);
  if (pattern.count <= MOST_FORMS) {
    const texts = textsOf(pattern).map((text) => text.replace(/\s+/g, " ").trim());
    for (const text of new Set(texts)) entries.push({ text, ...entry });
  } else if (value.context === undefined) {
    unlisted.push({ value, pattern });
  } else {
    const message = `a value with a context must be plain words, in at most ${MOST_FORMS} forms`;
    template.field.error("bad-list", message, "Divide it into several values.");
  }
}

import {
  BLANK_KEY,
  DEFAULT_SPELLING,
  type LexiconMeta,
  type Spelling,
} from "../../src/tables/lexicon.ts";
import { fold } from "../../src/text/fold.ts";
import { byUnits, stringColumns } from "./columns.ts";
import type { PartContent } from "./write-envelope.ts";

/** A language's terminals, numbered as `Lexicon` reads them. */
export class Terminals {
  private readonly sorted: { key: string; text: string }[];
  private readonly openNames: string[];
  private readonly writtenNumbers: Map<string, number>;
  private readonly openNumbers: Map<string, number>;

  constructor(written: Iterable<string>, open: Iterable<string> = []) {
    this.sorted = Array.from(new Set(written), (text) => ({ key: fold(text) || BLANK_KEY, text }));
    this.sorted.sort((a, b) => byUnits(a.key, b.key) || byUnits(a.text, b.text));
    this.openNames = [...new Set(open)];
    this.writtenNumbers = new Map(this.sorted.map(({ text }, number) => [text, number]));
    this.openNumbers = new Map(this.openNames.map((name, n) => [name, this.sorted.length + n]));
  }

  get count(): number {
    return this.sorted.length + this.openNames.length;
  }

  written(text: string): number {
    return this.writtenNumbers.get(text)!;
  }

  open(name: string): number {
    return this.openNumbers.get(name)!;
  }

  part(spelling: Partial<Spelling> = {}): PartContent {
    const keys = this.sorted.map(({ key }) => key);
    const texts = this.sorted.map(({ key, text }) => (text === key ? "" : text));
    const meta: LexiconMeta = {
      spelling: { ...DEFAULT_SPELLING, ...spelling },
      open: this.openNames,
    };
    return { meta, columns: { ...stringColumns("key", keys), ...stringColumns("text", texts) } };
  }
}

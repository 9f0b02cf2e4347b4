/** The sentences of treebank files in any of the formats, which are told apart by their content. */
import { addCount } from "../collections.ts";
import { type Diagnostic, Diagnostics } from "../diagnostics.ts";
import { isFirstVisit, isFolder, pathsIn } from "../files.ts";
import { SOURCE_LIMITS } from "../limits.ts";
import { Slip } from "../mistakes.ts";
import { SourceFile } from "../source-file.ts";
import { readBrackets } from "./brackets.ts";
import { clean } from "./clean.ts";
import { readConllu } from "./conllu.ts";
import { readExport } from "./export.ts";
import type { Entry, TreebankReader } from "./reader.ts";
import { readTiger } from "./tiger.ts";
import type { Sentence } from "./tree.ts";

export interface TreebankOptions {
  /** Makes a malformed tree a warning. Otherwise all of them are thrown at the end. */
  skipBad?: boolean;
  /** Leaves the trees as they are written: see `clean` for what is done otherwise. */
  asWritten?: boolean;
  /** Told, after each sentence, what share of the files has been read. */
  onProgress?: (share: number) => void;
}

/** The format whose sign comes first in a file is the file's. */
const SIGNS: [RegExp, TreebankReader][] = [
  [/^[ \t]*\(/m, readBrackets],
  [/^[ \t]*#(?:BOS|BOT|FORMAT)\s/m, readExport],
  [/^[ \t]*\d+(?:-\d+)?(?:[ \t]+\S+){7}|^# *sent_id/m, readConllu],
  [/^[ \t]*<(?:\?xml|!DOCTYPE|corpus|subcorpus|body|s\s)/m, readTiger],
];
const FORMATS = "Penn brackets, discbracket, NeGra export, TIGER-XML or CoNLL-U";
const TREEBANK_FILE =
  /\.(?:mrg|ptb|trees?|psd|(?:disc)?brackets?|dbr|export|negra|xml|conll[ux]?)(?:\.gz)?$/i;
/** After this many bad trees, the rest are only counted. */
const MOST_REPORTED = 50;

/** Reads one sentence at a time, so that a large treebank is never in memory as trees. */
export class Treebank implements Iterable<Sentence> {
  /** These three describe the latest pass over the sentences. */
  sentences = 0;
  skipped = 0;
  private diagnostics = new Diagnostics();
  private readonly leftOut = new Map<string, number>();

  constructor(
    readonly paths: readonly string[],
    private readonly options: TreebankOptions = {},
  ) {}

  /** Throws a `GrammarError` at the end if a tree was bad, or if there were none. */
  *[Symbol.iterator](): Generator<Sentence> {
    this.sentences = this.skipped = 0;
    this.diagnostics = new Diagnostics();
    this.leftOut.clear();
    const files = this.paths.flatMap((path) => this.filesAt(path));
    for (const [n, path] of files.entries()) {
      const file = SourceFile.read(path);
      let number = 0;
      for (const entry of this.entriesOf(file)) {
        const sentence = this.read(entry, entry.id ?? String(number + 1), file);
        number++;
        if (sentence) yield sentence;
        this.options.onProgress?.((n + entry.offset / file.text.length) / files.length);
      }
    }
    this.conclude();
  }

  get warnings(): Diagnostic[] {
    return this.diagnostics.all;
  }

  /** What was in the files and is not in the sentences, for the user to see. */
  get omissions(): string[] {
    const counts = [["bad trees", this.skipped] as const, ...this.leftOut];
    return counts.filter(([, count]) => count > 0).map(([what, count]) => `${what}: ${count}`);
  }

  /** Counts the sentence just read as bad after all, because it does not fit its purpose. */
  reject({ id, place }: Sentence, message: string, hint?: string): void {
    this.sentences--;
    if (++this.skipped <= MOST_REPORTED) this.report(place, `sentence ${id}: ${message}`, hint);
  }

  private readonly leaveOut = (what: string, count = 1): void => {
    if (count > 0) addCount(this.leftOut, what, count);
  };

  private filesAt(path: string, visited = new Set<string>()): string[] {
    if (!isFolder(path)) return [path];
    return (isFirstVisit(path, visited) ? pathsIn(path) : []).flatMap((inner) => {
      if (TREEBANK_FILE.test(inner) || isFolder(inner)) return this.filesAt(inner, visited);
      this.leaveOut("files without a treebank's extension");
      return [];
    });
  }

  private *entriesOf(file: SourceFile): Generator<Entry> {
    const [first] = SIGNS.map(([sign, reader]) => ({ at: file.text.search(sign), reader }))
      .filter(({ at }) => at >= 0)
      .sort((a, b) => a.at - b.at);
    let found = false;
    for (const entry of first?.reader(file) ?? []) {
      found = true;
      yield entry;
    }
    if (found) return;
    this.report({ file: file.path }, "this file holds no trees", `A treebank is in ${FORMATS}.`);
  }

  private read(entry: Entry, id: string, file: SourceFile): Sentence | undefined {
    try {
      const written = entry.read(this.leaveOut);
      if (written.words.length > SOURCE_LIMITS.sentenceWords) {
        const message = `it has ${written.words.length} words, and the limit is ${SOURCE_LIMITS.sentenceWords}`;
        throw new Slip(entry.offset, message, "Is the end of a sentence missing?");
      }
      const analysis = this.options.asWritten
        ? written
        : clean(written, entry.offset, this.leaveOut);
      this.sentences++;
      return { ...analysis, id, place: file.place(entry.offset) };
    } catch (error) {
      if (!(error instanceof Slip)) throw error;
      if (++this.skipped > MOST_REPORTED) return undefined;
      this.report(file.place(error.offset), `sentence ${id}: ${error.message}`, error.hint);
      return undefined;
    }
  }

  private report(place: Diagnostic["place"], message: string, hint?: string): void {
    this.diagnostics[this.options.skipBad ? "warn" : "error"]("bad-tree", place, message, hint);
  }

  private conclude(): void {
    const place = { file: this.paths.join(", ") };
    if (this.skipped > 0 && !this.options.skipBad) {
      const message = `bad trees: ${this.skipped} of ${this.skipped + this.sentences}`;
      this.diagnostics.error("bad-treebank", place, message, "Mend them, or pass --skip-bad.");
    } else if (this.sentences === 0 && !this.diagnostics.failed) {
      this.diagnostics.error("bad-treebank", place, "there is no tree to use here");
    }
    this.diagnostics.stopOnError();
  }
}

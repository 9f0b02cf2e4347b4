/** CoNLL-U, the format of Universal Dependencies, and CoNLL-X, which has the same columns. */
import { quote } from "../../src/errors.ts";
import { Slip } from "../mistakes.ts";
import type { Line, SourceFile } from "../source-file.ts";
import { phrasesOfDependencies } from "./dependencies.ts";
import type { Entry, LeaveOut } from "./reader.ts";
import type { Analysis, DependencyWord } from "./tree.ts";

const COLUMNS = 10;
const SENTENCE_ID = /^#\s*sent_id\s*=?\s*(.*\S)/;

export function* readConllu(file: SourceFile): Generator<Entry> {
  let id: string | undefined;
  let lines: Line[] = [];
  const finish = (): Entry => {
    const own = lines;
    const entry: Entry = { id, offset: own[0]!.offset, read: (out) => readSentence(own, out) };
    [id, lines] = [undefined, []];
    return entry;
  };
  for (const line of file.lines()) {
    const text = line.text.trim();
    const nextId = SENTENCE_ID.exec(text)?.[1];
    if (lines.length > 0 && (text === "" || nextId !== undefined)) yield finish();
    if (text.startsWith("#")) id = nextId ?? id;
    else if (text !== "") lines.push({ text, offset: line.offset });
  }
  if (lines.length > 0) yield finish();
}

function readSentence(lines: Line[], leaveOut: LeaveOut): Analysis {
  const dependencies: DependencyWord[] = [];
  const offsets: number[] = [];
  for (const { text, offset } of lines) {
    const columns = text.split(text.includes("\t") ? / *\t */ : / +/);
    if (/^\d+-\d+$/.test(columns[0]!)) leaveOut("multiword tokens (their words are kept)");
    else if (/^\d+\.\d+$/.test(columns[0]!)) leaveOut("empty nodes");
    else {
      dependencies.push(readWord(columns, dependencies.length + 1, offset));
      offsets.push(offset);
    }
  }
  const words = dependencies.map(({ form }) => form);
  return { words, dependencies, tree: phrasesOfDependencies(dependencies, offsets) };
}

function readWord(columns: string[], number: number, offset: number): DependencyWord {
  if (columns.length !== COLUMNS || columns.includes("")) {
    const message = `this line fills ${columns.filter(Boolean).length} columns, not ${COLUMNS}`;
    throw new Slip(offset, message, 'Put tabs between them, and "_" in an empty one.');
  }
  const [id, form, lemma, upos, xpos, features, head, relation] = columns;
  if (id !== String(number)) {
    const hint = "Words count from 1, and a blank line ends each sentence.";
    throw new Slip(offset, `expected word ${number}, found ${quote(id!)}`, hint);
  }
  if (!/^\d+$/.test(head!)) {
    const hint = "The seventh column is the number of a word, or 0 for the root.";
    throw new Slip(offset, `${quote(head!)} is not a head`, hint);
  }
  const word = { form, lemma, upos, xpos, features, relation, head: Number(head) - 1 };
  return word as DependencyWord;
}

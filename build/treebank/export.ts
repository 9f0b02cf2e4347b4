/** NeGra's export format (Brants 1997), versions 3 and 4: a node a line, with its parent's number. */
import { quote } from "../../src/errors.ts";
import { Slip } from "../mistakes.ts";
import type { Line, SourceFile } from "../source-file.ts";
import { badEntry, type Entry, type LeaveOut, type LinkedNode, linkNodes } from "./reader.ts";
import type { Analysis } from "./tree.ts";

const MARKER = /^\s*#(BOS|EOS|BOT|EOT|FORMAT)(?:\s+(\S+)|\s*$)/;
const PHRASE_ID = /^#([5-9]\d\d|\d{4,})$/;
/** Word, tag, morphology, edge label and parent. Version 4 has a lemma after the word. */
const COLUMNS = 5;

export function* readExport(file: SourceFile): Generator<Entry> {
  let open: { id?: string; offset: number; lines: Line[] } | undefined;
  let skipping = false;
  const unclosed = (): Entry =>
    badEntry(
      new Slip(open!.offset, "this sentence has no #EOS", "Is the file cut short?"),
      open!.id,
    );

  for (const line of file.lines()) {
    const [, marker, id] = MARKER.exec(line.text) ?? [];
    if (marker === "BOS") {
      if (open) yield unclosed();
      open = { id, offset: line.offset, lines: [] };
      skipping = false;
    } else if (marker === "EOS" && open) {
      const { lines, offset } = open;
      yield id === undefined || id === open.id
        ? { id: open.id, offset, read: (leaveOut) => readSentence(lines, leaveOut) }
        : badEntry(new Slip(line.offset, `it ends with the #EOS of ${quote(id)}`), open.id);
      open = undefined;
    } else if (marker !== undefined) {
      skipping = marker === "BOT";
    } else if (skipping || /^\s*(?:%%|$)/.test(line.text)) {
      continue;
    } else if (open) {
      open.lines.push(line);
    } else {
      yield badEntry(new Slip(line.offset, "this line is in no sentence", "Is a #BOS missing?"));
      skipping = true;
    }
  }
  if (open) yield unclosed();
}

function readSentence(lines: Line[], leaveOut: LeaveOut): Analysis {
  const rows = lines.map(({ text }) => columnsOf(text));
  // Secondary edges come in pairs, so an even number of columns means that there is a lemma.
  const lemma = rows.filter((row) => row.length % 2 === 0).length * 2 >= rows.length ? 1 : 0;
  const words: string[] = [];
  const nodes = rows.map((row, n): LinkedNode => {
    const { offset } = lines[n]!;
    const extra = row.length - COLUMNS - lemma;
    const [label, , role, parent] = row.slice(1 + lemma);
    if (extra < 0 || extra % 2 === 1 || !/^\d+$/.test(parent!)) {
      const hint = `The columns are word, ${lemma ? "lemma, " : ""}tag, morphology, edge label and parent number.`;
      throw new Slip(offset, `cannot read the ${row.length} columns of this line`, hint);
    }
    leaveOut("secondary edges", extra / 2);
    const id = PHRASE_ID.exec(row[0]!)?.[1];
    const children = id === undefined ? [words.push(row[0]!) - 1] : [];
    const phrase = { label: label!, role: role === "--" ? undefined : role, children };
    return { id: id ?? `word ${n}`, phrase, parent: parent === "0" ? undefined : parent, offset };
  });
  return { words, tree: linkNodes(nodes) };
}

function columnsOf(line: string): string[] {
  const text = line.replace(/\s%%.*/, "").trim();
  const tabbed = text.split(/ *\t\s*/);
  return tabbed.length >= COLUMNS ? tabbed : text.split(/\s+/);
}

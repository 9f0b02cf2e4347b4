/** The one way in for files: every reader gets its bytes and its text from here. */
import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { gunzipSync } from "node:zlib";
import { GrammarError, type Place } from "./diagnostics.ts";
import { SOURCE_LIMITS } from "./limits.ts";

/** A file's text, with "\n" for every kind of line end, in Unicode's composed form. */
export class SourceFile {
  readonly text: string;
  private lineStarts: number[] | undefined;

  constructor(
    readonly path: string,
    text: string,
  ) {
    this.text = text
      .replace(/^\uFEFF+/, "")
      .replace(/\r+\n|\r/g, "\n")
      .normalize("NFC");
  }

  static read(path: string): SourceFile {
    return new SourceFile(path, decodeText(readBytes(path), path));
  }

  /** The line and column of an offset into `text`. */
  place(offset: number): Place {
    this.lineStarts ??= [0, ...Array.from(this.text.matchAll(/\n/g), (end) => end.index + 1)];
    let low = 0;
    let high = this.lineStarts.length - 1;
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const start = this.lineStarts[low]!;
    const end = (this.lineStarts[low + 1] ?? this.text.length + 1) - 1;
    const excerpt = this.text.slice(start, end);
    return { file: this.path, line: low + 1, column: offset - start + 1, excerpt };
  }

  /** Each line, with the offset at which it starts. */
  *lines(): Generator<{ text: string; offset: number }> {
    for (let offset = 0; offset < this.text.length;) {
      const next = this.text.indexOf("\n", offset);
      const end = next < 0 ? this.text.length : next;
      yield { text: this.text.slice(offset, end), offset };
      offset = end + 1;
    }
  }
}

let filesRead: Set<string> | undefined;

/** Runs `work` and notes in `files` each file that it reads, so that no reader has to list them. */
export function noteReads<T>(files: Set<string>, work: () => T): T {
  const outer = filesRead;
  filesRead = files;
  try {
    return work();
  } finally {
    filesRead = outer;
  }
}

/** A file's bytes, unzipped if they are gzipped. */
export function readBytes(path: string): Uint8Array {
  filesRead?.add(path);
  try {
    const bytes = readFileSync(path);
    const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return gzipped ? gunzipSync(bytes, { maxOutputLength: SOURCE_LIMITS.bytes }) : bytes;
  } catch (error) {
    throw unreadable(path, `cannot read this file: ${(error as Error).message}`);
  }
}

/** UTF-16 if there is a mark for it, else UTF-8 if that is valid, else Latin-1. */
export function decodeText(bytes: Uint8Array, path: string): string {
  const text = decode(bytes);
  if (text.includes("\0")) {
    throw unreadable(
      path,
      "this is not a text file, or it is UTF-16 or UTF-32 that cannot be recognised",
      "Save it as UTF-8.",
    );
  }
  return text;
}

function decode(bytes: Uint8Array): string {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  try {
    return new TextDecoder("utf-8", { fatal: true }).decode(bytes);
  } catch {
    // Windows' Latin-1, which also has curly quotes. Streaming keeps some releases of Node from
    // taking a short cut that decodes those bytes as control characters.
    return new TextDecoder("windows-1252").decode(bytes, { stream: true });
  }
}

function unreadable(file: string, message: string, hint?: string): GrammarError {
  return new GrammarError([
    { severity: "error", code: "unreadable-file", place: { file }, message, hint },
  ]);
}

/** A file name's stem and lower-case extension, looking through `.gz`: `a.CFG.gz` is `a`, `.cfg`. */
export function splitName(path: string): { stem: string; extension: string } {
  const name = basename(path).replace(/\.gz$/i, "");
  const extension = extname(name);
  return { stem: basename(name, extension), extension: extension.toLowerCase() };
}

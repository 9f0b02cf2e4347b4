/** The one way in for files: every reader gets its bytes and its text from here. */
import { isUtf8 } from "node:buffer";
import { readFileSync, statSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { firstAtLeast } from "../src/support/sorted.ts";
import { type Place, refusal } from "./diagnostics.ts";
import { SOURCE_LIMITS } from "./limits.ts";

/** A line or a part of one, with the offset at which it starts in its file. */
export interface Line {
  text: string;
  offset: number;
}

/** A file's text, with "\n" for every kind of line end, in Unicode's composed form. */
export class SourceFile {
  readonly text: string;
  private lineStarts: Int32Array | undefined;

  constructor(
    readonly path: string,
    text: string,
    compose = (whole: string): string => whole.normalize("NFC"),
  ) {
    // DOS ends a file with Ctrl-Z. Files that were joined have a byte order mark at each start.
    const whole = text.endsWith("\u001a") ? text.slice(0, -1) : text;
    this.text = compose(withPlainLineEnds(whole).replace(/^\uFEFF+/gm, ""));
  }

  static read(path: string): SourceFile {
    return new SourceFile(path, decodeText(readBytes(path), path));
  }

  /** The line and column of an offset into `text`. */
  place(offset: number): Place {
    const starts = (this.lineStarts ??= startsOfLines(this.text));
    const line = firstAtLeast(starts, 1, starts.length, offset + 1);
    const start = starts[line - 1]!;
    const end = (starts[line] ?? this.text.length + 1) - 1;
    const excerpt = this.text.slice(start, end);
    return { file: this.path, line, column: offset - start + 1, excerpt };
  }

  *lines(): Generator<Line> {
    for (let offset = 0; offset < this.text.length;) {
      const next = this.text.indexOf("\n", offset);
      const end = next < 0 ? this.text.length : next;
      yield { text: this.text.slice(offset, end), offset };
      offset = end + 1;
    }
  }
}

function startsOfLines(text: string): Int32Array {
  return Int32Array.from([0, ...Array.from(text.matchAll(/\n/g), (end) => end.index + 1)]);
}

/** A file that was converted twice has CR CR LF. */
function withPlainLineEnds(text: string): string {
  return text.replace(/\r+\n?/g, (run) => (run.endsWith("\n") ? "\n" : "\n".repeat(run.length)));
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
    if (statSync(path).size <= SOURCE_LIMITS.bytes) {
      const bytes = readFileSync(path);
      const gzipped = bytes[0] === 0x1f && bytes[1] === 0x8b;
      return gzipped ? gunzipSync(bytes, { maxOutputLength: SOURCE_LIMITS.bytes }) : bytes;
    }
  } catch (error) {
    const { code, message } = error as NodeJS.ErrnoException;
    if (code !== "ERR_BUFFER_TOO_LARGE") {
      throw refusal("unreadable-file", { file: path }, `cannot read this file: ${message}`);
    }
  }
  const message = `this file holds more than ${SOURCE_LIMITS.bytes / 2 ** 20} MiB`;
  throw refusal("too-large", { file: path }, message, "A treebank can be split into several.");
}

/** UTF-16 if it looks so; else UTF-8, but Latin-1 for any line that is not valid as that. */
export function decodeText(bytes: Uint8Array, path: string): string {
  const wide = utf16Of(bytes);
  const text = wide ? new TextDecoder(wide).decode(bytes) : decodeNarrow(bytes);
  if (text.includes("\0")) {
    const message = "this is not text in UTF-8, UTF-16 or Latin-1: it holds a NUL character";
    throw refusal("unreadable-file", { file: path }, message, "Save it as UTF-8.");
  }
  return text;
}

/** Tells by the byte order mark or, where there is none, by a first character that is ASCII. */
export function utf16Of(bytes: Uint8Array): "utf-16le" | "utf-16be" | undefined {
  const start = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  if (/^(fffe|(0[9d]|[2-7].)00)$/.test(start)) return "utf-16le";
  return /^(feff|00(0[9ad]|[2-7].))$/.test(start) ? "utf-16be" : undefined;
}

// Windows' Latin-1, which also has curly quotes.
const latin1 = new TextDecoder("windows-1252");

export function decodeNarrow(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (isUtf8(buffer)) return buffer.toString();
  return buffer.toString("latin1").replace(/[^\r\n]+/g, (text) => {
    const line = Buffer.from(text, "latin1");
    // Streaming keeps some releases of Node from a short cut that gives control characters.
    return isUtf8(line) ? line.toString() : latin1.decode(line, { stream: true });
  });
}

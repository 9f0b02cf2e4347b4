import { decodeNarrow, utf16Of } from "../source-file.ts";

/** The lines of a stream, each as soon as it has arrived, in any encoding that a file may have. */
export async function* inputLines(
  input: AsyncIterable<Buffer> = process.stdin,
): AsyncGenerator<string> {
  // Latin-1 strings stand for bytes here, so that each line can be decoded on its own.
  let partial = "";
  /** The CRs just read. The first has ended a line; with an LF after them, the others end none. */
  let returns = 0;
  for await (const chunk of withoutUtf16(input)) {
    for (const [piece] of chunk.toString("latin1").matchAll(/[^\r\n]+|[^]/g)) {
      if (piece === "\r" || piece === "\n") {
        if (returns === 0) yield decodeLine(partial);
        partial = "";
      } else {
        for (; returns > 1; returns--) yield "";
        partial += piece;
      }
      returns = piece === "\r" ? returns + 1 : 0;
    }
  }
  for (; returns > 1; returns--) yield "";
  if (decodeLine(partial) !== "") yield decodeLine(partial);
}

async function* withoutUtf16(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | undefined;
  /** What has come so far, until there are two bytes to tell the encoding by. */
  let start: Buffer | undefined = Buffer.alloc(0);
  for await (let chunk of input) {
    if (start !== undefined) {
      start = chunk = Buffer.concat([start, chunk]);
      // Someone who only presses Enter is waiting for an answer.
      if (start.length < 2 && start[0] !== 0x0a) continue;
      const wide = utf16Of(start);
      [start, decoder] = [undefined, wide && new TextDecoder(wide)];
    }
    yield decoder === undefined ? chunk : Buffer.from(decoder.decode(chunk, { stream: true }));
  }
  if (start !== undefined) yield start;
}

function decodeLine(line: string): string {
  return decodeNarrow(Buffer.from(line, "latin1")).replace(/^\uFEFF+/, "");
}

import { isUtf8 } from "node:buffer";

/**
 * The lines of a stream, each as soon as it has arrived. They may end in LF, CRLF or CR, and be in
 * UTF-8, in Latin-1, or in UTF-16 with a mark, which is what PowerShell writes.
 */
export async function* inputLines(
  input: AsyncIterable<Buffer> = process.stdin,
): AsyncGenerator<string> {
  // Latin-1 strings stand for bytes here, so that each line can be decoded on its own.
  let partial = "";
  let afterReturn = false;
  for await (const chunk of withoutUtf16(input)) {
    const text = chunk.toString("latin1");
    if (text === "") continue;
    const pieces = text.slice(afterReturn && text[0] === "\n" ? 1 : 0).split(/\r*\n|\r/);
    afterReturn = text.endsWith("\r");
    pieces[0] = partial + pieces[0]!;
    partial = pieces.pop()!;
    yield* pieces.map(decodeLine);
  }
  if (decodeLine(partial) !== "") yield decodeLine(partial);
}

async function* withoutUtf16(input: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  let decoder: TextDecoder | undefined;
  let first = true;
  for await (const chunk of input) {
    if (first && chunk[0] === 0xff && chunk[1] === 0xfe) decoder = new TextDecoder("utf-16le");
    if (first && chunk[0] === 0xfe && chunk[1] === 0xff) decoder = new TextDecoder("utf-16be");
    first = false;
    yield decoder === undefined ? chunk : Buffer.from(decoder.decode(chunk, { stream: true }));
  }
}

function decodeLine(line: string): string {
  const bytes = Buffer.from(line, "latin1");
  if (isUtf8(bytes)) return bytes.toString().replace(/^\uFEFF+/, "");
  return new TextDecoder("windows-1252").decode(bytes, { stream: true });
}

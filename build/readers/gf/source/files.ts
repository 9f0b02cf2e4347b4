/** Decodes the files of a grammar. */
import { dirname, isAbsolute, join } from "node:path";
import { isUtf8 } from "node:buffer";
import type { Diagnostics } from "../../../diagnostics.ts";
import { decodeText, readBytes, SourceFile } from "../../../source-file.ts";

/** The folders that a file's `--# -path=a:b` pragma names. */
export function searchPath(file: SourceFile): string[] {
  const folders = /^[ \t]*--#\s*-path=(\S+)/m.exec(file.text)?.[1]?.split(/[:;]/) ?? [];
  return folders.map((folder) => (isAbsolute(folder) ? folder : join(dirname(file.path), folder)));
}

const CODING = /^[ \t]*--#.*-coding=([\w-]+)|\bcoding\s*=\s*"?([\w-]+)"?\s*;/m;

export function readGfFile(path: string, diagnostics?: Diagnostics): SourceFile {
  return new SourceFile(path, decode(path, diagnostics), composeAccents);
}

/** GF keeps tokens as they are spelt, and full normalisation would respell Indic and Arabic ones. */
function composeAccents(text: string): string {
  return text.replace(/\p{L}[\u0300-\u036f]+/gu, (letter) => letter.normalize("NFC"));
}

/**
 * A `coding` flag or pragma decides only where the bytes are not Unicode. Editors save files again
 * as UTF-8 and leave the flag, and text in an 8-bit coding is hardly ever valid UTF-8.
 */
function decode(path: string, diagnostics?: Diagnostics): string {
  const bytes = readBytes(path);
  const text = decodeText(bytes, path);
  const declared = CODING.exec(text);
  const coding = declared?.[1] ?? declared?.[2];
  if (coding === undefined || isUtf8(bytes) || bytes.includes(0)) return text;
  if (/^(latin-?1|cp1252|iso-8859-1)$/i.test(coding)) return text;
  try {
    return new TextDecoder(coding, { fatal: true }).decode(bytes);
  } catch {
    const message = `this file cannot be decoded as "${coding}", so it is read as Latin-1`;
    diagnostics?.warn("coding", { file: path }, message, "Save it as UTF-8.");
    return text;
  }
}

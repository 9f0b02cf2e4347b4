import { existsSync, mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Command } from "commander";
import { isFile, isFolder } from "../files.ts";
import { fileBytes } from "../tables/assemble.ts";
import { UsageError } from "./failure.ts";
import { formatBytes, print, showSize } from "./io.ts";
import { compileOrRead, showWarnings, TABLES_EXTENSION } from "./load.ts";

export const compileCommand = new Command("compile")
  .description("compile a grammar to tables, and print their sizes and any warnings")
  .argument("<source>", "a grammar file or folder")
  .requiredOption("-o, --out <path>", `the file to write, or a folder for NAME${TABLES_EXTENSION}`)
  .action(async (source: string, { out }: { out: string }) => {
    const { tables, warnings, files } = compileOrRead(source);
    showWarnings(warnings, Infinity);
    const { name, version, parts } = tables.manifest;
    const path = /[/\\]$/.test(out) || isFolder(out) ? join(out, name + TABLES_EXTENSION) : out;
    if (files.some((file) => resolve(file) === resolve(path))) {
      throw new UsageError(`${path} is part of the source, so it will not be overwritten.`);
    }
    const bytes = fileBytes(tables);
    replaceFile(path, bytes);
    await print(`${name}@${version}: ${formatBytes(bytes.length)} written to ${path}`);
    for (const part of parts) await print(showSize(part.bytes, part.name));
  });

/** If this fails or is interrupted, the old file is still whole. */
function replaceFile(path: string, bytes: Uint8Array): void {
  // Renaming onto a device, such as /dev/null, would replace the device.
  if (existsSync(path) && !isFile(path)) return writeFileSync(path, bytes);
  mkdirSync(dirname(path), { recursive: true });
  const draft = `${path}.${process.pid}.tmp`;
  try {
    writeFileSync(draft, bytes);
    renameSync(draft, path);
  } finally {
    rmSync(draft, { force: true });
  }
}

/** `npm run record`: keeps this version's tables, replies and names for later ones to honour. */
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Command } from "commander";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { record } from "./record.ts";
import { RELEASES, writeRecording } from "./recording.ts";

const program = new Command("record")
  .option("--force", "replace the recording of a version that has not been released")
  .parse();
const { version } = JSON.parse(readFileSync(join(PACKAGE_ROOT, "package.json"), "utf8"));
const folder = join(RELEASES, version);
if (existsSync(folder) && !program.opts().force) {
  program.error(
    `Version ${version} is recorded in ${folder}. Raise the version in package.json, ` +
      `or pass --force if ${version} has not been released.`,
  );
}
const recording = await record();
writeRecording(folder, recording);
const { tables, exchanges, names } = recording;
console.log(
  `${folder}: ${tables.length} grammars, ${exchanges.length} requests, ${names.length} names.`,
);

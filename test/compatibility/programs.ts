/** Each release has a program that uses the types which it added. `npm run record` does not write it. */
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "vitest";
import { ROOT } from "../support/built.ts";
import { RELEASES } from "./recording.ts";

const TSC = join(ROOT, "node_modules/typescript/bin/tsc");
const FLAGS = ["--ignoreConfig", "--strict", "--noEmit", "--skipLibCheck", "--module", "nodenext"];

export function programOf(version: string): string {
  return join(RELEASES, version, "program.mts");
}

/** Against the declarations that "hedgerow" resolves to from that file. */
export function expectToTypeCheck(file: string): void {
  const { status, stdout } = spawnSync(process.execPath, [TSC, ...FLAGS, file], {
    encoding: "utf8",
  });
  expect({ status, stdout }).toEqual({ status: 0, stdout: "" });
}

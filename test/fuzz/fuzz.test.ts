import { existsSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { folderWith } from "../readers/folders.ts";
import { ensureBuilt } from "../support/built.ts";
import { launch } from "../support/cli.ts";

beforeAll(() => ensureBuilt("bench"));

async function fuzz(...args) {
  const run = await launch(process.execPath, ["dist/bench.js", "fuzz", ...args]).finished;
  const rows = run.stdout.trim().split("\n").slice(2);
  return { ...run, rows: rows.map(readRow) };
}

function readRow(row: string) {
  const [, target, , pastSyntax, accepted, , faults] = row.split("|").map((cell) => cell.trim());
  return { target, pastSyntax, accepted, faults };
}

test("a short run finds no fault, and every target gets some input past the syntax", async () => {
  const { status, stderr, rows } = await fuzz("--inputs", "30");
  expect(stderr).toBe("");
  expect(status).toBe(0);
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.filter(({ pastSyntax }) => pastSyntax === "0%")).toEqual([]);
});

test("each kind of fault is caught and saved, and the run goes on", async () => {
  const out = folderWith({});
  const limits = ["--seconds", "2", "--megabytes", "200", "--inputs", "3", "--out", out];
  const { status, stderr, rows } = await fuzz(
    "--module",
    "test/fuzz/faulty-targets.mjs",
    ...limits,
  );
  expect(status).toBe(1);
  expect(stderr).toMatch(/Hang[^]*Runaway memory[^]*call stack[^]*status 3/);
  expect(rows).toMatchObject(Array.from({ length: 4 }, () => ({ accepted: "67%", faults: "1" })));
  expect(existsSync(join(out, "hang-1-1/input.txt"))).toBe(true);
});

import { expect, test } from "vitest";
import { storedValues } from "../../build/releases/publish.ts";
import { assemble, fileBytes, manifestBytes } from "../../build/tables/assemble.ts";
import { narrowed, stringColumns } from "../../build/tables/columns.ts";
import { readEnvelope } from "../../src/tables/envelope.ts";
import { Grammar } from "../../src/tables/grammar.ts";
import { Part } from "../../src/tables/part.ts";
import { ask } from "../support/ask.ts";
import { birds } from "../support/grammars.ts";

const MEGABYTE = 2 ** 20;

/** A small grammar whose rules come after other columns, as if it were a large one. */
function padded(before: object) {
  const { manifest, parts } = birds();
  const contents = [...parts].map(([name, bytes]) => {
    const { meta, columns } = readEnvelope(bytes, name);
    const own = Object.fromEntries(columns);
    return [name, { meta, columns: name === "default/rules" ? { ...before, ...own } : own }];
  });
  return assemble(manifest, new Map(contents));
}

const ballast = (...sizes: number[]) => sizes.map((size) => new Uint8Array(size * MEGABYTE));

test("a part too large for a KV value is stored and loaded in pieces", () => {
  const tables = padded(ballast(20, 10));
  expect(Math.max(...storedValues(tables).map(([, bytes]) => bytes.length))).toBeLessThan(
    25 * MEGABYTE,
  );
  expect(() => ask(new Grammar(manifestBytes(tables))).parse({ text: "" })).toThrow(
    "default/rules, default/rules+1",
  );
  expect(ask(new Grammar(fileBytes(tables))).parse({ text: "owls hoot" }).status).toBe("ok");
});

test.each([
  ["KV", [26], /a value in KV holds/],
  ["a Worker", [18, 18, 18], /a Worker holds/],
])("tables that %s cannot hold are refused when published", (_, sizes, message) => {
  expect(() => storedValues(padded(ballast(...sizes)))).toThrow(message);
});

test.each([
  [255, Uint8Array],
  [256, Uint16Array],
  [65_536, Int32Array],
])("a very long column that holds %i is narrowed without loss", (most, type) => {
  const { column } = narrowed({ column: new Int32Array(200_000).fill(most, -1) });
  expect([column.constructor, column.at(-1)]).toEqual([type, most]);
});

test("very long lists of Latin-1 strings take a byte a letter, and read back", () => {
  const words = Array.from({ length: 30_000 }, (_, n) => `crème${n}`);
  const columns = stringColumns("many", words);
  expect(columns["many.units"]).toBeInstanceOf(Uint8Array);
  const part = new Part({ columns: new Map(Object.entries(columns)) }, "test");
  expect([...part.strings("many")]).toEqual(words);
});

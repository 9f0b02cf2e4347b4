import { Packr, unpack } from "msgpackr";
import { expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { fileBytes, manifestBytes } from "../../build/tables/assemble.ts";
import { TablesError } from "../../src/errors.ts";
import { Grammar, PartsNeeded } from "../../src/tables/grammar.ts";
import { ask } from "../support/ask.ts";

const { tables } = compile("grammars/attachment");
const bytes = fileBytes(tables);
const request = { text: "I saw the man with the telescope" };

function codeOf(work: () => unknown) {
  try {
    work();
  } catch (error) {
    if (error instanceof TablesError) return error.code;
    throw error;
  }
  return "opened";
}

test("the same source gives the same bytes", () => {
  expect(Buffer.compare(fileBytes(compile("grammars/attachment").tables), bytes)).toBe(0);
});

test("tables open wherever they lie in memory", () => {
  const shifted = new Uint8Array(bytes.length + 3);
  shifted.set(bytes, 3);
  expect(ask(new Grammar(shifted.subarray(3))).parse(request).status).toBe("ok");
});

test("tables cut short anywhere are refused by name", () => {
  for (let length = 0; length < bytes.length; length += length < 200 ? 1 : 997) {
    expect(codeOf(() => new Grammar(bytes.slice(0, length)))).toMatch(/^(damaged|foreign)-tables$/);
  }
});

test("a changed bit never gives another answer", () => {
  const right = ask(new Grammar(bytes)).parse(request);
  let refused = 0;
  for (let at = 0; at < bytes.length; at += at < 100 ? 1 : 499) {
    const changed = bytes.slice();
    changed[at] ^= 1 << (at % 8);
    const open = () => expect(ask(new Grammar(changed)).parse(request)).toEqual(right);
    if (codeOf(open) !== "opened") refused++;
  }
  expect(refused).toBeGreaterThan(100);
});

test("other files, and tables of another format version, say what they are", () => {
  expect(codeOf(() => new Grammar(new TextEncoder().encode("S -> 'a'")))).toBe("foreign-tables");
  const packr = new Packr({ useRecords: false, variableMapSize: true });
  const later = packr.pack({ ...unpack(bytes), version: 99 });
  expect(() => new Grammar(later)).toThrow(/version 99; this runtime reads 1/);
});

test("a request asks for the parts that it needs, and no others", () => {
  const grammar = new Grammar(manifestBytes(tables));
  const needs = (options: object) => {
    try {
      ask(grammar).parse({ ...request, ...options });
      return [];
    } catch (error) {
      if (!(error instanceof PartsNeeded)) throw error;
      for (const { name } of error.parts) grammar.supply(name, tables.parts.get(name));
      return error.parts.map(({ name }) => name);
    }
  };
  expect(needs({})).toEqual(["default/words", "default/rules", "default/projection"]);
  expect(needs({})).toEqual([]);
  expect(needs({ estimate: "sx" })).toContain("default/sx");
});

test("a part of other tables is refused", () => {
  const foreign = compile("grammars/crossing").tables.parts.get("default/rules");
  const grammar = new Grammar(manifestBytes(tables));
  expect(() => grammar.supply("default/rules", foreign)).toThrow(/belongs to other tables/);
});

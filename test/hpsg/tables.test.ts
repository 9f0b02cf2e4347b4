import fc from "fast-check";
import { expect, test } from "vitest";
import { compile } from "../../build/compile.ts";
import { assemble, openTables } from "../../build/tables/assemble.ts";
import { TablesError } from "../../src/errors.ts";
import { readEnvelope } from "../../src/tables/envelope.ts";
import { ask, GARDEN } from "./grammars.ts";

const { manifest, parts } = compile(GARDEN).tables;

/** The tables with one integer changed, under a checksum that vouches for it. */
function damaged(columnChoice, cellChoice, value) {
  const contents = new Map(
    Array.from(parts, ([name, bytes]) => {
      const { meta, columns } = readEnvelope(bytes.slice(), name);
      return [name, { meta, columns: Object.fromEntries(columns) }];
    }),
  );
  const columns = [...contents.values()]
    .flatMap((part) => Object.values(part.columns))
    .filter((column) => column instanceof Int32Array && column.length > 0);
  const column = columns[columnChoice % columns.length];
  column[cellChoice % column.length] += value;
  return assemble(manifest, contents);
}

test("altered tables are refused by name, or else still get a reply within the budget", () => {
  const change = fc.constantFrom(-4096, -4, -1, 1, 4, 4096, 2 ** 30);
  const request = { text: "Hungry foxes try to catch the mice in the hedge", budget: 100_000 };
  const outcomes = new Set();
  fc.assert(
    fc.property(fc.nat(), fc.nat(), change, (column, cell, value) => {
      try {
        const { stats } = ask(openTables(damaged(column, cell, value)), request);
        expect(stats.steps).toBeLessThanOrEqual(request.budget);
        outcomes.add("replied");
      } catch (error) {
        if (!(error instanceof TablesError)) throw error;
        outcomes.add("refused");
      }
    }),
    { numRuns: 300 },
  );
  expect(outcomes).toEqual(new Set(["replied", "refused"]));
});

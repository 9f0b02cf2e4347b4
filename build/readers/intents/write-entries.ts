/** Writes the columns that `src/tables/list-entries.ts` reads. */
import { phraseKey } from "../../../src/text/phrases.ts";
import { byUnits, narrowed, Numbering, stringColumns } from "../../tables/columns.ts";
import type { Columns } from "../../tables/write-envelope.ts";
import type { ListTable } from "./lists.ts";

/** `used` has the numbers of the lists that fill some slot, in the order of their first slots. */
export function entryColumns(lists: ListTable, used: Iterable<number>): Columns {
  const details = new Numbering<string>();
  const rows = [...used]
    .flatMap((list) => lists.entriesOf(list).map((entry) => ({ list, entry })))
    .map(({ list, entry: { text, weight = 0, ...detail } }, rank) => {
      const key = phraseKey(text);
      return { key, text, list, rank, weight, detail: details.of(JSON.stringify(detail)) };
    })
    .sort((a, b) => byUnits(a.key, b.key));
  const keys = rows.map(({ key }) => key);
  const texts = rows.map(({ key, text }) => (text === key ? "" : text));
  const weights = rows.map(({ weight }) => weight);
  return {
    ...stringColumns("entry.key", keys),
    ...stringColumns("entry.text", texts),
    ...stringColumns("details", details.values),
    ...narrowed({
      "entry.list": Int32Array.from(rows, ({ list }) => list),
      "entry.detail": Int32Array.from(rows, ({ detail }) => detail),
    }),
    "entry.rank": Int32Array.from(rows, ({ rank }) => rank),
    "entry.weight": Float64Array.from(weights.some((weight) => weight > 0) ? weights : []),
  };
}

/**
 * Counts of work, held to a file of recorded ones so that a regression shows without a clock.
 * With `HEDGEROW_RECORD=1` the file is written instead.
 */
import { readFileSync, writeFileSync } from "node:fs";
import type { Reply } from "../src/operations/replies.ts";

const MOST_RISE = 0.03;
/** A record left far above the truth would hide the next rise. */
const MOST_FALL = 0.1;

/** Totals over some replies. For each, less is better. */
const MEASURES = ["steps", "items", "unproven", "unanswered"] as const;

export type Counts = Record<(typeof MEASURES)[number], number>;

export function countsOf(replies: (Reply & { optimal?: boolean })[]): Counts {
  return {
    steps: replies.reduce((sum, { stats }) => sum + stats.steps, 0),
    items: replies.reduce((sum, { stats }) => sum + stats.items, 0),
    unproven: replies.filter(({ optimal }) => optimal === false).length,
    unanswered: replies.filter(({ status }) => status === "budget").length,
  };
}

/** A line for each departure from the record in `file`. `command` is the one that runs the check. */
export function checkRecord(
  file: string,
  measured: Map<string, Counts>,
  command: string,
): string[] {
  if (process.env.HEDGEROW_RECORD === "1") writeRecord(file, measured);
  const faults = departures(readRecord(file), measured);
  if (faults.length > 0) faults.push(`If that is meant, record it: HEDGEROW_RECORD=1 ${command}`);
  return faults;
}

export function departures(recorded: Map<string, Counts>, measured: Map<string, Counts>): string[] {
  const gone = [...recorded.keys()].filter((work) => !measured.has(work));
  const faults = gone.map((work) => `${work}: recorded, but not run`);
  for (const [work, counts] of measured) {
    const record = recorded.get(work);
    if (record === undefined) {
      faults.push(`${work}: not recorded`);
      continue;
    }
    for (const measure of MEASURES) {
      const [was, is] = [record[measure], counts[measure]];
      if (is <= was * (1 + MOST_RISE) && is >= was * (1 - MOST_FALL)) continue;
      faults.push(`${work}: ${measure} ${is > was ? "rose" : "fell"} from ${was} to ${is}`);
    }
  }
  return faults;
}

function readRecord(file: string): Map<string, Counts> {
  const rows = readFileSync(file, "utf8").trim().split(/\r?\n/).slice(1);
  return new Map(
    rows.map((row) => {
      const [work, ...cells] = row.split("\t");
      const counts = Object.fromEntries(MEASURES.map((measure, n) => [measure, Number(cells[n])]));
      return [work!, counts as Counts];
    }),
  );
}

function writeRecord(file: string, measured: Map<string, Counts>): void {
  const rows = Array.from(measured, ([work, counts]) => [
    work,
    ...MEASURES.map((measure) => counts[measure]),
  ]);
  writeFileSync(
    file,
    [["work", ...MEASURES], ...rows].map((row) => `${row.join("\t")}\n`).join(""),
  );
}

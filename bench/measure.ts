import { readFileSync } from "node:fs";

/** What the calibration loop takes on the reference machine, in ms of CPU. */
const REFERENCE_MS = 260;
/** How long a pass is repeated for before it counts as warm. */
const WARM_UP_MS = 1500;
let factor: number | undefined;

function calibrationLoop(): number {
  let x = 1;
  for (let round = 0; round < 200_000_000; round++) x = (Math.imul(x, 1103515245) + 12345) | 0;
  return x;
}

function rawCpuMs(work: () => unknown): number {
  const before = process.cpuUsage();
  work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000;
}

/** What to multiply a time on this machine by, to get the time on the reference machine. */
export function scale(): number {
  factor ??= REFERENCE_MS / Math.min(rawCpuMs(calibrationLoop), rawCpuMs(calibrationLoop));
  return factor;
}

/** The CPU time of some work, all threads included, scaled to the reference machine. */
export function cpuMs(work: () => unknown): number {
  const toReference = scale();
  return rawCpuMs(work) * toReference;
}

/** Repeats a pass until its code is optimised. Gives the time of the first. */
export function warmUp(pass: () => unknown): number {
  const first = cpuMs(pass);
  for (let spent = first; spent < WARM_UP_MS;) spent += cpuMs(pass);
  return first;
}

export type Row = (string | number)[];

export function printTable(title: string, header: string[], rows: Row[]): void {
  const lines = [header, header.map(() => "---"), ...rows.map((row) => row.map(show))];
  console.log(`\n### ${title}\n\n${lines.map((line) => `| ${line.join(" | ")} |`).join("\n")}`);
}

function show(cell: string | number): string {
  if (typeof cell === "string") return cell;
  const digits = Number.isInteger(cell) || cell >= 100 ? 0 : cell >= 10 ? 1 : 2;
  return cell.toLocaleString("en", {
    minimumFractionDigits: digits,
    maximumFractionDigits: digits,
  });
}

export function readJsonLines<T>(path: string): T[] {
  const lines = readFileSync(path, "utf8").split("\n");
  return lines.filter((line) => line !== "").map((line) => JSON.parse(line) as T);
}

/** The first item, and every nth after it. */
export function everyNth<T>(items: readonly T[], nth: number): T[] {
  return items.filter((_, index) => index % nth === 0);
}

/** The least CPU time of several runs, which is the one that other work disturbed least. */
export function leastCpuMs(runs: number, work: () => unknown): number {
  return Math.min(...Array.from({ length: runs }, () => cpuMs(work)));
}

export function medianCpuMs(runs: number, work: () => unknown): number {
  return median(Array.from({ length: runs }, () => cpuMs(work)));
}

/** Of an even number of values, the greater of the middle two. */
export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1]!;
}

export function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

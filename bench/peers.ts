/**
 * Times another parser in the same run. `HEDGEROW_PEERS` names a folder of programs, one per peer,
 * which are not part of this project. Each is called as `PEER GRAMMAR [ARGUMENT...]`, reads one
 * sentence per line, and prints per line the CPU ms that its best parse took, grammar loaded.
 */
import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { type Row, scale, sum } from "./measure.ts";

export type Peer = "stanford" | "libpgf" | "ace";

/** The peer's time for each sentence, scaled to the reference machine, if the peer is at hand. */
export function peerMs(peer: Peer, grammar: string[], sentences: string[]): number[] | undefined {
  const folder = process.env.HEDGEROW_PEERS;
  if (folder === undefined || !existsSync(join(folder, peer))) return undefined;
  const input = sentences.map((sentence) => `${sentence}\n`).join("");
  const output = execFileSync(join(folder, peer), grammar, { input, encoding: "utf8" });
  const times = output.trim().split("\n").map(Number);
  if (times.length !== sentences.length || times.some(Number.isNaN)) {
    throw new Error(`Peer ${peer} did not print one time for each of ${sentences.length} lines.`);
  }
  return times.map((ms) => ms * scale());
}

/** The peer's total time, as the least of several passes in one process, if the peer is at hand. */
export function peerTotal(
  peer: Peer,
  grammar: string[],
  sentences: string[],
  passes = 1,
): number | undefined {
  const times = peerMs(peer, grammar, Array.from({ length: passes }, () => sentences).flat());
  if (times === undefined) return undefined;
  const totals = Array.from({ length: passes }, () => sum(times.splice(0, sentences.length)));
  return Math.min(...totals);
}

export const COMPARISONS = [
  "Peer: recorded ms",
  "Times faster",
  "Peer: same-run ms",
  "Times faster, same run",
];

/** The cells under `COMPARISONS`. */
export function compared(ms: number, recorded: number, sameRun: number | undefined): Row {
  return [recorded, recorded / ms, ...(sameRun === undefined ? ["", ""] : [sameRun, sameRun / ms])];
}

const TURNS = 3;

/**
 * The least time of each parser. They take turns, so that a spell of load on the host cannot fall on
 * one of them alone.
 */
export function inTurns(
  ours: () => number,
  theirs: (turn: number) => number | undefined,
): [ours: number, theirs: number | undefined] {
  const own: number[] = [];
  const peer: number[] = [];
  for (let turn = 0; turn < TURNS; turn++) {
    own.push(ours());
    const ms = theirs(turn);
    if (ms !== undefined) peer.push(ms);
  }
  return [Math.min(...own), peer.length > 0 ? Math.min(...peer) : undefined];
}

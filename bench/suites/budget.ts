/**
 * An audit of the default budget. Every probe is timed in Node, and each grammar's slowest are then
 * timed in a warm workerd, HTTP included.
 */
import { DEFAULT_BUDGET } from "../../src/operations/operation.ts";
import { type Call, direct, libreTranslate, overMcp, withBallast } from "../budget/calls.ts";
import { type Timed, timeInNode } from "../budget/in-node.ts";
import { type Subject, subjects } from "../budget/subjects.ts";
import { printTable } from "../measure.ts";
import { type Isolate, Workerd } from "../workerd.ts";

const SLOWEST = 4;
const ROUNDS_TO_WARM = 12;
const ROUNDS_TIMED = 7;

type Row = (string | number)[];

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const rows: Row[] = [];
  const routes: Row[] = [];
  for (const subject of subjects(corpora)) {
    const { manifest } = subject.tables;
    const timed = timeInNode(subject);
    const plain = timed.find(({ op, note }) => op === "parse" && !note.includes(","))!;
    const calls = [plain, ...timed.slice(0, SLOWEST)].map((probe) => direct(manifest, probe));
    await Workerd.run([subject.tables], {}, async ({ isolates: [isolate] }) => {
      const [, plainMs] = await slowest(isolate!, calls.slice(0, 1));
      rows.push([manifest.name, timed.length, plainMs, ...(await slowest(isolate!, calls))]);
      for (const group of otherRoutes(subject, timed)) {
        routes.push([manifest.name, ...(await slowest(isolate!, group))]);
      }
    });
  }
  printTable(
    `CPU in a warm workerd at the default budget of ${DEFAULT_BUDGET} steps`,
    ["Grammar", "Probes", "Plain parse, ms", "Slowest probe", "ms"],
    rows,
  );
  printTable("Costly bodies and other routes", ["Grammar", "Slowest call", "ms"], routes);
}

/** These costs do not depend on the grammar, so a few grammars stand for all. */
function otherRoutes({ tables: { manifest }, sentences }: Subject, timed: Timed[]): Call[][] {
  if (manifest.name === "phrasebook") return [libreTranslate(manifest, sentences[0]!.text)];
  if (manifest.name !== "english" && manifest.name !== "catalan") return [];
  const worst = timed.slice(0, SLOWEST);
  return [withBallast(manifest, worst[0]!), worst.map((probe) => overMcp(manifest, probe))];
}

/** The call with the greatest median, and that median. */
async function slowest(isolate: Isolate, calls: Call[]): Promise<[note: string, ms: number]> {
  const times = calls.map((): number[] => []);
  for (let round = 0; round < ROUNDS_TO_WARM + ROUNDS_TIMED; round++) {
    for (const [n, call] of calls.entries()) {
      const { status, cpuMs } = await isolate.request(call.path, call.body(round), call.headers);
      if (status >= 500) throw new Error(`${call.note} gave status ${status}.`);
      if (round >= ROUNDS_TO_WARM) times[n]!.push(cpuMs);
    }
  }
  const medians = times.map((own) => own.sort((a, b) => a - b)[ROUNDS_TIMED >> 1]!);
  const most = Math.max(...medians);
  return [calls[medians.indexOf(most)]!.note, most];
}

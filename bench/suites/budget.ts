/**
 * An audit of the default budget. Every probe is timed in Node, and each grammar's slowest are then
 * timed in a warm workerd, HTTP included.
 */
import type { Tables } from "../../build/tables/assemble.ts";
import { DEFAULT_BUDGET } from "../../src/operations/operation.ts";
import { type Call, direct, libreTranslate, overMcp, withBallast } from "../budget/calls.ts";
import { type Timed, timeInNode } from "../budget/in-node.ts";
import { type Subject, subjects } from "../budget/subjects.ts";
import { median, printTable, type Row } from "../measure.ts";
import { type Isolate, Workerd } from "../workerd.ts";

const SLOWEST = 4;
/** Over all the calls, so that no timed one is the first to run some piece of code. */
const ROUNDS_TO_WARM = 25;
const ROUNDS_TIMED = 7;

/** Calls that make one row of a table. */
interface Group {
  grammar: string;
  calls: Call[];
}

export async function run({ corpora }: { corpora: string }): Promise<void> {
  const grammars: Tables[] = [];
  const probed: Group[] = [];
  const routes: Group[] = [];
  let count = 0;
  for (const subject of subjects(corpora)) {
    const { manifest } = subject.tables;
    const timed = timeInNode(subject);
    const calls = timed.slice(0, SLOWEST).map((probe) => direct(manifest, probe));
    count += timed.length;
    grammars.push(subject.tables);
    probed.push({ grammar: manifest.name, calls });
    for (const own of otherRoutes(subject, timed))
      routes.push({ grammar: manifest.name, calls: own });
  }
  const all = [...probed, ...routes].flatMap(({ calls }) => calls);
  const times = await Workerd.run(grammars, {}, ({ isolates }) => timeInWorkerd(isolates[0]!, all));
  const slowest = ({ grammar, calls }: Group): Row => {
    const medianOf = (call: Call): number => median(times.get(call)!);
    const worst = calls.reduce((a, b) => (medianOf(b) > medianOf(a) ? b : a));
    return [grammar, worst.note, Math.min(...times.get(worst)!), medianOf(worst)];
  };
  const header = ["Grammar", "Slowest request", "Least, ms", "Median, ms"];
  printTable(`Of ${count} probes, at ${DEFAULT_BUDGET} steps`, header, probed.map(slowest));
  printTable("Costly bodies and other routes", header, routes.map(slowest));
}

/** These costs do not depend on the grammar, so a few grammars stand for all. */
function otherRoutes({ tables: { manifest }, sentences }: Subject, timed: Timed[]): Call[][] {
  if (manifest.name === "phrasebook") return [libreTranslate(manifest, sentences[0]!.text)];
  if (manifest.name !== "english" && manifest.name !== "catalan") return [];
  const worst = timed.slice(0, SLOWEST);
  return [withBallast(manifest, worst[0]!), worst.map((probe) => overMcp(manifest, probe))];
}

async function timeInWorkerd(isolate: Isolate, calls: Call[]): Promise<Map<Call, number[]>> {
  const times = new Map(calls.map((call): [Call, number[]] => [call, []]));
  for (let round = 0; round < ROUNDS_TO_WARM + ROUNDS_TIMED; round++) {
    for (const [call, own] of times) {
      const { status, cpuMs } = await isolate.request(call.path, call.body(round), call.headers);
      if (status >= 500) throw new Error(`${call.note} gave status ${status}.`);
      if (round >= ROUNDS_TO_WARM) own.push(cpuMs);
    }
  }
  return times;
}

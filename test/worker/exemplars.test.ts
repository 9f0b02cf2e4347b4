/** See `src/support/exemplars.ts`. A class that this names must be offered, or be held by one that is. */
import { Session } from "node:inspector/promises";
import { json } from "node:stream/consumers";
import { getHeapSnapshot } from "node:v8";
import { expect, test } from "vitest";
import { warmUp } from "../../src/worker/startup/warm-up.ts";
import { ROOT } from "../support/built.ts";

/** The store and the tables outlive requests anyway. */
const isOfParser = (url) => url.includes(`${ROOT}/src/`) && !/\/src\/(worker|tables)\//.test(url);

/** The classes of the parser whose constructors have run while `work` did. */
async function classesMadeBy(work) {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  await work();
  const { result } = await session.post("Profiler.takePreciseCoverage");
  session.disconnect();
  return result
    .filter(({ url }) => isOfParser(url))
    .flatMap(({ functions }) => functions)
    .filter(({ functionName, ranges }) => /^[A-Z]\w+$/.test(functionName) && ranges[0].count > 0)
    .map(({ functionName }) => functionName);
}

/** The classes that have an instance after a full collection. */
async function classesAlive() {
  const { snapshot, nodes, strings } = await json(getHeapSnapshot());
  const fields = snapshot.meta.node_fields;
  const [types] = snapshot.meta.node_types;
  const alive = new Set();
  for (let at = 0; at < nodes.length; at += fields.length) {
    const isObject = types[nodes[at + fields.indexOf("type")]] === "object";
    if (isObject) alive.add(strings[nodes[at + fields.indexOf("name")]]);
  }
  return alive;
}

test("every class that the warm-up uses keeps an instance, and so its optimised code", async () => {
  const made = await classesMadeBy(() => warmUp());
  const alive = await classesAlive();
  expect(made).toContain("Finding");
  expect(made.filter((name) => !alive.has(name))).toEqual([]);
});

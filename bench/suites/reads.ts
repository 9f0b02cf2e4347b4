/** How often a warm isolate reads KV, at ten requests a second, some for grammars that do not exist. */
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { compile } from "../../build/compile.ts";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";
import { printTable } from "../measure.ts";
import { UNRELIABLE_KV, Workerd } from "../workerd.ts";

const GRAMMAR = "attachment";
const WATCH_SECONDS = 65;

export async function run(): Promise<void> {
  const { tables } = compile(join(PACKAGE_ROOT, "grammars", GRAMMAR));
  await Workerd.run([tables], { front: UNRELIABLE_KV }, async ({ isolates: [isolate] }) => {
    const ask = (name: string): Promise<unknown> =>
      isolate!.request(`/v1/grammars/${name}/parse`, { text: "old men laughed" });
    const reads = async (): Promise<number> =>
      (await isolate!.request<{ reads: number }>("/kv", {})).body.reads;
    await ask(GRAMMAR);
    const first = await reads();
    let requests = 0;
    for (const end = Date.now() + WATCH_SECONDS * 1000; Date.now() < end; requests++) {
      await ask(requests % 4 === 0 ? `unknown${requests}` : GRAMMAR);
      await sleep(100);
    }
    printTable(
      "Reads of KV",
      ["By the first request", "Seconds after it", "Requests", "Reads"],
      [[first, WATCH_SECONDS, requests, (await reads()) - first]],
    );
  });
}

/**
 * Measures the built Worker in workerd: CPU per request, warm and in a fresh isolate, and heap.
 * CPU is that of workerd's main thread, which Linux reports in `/proc`. It includes HTTP and the
 * local KV simulator, and is scaled to the reference machine.
 */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import type { Miniflare, WorkerOptions } from "miniflare";
import { localStore } from "../build/releases/local-store.ts";
import { type LocalWorker, startMiniflare, workerOptions } from "../build/releases/miniflare.ts";
import { PACKAGE_ROOT } from "../build/releases/package-files.ts";
import { publish } from "../build/releases/publish.ts";
import type { ReleaseStore } from "../build/releases/store.ts";
import type { Tables } from "../build/tables/assemble.ts";
import { ensureBuilt } from "../test/support/built.ts";
import { scale } from "./measure.ts";
import { withV8Flags } from "./worker/v8-flags.ts";

/** Cloudflare compiles on the request's thread. The last flag makes garbage collection count too. */
const PRODUCTION_FLAGS = [
  "--no-concurrent-recompilation",
  "--no-concurrent-sparkplug",
  "--no-maglev-build-code-on-background",
  "--no-maglev-deopt-data-on-background",
  "--single-threaded-gc",
];

/** For `front`: see that file. */
export const UNRELIABLE_KV = join(PACKAGE_ROOT, "bench/worker/unreliable-kv.js");

export interface WorkerdOptions extends Pick<LocalWorker, "vars" | "front"> {
  /** How many isolates to start. Default 1. */
  isolates?: number;
  /** Needed for `heapBytes`. */
  inspect?: boolean;
}

export interface Measured<Body> {
  status: number;
  body: Body;
  cpuMs: number;
}

/** One workerd process, with these grammars in KV. */
export class Workerd {
  private constructor(
    private readonly miniflare: Miniflare,
    private readonly pid: number,
    readonly isolates: Isolate[],
    readonly store: ReleaseStore,
  ) {}

  /** Starts it, runs the job and stops it. */
  static async run<T>(
    grammars: Tables[],
    options: WorkerdOptions,
    job: (workerd: Workerd) => Promise<T>,
  ): Promise<T> {
    ensureBuilt("worker");
    const names = Array.from({ length: options.isolates ?? 1 }, (_, n) => `isolate${n}`);
    const miniflare = await withV8Flags(PRODUCTION_FLAGS, () =>
      startMiniflare(
        names.map((name) => directWorker(name, options)),
        { inspectorPort: options.inspect === true ? 0 : undefined, handleStructuredLogs: () => {} },
      ),
    );
    try {
      const pid = workerdPid();
      const store = await localStore(miniflare, "the benchmark's KV");
      await publish(store, grammars, "publish");
      const isolates = names.map(async (name) => {
        const { origin } = await miniflare.unsafeGetDirectURL(name);
        return new Isolate(name, origin, pid);
      });
      return await job(new Workerd(miniflare, pid, await Promise.all(isolates), store));
    } finally {
      await miniflare.dispose();
    }
  }

  /** All CPU since the process began, which includes starting every isolate. */
  get cpuMs(): number {
    return cpuMsOf(this.pid);
  }

  /** Objects and typed arrays in an isolate, garbage included unless `collect` is set. */
  async heapBytes(isolate: Isolate, collect = false): Promise<number> {
    const { fetch } = await import("miniflare");
    const address = new URL(`/core:user:${isolate.name}`, await this.miniflare.getInspectorURL());
    address.protocol = "http:";
    const socket = (await fetch(address, { headers: { Upgrade: "websocket" } })).webSocket!;
    socket.accept();
    let id = 0;
    const call = (method: string): Promise<Record<string, number>> =>
      new Promise((resolve) => {
        const asked = ++id;
        socket.addEventListener("message", ({ data }) => {
          const answer = JSON.parse(data as string);
          if (answer.id === asked) resolve(answer.result);
        });
        socket.send(JSON.stringify({ id: asked, method }));
      });
    // Taking a snapshot is the one way in which workerd's inspector will collect on demand.
    if (collect) await call("HeapProfiler.takeHeapSnapshot");
    const { usedSize, backingStorageSize } = await call("Runtime.getHeapUsage");
    socket.close();
    return usedSize! + backingStorageSize!;
  }
}

/** One copy of the Worker, with its own cache and its own compiled code. */
export class Isolate {
  constructor(
    readonly name: string,
    readonly url: string,
    private readonly pid: number,
  ) {}

  /** A POST of `body`, or a GET without one. Requests that are measured must not overlap. */
  async request<Body>(path: string, body?: unknown, headers = {}): Promise<Measured<Body>> {
    const init = body === undefined ? {} : { method: "POST", body: JSON.stringify(body) };
    const before = cpuMsOf(this.pid);
    const response = await fetch(this.url + path, {
      ...init,
      // Cloudflare compresses outside the Worker.
      headers: { "Accept-Encoding": "identity", ...headers },
    });
    const text = await response.text();
    const cpuMs = (await settledCpuMs(this.pid)) - before;
    const isJson = response.headers.get("Content-Type")?.includes("json") === true;
    return { status: response.status, body: isJson ? JSON.parse(text) : text, cpuMs };
  }
}

/** A socket of its own skips Miniflare's entry Worker, whose CPU would be counted. */
function directWorker(name: string, { vars, front }: WorkerdOptions): WorkerOptions {
  return { ...workerOptions({ name, vars, front }), unsafeDirectSockets: [{ port: 0 }] };
}

/** The newest child of this process that is workerd. */
function workerdPid(): number {
  const children = readFileSync(`/proc/self/task/${process.pid}/children`, "utf8")
    .trim()
    .split(" ");
  return Number(
    children.findLast((pid) => readFileSync(`/proc/${pid}/comm`, "utf8").startsWith("workerd")),
  );
}

function cpuMsOf(pid: number): number {
  const nanoseconds = readFileSync(`/proc/${pid}/task/${pid}/schedstat`, "utf8").split(" ")[0];
  return (Number(nanoseconds) / 1e6) * scale();
}

/** The kernel brings a thread's count up to date only when the thread stops running. */
async function settledCpuMs(pid: number): Promise<number> {
  while (/\) R /.test(readFileSync(`/proc/${pid}/task/${pid}/stat`, "utf8"))) {
    await sleep(1);
  }
  return cpuMsOf(pid);
}

import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { prune, rollback } from "../../build/releases/history.ts";
import { publish } from "../../build/releases/publish.ts";
import { assemble, manifestBytes } from "../../build/tables/assemble.ts";
import { INDEX_KEY, MAX_WHOLE_BYTES, tablesKey, wholeOf } from "../../src/worker/store/layout.ts";
import { inPieces, Store } from "../../src/worker/store/store.ts";
import { serve } from "../compatibility/exchanges.ts";
import { memoryKv } from "../support/memory-kv.ts";

/** Tables whose parts `a`, `b` and `c` each hold `size` copies of one number. */
function tablesOf(name, mark, size = 16) {
  const description = { name, formalism: "pmcfg", languages: [{ name: "default" }] };
  const empty = { starts: [], engines: [], examples: [], settings: {} };
  const part = (key) => [key, { meta: key, columns: { marks: new Uint8Array(size).fill(mark) } }];
  return assemble({ ...description, ...empty }, new Map(["a", "b", "c"].map(part)));
}

/** Refuses the mark 0, as a view refuses a column that points out of range. */
class Marks {
  mark: number;

  constructor(part) {
    this.mark = part.bytes("marks")[0];
    part.check(this.mark !== 0, "the mark is 0");
  }
}

/** Tables this small are stored both ways. They are read a part at a time unless `whole` is set. */
async function setUp(versions, capacity?, whole = false) {
  const kv = memoryKv();
  const add = async (tables) => {
    const done = publish(kv.store, [tables], "publish");
    await vi.advanceTimersByTimeAsync(5);
    return done;
  };
  for (const tables of versions) await add(tables);
  const store = new Store(capacity);
  const ask = async (reference, parts = ["a"], session = kv.session) => {
    const target = await store.find(reference, session);
    const { value } = await store.run(whole ? target : inPieces(target), session, (grammar) => {
      grammar.require(parts);
      return grammar.view(parts[0], Marks).mark;
    });
    return value;
  };
  return { kv, store, ask, add };
}

const [one, two] = [tablesOf("g", 1), tablesOf("g", 2)];
const manifestKey = ({ manifest }) => tablesKey(manifest.name, manifest.version);
const partKey = ({ manifest }) => tablesKey(manifest.name, manifest.parts[0].hash);
const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));
const fail = () => Promise.reject(new Error("KV is down"));

// Publishing pauses with the timers of node:timers/promises, which stay real.
beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

describe("reads", () => {
  test("a warm isolate reads KV once a minute, and only the parts that it needs", async () => {
    const { kv, ask } = await setUp([one]);
    for (let second = 0; second < 150; second++) {
      expect(await ask("g")).toBe(1);
      await vi.advanceTimersByTimeAsync(1000);
    }
    expect(kv.reads).toEqual([INDEX_KEY, manifestKey(one), partKey(one), INDEX_KEY, INDEX_KEY]);
  });

  test("many first requests share one load of each key", async () => {
    const { kv, ask } = await setUp([one]);
    const marks = await Promise.all(Array.from({ length: 200 }, () => ask("g")));
    expect(new Set(marks)).toEqual(new Set([1]));
    expect(kv.reads).toHaveLength(3);
  });

  test("a flood of unknown names and versions costs one read and no memory", async () => {
    const { kv, ask, store } = await setUp([one]);
    for (let n = 0; n < 500; n++) {
      await expect(ask(`other${n}`)).rejects.toMatchObject({ code: "unknown-grammar" });
      await expect(ask(`g@${n}`)).rejects.toMatchObject({ code: "unknown-version" });
    }
    await expect(ask("__proto__")).rejects.toMatchObject({ status: 404 });
    expect(kv.reads).toEqual([INDEX_KEY]);
    expect(store.tables.size).toBe(0);
  });

  test("a release is seen when the index is next read", async () => {
    const { ask, add } = await setUp([one]);
    await ask("g");
    await add(two);
    expect(await ask("g")).toBe(1);
    await vi.advanceTimersByTimeAsync(60_000);
    expect([await ask("g"), await ask(`g@${one.manifest.version}`)]).toEqual([2, 1]);
  });

  test("every load is kept alive past the request that began it", async () => {
    const { kv, ask } = await setUp([one]);
    const waitUntil = vi.fn();
    await ask("g", ["a"], { ...kv.session, waitUntil });
    expect(waitUntil).toHaveBeenCalledTimes(kv.reads.length);
  });
});

describe("missing or damaged tables", () => {
  const faults = {
    "a missing manifest": (values) => values.delete(manifestKey(two)),
    "a missing part": (values) => values.delete(partKey(two)),
    "a truncated part": (values) => values.set(partKey(two), two.parts.get("a").slice(0, -9)),
    "a changed byte": (values) =>
      values.set(
        partKey(two),
        two.parts.get("a").map((byte, n, all) => (n === all.length - 1 ? 7 : byte)),
      ),
    "another version's part": (values) => values.set(partKey(two), one.parts.get("a")),
    "another version's manifest": (values) => values.set(manifestKey(two), manifestBytes(one)),
    "foreign bytes": (values) => values.set(manifestKey(two), Buffer.from("<html>")),
  };

  test.each(Object.keys(faults))("%s: the previous version serves, unless pinned", async (name) => {
    const { kv, ask, add } = await setUp([one, two]);
    faults[name](kv.values);
    expect(await ask("g")).toBe(1);
    await expect(ask(`g@${two.manifest.version}`)).rejects.toMatchObject({ status: 503 });

    const reads = kv.reads.length;
    await ask("g");
    expect(kv.reads).toHaveLength(reads);
    await add(two);
    await vi.advanceTimersByTimeAsync(5000);
    expect(await ask("g")).toBe(2);
  });

  test("a fault that only a view finds falls back too", async () => {
    const { ask } = await setUp([one, tablesOf("g", 0)]);
    expect(await ask("g")).toBe(1);
  });

  test("a version that was rolled back is never a fallback", async () => {
    const { kv, ask, add } = await setUp([one, two]);
    await rollback(kv.store, "g");
    const three = tablesOf("g", 3);
    await add(three);
    kv.values.delete(partKey(three));
    expect(await ask("g")).toBe(1);
  });

  test("with nothing to fall back on, the error is the current version's", async () => {
    const { kv, ask } = await setUp([one]);
    kv.values.delete(partKey(one));
    await expect(ask("g")).rejects.toMatchObject({ code: "missing-tables", status: 503 });
  });
});

describe("a failing or slow store", () => {
  const faults = {
    fails: (kv) => (kv.onRead = fail),
    hangs: (kv) => (kv.onRead = () => new Promise(() => {})),
    "holds a damaged index": (kv) => kv.values.set(INDEX_KEY, Buffer.from('{"grammars": 1}')),
    "changes a letter of the index": (kv) => {
      const text = Buffer.from(kv.values.get(INDEX_KEY)).toString();
      kv.values.set(INDEX_KEY, Buffer.from(text.replace('"g"', '"h"')));
    },
    "loses the index": (kv) => kv.values.delete(INDEX_KEY),
  };

  test.each(Object.keys(faults))("a warm isolate goes on when KV %s", async (name) => {
    const { kv, ask } = await setUp([one]);
    await ask("g");
    faults[name](kv);
    await vi.advanceTimersByTimeAsync(60_000);
    const answer = ask("g");
    await vi.advanceTimersByTimeAsync(500);
    expect([await answer, await ask("g")]).toEqual([1, 1]);
    expect(kv.reads).toHaveLength(4);
  });

  test.each([INDEX_KEY, manifestKey(one), partKey(one)])(
    "a read of %s that fails or hangs is a named 503, and is not remembered",
    async (key) => {
      for (const fault of [fail, () => new Promise(() => {})]) {
        const { kv, ask } = await setUp([one]);
        kv.onRead = (asked) => asked === key && fault();
        const outcome = ask("g").catch((error) => error);
        await vi.advanceTimersByTimeAsync(5000);
        expect(await outcome).toMatchObject({ code: "store-unavailable", status: 503 });
        kv.onRead = () => {};
        expect(await ask("g")).toBe(1);
      }
    },
  );
});

describe("a stale store", () => {
  test("an index that goes back in time serves one whole version, then the newer again", async () => {
    const { kv, ask, add } = await setUp([one]);
    const stale = kv.values.get(INDEX_KEY);
    await add(two);
    const marks = [];
    const fresh = kv.values.get(INDEX_KEY);
    for (const index of [fresh, stale, fresh]) {
      kv.values.set(INDEX_KEY, index);
      marks.push(await ask("g"));
      await vi.advanceTimersByTimeAsync(60_000);
    }
    expect(marks).toEqual([2, 1, 2]);
  });

  test("an index that names pruned tables is a named 503 until the new one arrives", async () => {
    const { kv, ask, add } = await setUp([one]);
    const stale = kv.values.get(INDEX_KEY);
    await add(two);
    await prune(kv.store, "g", 1);
    const fresh = kv.values.get(INDEX_KEY);
    kv.values.set(INDEX_KEY, stale);
    await expect(ask("g")).rejects.toMatchObject({ code: "missing-tables", status: 503 });
    kv.values.set(INDEX_KEY, fresh);
    await vi.advanceTimersByTimeAsync(60_000);
    expect(await ask("g")).toBe(2);
  });
});

test("many grammars are listed though KV is slow and takes six reads at a time", async () => {
  const { kv: published } = await setUp(Array.from({ length: 60 }, (_, n) => tablesOf(`g${n}`, 1)));
  const { kv, ask } = serve(published.values);
  const lanes = Array(6).fill(Promise.resolve());
  kv.onRead = () => {
    const lane = kv.reads.length % lanes.length;
    return (lanes[lane] = lanes[lane].then(() => pause(700)));
  };
  const listing = ask({ path: "/v1/grammars" });
  await vi.advanceTimersByTimeAsync(120_000);
  expect((await listing).reply.grammars).toHaveLength(60);
});

describe("the cache", () => {
  const CAPACITY = 350_000;
  const many = Array.from({ length: 12 }, (_, n) => tablesOf(`g${n}`, n + 1, 100_000));

  test("the least recently used version goes first", async () => {
    const { kv, ask } = await setUp(many, CAPACITY);
    for (const name of ["g0", "g1", "g2", "g0", "g3"]) await ask(name);
    kv.reads.length = 0;
    await ask("g0");
    expect(kv.reads).toEqual([]);
    await ask("g1");
    expect(kv.reads).toEqual([manifestKey(many[1]), partKey(many[1])]);
  });

  test("more grammars at once than it holds all get their answers, within its bytes", async () => {
    const { kv, ask, store } = await setUp(many, CAPACITY);
    let peak = 0;
    kv.onRead = () => pause(30).then(() => (peak = Math.max(peak, store.tables.size)));
    const answers = Promise.all(
      Array.from({ length: 120 }, (_, n) => ask(`g${n % 12}`, n % 5 === 0 ? ["b", "c"] : ["a"])),
    );
    await vi.advanceTimersByTimeAsync(10_000);
    expect(await answers).toEqual(Array.from({ length: 120 }, (_, n) => (n % 12) + 1));
    // A manifest's size is known only once it has arrived.
    expect(peak).toBeLessThan(CAPACITY + 12 * 8 * manifestBytes(many[0]).length);
  });

  test("a grammar larger than the cache serves requests that need only some of it", async () => {
    const { ask, store } = await setUp([many[0]], 250_000);
    for (const part of ["a", "b", "c", "a"]) expect(await ask("g0", [part])).toBe(1);
    expect(store.tables.size).toBeLessThanOrEqual(250_000);
    await expect(ask("g0", ["a", "b", "c"])).rejects.toMatchObject({ code: "tables-too-large" });
  });
});

describe("small tables", () => {
  const wholeKey = ({ manifest }) => tablesKey(manifest.name, wholeOf(manifest.version));

  test("come in one read, and large ones a part at a time", async () => {
    const large = tablesOf("large", 3, MAX_WHOLE_BYTES / 2);
    const { kv, ask } = await setUp([one, large], undefined, true);
    expect([await ask("g", ["a", "b", "c"]), await ask("large")]).toEqual([1, 3]);
    expect(kv.reads).toEqual([INDEX_KEY, wholeKey(one), manifestKey(large), partKey(large)]);
  });

  test.each([
    ["missing", (values) => values.delete(wholeKey(two))],
    ["cut short", (values) => values.set(wholeKey(two), values.get(wholeKey(two)).slice(0, -8))],
    ["another version's", (values) => values.set(wholeKey(two), values.get(wholeKey(one)))],
  ])("that are %s give way to the previous version", async (_fault, spoil) => {
    const { kv, ask } = await setUp([one, two], undefined, true);
    spoil(kv.values);
    expect(await ask("g")).toBe(1);
  });

  test("count against the cache with all their parts", async () => {
    const many = Array.from({ length: 8 }, (_, n) => tablesOf(`g${n}`, n + 1, 30_000));
    const { ask, store } = await setUp(many, 250_000, true);
    for (const n of many.keys()) expect(await ask(`g${n}`)).toBe(n + 1);
    expect(store.tables.size).toBeGreaterThan(2 * 3 * 30_000);
    expect(store.tables.size).toBeLessThanOrEqual(250_000);
  });
});

import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { prune, rollback } from "../../build/releases/history.ts";
import { publish, storedValues } from "../../build/releases/publish.ts";
import { recordRuntime, THIS_RUNTIME } from "../../build/releases/runtime.ts";
import { readIndex } from "../../build/releases/store.ts";
import { INDEX_KEY } from "../../src/worker/store/layout.ts";
import { birds } from "../support/grammars.ts";
import { memoryKv } from "../support/memory-kv.ts";

// Waits end at once, and are on record.
vi.mock("node:timers/promises", () => ({ setTimeout: vi.fn() }));

const [first, second, third] = [birds(0.1), birds(0.2), birds(0.3)];
const versionOf = (tables) => tables.manifest.version;
const current = async (store, name = "birds") => (await readIndex(store)).get(name)?.current;

async function storeWith(...versions) {
  const kv = memoryKv();
  for (const tables of versions) await publish(kv.store, [tables], "publish");
  return kv;
}

/** A store in which, after each of the next writes of the index, a rival's write lands. */
function withRival(kv, rivalIndex, times = 1) {
  return {
    ...kv.store,
    async write(values) {
      await kv.store.write(values);
      if (values.has(INDEX_KEY) && times-- > 0) kv.values.set(INDEX_KEY, rivalIndex);
    },
  };
}

/** The index that a rival would write, having read this store just now. */
async function rivalIndexWith(kv, tables) {
  const copy = memoryKv();
  await copy.store.write(kv.values);
  await publish(copy.store, [tables], "publish");
  return copy.values.get(INDEX_KEY);
}

describe("publish", () => {
  test("an upload that is interrupted at any key leaves the old version current", async () => {
    for (let allowed = 0; allowed <= storedValues(second).length; allowed++) {
      const kv = await storeWith(first);
      let left = allowed;
      const write = async (values) => {
        for (const [key, value] of values) {
          if (left-- === 0) throw new Error("interrupted");
          kv.values.set(key, value);
        }
      };
      const attempt = publish({ ...kv.store, write }, [second], "publish");
      await expect(attempt).rejects.toThrow("interrupted");
      expect(await current(kv.store)).toBe(versionOf(first));
    }
  });

  test("the same tables again change nothing in the index", async () => {
    const { store, values } = await storeWith(first);
    const index = values.get(INDEX_KEY);
    await publish(store, [first], "publish");
    expect(values.get(INDEX_KEY)).toBe(index);
  });

  test("an entry that a publisher of another grammar overwrote is written again", async () => {
    const kv = await storeWith(first);
    const owls = birds(0.5, "owls");
    await publish(withRival(kv, await rivalIndexWith(kv, owls)), [second], "publish");
    expect(await current(kv.store)).toBe(versionOf(second));
    expect(await current(kv.store, "owls")).toBe(versionOf(owls));
  });

  test("a rival's version of the same grammar stands, and is reported", async () => {
    const kv = await storeWith(first);
    const attempt = publish(withRival(kv, await rivalIndexWith(kv, third)), [second], "publish");
    await expect(attempt).rejects.toThrow(`current version is now ${versionOf(third)}`);
    expect(await current(kv.store)).toBe(versionOf(third));
  });

  test("it gives up, and says so, if its write never holds", async () => {
    const kv = await storeWith(first);
    const store = withRival(kv, kv.values.get(INDEX_KEY), Infinity);
    await expect(publish(store, [second], "publish")).rejects.toMatchObject({ code: "conflict" });
  });

  test.each([{ tableFormat: 0 }, { formalisms: [] }])(
    "tables that a Worker with %j cannot read are refused before anything is written",
    async (difference) => {
      const { store, values } = await storeWith(first, second);
      await recordRuntime(store, { ...THIS_RUNTIME, ...difference });
      const before = new Map(values);
      const refusal = { code: "unreadable-tables" };
      await expect(publish(store, [third], "publish")).rejects.toMatchObject(refusal);
      await expect(rollback(store, "birds")).rejects.toMatchObject(refusal);
      expect(values).toEqual(before);
    },
  );

  test("a damaged index is not overwritten", async () => {
    const { store, values } = memoryKv();
    values.set(INDEX_KEY, Buffer.from("{"));
    await expect(publish(store, [first], "publish")).rejects.toThrow("damaged");
    expect(String(values.get(INDEX_KEY))).toBe("{");
  });
});

describe("rollback", () => {
  test("each one goes further back, and --to can go forward again", async () => {
    const { store } = await storeWith(first, second, third);
    expect((await rollback(store, "birds")).to).toBe(versionOf(second));
    expect((await rollback(store, "birds")).to).toBe(versionOf(first));
    await expect(rollback(store, "birds")).rejects.toThrow("no version before");
    await rollback(store, "birds", versionOf(third));
    expect(await current(store)).toBe(versionOf(third));
  });

  test("it passes over a version that was itself rolled back", async () => {
    const { store } = await storeWith(first, second);
    await rollback(store, "birds");
    await publish(store, [third], "publish");
    expect((await rollback(store, "birds")).to).toBe(versionOf(first));
  });

  test("an unknown name gets the nearest one", async () => {
    const { store } = await storeWith(first);
    const hint = 'Did you mean "birds"?';
    await expect(rollback(store, "bird")).rejects.toMatchObject({ hint });
  });
});

describe("prune", () => {
  test("it leaves exactly the keys of the versions that it keeps, shared parts too", async () => {
    const { store, values } = await storeWith(first, second, third);
    expect(await prune(store, "birds", 2)).toEqual([versionOf(first)]);
    const kept = [second, third].flatMap(storedValues).map(([key]) => key);
    expect(new Set(values.keys())).toEqual(new Set([INDEX_KEY, ...kept]));
  });

  test("it keeps the current version, however old", async () => {
    const { store } = await storeWith(first, second, third);
    await rollback(store, "birds", versionOf(first));
    expect(await prune(store, "birds", 1)).toEqual([versionOf(third), versionOf(second)]);
  });

  test("it waits for Workers that may still take a deleted version for current", async () => {
    vi.setSystemTime(0);
    onTestFinished(() => void vi.useRealTimers());
    const { store, values } = await storeWith(first, second);
    const keys = values.size;
    vi.setSystemTime(500);
    const waits = [];
    vi.mocked(sleep).mockImplementation(async (milliseconds) => {
      await new Promise(setImmediate);
      if (milliseconds > 0) waits.push({ milliseconds, keys: values.size });
    });
    const onWait = vi.fn();
    await prune({ ...store, staleMs: 1500 }, "birds", 1, onWait);
    expect(waits).toEqual([{ milliseconds: 1000, keys }]);
    expect(onWait).toHaveBeenCalledWith(1000);
    expect(values.size).toBeLessThan(keys);
  });
});

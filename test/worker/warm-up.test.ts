import { expect, test } from "vitest";
import { rehearseMcp, rehearseParse } from "../../src/worker/startup/rehearsal.ts";
import { warmUpSession } from "../../src/worker/startup/session.ts";
import { Store } from "../../src/worker/store/store.ts";

// In a Worker they fail at their last step, which would hide a failure at any earlier one.
test.each([rehearseParse, rehearseMcp])("%o reaches a parse", async (rehearse) => {
  const [store, session] = [new Store(), warmUpSession()];
  await store.run(await store.find("dense", session), session, () => {});
  const response = await rehearse(store, session);
  expect(await response.text()).toContain('"optimal":true');
});

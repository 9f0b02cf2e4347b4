/** The playground's entry: reach the Worker, asking for a key if it wants one, and begin. */
import { Client, HedgerowError } from "../client/element/index.ts";
import { byId, ENDPOINT, KEY_ITEM, setNotice } from "./page.ts";
import { Playground } from "./playground.ts";
import { errorText } from "./views/parts.ts";

async function connect(): Promise<void> {
  const key = sessionStorage.getItem(KEY_ITEM) ?? "";
  const client = new Client(ENDPOINT, { key });
  const [grammars, health] = await Promise.all([client.grammars(), client.health()]);
  if (grammars.length === 0) {
    throw new Error('No grammar has been published yet. Run "hedgerow publish" with one.');
  }
  new Playground(client, grammars, health, key !== "").start();
}

byId("key-form").addEventListener("submit", (event) => {
  event.preventDefault();
  sessionStorage.setItem(KEY_ITEM, (byId("key") as HTMLInputElement).value.trim());
  location.reload();
});

connect().catch((error: unknown) => {
  const needsKey = error instanceof HedgerowError && error.status === 401;
  setNotice(needsKey ? error.message : errorText(error));
  byId("share").hidden = true;
  byId("key-form").hidden = !needsKey;
  byId("key").focus();
});

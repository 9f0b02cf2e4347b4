/** `/box`: the autocomplete element alone, with the lines that put it in another page. */
import { Client, HedgerowError } from "../client/element/index.ts";
import { byId, ENDPOINT, KEY_ITEM, setNotice } from "./page.ts";
import { embedding } from "./snippets.ts";
import { card, codeBlock, errorText } from "./views/parts.ts";

const box = byId("box");

function report(error: unknown): void {
  setNotice(errorText(error));
}

box.addEventListener("hedgerow-error", (event) => {
  event.preventDefault();
  const { detail } = event;
  if (!(detail instanceof HedgerowError) || detail.code !== "tables-off") return report(detail);
  box.removeAttribute("local");
  showEmbedding();
  byId("text").click();
});

function showEmbedding(): void {
  const lines = embedding(ENDPOINT, box.getAttribute("grammar")!, box.hasAttribute("local"));
  byId("embed").replaceChildren(card("Put it in your own page", codeBlock(lines, "the HTML")));
}

async function start(): Promise<void> {
  const key = sessionStorage.getItem(KEY_ITEM) ?? "";
  const name =
    new URLSearchParams(location.search).get("grammar") ??
    (await new Client(ENDPOINT, { key }).grammars())[0]?.name;
  if (name === undefined) throw new Error("No grammar has been published yet.");
  for (const pair of Object.entries({ endpoint: ENDPOINT, grammar: name, "api-key": key })) {
    box.setAttribute(...pair);
  }
  byId("label").textContent = name;
  byId("demo").hidden = false;
  showEmbedding();
}

start().catch(report);

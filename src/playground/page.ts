/** The Worker that served this page. */
export const ENDPOINT = new URL(".", location.href).href.replace(/\/$/, "");

/** Where an API key is kept, for this tab alone. It is never in a link or a snippet. */
export const KEY_ITEM = "hedgerow-key";

export function byId(id: string): HTMLElement {
  return document.getElementById(id)!;
}

/** Shows a message above the page, or with none takes it away. */
export function setNotice(message: string | undefined): void {
  byId("notice").textContent = message ?? "";
  byId("notice").hidden = message === undefined;
}

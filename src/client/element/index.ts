/** `hedgerow/element`: importing it defines `<hedgerow-autocomplete>`. */
import type { CompleteReply, Completion } from "../../operations/replies.ts";
import { Autocomplete } from "./autocomplete.ts";

export * from "../browser.ts";
export type { Messages } from "./messages.ts";
export { Autocomplete };

const TAG = "hedgerow-autocomplete";

if (globalThis.customElements && !customElements.get(TAG)) customElements.define(TAG, Autocomplete);

declare global {
  interface HTMLElementTagNameMap {
    [TAG]: Autocomplete;
  }

  interface HTMLElementEventMap {
    "hedgerow-suggest": CustomEvent<CompleteReply>;
    "hedgerow-accept": CustomEvent<Completion>;
    "hedgerow-error": CustomEvent<Error>;
  }
}

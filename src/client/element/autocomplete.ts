import type { CompleteReply, Completion } from "../../operations/replies.ts";
import { Client } from "../client.ts";
import { Latest } from "../latest.ts";
import { loadParser } from "../page-parser.ts";
import type { CompleteRequest, Parser } from "../parser.ts";
import { html } from "./dom.ts";
import { insert } from "./insertion.ts";
import { ENGLISH, type Messages } from "./messages.ts";
import { Popup } from "./popup.ts";
import { adoptStyles } from "./styles.ts";

/** The pause in typing after which the Worker is asked. A parser in the page needs none. */
const REMOTE_DELAY_MS = 80;
const CURSOR_KEYS = ["ArrowLeft", "ArrowRight", "Home", "End"];

/** So that a server which renders pages can import this module. */
const Base = globalThis.HTMLElement ?? Object;

/**
 * `<hedgerow-autocomplete grammar="orders"><input></hedgerow-autocomplete>`. The input stays the
 * page's own, so labels, forms and styles work as they did. `docs/browser.md` has the rest.
 */
export class Autocomplete extends Base {
  static observedAttributes = ["endpoint", "grammar", "api-key", "lang", "local"];

  /** Used in place of the one that the attributes describe. */
  declare parser?: Parser;
  /** Further fields for every request, such as `lists` and `context`. */
  declare request?: Omit<CompleteRequest, "text" | "tokens">;
  declare messages?: Partial<Messages>;

  readonly #latest = new Latest();
  readonly #status = html("div", { role: "status", class: "hedgerow-status" });
  #input!: HTMLInputElement;
  #popup: Popup | undefined;
  #described: Promise<Parser> | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The text that the options on show were made for. */
  #asked = "";

  connectedCallback(): void {
    adoptStyles(this.getRootNode() as Document | ShadowRoot);
    if (this.#popup !== undefined) return;
    // While a page is being read, an element is connected before its children exist.
    if (document.readyState === "loading" && this.querySelector("input") === null) {
      document.addEventListener("DOMContentLoaded", () => this.#attach(), { once: true });
    } else this.#attach();
  }

  disconnectedCallback(): void {
    this.#dismiss();
  }

  attributeChangedCallback(): void {
    this.#described = undefined;
    this.#dismiss();
  }

  #attach(): void {
    if (this.#popup !== undefined) return;
    const input = (this.#input = this.querySelector("input") ?? this.appendChild(html("input")));
    input.autocomplete = "off";
    this.#popup = new Popup(input, (completion) => this.#accept(completion));
    this.append(this.#popup.element, this.#status);
    input.addEventListener("input", () => this.#edited());
    input.addEventListener("focus", () => this.#schedule());
    input.addEventListener("click", () => this.#schedule());
    input.addEventListener("blur", () => this.#dismiss());
    input.addEventListener("keydown", (event) => this.#pressed(event));
    if (input.matches(":focus")) this.#schedule();
  }

  #pressed(event: KeyboardEvent): void {
    if (event.isComposing) return;
    const popup = this.#popup!;
    const { key } = event;
    if (key === "ArrowDown" || key === "ArrowUp") {
      event.preventDefault();
      const by = key === "ArrowDown" ? 1 : -1;
      if (popup.hasOptions) popup.move(by);
      else void this.#suggest(event.altKey ? undefined : by);
    } else if (popup.active && (key === "Enter" || (key === "Tab" && !event.shiftKey))) {
      event.preventDefault();
      this.#accept(popup.active);
    } else if (key === "Escape" || key === "Enter" || CURSOR_KEYS.includes(key)) {
      if (key === "Escape" && popup.isOpen) event.preventDefault();
      this.#dismiss();
    }
  }

  /** While a word is being typed, the options stay until the new ones come, so as not to flicker. */
  #edited(): void {
    const typed = this.#beforeCursor();
    const sameWord = typed.startsWith(this.#asked) && !/\s/.test(typed.slice(this.#asked.length));
    if (sameWord) this.#popup!.activate(-1);
    else this.#popup!.close();
    this.#schedule();
  }

  #schedule(): void {
    this.#cancel();
    const delay = this.getAttribute("delay") ?? (this.hasAttribute("local") ? 0 : REMOTE_DELAY_MS);
    this.#timer = setTimeout(() => void this.#suggest(), Number(delay));
  }

  /** Asks for the completions at the cursor, and then perhaps moves to the first or the last. */
  async #suggest(move?: 1 | -1): Promise<void> {
    this.#cancel();
    const text = this.#beforeCursor();
    const request = { lang: this.lang || undefined, ...this.request, text };
    const messages = { ...ENGLISH, ...this.messages };
    try {
      const reply = await this.#latest.run(async (signal) =>
        (this.parser ?? (await this.#describedParser())).complete(request, { signal }),
      );
      if (reply === undefined || text !== this.#beforeCursor()) return;
      this.#show(text, reply, messages);
      if (move && this.#popup!.hasOptions) this.#popup!.move(move);
      this.#emit("hedgerow-suggest", reply);
    } catch (error) {
      this.#popup!.close();
      this.#status.textContent = messages.unavailable;
      if (this.#emit("hedgerow-error", error)) console.error(error);
    }
  }

  #show(text: string, { completions, slots, failure }: CompleteReply, messages: Messages): void {
    const hints = [...new Set(slots.map((slot) => messages.slot(slot)))];
    const word = failure && text.slice(failure.start, failure.end);
    if (word) hints.push(messages.stuck(word));
    this.#asked = text;
    this.#popup!.show(messages.suggestions, completions, hints);
    const count = completions.length > 0 ? [messages.count(completions.length)] : [];
    this.#status.textContent = [...count, ...hints].join(" ");
  }

  #accept(completion: Completion): void {
    const input = this.#input;
    const { text, cursor } = insert(input.value, this.#beforeCursor().length, completion);
    // Not by `value`, whose setter React watches: it would take the event below for no change.
    input.setRangeText(text, 0, input.value.length);
    input.setSelectionRange(cursor, cursor);
    this.#popup!.close();
    input.dispatchEvent(new InputEvent("input", { bubbles: true, composed: true }));
    this.#emit("hedgerow-accept", completion);
  }

  /** A load that fails is tried again at the next keystroke. */
  #describedParser(): Promise<Parser> {
    return (this.#described ??= this.#makeParser().catch((error: unknown) => {
      this.#described = undefined;
      throw error;
    }));
  }

  async #makeParser(): Promise<Parser> {
    const key = this.getAttribute("api-key") ?? undefined;
    const client = new Client(this.getAttribute("endpoint") ?? "", { key });
    const name = this.getAttribute("grammar");
    if (!name) throw new TypeError('<hedgerow-autocomplete> needs a "grammar" attribute.');
    if (!this.hasAttribute("local")) return client.grammar(name);
    return loadParser(client, name, { lang: this.lang || undefined });
  }

  #beforeCursor(): string {
    return this.#input.value.slice(0, this.#input.selectionStart ?? undefined);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#latest.cancel();
  }

  #dismiss(): void {
    this.#cancel();
    this.#popup?.close();
    this.#status.textContent = "";
  }

  /** False if a listener called `preventDefault`. */
  #emit(type: string, detail: unknown): boolean {
    return this.dispatchEvent(
      new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: true }),
    );
  }
}

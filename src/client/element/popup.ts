import type { Completion } from "../../operations/replies.ts";
import { html } from "./dom.ts";

let popups = 0;

/**
 * The listbox of an editable combobox, as in the ARIA Authoring Practices: focus stays in the
 * input, which names the active option. Hints cannot be chosen, so they lie outside the listbox.
 */
export class Popup {
  readonly #list = html("ul", {
    id: `hedgerow-options-${++popups}`,
    role: "listbox",
    class: "hedgerow-options",
  });
  readonly #hints = html("div");
  readonly element = html("div", { class: "hedgerow-popup" }, this.#list, this.#hints);
  #options: Completion[] = [];
  #active = -1;

  constructor(
    private readonly input: HTMLInputElement,
    private readonly choose: (completion: Completion) => void,
  ) {
    input.role = "combobox";
    input.setAttribute("aria-autocomplete", "list");
    input.setAttribute("aria-controls", this.#list.id);
    // A list that scrolls would otherwise be a stop of the Tab key.
    this.#list.tabIndex = -1;
    this.element.addEventListener("mousedown", (event) => event.preventDefault());
    this.close();
  }

  get isOpen(): boolean {
    return !this.element.hidden;
  }

  get hasOptions(): boolean {
    return this.#options.length > 0;
  }

  get active(): Completion | undefined {
    return this.#options[this.#active];
  }

  show(name: string, options: Completion[], hints: string[]): void {
    this.#list.ariaLabel = name;
    this.#options = options;
    this.#list.replaceChildren(...options.map((option, n) => this.#row(option, n)));
    this.#hints.replaceChildren(
      ...hints.map((hint) => html("div", { class: "hedgerow-hint" }, hint)),
    );
    this.#list.hidden = options.length === 0;
    this.element.hidden = options.length + hints.length === 0;
    this.input.ariaExpanded = String(options.length > 0);
    this.activate(-1);
  }

  close(): void {
    this.show("", [], []);
  }

  /** Up or down, wrapping round. */
  move(by: 1 | -1): void {
    const count = this.#options.length;
    this.activate((Math.max(this.#active, by === 1 ? -1 : 0) + by + count) % count);
  }

  /** -1 for none. */
  activate(index: number): void {
    this.#active = index;
    const rows = [...this.#list.children];
    for (const [n, row] of rows.entries()) row.ariaSelected = String(n === index);
    const row = rows[index];
    if (row === undefined) return this.input.removeAttribute("aria-activedescendant");
    this.input.setAttribute("aria-activedescendant", row.id);
    row.scrollIntoView({ block: "nearest" });
  }

  #row(option: Completion, n: number): HTMLElement {
    const { text, label = text, slot } = option;
    const row = html(
      "li",
      { id: `${this.#list.id}-${n}`, role: "option", class: "hedgerow-option" },
      html("span", {}, label),
      slot !== undefined && html("span", { class: "hedgerow-slot" }, slot),
    );
    row.addEventListener("click", () => this.choose(option));
    return row;
  }
}

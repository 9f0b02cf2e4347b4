/** The small pieces that the views share. */
import { html } from "../../client/element/dom.ts";
import { HedgerowError } from "../../errors.ts";

const CONFIRMATION_MS = 1500;

export function card(title: string, ...children: (Node | false | undefined)[]): HTMLElement {
  const heading = html("h2", { class: "heading" }, title);
  return html("section", { class: "card", "aria-label": title }, heading, ...children);
}

export function button(
  attributes: Record<string, string>,
  children: (Node | string | false | undefined)[],
  press: () => void,
): HTMLButtonElement {
  const element = html("button", { type: "button", ...attributes }, ...children);
  element.addEventListener("click", press);
  return element;
}

/** Buttons of which one is pressed at a time. `choose` is called at once, for the first. */
export function oneOf(buttons: HTMLButtonElement[], choose: (index: number) => void): void {
  const press = (index: number): void => {
    for (const [n, each] of buttons.entries()) each.ariaPressed = String(n === index);
    choose(index);
  };
  for (const [n, each] of buttons.entries()) each.addEventListener("click", () => press(n));
  press(0);
}

/** Copies, and says so on the button. A page that is not secure has no clipboard, so it prompts. */
export async function copy(text: string, from: HTMLElement): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    prompt("Copy this:", text);
    return;
  }
  const label = (from.dataset.label ??= from.textContent);
  from.ariaLive = "polite";
  from.textContent = "Copied";
  setTimeout(() => (from.textContent = label), CONFIRMATION_MS);
}

export function codeBlock(code: string, what: string): HTMLElement {
  const copier = button({ class: "copy", "aria-label": `Copy ${what}` }, ["Copy"], () => {
    void copy(code, copier);
  });
  return html("div", { class: "code" }, html("pre", { tabindex: 0 }, code), copier);
}

export function errorText(error: unknown): string {
  if (error instanceof HedgerowError) return `${error.message} ${error.hint ?? ""}`.trim();
  return error instanceof Error ? error.message : String(error);
}

export function percent(probability: number): string {
  if (probability >= 0.995 && probability < 1) return ">99%";
  return probability < 0.005 ? "<1%" : `${Math.round(probability * 100)}%`;
}

export function languageName(code: string): string {
  try {
    return new Intl.DisplayNames("en", { type: "language" }).of(code.replace("_", "-")) ?? code;
  } catch {
    return code;
  }
}

/** The form controls: they show a `State`, and report changes to it. */
import { html } from "../client/element/dom.ts";
import type { GrammarInfo, Health } from "../client/index.ts";
import type { Example } from "../tables/manifest.ts";
import { byId } from "./page.ts";
import { type State, withExample } from "./state.ts";
import { button, languageName } from "./views/parts.ts";

const TYPED = ["text", "budget", "fields"] as const;
const TICKED = ["repair", "local"] as const;
const MOST_EXAMPLES = 30;

/** `typing` says that more changes are likely to follow at once. */
type Change = (edit: (state: State) => State, typing?: boolean) => void;

function field(id: string): HTMLInputElement {
  return byId(id) as HTMLInputElement;
}

export function examplesOf({ examples }: GrammarInfo): Example[] {
  const texts = examples.map(({ text }) => text);
  return examples
    .filter(({ text }, n) => text && texts.indexOf(text) === n)
    .slice(0, MOST_EXAMPLES);
}

export class Controls {
  #shown: GrammarInfo | undefined;

  constructor(
    grammars: GrammarInfo[],
    { budget }: Health,
    private readonly change: Change,
  ) {
    // The answers to a question hold only for the request that it was asked about.
    const set = (fields: Partial<State>, typing?: boolean): void =>
      change((state) => ({ ...state, ...fields, answers: [] }), typing);
    for (const id of TYPED) {
      field(id).addEventListener("input", () => set({ [id]: field(id).value }, true));
    }
    for (const id of TICKED) {
      field(id).addEventListener("change", () => set({ [id]: field(id).checked }));
    }
    field("lang").addEventListener("change", () => set({ lang: field("lang").value }));
    field("grammar").addEventListener("change", () => {
      const grammar = grammars.find(({ name }) => name === field("grammar").value)!;
      change((state) => withExample({ ...state, grammar: grammar.name }, examplesOf(grammar)[0]));
    });
    for (const form of ["ask", "options"]) {
      byId(form).addEventListener("submit", (event) => {
        event.preventDefault();
        change((state) => state);
      });
    }
    byId("grammar").replaceChildren(
      ...grammars.map(({ name }) => html("option", { value: name }, name)),
    );
    field("budget").placeholder = String(budget.default);
  }

  show(state: State, grammar: GrammarInfo): void {
    if (grammar !== this.#shown) this.#showGrammar((this.#shown = grammar));
    for (const id of TYPED) if (field(id).value !== state[id]) field(id).value = state[id];
    for (const id of TICKED) field(id).checked = state[id];
    const named = grammar.languages.findIndex(({ name, code }) =>
      [name, code].includes(state.lang),
    );
    (byId("lang") as HTMLSelectElement).selectedIndex = Math.max(0, named);
    for (const example of byId("examples").querySelectorAll("button")) {
      example.ariaCurrent = String(example.textContent === state.text);
    }
  }

  #showGrammar(grammar: GrammarInfo): void {
    const { name, version, formalism, description = "", languages } = grammar;
    field("grammar").value = name;
    byId("about").textContent = description;
    byId("facts").replaceChildren(html("span", {}, formalism), html("span", {}, `@${version}`));
    byId("box-link").setAttribute("href", `box?grammar=${encodeURIComponent(name)}`);

    const options = languages.map(({ name: own, code }) => {
      const unique = code && languages.filter((other) => other.code === code).length === 1;
      return html("option", { value: unique ? code : own }, unique ? languageName(code) : own);
    });
    byId("lang").replaceChildren(...options);
    byId("lang").hidden = languages.length === 1;

    const examples = examplesOf(grammar).map((example) => {
      const choose = (): void => {
        this.change((state) => withExample(state, example));
        byId("ask").scrollIntoView({ block: "nearest" });
      };
      return html("li", {}, button({ dir: "auto" }, [example.text], choose));
    });
    byId("examples").replaceChildren(...examples);
    byId("examples-section").hidden = examples.length === 0;
  }
}

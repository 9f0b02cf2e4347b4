import { html } from "../client/element/dom.ts";
import {
  type Client,
  type GrammarInfo,
  type Health,
  Latest,
  loadParser,
  type Parser,
} from "../client/element/index.ts";
import { type Analysis, analyse } from "./analyse.ts";
import { Controls, examplesOf } from "./controls.ts";
import { byId, setNotice } from "./page.ts";
import {
  fieldsOf,
  fromFragment,
  sharedFields,
  type State,
  toFragment,
  withExample,
} from "./state.ts";
import { copy, errorText } from "./views/parts.ts";
import { type Actions, resultsView } from "./views/results.ts";
import { verdictView } from "./views/verdict.ts";

const TYPING_PAUSE_MS = 150;

/** Holds the state. Each change of it updates the controls and the address, and asks again. */
export class Playground {
  readonly #latest = new Latest();
  readonly #loaded = new Map<string, Promise<Parser>>();
  readonly #controls: Controls;
  #state!: State;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** Gets the focus after the next results, which replace the button that had it. */
  #focusNext: string | undefined;

  readonly #actions: Actions = {
    setText: (text) => {
      this.#set({ ...this.#state, text, answers: [] });
      byId("text").focus();
    },
    setAnswers: (answers) => {
      this.#focusNext = "question";
      this.#set({ ...this.#state, answers });
    },
  };

  constructor(
    private readonly client: Client,
    private readonly grammars: GrammarInfo[],
    private readonly health: Health,
    private readonly keyed: boolean,
  ) {
    this.#controls = new Controls(grammars, health, (edit, typing) =>
      this.#set(edit(this.#state), typing),
    );
    addEventListener("hashchange", () => this.#followAddress());
    byId("share").addEventListener("click", () => {
      void copy(new URL(toFragment(this.#state), location.href).href, byId("share"));
    });
    // The same fault comes back from `parse`, and is shown then.
    byId("box").addEventListener("hedgerow-error", (event) => event.preventDefault());
  }

  start(): void {
    this.#followAddress();
    byId("workspace").hidden = false;
  }

  get #grammar(): GrammarInfo {
    return this.grammars.find(({ name }) => name === this.#state.grammar)!;
  }

  #followAddress(): void {
    const state = fromFragment(location.hash);
    const known = this.grammars.some(({ name }) => name === state.grammar);
    const first = this.grammars[0]!;
    const missing = !known && state.grammar !== "";
    setNotice(missing ? `This Worker has no grammar “${state.grammar}”.` : undefined);
    this.#set(known ? state : withExample({ ...state, grammar: first.name }, examplesOf(first)[0]));
  }

  #set(state: State, typing = false): void {
    this.#state = state;
    this.#controls.show(state, this.#grammar);
    this.#latest.cancel();
    byId("results").ariaBusy = "true";
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#refresh(), typing ? TYPING_PAUSE_MS : 0);
  }

  async #refresh(): Promise<void> {
    const state = this.#state;
    history.replaceState(undefined, "", toFragment(state));
    try {
      const found = await this.#latest.run(async (signal) => {
        const parser = await this.#parser(state);
        signal.throwIfAborted();
        const box = document.querySelector("hedgerow-autocomplete")!;
        box.parser = parser;
        box.request = sharedFields(fieldsOf(state));
        if (state.text.trim() === "") return "nothing";
        return analyse(parser, this.#grammar, state, signal);
      });
      if (found === "nothing") this.#show([], []);
      else if (found !== undefined) this.#showAnalysis(found, state);
    } catch (error) {
      const badge = html("strong", { class: "badge bad" }, "Error");
      this.#show([badge, html("span", {}, errorText(error))], []);
    }
  }

  #showAnalysis(analysis: Analysis, { grammar, local }: State): void {
    const budget = analysis.budget ?? this.health.budget.default;
    const target = { endpoint: this.client.endpoint, grammar, keyed: this.keyed };
    this.#show(
      verdictView(analysis, budget, local ? "in this page" : "in the Worker"),
      resultsView(analysis, target, this.#actions),
    );
  }

  #show(verdict: HTMLElement[], results: HTMLElement[]): void {
    byId("verdict").replaceChildren(...verdict);
    byId("results").replaceChildren(...results);
    byId("results").ariaBusy = "false";
    if (this.#focusNext) document.getElementById(this.#focusNext)?.focus();
    this.#focusNext = undefined;
  }

  async #parser({ grammar, local }: State): Promise<Parser> {
    if (!local) return this.client.grammar(grammar);
    const loading =
      this.#loaded.get(grammar) ??
      loadParser(this.client, grammar, { everything: true, budget: this.health.budget.default });
    this.#loaded.set(grammar, loading);
    loading.catch(() => this.#loaded.delete(grammar));
    return loading;
  }
}

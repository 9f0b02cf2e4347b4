/** Everything under the verdict. */
import { html } from "../../client/element/dom.ts";
import { insert } from "../../client/element/insertion.ts";
import type { CompleteReply, DisambiguateReply, Failure } from "../../client/index.ts";
import type { Analysis, Exchange, Translated } from "../analyse.ts";
import { asCurl, asFetch, type Call } from "../snippets.ts";
import { markedText } from "./marked-text.ts";
import { button, card, codeBlock, languageName, oneOf, percent } from "./parts.ts";
import { readingsView } from "./readings.ts";

export interface Actions {
  setText(text: string): void;
  setAnswers(answers: string[]): void;
}

type Target = Omit<Call, "op" | "request">;

export function resultsView(analysis: Analysis, target: Target, actions: Actions): HTMLElement[] {
  const { text, parse, halfTyped, clarification, translation, exchanges } = analysis;
  return [
    halfTyped
      ? endingsView(text, halfTyped, actions)
      : parse.failure && failureView(text, parse.failure, actions),
    clarification && questionView(clarification, actions),
    translation && translationsView(translation),
    ...readingsView(analysis),
    exchangesView(exchanges, target),
  ].filter((view) => view !== undefined);
}

function endingsView(text: string, { completions }: CompleteReply, actions: Actions): HTMLElement {
  const endings = new Map(completions.map((completion) => [completion.text, completion]));
  const choices = Array.from(endings, ([word, completion]) =>
    button({ class: "chip" }, [word], () =>
      actions.setText(insert(text, text.length, completion).text),
    ),
  );
  const start = Math.min(...completions.map((completion) => completion.start));
  const marked = markedText(text, [{ start, end: text.length, kind: "half" }]);
  return card("Where it stops", marked, expectedRow(choices));
}

function expectedRow(choices: HTMLElement[]): HTMLElement {
  return html("p", { class: "chips" }, html("span", { class: "muted" }, "Expected"), ...choices);
}

function failureView(text: string, failure: Failure, actions: Actions): HTMLElement {
  const { start, end, incomplete, unknown, expected } = failure;
  const mark = incomplete
    ? { start, end, kind: "missing", label: "more must follow" }
    : { start, end, kind: "fault" };
  const choices = expected.map((word) => {
    // An open slot, such as `{name}`, is no word to put in.
    if (/^\{.+\}$/.test(word)) return html("span", { class: "chip open" }, word);
    return button({ class: "chip" }, [word], () => {
      const spaced = incomplete ? text.replace(/\S$/, "$& ") : text;
      const [from, to] = incomplete ? [spaced.length, spaced.length] : [start, end];
      actions.setText(insert(spaced, to, { text: word, start: from, end: to, weight: 0 }).text);
    });
  });
  return card(
    "Where it stops",
    markedText(text, [mark]),
    unknown.length > 0 &&
      html("p", { class: "muted" }, `Not in the grammar: ${unknown.join(", ")}`),
    choices.length > 0 && expectedRow(choices),
  );
}

function questionView(reply: DisambiguateReply, actions: Actions): HTMLElement | undefined {
  const { question, answers } = reply;
  if (question === undefined && answers.length === 0) return undefined;
  const options = (question?.options ?? []).map(({ label, probability, answer }) =>
    button({ class: "answer" }, [label, " ", html("small", {}, percent(probability))], () =>
      actions.setAnswers([...answers, answer]),
    ),
  );
  const undo = (): void => actions.setAnswers(answers.slice(0, -1));
  return card(
    "Clarifying question",
    html(
      "p",
      { class: "question", id: "question", tabindex: -1 },
      question?.text ?? "That settles it.",
    ),
    html(
      "p",
      { class: "chips" },
      ...options,
      answers.length > 0 && button({}, ["Take back the last answer"], undo),
    ),
  );
}

function translationsView({ translations = [], lang }: Translated): HTMLElement | undefined {
  const views = translations.map(({ texts, note, tags = [] }) => {
    const others = Object.entries(texts).filter(([code]) => code !== lang);
    const rows = others.flatMap(([code, text]) => [
      html("dt", {}, languageName(code)),
      html("dd", { lang: code, dir: "auto" }, text ?? "—"),
    ]);
    const remark = note ?? tags.join(", ");
    const table = html("dl", { class: "table" }, ...rows);
    return html(
      "div",
      { class: "translation" },
      remark !== "" && html("p", { class: "note" }, remark),
      table,
    );
  });
  const isBilingual = Object.keys(translations[0]?.texts ?? {}).some((code) => code !== lang);
  return isBilingual ? card("Translations", ...views) : undefined;
}

const FORMATS: [name: string, write: (call: Call, exchange: Exchange) => string][] = [
  ["curl", asCurl],
  ["fetch", asFetch],
  ["reply", (_call, { reply }) => JSON.stringify(reply, undefined, 2)],
];

function exchangesView(exchanges: Exchange[], target: Target): HTMLElement {
  const output = html("div");
  const chosen = { exchange: 0, format: 0 };
  const switcher = (what: keyof typeof chosen, label: string, names: string[]): HTMLElement => {
    const buttons = names.map((name) => html("button", { type: "button" }, name));
    oneOf(buttons, (n) => {
      chosen[what] = n;
      const exchange = exchanges[chosen.exchange]!;
      const [name, write] = FORMATS[chosen.format]!;
      output.replaceChildren(codeBlock(write({ ...target, ...exchange }, exchange), name));
    });
    return html("div", { class: "switcher", role: "group", "aria-label": label }, ...buttons);
  };
  const operations = exchanges.map(({ op }) => op);
  const formats = FORMATS.map(([name]) => name);
  const switchers = [
    switcher("exchange", "Operation", operations),
    switcher("format", "Format", formats),
  ];
  return card("Request", html("div", { class: "switchers" }, ...switchers), output);
}

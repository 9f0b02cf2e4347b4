/** The ranked readings, where they differ, and the meaning and tree of the chosen one. */
import { html } from "../../client/element/dom.ts";
import type { IntentMeaning, MeaningPart, Parse, Token, Tree } from "../../client/index.ts";
import type { Analysis } from "../analyse.ts";
import { phraseKey, phrasesOf } from "../tree-layout.ts";
import { type Mark, markedText } from "./marked-text.ts";
import { card, oneOf, percent } from "./parts.ts";
import { drawTree } from "./tree.ts";

const MOST_DIFFERENCES = 3;

export function readingsView({ text, readings, parse }: Analysis): HTMLElement[] {
  if (readings.length === 0) return [];
  const differences = differencesOf(readings);
  const detail = html("div", { class: "results" });
  const show = (n: number): void =>
    detail.replaceChildren(...detailOf(text, readings[n]!, differences[n]!));
  if (readings.length === 1) {
    show(0);
    return [detail];
  }
  const rows = readings.map((reading, n) =>
    html(
      "button",
      { type: "button", class: "reading" },
      html("span", { class: "rank" }, String(n + 1)),
      html(
        "span",
        { class: "difference" },
        ...(differences[n]!.length > 0
          ? phraseSummary(differences[n]!, text, parse.tokens)
          : [meaningSummary(reading, readings)]),
      ),
      score(reading),
    ),
  );
  oneOf(rows, show);
  const list = html("ol", { class: "readings" }, ...rows.map((row) => html("li", {}, row)));
  return [card("Readings, and where they differ", list), detail];
}

/** For each reading, its phrases that some other reading lacks: the rarest first. */
function differencesOf(readings: Parse[]): Tree[][] {
  const phrases = readings.map(({ tree }) => phrasesOf(tree));
  const keys = phrases.map((each) => new Set(each.map(phraseKey)));
  const holders = (tree: Tree): number => keys.filter((set) => set.has(phraseKey(tree))).length;
  return phrases.map((each) =>
    each.filter((tree) => holders(tree) < readings.length).sort((a, b) => holders(a) - holders(b)),
  );
}

/** Where the phrases are all the same: the meaning, marked where another reading's differs. */
function meaningSummary(reading: Parse, readings: Parse[]): Node {
  const others = readings.map((each) => new Set(piecesOf(each)));
  const pieces = piecesOf(reading).map((piece) =>
    others.every((set) => set.has(piece)) ? piece : html("b", {}, piece),
  );
  return html("code", {}, ...pieces);
}

function piecesOf(reading: Parse): string[] {
  const meaning = intentOf(reading);
  const slots = meaning && `${meaning.intent} ${JSON.stringify(meaning.slots)}`;
  return (slots ?? reading.expression).split(/([\s(){}[\]":,])/);
}

function phraseSummary(differences: Tree[], text: string, tokens: Token[]): Node[] {
  const words = ([from, to]: [number, number]): string =>
    from < to ? text.slice(tokens[from]?.start, tokens[to - 1]?.end) : "";
  return differences
    .slice(0, MOST_DIFFERENCES)
    .map(({ label, spans }) =>
      html("span", {}, html("b", {}, label), " ", spans.map(words).join(" … ")),
    );
}

function score({ probability, weight }: Parse): HTMLElement {
  return html(
    "span",
    { class: "score" },
    probability !== undefined && html("b", {}, percent(probability)),
    html("small", {}, `weight ${weight.toFixed(2)}`),
  );
}

function detailOf(text: string, reading: Parse, differences: Tree[]): HTMLElement[] {
  const { tree, expression } = reading;
  const drawing = drawTree(tree, new Set(differences.map(phraseKey)), expression);
  const notes = [
    differences.length > 0 && html("span", { class: "key special" }, "not in every reading"),
    phrasesOf(tree).some(({ spans }) => spans.length > 1) &&
      html("span", { class: "key gapped" }, "a phrase with a gap"),
  ];
  const legend = html("p", { class: "legend" }, ...notes);
  const treeCard = card("Tree", legend, drawing, html("code", { class: "expression" }, expression));
  return [...meaningOf(text, reading), treeCard];
}

function intentOf({ meaning }: Parse): IntentMeaning | undefined {
  return meaning && "intent" in meaning ? (meaning as IntentMeaning) : undefined;
}

function meaningOf(text: string, reading: Parse): HTMLElement[] {
  const repairs = (reading.repairs ?? []).map(({ start, end, as }): Mark => {
    return { start, end, kind: "repair", label: as === undefined ? "skipped" : `read as ${as}` };
  });
  const cards = repairs.length > 0 ? [card("Repairs", markedText(text, repairs))] : [];
  const intent = intentOf(reading);
  if (intent !== undefined) {
    const rows = table({ intent: intent.intent }, intent.slots);
    cards.push(card("Meaning", markedText(text, marksOf(intent.parts)), rows));
  } else if (reading.meaning !== undefined) {
    // An MRS says all that its list of predicates does, in a line.
    const { mrs } = reading.meaning as { mrs?: string };
    cards.push(card("Meaning", table(mrs === undefined ? reading.meaning : { mrs })));
  }
  return cards;
}

function marksOf(parts: MeaningPart[]): Mark[] {
  return parts
    .filter(({ start, end }) => start < end)
    .map(({ start, end, intent, slot, parts: inner = [] }) => ({
      start,
      end,
      label: intent ?? slot,
      kind: inner.length > 0 ? "group" : "slot",
      inner: marksOf(inner),
    }));
}

function table(...records: object[]): HTMLElement {
  const rows = records
    .flatMap(Object.entries)
    .flatMap(([name, value]) => [
      html("dt", {}, name),
      html("dd", {}, html("code", {}, typeof value === "string" ? value : JSON.stringify(value))),
    ]);
  return html("dl", { class: "table" }, ...rows);
}

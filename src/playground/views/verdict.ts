/** The line under the text: what was found, whether it is proven, and what it cost. */
import { html } from "../../client/element/dom.ts";
import type { ParseReply } from "../../client/index.ts";
import type { Analysis } from "../analyse.ts";

type Verdict = [tone: "good" | "unsure" | "bad", headline: string, detail: string];

const HALF_TYPED: Verdict = ["unsure", "Unfinished", "The last word is half typed."];

export function verdictView(
  { parse, halfTyped }: Analysis,
  budget: number,
  place: string,
): HTMLElement[] {
  const [tone, headline, detail] = halfTyped ? HALF_TYPED : verdictOf(parse);
  const { steps, engine } = parse.stats;
  const spent = `${steps.toLocaleString("en")} of ${budget.toLocaleString("en")} steps`;
  return [
    html("strong", { class: `badge ${tone}` }, headline),
    html("span", { class: "muted" }, detail),
    html(
      "span",
      { class: "cost" },
      html("progress", { value: steps, max: budget, "aria-hidden": "true" }),
      `${spent} · ${engine} · ${place}`,
    ),
  ];
}

function verdictOf({ status, optimal, lowerBound, parses, failure }: ParseReply): Verdict {
  if (status === "budget") return ["unsure", "Out of budget", "No parse yet; there may be one."];
  if (status === "pruned") return ["unsure", "Pruned", "The beam left no parse."];
  if (status === "partial") return ["unsure", "Fragments", "No parse covers the whole text."];
  if (status === "no-parse") {
    if (failure?.incomplete) return ["unsure", "Unfinished", "No parse yet: more must follow."];
    return ["bad", "No parse", "Proven: the grammar has none."];
  }
  const { weight } = parses[0]!;
  if (optimal) return ["good", "Proven best", `Weight ${weight.toFixed(2)}`];
  const gap = lowerBound === undefined ? undefined : (weight - lowerBound).toFixed(2);
  const detail =
    gap === undefined ? "A better parse may exist." : `Within ${gap} of the best weight.`;
  return ["unsure", "Not proven", detail];
}

/** Fixed requests for a grammar, in named groups whose counts are added up. */
import { swapped } from "../../bench/treebank.ts";
import type { Manifest } from "../../src/tables/manifest.ts";

/** Too few for the longer sentences, so that they go to the bounded finish. */
const TIGHT_BUDGET = 10_000;
const REPAIR = { skip: 2, spelling: true, fragments: true };
/** Not every grammar has a projection. For those that do, it is the default. */
const ESTIMATES = { astar: ["none", "sx", "coarse"], pmcfg: [undefined, "inside"] };
const FEATURE_ESTIMATES = { astar: ["none", "coarse", "projection"] };

/** The requests have `text`, and whatever it needs. Slow searches get only the `short` ones. */
export function* workloads({ engines, formalism }: Manifest, all, short) {
  const each = (requests, fields) => requests.map((request) => ({ ...request, ...fields }));
  const edited = (requests, edit) =>
    requests.map((request) => ({ ...request, text: edit(request.text) }));
  const estimates = formalism === "features" ? FEATURE_ESTIMATES : ESTIMATES;

  yield ["parse", all];
  yield ["parse, shuffled", edited(all, shuffled)];
  yield ["parse, shuffled, tight budget", each(edited(all, shuffled), { budget: TIGHT_BUDGET })];
  yield ["parse, ten best", each(short, { k: 10 })];
  yield ["parse, stray word", edited(short, damaged)];
  yield ["parse, repair", each(edited(short, damaged), { repair: REPAIR })];
  for (const engine of engines) {
    yield [`${engine}, count`, each(short, { engine, count: true })];
    for (const estimate of estimates[engine] ?? [undefined]) {
      yield [`${engine}, ${estimate ?? "best"}`, each(short, { engine, estimate })];
    }
  }
  if (engines.includes("pmcfg")) yield ["pmcfg, h = 0.5", each(short, { heuristic: 0.5 })];
  if (formalism !== "hpsg") yield ["complete", each(edited(short, firstHalf), { op: "complete" })];
  yield ["disambiguate", each(short, { op: "disambiguate" })];
  if (formalism !== "gf") return;
  yield ["translate", each(all, { op: "translate" })];
  yield ["translate from any language", each(short, { op: "translate", lang: undefined })];
  const expression = "Say (State (Affirm (About IFemale Tired)))";
  yield ["linearize", [{ op: "linearize", expression }]];
}

/** With a stray word after the first. */
function damaged(text: string) {
  return text.replace(" ", " erm ");
}

function shuffled(text: string) {
  return swapped(text.split(" ")).join(" ");
}

function firstHalf(text: string) {
  const words = text.split(" ");
  return `${words.slice(0, Math.ceil(words.length / 2)).join(" ")} `;
}

import { HedgerowError } from "../../errors.ts";
import type { Grammar } from "../../tables/grammar.ts";
import { needsWholeForest, type ParseRequest } from "../requests.ts";
import { astarEngine } from "./astar-engine.ts";
import { chartEngines } from "./chart-engines.ts";
import type { Engine } from "./engine.ts";
import { pmcfgEngine } from "./pmcfg-engine.ts";

/** Not spread, since a lean runtime (`scripts/runtimes.mjs`) has a stand-in for `chartEngines`. */
const engines: Engine[] = [pmcfgEngine, astarEngine, chartEngines].flat();

/** The engine that a request names, or else the first that can do what it asks. */
export function chooseEngine({ manifest }: Grammar, request: ParseRequest): Engine {
  const { engine: named, estimate, heuristic, include } = request;
  const needs: [what: string, test: (engine: Engine) => boolean][] = [];
  if (estimate) needs.push([`estimate "${estimate}"`, (one) => one.estimates.includes(estimate)]);
  if (heuristic) needs.push(["a heuristic factor", ({ name }) => name === "pmcfg"]);
  if (include?.includes("dependencies"))
    needs.push(["dependencies", ({ name }) => name === "head"]);

  const able = engines.filter(
    (engine) => manifest.engines.includes(engine.name) && needs.every(([, test]) => test(engine)),
  );
  const preferred = able.find(({ name }) => name === "left-corner" && needsWholeForest(request));
  const chosen = named ? able.find(({ name }) => name === named) : (preferred ?? able[0]);
  if (chosen !== undefined) return chosen;
  const asked = needs.map(([what]) => what).join(" and ");
  throw new HedgerowError(
    "unsupported-engine",
    able.length > 0
      ? `Engine "${named}" does not offer ${asked}; these do: ${able.map(({ name }) => name).join(", ")}.`
      : `No engine offers ${asked} for grammar ${manifest.name}.`,
  );
}

/** The tables of the `head`, `left-corner` and `glr` engines. */
import { CHART_PART, HEADS_PART, PREDICTION_PART, type Sizes } from "../../src/tables/chart.ts";
import { LONGEST_SLR_RULE, SLR_PART } from "../../src/tables/slr.ts";
import type { Source } from "../format.ts";
import { runColumns } from "../tables/columns.ts";
import type { Columns, PartContent } from "../tables/write-envelope.ts";
import { type Backbone, nullableSymbols } from "./backbone.ts";
import { lookaheadColumns, predictionColumns, rankCategories } from "./corners.ts";
import { buildSlr, type SlrAutomaton } from "./slr.ts";

/** Predictions and lookahead take a bit for each pair of categories. */
export const MOST_CATEGORIES = 16_384;

export interface ChartTables {
  engines: string[];
  /** By kind. */
  parts: Map<string, PartContent>;
}

/** With `heads`, the tables of the `head` engine too. */
export function chartTables(backbone: Backbone, source: Source, heads?: number[]): ChartTables {
  const { categories, terminals, rules } = backbone;
  const meta: Sizes = { categories, terminals, rules: rules.length };
  const nullable = nullableSymbols(backbone);
  const tables: ChartTables = { engines: [], parts: new Map() };
  const add = (engine: string, kind: string, columns: Columns): void => {
    tables.engines.push(engine);
    tables.parts.set(kind, { meta, columns });
  };

  const columns = {
    rank: rankCategories(backbone, nullable),
    nullable: nullable.slice(0, categories),
    ...lookaheadColumns(backbone, nullable),
  };
  tables.parts.set(CHART_PART, { meta, columns });
  if (heads !== undefined) add("head", HEADS_PART, { heads: Uint16Array.from(heads) });
  add("left-corner", PREDICTION_PART, predictionColumns(backbone, nullable));

  const isShort = rules.every(({ symbols }) => symbols.length <= LONGEST_SLR_RULE);
  const automaton = isShort ? buildSlr(backbone, nullable) : undefined;
  if (automaton !== undefined) add("glr", SLR_PART, slrColumns(automaton, backbone.start));
  else {
    const cause = isShort
      ? "this grammar's SLR table would be too large"
      : `a rule has more than ${LONGEST_SLR_RULE} symbols`;
    const message = `${cause}, so the glr engine is left out`;
    const hint = "The left-corner engine finds the same parses.";
    source.diagnostics.warn("no-glr-table", { file: source.path }, message, hint);
  }
  return tables;
}

function slrColumns({ states, predictions }: SlrAutomaton, start: number): Columns {
  const rows = [...states.map(({ moves }) => moves), ...predictions];
  const symbols = rows.map((moves) => moves.map(([symbol]) => symbol));
  return {
    start: Int32Array.of(start),
    reduces: Uint8Array.from(states, ({ reduces }) => Number(reduces)),
    sharedRow: Int32Array.from(states, (state) => states.length + state.predictions),
    ...runColumns("symbols", symbols),
    targets: new Uint16Array(rows.flatMap((moves) => moves.map(([, target]) => target))),
  };
}

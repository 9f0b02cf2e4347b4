/** The tables of the `head`, `left-corner` and `glr` engines. */
import { CHART_PART, HEADS_PART, PREDICTION_PART, type Sizes } from "../../src/tables/chart.ts";
import { LONGEST_SLR_RULE, SLR_PART } from "../../src/tables/slr.ts";
import type { EngineTables, Source } from "../format.ts";
import { runColumns } from "../tables/columns.ts";
import type { Columns } from "../tables/write-envelope.ts";
import { type Backbone, nullableSymbols } from "./backbone.ts";
import { lookaheadColumns, predictionColumns, rankCategories } from "./corners.ts";
import { buildSlr, type Row, type SlrAutomaton } from "./slr.ts";

/** Predictions and lookahead take a bit for each pair of categories. */
export const MOST_CATEGORIES = 16_384;

interface Options {
  /** Each rule's head, without which the `head` engine is left out. */
  heads?: number[];
  /** A finer grammar to take predictions and lookahead from. */
  kinds?: Backbone;
}

export function chartTables(
  backbone: Backbone,
  source: Source,
  { heads, kinds = backbone }: Options,
): EngineTables {
  const { categories, terminals, rules } = backbone;
  const meta: Sizes = { categories, kinds: kinds.categories, terminals, rules: rules.length };
  const nullable = nullableSymbols(backbone);
  const nullableKinds = nullableSymbols(kinds);
  const tables: EngineTables = { engines: [], parts: new Map() };
  const add = (engine: string, kind: string, columns: Columns): void => {
    tables.engines.push(engine);
    tables.parts.set(kind, { meta, columns });
  };

  const columns = {
    rank: rankCategories(backbone, nullable),
    nullable: nullableKinds.slice(0, kinds.categories),
    ...lookaheadColumns(kinds, nullableKinds),
  };
  tables.parts.set(CHART_PART, { meta, columns });
  if (heads !== undefined) add("head", HEADS_PART, { heads: Uint16Array.from(heads) });
  add("left-corner", PREDICTION_PART, predictionColumns(kinds, nullableKinds));

  if (source.settings.glr === false) return tables;
  const isShort = rules.every(({ symbols }) => symbols.length <= LONGEST_SLR_RULE);
  const automaton = isShort ? buildSlr(backbone, nullable) : undefined;
  if (automaton !== undefined) add("glr", SLR_PART, slrColumns(automaton, backbone.start));
  else {
    const cause = isShort
      ? "this grammar's SLR table would be too large"
      : `a rule has more than ${LONGEST_SLR_RULE} symbols`;
    const message = `${cause}, so the glr engine is left out`;
    const hint =
      'The left-corner engine finds the same parses. Set "glr": false in grammar.json to stop trying.';
    source.diagnostics.warn("no-glr-table", { file: source.path }, message, hint);
  }
  return tables;
}

function slrColumns({ states, predictions }: SlrAutomaton, start: number): Columns {
  const rows = [...states.map(({ own }) => own), ...predictions];
  const columnOf = (name: keyof Row): Row[keyof Row][] => rows.map((row) => row[name]);
  return {
    start: Int32Array.of(start),
    reduces: Uint8Array.from(states, ({ reduces }) => Number(reduces)),
    sharedRow: Int32Array.from(states, (state) => states.length + state.predictions),
    ...runColumns("symbols", columnOf("symbols")),
    targets: new Uint16Array(runColumns("targets", columnOf("targets")).targets!),
  };
}

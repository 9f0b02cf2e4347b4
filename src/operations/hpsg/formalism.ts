import type { Budget } from "../../budget.ts";
import type { Beam } from "../../engines/hpsg/cell.ts";
import { HpsgParser } from "../../engines/hpsg/parser.ts";
import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import type { Structure } from "../../features/records.ts";
import { type Grammar, partName } from "../../tables/grammar.ts";
import { HPSG_PART, HpsgTables } from "../../tables/hpsg.ts";
import { Lexicon, WORDS_PART } from "../../tables/lexicon.ts";
import { LogLinearModel, MODEL_PART } from "../../tables/log-linear.ts";
import type { Reading } from "../../text/read-text.ts";
import type { Formalism, Session } from "../formalism.ts";
import type { ParseRequest } from "../requests.ts";
import { contrast } from "./contrast.ts";
import { present } from "./present.ts";
import { readSentence } from "./sentence.ts";

/** For a grammar with a model. `docs/performance/hpsg.md` has the measurements behind it. */
export const DEFAULT_BEAM: Beam = { size: 10, width: 8 };
/** Tried in turn with the steps that a wider search has left, if it ran out with no parse. */
const FINISHING_BEAMS: Beam[] = [
  { size: 3, width: 4 },
  { size: 6, width: 8 },
];
const FINISHING_SHARE = 0.3;
/** Showing a parse means building its whole sign, which costs in proportion to the rules' size. */
const REPLY_STEPS_PER_WORD = 400;
const REPLAYS_PER_WORD = 6;

/** What a typed feature grammar keeps for one language. */
export interface LoadedHpsg {
  tables: HpsgTables;
  lexicon: Lexicon;
  model: LogLinearModel | undefined;
  roots: Structure[];
}

export const hpsgFormalism: Formalism = {
  plan(grammar, language, request) {
    const loaded = loadHpsg(grammar, language.name, request.start);
    return {
      engine: "hpsg",
      start: request.start ?? grammar.manifest.starts[0]!,
      least: loaded.model ? -Infinity : 0,
      open: (reading, budget) => openSession(loaded, request, reading, budget),
    };
  },
};

/** With no `start`, a parse may unify with any of the grammar's roots. */
export function loadHpsg(grammar: Grammar, language: string, start?: string): LoadedHpsg {
  const names = [HPSG_PART, WORDS_PART, MODEL_PART].map((kind) => partName(language, kind));
  const [signs, words, scores] = names as [string, string, string];
  grammar.require(grammar.has(scores) ? names : [signs, words]);
  const tables = grammar.view(signs, HpsgTables);
  const wanted = start ?? grammar.manifest.settings.start;
  return {
    tables,
    lexicon: grammar.view(words, Lexicon),
    model: grammar.has(scores) ? grammar.view(scores, LogLinearModel) : undefined,
    roots: typeof wanted === "string" ? [rootNamed(wanted, tables)] : [...tables.roots],
  };
}

function rootNamed(name: string, { meta, roots }: HpsgTables): Structure {
  const root = roots[meta.roots.indexOf(name.toLowerCase())];
  if (root !== undefined) return root;
  const hint = didYouMean(name, meta.roots) ?? `Its roots are: ${meta.roots.join(", ")}.`;
  throw new HedgerowError("unknown-start", `The grammar has no root ${quote(name)}.`, hint);
}

function openSession(
  { tables, lexicon, model, roots }: LoadedHpsg,
  request: ParseRequest,
  reading: Reading,
  budget: Budget,
): Session {
  const sentence = readSentence(request, tables, lexicon, reading, budget);
  const { lattice } = sentence;
  const parser = new HpsgParser(tables, model, { ...sentence, roots }, budget);
  const beam = beamOf(request, model !== undefined);
  const narrower = FINISHING_BEAMS.filter(({ size }) => size! < (beam?.size ?? Infinity));
  return {
    lattice,
    replySteps: REPLY_STEPS_PER_WORD + REPLAYS_PER_WORD * tables.meanRuleSize,
    fragments: () => ({ search: parser.chart({ beam }), accepts: () => true }),
    search: () => parser.search({ beam }),
    finish: model && {
      steps: narrower.length > 0 ? budget.left * FINISHING_SHARE : 0,
      *searches() {
        for (const narrow of narrower) yield parser.search({ beam: narrow });
      },
    },
    contrast: (options) => contrast(options, lattice, parser.signs),
    label: (category) => tables.nameOf(category),
    present: (derivation) => present(derivation, lattice, parser.signs, request.include),
  };
}

/** A request that needs every parse gets no beam unless it asks for one. */
function beamOf(request: ParseRequest, hasModel: boolean): Beam | undefined {
  if (request.beam !== undefined) return request.beam || undefined;
  const needsAll =
    request.count === true ||
    request.include?.includes("probability") === true ||
    (request.constraints?.length ?? 0) > 0;
  return hasModel && !needsAll ? DEFAULT_BEAM : undefined;
}

import type { Budget } from "../../budget.ts";
import type { Beam } from "../../chart/beam.ts";
import { HpsgParser } from "../../engines/hpsg/parser.ts";
import { HPSG_PART, HpsgTables } from "../../engines/hpsg/tables/grammar.ts";
import { Widening } from "../../engines/hpsg/widening.ts";
import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import type { Structure } from "../../features/records.ts";
import { type Grammar, partName } from "../../tables/grammar.ts";
import { Lexicon, WORDS_PART } from "../../tables/lexicon.ts";
import { LogLinearModel, MODEL_PART } from "../../tables/log-linear.ts";
import type { Reading } from "../../text/read-text.ts";
import type { Formalism, Session } from "../formalism.ts";
import { needsWholeForest, type ParseRequest } from "../requests.ts";
import { contrast } from "./contrast.ts";
import { present } from "./present.ts";
import { readSentence } from "./sentence.ts";

/**
 * For a grammar with a model: the default beam, and then the wider ones that are tried if it leaves
 * no parse. `docs/performance/hpsg.md` has the measurements behind it.
 */
const DEFAULT_BEAM = { size: 8, width: 6 };
const WIDER_BEAMS = [{ size: 20, width: 10 }, undefined];
/** The share of the budget that is kept for the default beam, should a wider search run out. */
const FINISHING_SHARE = 0.3;
/** Showing a parse takes its whole sign, which is built then unless checking has built it. */
const REPLY_STEPS_PER_WORD = { checked: 300, unchecked: 100 };
const REPLAYS_PER_WORD = 4;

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
  const signs = partName(language, HPSG_PART);
  const words = partName(language, WORDS_PART);
  const scores = partName(language, MODEL_PART);
  grammar.require(grammar.has(scores) ? [signs, words, scores] : [signs, words]);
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
  const beams = beamsOf(request, model !== undefined);
  const canNarrow = model !== undefined && (beams[0]?.size ?? Infinity) > DEFAULT_BEAM.size;
  return {
    lattice,
    replySteps: tables.meta.restrictorIsHarmless
      ? REPLY_STEPS_PER_WORD.unchecked + REPLAYS_PER_WORD * tables.meanRuleSize
      : REPLY_STEPS_PER_WORD.checked,
    fragments: () => ({
      search: parser.chart({ beam: beams[0], partial: true }),
      accepts: () => true,
    }),
    search: () =>
      new Widening(beams, (beam) => parser.search({ beam, paced: beam === DEFAULT_BEAM })),
    finish: canNarrow
      ? {
          steps: budget.left * FINISHING_SHARE,
          searches: () => [parser.search({ beam: DEFAULT_BEAM, paced: true })],
        }
      : undefined,
    contrast: (options) => contrast(options, lattice, parser.whole),
    label: (category) => tables.nameOf(category),
    present: (derivation) => present(derivation, lattice, parser.whole, request.include),
  };
}

/** A request that needs every parse gets no beam unless it asks for one. */
function beamsOf(request: ParseRequest, hasModel: boolean): (Beam | undefined)[] {
  if (request.beam !== undefined) return [request.beam || undefined];
  const needsAll = needsWholeForest(request) || (request.constraints?.length ?? 0) > 0;
  return hasModel && !needsAll ? [DEFAULT_BEAM, ...WIDER_BEAMS] : [undefined];
}

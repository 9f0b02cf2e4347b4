/** Writes the parts that `src/tables/binary-rules.ts` and `src/tables/sx.ts` read. */
import {
  ASTAR_PART,
  type BinaryMeta,
  type Chains,
  COARSE_PART,
} from "../../src/tables/binary-rules.ts";
import { SX_PART, type SxMeta } from "../../src/tables/sx.ts";
import {
  binarize,
  type BinaryGrammar,
  type BinaryRule,
  chainsOf,
  emptyWeights,
  pairsOf,
} from "../analyses/binarize.ts";
import { type CoarseGrammar, coarsen } from "../analyses/coarsen.ts";
import { affordableLength, sxCells } from "../analyses/sx.ts";
import { emptyLists } from "../collections.ts";
import type { EngineTables } from "../format.ts";
import { contextFreeRules, type Numbered } from "../numbered.ts";
import { offsetsOf, runColumns } from "./columns.ts";
import type { Columns, PartContent } from "./write-envelope.ts";

export function writeAStarTables(grammar: Numbered): EngineTables {
  const binary = binarize(grammar.categories.length, contextFreeRules(grammar));
  const parts = new Map([
    [ASTAR_PART, binaryPart(binary, grammar)],
    [COARSE_PART, coarsePart(coarsen(grammar, binary), grammar)],
    [SX_PART, sxPart(binary, grammar.start)],
  ]);
  return { engines: ["astar"], parts };
}

export function sxPart(
  binary: BinaryGrammar,
  start: number,
  longest = affordableLength(binary),
): PartContent {
  const meta: SxMeta = { symbols: binary.symbolCount, longest };
  return { meta, columns: { outside: sxCells(binary, start, longest) } };
}

function binaryPart(binary: BinaryGrammar, { terminals, productions }: Numbered): PartContent {
  const { symbolCount } = binary;
  const pairs = pairsOf(binary);
  const byLeft = emptyLists(symbolCount);
  const byRight = emptyLists(symbolCount);
  pairs.forEach(({ left, right }, pair) => {
    byLeft[left]!.push(pair);
    byRight[right]!.push(pair);
  });

  const unary = emptyLists<BinaryRule>(symbolCount);
  const lexical = emptyLists<BinaryRule>(terminals.count);
  const empty: BinaryRule[] = [];
  for (const rule of binary.rules) {
    if (rule.terminal !== undefined) lexical[rule.terminal]!.push(rule);
    else if (rule.children.length === 1) unary[rule.children[0]!]!.push(rule);
    else if (rule.children.length === 0) empty.push(rule);
  }
  const bodies = [...pairs.map((pair) => pair.rules), ...unary, ...lexical, empty];
  const rules = bodies.flat();

  const meta: BinaryMeta = {
    symbols: symbolCount,
    terminals: terminals.count,
    productions: productions.length,
  };
  const columns = {
    left: Int32Array.from(pairs, ({ left }) => left),
    right: Int32Array.from(pairs, ({ right }) => right),
    pairStart: offsetsOf(byLeft),
    ...runColumns("byRight", byRight),
    ruleStart: offsetsOf(bodies),
    parent: Int32Array.from(rules, ({ parent }) => parent),
    // Adding zero turns -0, which is minus the log of 1, into 0.
    weight: Float64Array.from(rules, ({ weight }) => weight + 0),
    production: Int32Array.from(rules, ({ production }) => production),
  };
  return { meta, columns };
}

function coarsePart(coarse: CoarseGrammar, grammar: Numbered): PartContent {
  const { meta, columns } = binaryPart(coarse, grammar);
  const emptyWeight = emptyWeights(coarse);
  return {
    meta,
    columns: {
      ...columns,
      merged: Int32Array.from(coarse.merged),
      emptyWeight,
      ...chainColumns("upward", chainsOf(coarse, "upward", emptyWeight)),
      ...chainColumns("downward", chainsOf(coarse, "downward", emptyWeight)),
    },
  };
}

function chainColumns(name: string, { start, targets, weights }: Chains): Columns {
  return { [name]: targets, [`${name}.start`]: start, [`${name}.weight`]: weights };
}

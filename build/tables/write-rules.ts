/** Writes the part that `src/tables/rules.ts` reads. */
import { READ_AGAIN, type RulesMeta, SPLICED, SURE } from "../../src/tables/rules.ts";
import {
  encodeArgument,
  encodeSymbol,
  END,
  FORK,
  JOINT,
  JUMP,
  NEVER,
  TERMINAL,
} from "../../src/tables/symbols.ts";
import { JOINTS } from "../../src/text/lattice.ts";
import { firstSymbols, leftCornerColumns } from "../analyses/left-corners.ts";
import { triggerColumns, triggersFit } from "../analyses/triggers.ts";
import { canMatch } from "../analyses/usage.ts";
import { cached, emptyLists } from "../collections.ts";
import { type Numbered, terminalOf } from "../numbered.ts";
import type { Production, Sequence } from "../pmcfg.ts";
import { narrowed, Numbering, offsetsOf, runColumns, stringColumns } from "./columns.ts";
import type { Columns, PartContent } from "./write-envelope.ts";
import type { Terminals } from "./write-lexicon.ts";

/** These grow with the lexicon, though their values do not. */
const NARROW = ["category", "args.start", "uses.start", "entryField", "cornerParents"];

export function rulesPart(grammar: Numbered, wordFilter: boolean): PartContent {
  const meta: RulesMeta = {
    start: grammar.start,
    terminals: grammar.terminals.count,
    weighted: grammar.productions.some(({ weight }) => weight > 0),
    triggers: wordFilter && triggersFit(grammar),
  };
  const columns = {
    ...categoryColumns(grammar),
    ...productionColumns(grammar),
    ...yieldColumns(grammar),
    ...lexicalIndex(grammar),
    ...leftCornerColumns(grammar),
    ...(meta.triggers && triggerColumns(grammar)),
  };
  return { meta, columns: narrowed(columns, NARROW) };
}

function categoryColumns({ categories, byCategory, leastWeights, usage }: Numbered): Columns {
  const readAgain = usage.readAgain(byCategory);
  const productionStart = offsetsOf(byCategory);
  const names = categories.map(({ name }) => name);
  const treeLabels = categories.map(({ name, label }) => (label === name ? "" : (label ?? "")));
  return {
    ...stringColumns("name", names),
    ...stringColumns("treeLabel", treeLabels),
    fields: Int32Array.from(categories, ({ fields }) => fields),
    flags: Uint8Array.from(
      categories,
      ({ label }, n) => (readAgain.has(n) ? READ_AGAIN : 0) | (label === null ? SPLICED : 0),
    ),
    leastWeight: leastWeights,
    productionStart,
    lexicalStart: Int32Array.from(
      byCategory,
      (own, n) => productionStart[n]! + own.filter(({ args }) => args.length > 0).length,
    ),
  };
}

function productionColumns({ productions }: Numbered): Columns {
  const labels = new Numbering<string>();
  const numbers = productions.map(({ label }) => (label === undefined ? -1 : labels.of(label)));
  const args = productions.map((production) => production.args);
  return {
    category: Int32Array.from(productions, ({ category }) => category),
    // Adding zero turns -0, which is minus the log of 1, into 0.
    weight: Float64Array.from(productions, ({ weight }) => weight + 0),
    labelNumber: Int32Array.from(labels.values.length > 0 ? numbers : []),
    ...stringColumns("label", labels.values),
    ...runColumns("args", args),
  };
}

/** Equal sequences are stored once, and so are equal yields. */
function yieldColumns({ productions, terminals, usage }: Numbered): Columns {
  const symbols: number[] = [];
  const startOfCode = new Map<string, number>();
  const store = (code: number[]): number =>
    cached(startOfCode, code.join(), () => {
      for (const symbol of code) symbols.push(symbol);
      return symbols.length - code.length;
    });
  const startOfSequence = new Map<Sequence, number>();
  const place = (sequence: Sequence): number =>
    cached(startOfSequence, sequence, () => store([...encodeSequence(sequence, terminals), END]));
  const layouts = new Numbering<string>();
  const layoutOfFields = new Map<Production["fields"], number>();
  const layoutOf = (fields: Production["fields"]): number =>
    cached(layoutOfFields, fields, () => layouts.of(fields.map(place).join()));

  const keys = new Numbering<string>();
  const sequences: number[][] = [];
  const uses: number[][] = [];
  const yields = Int32Array.from(productions, (production) => {
    const number = keys.of(`${layoutOf(production.fields)} ${production.args.length}`);
    if (number === sequences.length) {
      sequences.push(production.fields.map(place));
      const sure = (argument: number): number => (usage.isSure(production, argument) ? SURE : 0);
      uses.push(usage.of(production).map(({ mentions }, n) => (mentions << 1) | sure(n)));
    }
    return number;
  });
  return {
    yield: yields,
    symbols: Int32Array.from(symbols),
    ...runColumns("sequences", sequences),
    ...runColumns("uses", uses),
  };
}

function encodeSequence(sequence: Sequence, terminals: Terminals): number[] {
  // Completion must not lead into a field that cannot be finished.
  if (!canMatch(sequence)) return [NEVER];
  return sequence.flatMap((symbol) => {
    if (symbol.kind === "argument") return encodeArgument(symbol.argument, symbol.field);
    if (symbol.kind === "joint") return encodeSymbol(JOINT, 1 << JOINTS.indexOf(symbol.joint));
    if (symbol.kind !== "choice") return encodeSymbol(TERMINAL, terminalOf(symbol, terminals)!);
    const options = symbol.options.map((option) => encodeSequence(option, terminals));
    return encodeChoice([...new Map(options.map((code) => [code.join(), code])).values()]);
  });
}

/** Each option but the last is a FORK to the next, the option itself, and a JUMP past the rest. */
function encodeChoice(options: number[][]): number[] {
  if (options.length === 0) return [NEVER];
  return options.reduceRight((rest, option) => [
    encodeSymbol(FORK, option.length + 2),
    ...option,
    encodeSymbol(JUMP, rest.length + 1),
    ...rest,
  ]);
}

/** The fields without arguments by the terminal that they begin with; the empty ones come last. */
function lexicalIndex({ productions, terminals }: Numbered): Columns {
  const byTerminal = emptyLists<{ category: number; field: number; production: number }>(
    terminals.count + 1,
  );
  productions.forEach(({ category, args, fields }, production) => {
    if (args.length > 0) return;
    fields.forEach((sequence, field) => {
      const first = new Set<number>();
      const add = (terminal: number): void => void first.add(terminal);
      if (firstSymbols(sequence, terminals, add, () => false)) add(terminals.count);
      for (const terminal of first) byTerminal[terminal]!.push({ category, field, production });
    });
  });
  const entries = byTerminal.flatMap((own) =>
    own.sort((a, b) => a.category - b.category || a.field - b.field),
  );
  return {
    entries: Int32Array.from(entries, ({ production }) => production),
    entryField: Int32Array.from(entries, ({ field }) => field),
    "entries.start": offsetsOf(byTerminal),
  };
}

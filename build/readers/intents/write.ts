/** One language's templates as tables. */
import { quote } from "../../../src/errors.ts";
import { partName } from "../../../src/tables/grammar.ts";
import {
  type IntentContent,
  INTENTS_PART,
  type List,
  type Mark,
} from "../../../src/tables/intents.ts";
import type { Source } from "../../format.ts";
import { type Numbered, numberGrammar } from "../../numbered.ts";
import { Numbering } from "../../tables/columns.ts";
import type { PartContent } from "../../tables/write-envelope.ts";
import { pmcfgParts } from "../../tables/write-pmcfg.ts";
import { Intents } from "./intents.ts";
import { Lowering } from "./lower.ts";
import type { Templates } from "./model.ts";
import { neighbourFinder } from "./neighbours.ts";
import { entryColumns } from "./write-entries.ts";

export interface Written {
  parts: Map<string, PartContent>;
  /** The names of the lists that its templates use. */
  lists: string[];
}

export function writeLanguage(
  templates: Templates,
  { path, diagnostics }: Source,
): Written | undefined {
  const { language, skipWords, preferredSlot } = templates;
  const intents = new Intents(templates);
  const lowering = new Lowering(intents.patterns, templates.ignoreWhitespace);
  const bodies = [...templates.intents.keys()].flatMap((name) => intents.bodies(name, false));
  lowering.addSentence(bodies, skipWords.length > 0);
  if (diagnostics.failed) return undefined;

  const grammar = numberGrammar(lowering.model);
  const { lists, numbers } = intents.lists;
  if (lists.some(lacksNumberWords)) {
    const message = `language ${quote(language)} has no number words, so only digits will match`;
    const hint = 'Set "language" to en or de, or give the words under "numbers".';
    diagnostics.warn("no-number-words", { file: path }, message, hint);
  }
  const neighboursOf = neighbourFinder(grammar);
  const slots = Array.from(lowering.uses, ([name, use]) => {
    const terminal = grammar.terminals.open(name);
    const isWildcard = lists[use.list]!.kind === "wildcard";
    return { ...use, terminal, neighbours: isWildcard ? neighboursOf(terminal) : undefined };
  });
  const { marks, column } = numberMarks(grammar, lowering);
  const content: IntentContent = {
    lists,
    slots,
    marks,
    numbers: numbers.values,
    skipWords,
    preferredSlot,
  };
  const parts = pmcfgParts({ ...lowering.model, wordFilter: false }, language, grammar);
  const columns = {
    mark: column,
    ...entryColumns(intents.lists, new Set(slots.map(({ list }) => list))),
  };
  const own = { meta: JSON.stringify(content), columns };
  parts.set(partName(language, INTENTS_PART), own);
  return { parts, lists: lists.map(({ name }) => name) };
}

function lacksNumberWords(list: List): boolean {
  return list.kind === "range" && list.range.words && list.range.language === undefined;
}

function numberMarks(grammar: Numbered, lowering: Lowering): { marks: Mark[]; column: Int32Array } {
  const marks = new Numbering<Mark>(JSON.stringify);
  const column = Int32Array.from(grammar.productions, (production) => {
    const mark = lowering.marks.get(production);
    return mark === undefined ? -1 : marks.of(mark);
  });
  return { marks: marks.values, column };
}

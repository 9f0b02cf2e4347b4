import type { Budget } from "../../budget.ts";
import type { Affixes } from "../../engines/hpsg/prospects.ts";
import type { HpsgTables, Letter, SpellingChange } from "../../engines/hpsg/tables/grammar.ts";
import type { Analysis } from "../../engines/hpsg/words.ts";
import { append } from "../../support/lists.ts";
import { NONE } from "../../support/rows.ts";

const STEPS_PER_SPELLING = 0.4;
const STEPS_PER_IRREGULAR = 1 / 8;
const STEPS_PER_FORM = 16;
const BYTES_PER_FORM = 300;

/** A token with some number of spelling rules undone. */
interface Undone {
  id: number;
  text: string;
  depth: number;
  /** Each rule that leads back towards the token, and where it leads. */
  outer: [rule: number, form: Undone][];
}

/** Undoes spelling rules in every possible way, and keeps the ways that reach an entry's word. */
export function analyse(token: string, tables: HpsgTables, budget: Budget): Analysis {
  const written: Undone = { id: 0, text: token, depth: 0, outer: [] };
  const forms = new Map([[`0 ${token}`, written]]);
  const byStem = new Map<number, Undone[]>();
  for (const form of forms.values()) {
    const stem = tables.entries.stems.find(form.text);
    if (stem !== NONE && tables.entries.hasAny(stem)) append(byStem, stem, form);
    if (form.depth === tables.meta.maxAffixes) continue;
    for (const [rule, text] of undoOne(form.text, tables, budget)) {
      budget.spend(STEPS_PER_FORM + text.length / 4);
      budget.claim(BYTES_PER_FORM + 4 * text.length);
      const depth = form.depth + 1;
      const key = `${depth} ${text}`;
      if (!forms.has(key)) forms.set(key, { id: forms.size, text, depth, outer: [] });
      forms.get(key)!.outer.push([rule, form]);
    }
  }
  const states = new Map<string, Affixes>();
  const stems = Array.from(byStem, ([stem, own]) => ({
    stem,
    affixes: stateOf(own, states, budget),
  }));
  return { asWritten: tables.entries.stems.find(token), stems };
}

/** What generic entries make of a word that the lexicon lacks. */
export function asUnknown(tables: HpsgTables): Analysis {
  const affixes = { complete: true, next: () => new Map() };
  return { asWritten: NONE, stems: [{ stem: tables.entries.unknownStem, affixes }] };
}

/** The subset construction, done on demand: one run of rules is one derivation, however spelt. */
function stateOf(forms: Undone[], states: Map<string, Affixes>, budget: Budget): Affixes {
  const members = [...new Set(forms)].sort((a, b) => a.id - b.id);
  const key = members.map(({ id }) => id).join(" ");
  budget.spend(STEPS_PER_FORM + members.length);
  budget.claim(BYTES_PER_FORM);
  let transitions: Map<number, Affixes> | undefined;
  const findTransitions = (): Map<number, Affixes> => {
    const byRule = new Map<number, Undone[]>();
    for (const { outer } of members) for (const [rule, form] of outer) append(byRule, rule, form);
    return new Map(Array.from(byRule, ([rule, next]) => [rule, stateOf(next, states, budget)]));
  };
  if (!states.has(key)) {
    const complete = members[0]!.depth === 0;
    states.set(key, { complete, next: () => (transitions ??= findTransitions()) });
  }
  return states.get(key)!;
}

/** Each rule that could have made this word, with the form that it would have applied to. */
function undoOne(word: string, { meta }: HpsgTables, budget: Budget): [number, string][] {
  budget.spend(word.length / 2 + meta.spellings.length * STEPS_PER_SPELLING);
  budget.spend(meta.irregulars.length * STEPS_PER_IRREGULAR);
  const letters = Array.from(word);
  const undone: [number, string][] = [];
  for (const change of meta.spellings) {
    for (const stem of undo(change, letters, budget)) undone.push([change.rule, stem]);
  }
  for (const { form, rule, stem } of meta.irregulars) if (form === word) undone.push([rule, stem]);
  return undone;
}

function undo({ place, from, to }: SpellingChange, word: string[], budget: Budget): string[] {
  const restLength = word.length - to.length;
  if (restLength < 0 || restLength + from.length === 0) return [];
  const start = place === "prefix" ? 0 : restLength;
  let bound: Record<string, string> | undefined;
  for (let n = 0; n < to.length; n++) {
    const { letters, variable } = to[n]!;
    const letter = word[start + n]!;
    if (!letters.includes(letter)) return [];
    if (variable !== undefined && ((bound ??= {})[variable] ??= letter) !== letter) return [];
  }
  const rest = (place === "prefix" ? word.slice(to.length) : word.slice(0, start)).join("");
  return spell(from, bound ?? {}, budget).map((end) =>
    place === "prefix" ? end + rest : rest + end,
  );
}

/** Every text that a pattern can stand for, given the letters already bound. */
function spell(pattern: Letter[], bound: Record<string, string>, budget: Budget): string[] {
  let spellings = [{ text: "", bound }];
  for (const { letters, variable = "" } of pattern) {
    spellings = spellings.flatMap((spelling) => {
      const choices = Array.from((variable && spelling.bound[variable]) || letters);
      budget.spend(STEPS_PER_FORM * choices.length);
      return choices.map((letter) => ({
        text: spelling.text + letter,
        bound: { ...spelling.bound, [variable]: letter },
      }));
    });
  }
  return spellings.map(({ text }) => text);
}

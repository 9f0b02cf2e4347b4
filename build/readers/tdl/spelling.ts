import { didYouMean, quote } from "../../../src/errors.ts";
import type { HpsgMeta, Letter, SpellingChange } from "../../../src/engines/hpsg/tables/grammar.ts";
import { isNew } from "../../collections.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { placeOf } from "../../mistakes.ts";
import { SourceFile } from "../../source-file.ts";
import type { ExpandedRule } from "./instances.ts";
import type { SpellingLine } from "./statements.ts";

/** The pairs of a rule's spelling line, with their letter sets filled in. */
export function spellingChanges(
  rule: number,
  { prefix, pairs, at }: SpellingLine,
  letterSets: ReadonlyMap<string, string>,
  diagnostics: Diagnostics,
): SpellingChange[] {
  const missing = new Set<string>();
  const letterOf = (piece: string): Letter => {
    if (!/^[!?]./u.test(piece)) return { letters: piece.replace(/^\\(?=.)/u, "") };
    const letters = letterSets.get(piece)?.toLowerCase();
    if (letters === undefined && isNew(missing, piece)) {
      diagnostics.error("undefined-letter-set", placeOf(at), `no letter set ${piece} is declared`);
    }
    // A wild card, unlike a letter set, may be a different letter each time.
    return { letters: letters ?? "", variable: piece.startsWith("!") ? piece : undefined };
  };
  // A question mark that begins no declared wild card is a letter, as for a glottal stop.
  const split = (piece: string): string[] =>
    piece.startsWith("?") && !letterSets.has(piece) ? Array.from(piece) : [piece];
  const patternOf = (text: string): Letter[] =>
    text === "*" ? [] : (text.toLowerCase().match(/[\\!?]?./gu) ?? []).flatMap(split).map(letterOf);
  const place = prefix ? "prefix" : "suffix";
  return pairs.map(([from, to]) => ({ rule, place, from: patternOf(from), to: patternOf(to) }));
}

/** Reads a table of irregular forms, whose lines are `form RULE stem` within one pair of quotes. */
export function readIrregulars(
  path: string | undefined,
  rules: readonly ExpandedRule[],
  diagnostics: Diagnostics,
): HpsgMeta["irregulars"] {
  if (path === undefined) return [];
  const file = SourceFile.read(path);
  const affixes = new Map(
    rules.flatMap(({ name, kind }, rule) => (kind === "affix" ? [[name, rule]] : [])),
  );
  return [...file.lines()].flatMap(({ text, offset }) => {
    const words = text.replace(/;.*|"/g, "").toLowerCase().match(/\S+/g) ?? [];
    const [form = "", name = "", stem = ""] = words;
    const rule = affixes.get(name);
    if (words.length === 3 && rule !== undefined) return { form, stem, rule };
    if (words.length === 3) {
      const message = `no rule with a spelling line is called ${quote(name)}`;
      const hint = didYouMean(name, affixes.keys());
      diagnostics.error("undefined-rule", file.place(offset), message, hint);
    } else if (words.length > 0) {
      diagnostics.error("syntax", file.place(offset), "expected a form, a rule and a stem");
    }
    return [];
  });
}

/**
 * Folding: one spelling for text that differs only in case, Unicode form, kind of quote or kind of
 * white space. Terminals are folded when tables are built, and text when it is read.
 */
import type { Budget } from "../budget.ts";

/** What a folded character is. */
export const SPACE = 0;
export const LETTER = 1;
export const DIGIT = 2;
export const PUNCTUATION = 3;
/** A symbol or an emoji: a word by itself. */
export const SYMBOL = 4;
/** A letter of a script that is written without spaces. */
export const UNSPACED = 5;
/** An accent or a modifier, which belongs to the character before it. */
export const MARK = 6;

export const SPACE_UNIT = 0x20;

/** Whether a word ends beside such a character even if no space follows. */
export function needsNoSpace(kind: number): boolean {
  return kind === PUNCTUATION || kind === SYMBOL || kind === UNSPACED;
}

const REPLACEMENTS = new Map([
  ...Array.from("‘’‚‛ʼ´′", (quote) => [quote, "'"] as const),
  ...Array.from("“”„‟″", (quote) => [quote, '"'] as const),
  ...Array.from("‐‑−", (hyphen) => [hyphen, "-"] as const),
  ["ß", "ss"],
  ["ς", "σ"],
  // A capital I may stand for either of Turkish's two, so they fold together.
  ["ı", "i"],
]);

const INVISIBLE = /[\p{Cf}\p{Variation_Selector}\uffff]/gu;
const KINDS: [RegExp, number][] = [
  [/[\s\p{Cc}]/u, SPACE],
  [/[\p{M}\p{Emoji_Modifier}]/u, MARK],
  [/[\p{sc=Han}\p{scx=Hira}\p{scx=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u, UNSPACED],
  [/\p{L}/u, LETTER],
  [/\p{N}/u, DIGIT],
];

function classify(character: string): number {
  if (/\p{P}/u.test(character)) return PUNCTUATION;
  return KINDS.find(([pattern]) => pattern.test(character))?.[1] ?? SYMBOL;
}

/** What is worked out for a character below this is remembered: all scripts but those of East Asia. */
const REMEMBERED = 0x3100;
const UNKNOWN = 0xff;
const kinds = new Uint8Array(REMEMBERED).fill(UNKNOWN);
const foldings = new Map<number, string>();

export function kindOf(codePoint: number): number {
  const known = codePoint < REMEMBERED ? kinds[codePoint]! : UNKNOWN;
  if (known !== UNKNOWN) return known;
  const kind = classify(String.fromCodePoint(codePoint));
  if (codePoint < REMEMBERED) kinds[codePoint] = kind;
  return kind;
}

export function isRemembered(cluster: string): boolean {
  return cluster.length === 1 && cluster.charCodeAt(0) < REMEMBERED;
}

/** Folds a character, or one with its marks, into any number of decomposed small letters. */
export function foldCluster(cluster: string): string {
  if (!isRemembered(cluster)) return foldAfresh(cluster);
  const unit = cluster.charCodeAt(0);
  let folded = foldings.get(unit);
  if (folded === undefined) foldings.set(unit, (folded = foldAfresh(cluster)));
  return folded;
}

function foldAfresh(cluster: string): string {
  const lower = (REPLACEMENTS.get(cluster) ?? cluster).normalize("NFKD").toLowerCase();
  let folded = "";
  for (const character of lower.replace(INVISIBLE, "")) {
    folded += REPLACEMENTS.get(character) ?? character;
  }
  return folded.replace("i\u0307", "i");
}

/** A character with the accents that normalisation may reorder. */
const CLUSTER = /[^][\u0300-\u036f\u0591-\u05c7\u064b-\u065f]{0,8}/uy;
const CLUSTERS = new RegExp(CLUSTER.source, "gu");

export function clusterAt(text: string, at: number): string {
  const next = at + 1 < text.length ? text.charCodeAt(at + 1) : 0;
  // Most letters of most scripts stand before nothing that the pattern could add to them.
  const alone = next < 0x300 || (next > 0x36f && next < 0x591) || (next > 0x65f && next < 0xd800);
  if (alone) return text[at]!;
  CLUSTER.lastIndex = at;
  return CLUSTER.exec(text)![0];
}

const STEPS_PER_FOLDED_UNIT = 14;

/** The folded form of a whole string, with single spaces inside it and none around it. */
export function fold(text: string, budget?: Budget): string {
  const plain = /^[ -~]*$/.test(text);
  budget?.spend(text.length * (plain ? 1 : STEPS_PER_FOLDED_UNIT));
  const folded = plain ? text.toLowerCase() : text.replace(CLUSTERS, foldCluster);
  return folded.replace(/[\s\p{Cc}]+/gu, " ").trim();
}

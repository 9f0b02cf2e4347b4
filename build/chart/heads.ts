/** Which symbol of each rule is its head: the one that `grammar.json` names, or else a guess. */
import { didYouMean, quote } from "../../src/errors.ts";
import type { Source } from "../format.ts";
import type { Backbone, BackboneRule } from "./backbone.ts";

/** How `grammar.json` may call a symbol: by its name, or by its label in trees. */
export interface SymbolName {
  name: string;
  label: string;
}

/** What marks a phrase's name as the projection of a word class: NP, VBar, N1, N'. */
const PROJECTION_MARK = /(?<=.)(?:P|Bar|BAR|\d+|'+)$/;
const PHRASE_OF_A_CLASS = /.P$/i;
const VERBAL = /^[IDT]{0,2}V/i;
const WORD_LIKE = /[\p{L}\p{N}]/u;

/** The position of each rule's head among its symbols. An empty rule has 0. */
export function chooseHeads(
  backbone: Backbone,
  names: readonly SymbolName[],
  source: Source,
): number[] {
  const given = new GivenHeads(names, source);
  const heads = backbone.rules.map((rule) => given.of(rule) ?? guessHead(rule, backbone, names));
  given.warnOfUnused();
  return heads;
}

class GivenHeads {
  /** By category, or by rule with single spaces and no quotes. */
  private readonly entries = new Map<string, { key: string; choice: number | string[] }>();
  private readonly used = new Set<string>();

  constructor(
    private readonly names: readonly SymbolName[],
    private readonly source: Source,
  ) {
    for (const [key, value] of Object.entries(source.settings.heads ?? {})) {
      const choice = typeof value === "number" ? value : [value].flat().map(unquoted);
      const words = key.replace("->", " -> ").trim().split(/\s+/);
      this.entries.set(words.map(unquoted).join(" "), { key, choice });
    }
  }

  /** An entry for the whole rule comes before one for its category. */
  of({ category, symbols }: BackboneRule): number | undefined {
    if (this.entries.size === 0) return undefined;
    const { name, label } = this.names[category]!;
    const right = symbols.map((symbol) => this.names[symbol]!);
    const whole = [name, "->", ...right.map((symbol) => symbol.name)].join(" ");
    for (const subject of [whole, name, label]) {
      const entry = this.entries.get(subject);
      const head = entry === undefined ? undefined : positionOf(entry.choice, right);
      if (head === undefined) continue;
      this.used.add(subject);
      return head;
    }
    return undefined;
  }

  warnOfUnused(): void {
    const { settings, diagnostics } = this.source;
    for (const [subject, { key }] of this.entries) {
      if (this.used.has(subject)) continue;
      // A terminal that no usable rule has leaves a hole, which `flatMap` passes over.
      const known = this.names.flatMap(({ name }) => name);
      const slip = known.includes(key) ? undefined : didYouMean(key, known);
      const hint =
        slip ?? 'Write "VP": ["V", "VP"] for a category, or "NP -> Det N": 2 for a rule.';
      const message = `${quote(key)} gives no rule a head`;
      diagnostics.warn("unused-head", settings.place("heads", key), message, hint);
    }
  }
}

function unquoted(word: string): string {
  return word.replace(/^(['"])(.+)\1$/, "$2");
}

/** A number counts from 1, or back from -1. Names are tried in order. */
function positionOf(choice: number | string[], right: SymbolName[]): number | undefined {
  if (typeof choice === "number") {
    const position = choice < 0 ? right.length + choice : choice - 1;
    return position >= 0 && position < right.length ? position : undefined;
  }
  for (const wanted of choice) {
    const position = right.findIndex(({ name, label }) => name === wanted || label === wanted);
    if (position >= 0) return position;
  }
  return undefined;
}

/** Goes by the customs of naming categories; `docs/dependencies.md` lists the tests. */
function guessHead(
  { category, symbols }: BackboneRule,
  { categories }: Backbone,
  names: readonly SymbolName[],
): number {
  if (symbols.length < 2) return 0;
  const parent = names[category]!.label;
  const labels = symbols.map((symbol) => names[symbol]!.label);
  const stem = parent.replace(PROJECTION_MARK, "");
  const isOfClass = (label: string): boolean => label !== parent && sharesStem(label, stem);
  const namesItsClass = PHRASE_OF_A_CLASS.test(parent);
  // Only terminals in capitals, as tags are, say anything about their class.
  const tells = labels.map(
    (label, at) => symbols[at]! < categories || label === label.toUpperCase(),
  );
  const first = (test: (label: string) => boolean): number =>
    labels.findIndex((label, at) => tells[at] && test(label));
  const lastOfClass = (): number => {
    let at = first(isOfClass);
    while (at >= 0 && tells[at + 1] && isOfClass(labels[at + 1]!)) at++;
    return at;
  };
  const candidates = [
    namesItsClass ? lastOfClass() : -1,
    first((label) => label === parent),
    namesItsClass ? -1 : first((label) => VERBAL.test(label)),
    lastOfClass(),
    labels.findIndex((label) => WORD_LIKE.test(label)),
  ];
  return candidates.find((position) => position >= 0) ?? 0;
}

/** NN and PropN are of the class N, and N is of the class Nom. */
function sharesStem(label: string, stem: string): boolean {
  const isPhrase = PHRASE_OF_A_CLASS.test(label) && label.length === 2;
  return label.startsWith(stem) || stem.startsWith(label) || (label.endsWith(stem) && !isPhrase);
}

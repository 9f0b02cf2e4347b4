/**
 * The things in which readings of one text can differ. Each gives every derivation exactly one
 * value, worked out from the words up, so its values divide the forest: they are a question's
 * options, and an answer is a constraint.
 */
import type { Budget } from "../../budget.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Property } from "../../forest/split.ts";
import type { Session } from "../formalism.ts";
import { type Span, tokenSpans } from "../tree.ts";

const STEPS_PER_PHRASE = 4;

/**
 * - `left`, `right`: where the smallest phrase that has both token `at` and the one before it begins, or ends.
 * - `word`: what the word at token `at` stands for.
 * - `part`: the smallest meaningful part that has token `at`, such as its intent.
 * - `label`, `rule`: the labels, or the productions, of the phrases over exactly the span `at`.
 * - `has`: whether anything has the identity `at`.
 */
export const ASPECT_KINDS = ["left", "right", "word", "part", "label", "rule", "has"] as const;
export type AspectKind = (typeof ASPECT_KINDS)[number];

export interface Aspect {
  kind: AspectKind;
  at: number[];
}

/** Whether the aspect asks what goes with what. */
export function isAttachment(kind: AspectKind): boolean {
  return kind === "left" || kind === "right";
}

/** Whether the aspect's value lists the phrases over a span. */
export function listsPhrases(kind: AspectKind): boolean {
  return kind === "label" || kind === "rule";
}

/** What an aspect may ask of a phrase. */
interface Phrase {
  spans: Span[];
  label: string | undefined;
  /** Its production's, or 0. */
  identity: number;
}

/** A derivation in those terms. */
export interface Shape extends Phrase {
  derivation: Derivation;
  children: Shape[];
  words: { span: Span; identity: number }[];
}

export function shapeOf(derivation: Derivation, session: Session, budget: Budget): Shape {
  const { lattice, identity } = session;
  budget.spend(6 + 3 * derivation.words.length);
  return {
    derivation,
    spans: tokenSpans(derivation, lattice),
    label: session.label(derivation.category),
    identity: identityOf(derivation.production, session),
    children: derivation.args.flatMap((child) => (child ? shapeOf(child, session, budget) : [])),
    words: derivation.words.map((edge) => ({
      span: lattice.wordSpan(edge),
      identity: identity?.word(edge) ?? 0,
    })),
  };
}

function identityOf(production: number, { identity }: Session): number {
  return identity === undefined ? production + 1 : identity.production(production);
}

export function covers(spans: readonly Span[], token: number): boolean {
  return spans.some(([from, to]) => from <= token && token < to);
}

export function isOver(spans: readonly Span[], at: readonly number[]): boolean {
  return (
    spans.length * 2 === at.length &&
    spans.every(([from, to], n) => from === at[2 * n] && to === at[2 * n + 1])
  );
}

/** A word's value. The empty string is no value. */
function wordValue({ kind, at }: Aspect, span: Span, identity: number): string {
  if (kind === "has") return identity === at[0] ? "yes" : "";
  return kind === "word" && identity !== 0 && covers([span], at[0]!) ? `${identity}` : "";
}

/** A phrase's value, given the value found under it. */
function phraseValue({ kind, at }: Aspect, phrase: Phrase, below: string): string {
  const { spans, label, identity } = phrase;
  if (kind === "label") {
    return label !== undefined && isOver(spans, at) ? `${below} ${label}` : below;
  }
  if (kind === "rule") return identity !== 0 && isOver(spans, at) ? `${below} ${identity}` : below;
  if (below !== "" || kind === "word") return below;
  const token = at[0]!;
  if (kind === "has") return identity === token ? "yes" : "";
  if (kind === "part") return identity !== 0 && covers(spans, token) ? `${identity}` : "";
  if (label === undefined || !covers(spans, token - 1) || !covers(spans, token)) return "";
  return `${kind === "left" ? spans[0]![0] : spans.at(-1)![1]}`;
}

function joinValues({ kind }: Aspect, left: string, right: string): string {
  if (left === "" || right === "") return left || right;
  // Sorted, because engines find children in different orders.
  const [first, second] = left < right ? [left, right] : [right, left];
  return listsPhrases(kind) ? first + second : first;
}

/** An aspect's value in one derivation. */
export function valueIn(aspect: Aspect, shape: Shape, budget: Budget): string {
  budget.spend(1 + shape.words.length / 2 + shape.children.length / 4);
  const { kind, at } = aspect;
  let below = "";
  for (const { span, identity } of shape.words) {
    below = joinValues(aspect, below, wordValue(aspect, span, identity));
  }
  for (const child of shape.children) {
    const near = child.spans[0]![0] <= at[0]! && at[0]! <= child.spans.at(-1)![1];
    if (near || kind === "has") below = joinValues(aspect, below, valueIn(aspect, child, budget));
  }
  return phraseValue(aspect, shape, below);
}

/** Between the value so far and the identity of the production whose phrase is still open. */
const PENDING = "\n";

/** The same over a whole forest. */
export function asProperty(aspect: Aspect, session: Session, budget: Budget): Property<string> {
  const { lattice, identity } = session;
  const needsProductions =
    aspect.kind === "part" || aspect.kind === "rule" || aspect.kind === "has";
  const halves = (state: string): [value: string, pending: string] => {
    const cut = needsProductions ? state.indexOf(PENDING) : -1;
    return cut < 0 ? [state, ""] : [state.slice(0, cut), state.slice(cut)];
  };
  return {
    empty: "",
    word(edge) {
      const own = identity?.word(edge) ?? 0;
      return own === 0 ? "" : wordValue(aspect, lattice.wordSpan(edge), own);
    },
    production: needsProductions
      ? (production): string => PENDING + identityOf(production, session)
      : undefined,
    join(left, right) {
      if (left === "" || right === "") return left || right;
      const [first, second] = [halves(left), halves(right)];
      // Empty phrases lie over the same span side by side, so a list of them can double at each rule.
      if (listsPhrases(aspect.kind) && first[0] !== "" && second[0] !== "") {
        budget.claim(2 * (first[0].length + second[0].length));
      }
      return joinValues(aspect, first[0], second[0]) + (first[1] || second[1]);
    },
    phrase(forest, node, children) {
      budget.spend(STEPS_PER_PHRASE);
      const [below, pending] = halves(children);
      const spans = tokenSpans({ spans: forest.spans(node) }, lattice);
      const label = session.label(forest.category(node));
      return phraseValue(aspect, { spans, label, identity: Number(pending) }, below);
    },
  };
}

/** Every phrase of a derivation, outermost first. */
export function phrasesOf(shape: Shape): Shape[] {
  const all = [shape];
  for (const phrase of all) all.push(...phrase.children);
  return all;
}

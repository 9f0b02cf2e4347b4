/**
 * Chooses what to ask. A few parses, drawn from the forest by their probability, show which aspect
 * has the most entropy; splitting the forest by that aspect then gives its options exactly.
 */
import type { Budget } from "../../budget.ts";
import { derive } from "../../forest/derivation.ts";
import { insideWeights } from "../../forest/inside.ts";
import { KBest } from "../../forest/k-best.ts";
import { Order } from "../../forest/order.ts";
import { sample } from "../../forest/sample.ts";
import { keep, split } from "../../forest/split.ts";
import type { Session } from "../formalism.ts";
import { Totals } from "../totals.ts";
import {
  type Aspect,
  type AspectKind,
  asProperty,
  listsPhrases,
  phrasesOf,
  type Shape,
  shapeOf,
  valueIn,
} from "./aspects.ts";
import type { Readings } from "./readings.ts";

const MOST_OPTIONS = 8;
const MOST_SAMPLES = 20;
/** The share of the remaining budget that drawing them may take. */
const SAMPLING_SHARE = 0.12;
/** The listed readings count for at least this, so that two of them always tell an aspect apart. */
const LEAST_MASS = 1e-6;
/** An aspect of an earlier group is easier to put to a person, and is taken if it has this entropy. */
const GOOD_ENOUGH = 0.45;
/** How many times the entropy a later kind needs to displace one of its own group, or of an earlier. */
const MARGIN = { sameGroup: 1.5, earlierGroup: 2 };
/** Weights and entropies this close differ only by rounding. */
const SAME_WEIGHT = 1e-9;
const SAME_BITS = 1e-12;

/** The kinds of aspect in groups, easiest first: for parses that are trees, and for bags of parts. */
const FOR_TREES: AspectKind[][] = [["left", "right"], ["label"], ["word", "rule"]];
const FOR_BAGS: AspectKind[][] = [["part", "word"], ["has"], ["left", "right", "rule"]];

export interface Choice {
  value: string;
  probability: number;
  /** The best derivation that has this value. */
  shape: Shape;
}

export interface Division {
  aspect: Aspect;
  /** The likeliest values, in order. */
  choices: Choice[];
  /** The probability of all the others, if there are any. */
  rest: number | undefined;
}

interface Witness {
  shape: Shape;
  mass: number;
}

/** Undefined if the readings differ in nothing that can be asked about. */
export function chooseAspect(
  readings: Readings,
  session: Session,
  budget: Budget,
): Aspect | undefined {
  return bestAspect(witnesses(readings, session, budget), session, budget);
}

/** Undefined if the aspect has only one value. */
export function divide(
  whole: Order,
  aspect: Aspect,
  session: Session,
  budget: Budget,
): Division | undefined {
  const divided = split(whole, asProperty(aspect, session, budget), budget);
  if (divided.roots.size < 2) return undefined;
  const forest = keep(divided, () => true);
  const order = new Order(forest, budget);
  const ranking = new KBest(order, undefined, budget);
  const inside = session.identity?.ordered ? undefined : insideWeights(order, budget);
  const parts = Array.from(divided.roots, ([value, root]) => {
    if (inside !== undefined) return { value, root, weight: inside[root]! };
    // Repeats of one tree must count once, which takes a forest for each value.
    forest.replaceRoot(root);
    const weight = new Totals(new Order(forest, budget), session.identity, budget).weight();
    return { value, root, weight };
  });
  parts.sort((a, b) => (Math.abs(a.weight - b.weight) < SAME_WEIGHT ? 0 : a.weight - b.weight));
  const masses = parts.map(({ weight }) => Math.exp(parts[0]!.weight - weight));
  const total = masses.reduce((sum, mass) => sum + mass);
  const shown = parts.length <= MOST_OPTIONS ? parts.length : MOST_OPTIONS - 1;
  const choices = parts.slice(0, shown).map(({ value, root }, n) => {
    const shape = shapeOf(derive(forest, ranking.get(0, root)!, budget), session, budget);
    return { value, probability: masses[n]! / total, shape };
  });
  const rest = masses.slice(shown).reduce((sum, mass) => sum + mass / total, 0);
  return { aspect, choices, rest: shown < parts.length ? rest : undefined };
}

function witnesses({ best, all, order }: Readings, session: Session, budget: Budget): Witness[] {
  const listed = best.map(({ derivation, probability }) => ({
    shape: shapeOf(derivation, session, budget),
    mass: Math.max(LEAST_MASS, all ? probability : probability / MOST_SAMPLES),
  }));
  const inside = all ? undefined : insideWeights(order, budget);
  if (inside === undefined) return listed;
  const drawn: Shape[] = [];
  const until = budget.spent + budget.left * SAMPLING_SHARE;
  while (drawn.length < MOST_SAMPLES && budget.spent < until) {
    const parse = sample(order.forest, inside, drawn.length + 1, budget);
    drawn.push(shapeOf(derive(order.forest, parse, budget), session, budget));
  }
  return [...listed, ...drawn.map((shape) => ({ shape, mass: 1 / drawn.length }))];
}

function bestAspect(seen: Witness[], session: Session, budget: Budget): Aspect | undefined {
  let best: Aspect | undefined;
  let most = 0;
  for (const kinds of session.identity?.ordered === false ? FOR_BAGS : FOR_TREES) {
    for (const kind of kinds) {
      let bar = most * (best && kinds.includes(best.kind) ? MARGIN.sameGroup : MARGIN.earlierGroup);
      for (const at of places(kind, seen, session, budget)) {
        const bits = entropy({ kind, at }, seen, budget);
        if (bits <= bar + SAME_BITS) continue;
        best = { kind, at };
        most = bar = bits;
      }
    }
    if (most >= GOOD_ENOUGH) break;
  }
  return best;
}

/** Where an aspect of some kind could differ. */
function places(kind: AspectKind, seen: Witness[], session: Session, budget: Budget): number[][] {
  if (!listsPhrases(kind) && kind !== "has") {
    return session.lattice.words.map((_, token) => [token]);
  }
  const found = new Map<string, number[]>();
  for (const { spans, identity, words } of seen.flatMap(({ shape }) => phrasesOf(shape))) {
    budget.spend(5 + words.length);
    const identities = [identity, ...words.map((word) => word.identity)].filter((one) => one !== 0);
    const ats = kind === "has" ? identities.map((one) => [one]) : [spans.flat()];
    for (const at of ats) found.set(at.join(), at);
  }
  // Of two spans that tell as much, the shorter is the easier to ask about.
  return [...found.values()].sort((a, b) => a.at(-1)! - a[0]! - (b.at(-1)! - b[0]!));
}

function entropy(aspect: Aspect, seen: Witness[], budget: Budget): number {
  const masses = new Map<string, number>();
  let total = 0;
  for (const { shape, mass } of seen) {
    const value = valueIn(aspect, shape, budget);
    masses.set(value, (masses.get(value) ?? 0) + mass);
    total += mass;
  }
  let bits = 0;
  for (const mass of masses.values()) bits -= (mass / total) * Math.log2(mass / total);
  return masses.size > 1 ? bits : 0;
}

/** The truth under constraints and under skipping, from the oracle's plain parses. */
import type { Constraint } from "../../src/operations/requests.ts";
import { wordsOf } from "./notation.ts";
import { lightest, type Truth } from "./oracle.ts";
import type { Subject } from "./subject.ts";

/** How many parses are listed. Beyond them, the truth is left untold. */
const LISTED = 40;
const SKIP_COST = 40;

/** For parses in brackets, over terminals of one word. */
export function constrained(plain: Truth, constraints: Constraint[]): Truth {
  const allows = (expression: string) => {
    const phrases = phrasesOf(expression);
    return constraints.every(({ from, to, label, present = true }) => {
      const fits = (one: (typeof phrases)[0]) =>
        one.from === from && one.to === to && one.label === (label ?? one.label);
      return phrases.some(fits) === present;
    });
  };
  const listed = plain.best(LISTED)!;
  const whole = listed.length < LISTED;
  const allowed = listed.filter(({ expression }) => allows(expression));
  return {
    best: (k) => (whole || allowed.length >= k ? allowed.slice(0, k) : undefined),
    weigh: (expression) => (allows(expression) ? plain.weigh(expression) : Infinity),
    count: whole ? String(allowed.length) : undefined,
    total: whole ? allowed.reduce((sum, { weight }) => sum + Math.exp(-weight), 0) : undefined,
  };
}

/** The phrases that a tree shows, with their labels there. */
export function phrasesOf(expression: string) {
  const phrases: { label: string; from: number; to: number }[] = [];
  const open: { name: string; from: number }[] = [];
  let position = 0;
  for (const [token] of expression.matchAll(/\([^ ()]+|\)|[^ ()]+/g)) {
    if (token.startsWith("(")) open.push({ name: token.slice(1), from: position });
    else if (token !== ")") position++;
    else {
      const { name, from } = open.pop()!;
      if (!name.includes("|")) phrases.push({ label: name.split("^")[0], from, to: position });
    }
  }
  return phrases;
}

/** The parses of the text with up to `most` words left out, but not all. A tree counts once. */
export function skipping(subject: Subject, text: string, most: number, start?: string): Truth {
  const words = wordsOf(text);
  const costs = new Map([[text, 0]]);
  for (let kept = 1; kept < 2 ** words.length; kept++) {
    const rest = words.filter((_, word) => (kept >> word) & 1);
    const skipped = words.length - rest.length;
    if (skipped <= most) costs.set(rest.join(" "), skipped * SKIP_COST);
  }
  const shorter = [...costs].map(([rest, cost]) => ({ oracle: subject.oracle(rest, start), cost }));
  const best = (k: number) => {
    const all = shorter.flatMap(({ oracle, cost }) =>
      oracle.best(k).map(({ expression, weight }) => ({ expression, weight: weight + cost })),
    );
    const sorted = lightest(all, Infinity);
    const isFirst = (expression: string, rank: number) =>
      sorted.findIndex((one) => one.expression === expression) === rank;
    return sorted.filter(({ expression }, rank) => isFirst(expression, rank)).slice(0, k);
  };
  const endless = shorter.some(({ oracle }) => oracle.count === "infinite");
  const listed = endless ? LISTED : best(LISTED).length;
  return {
    best,
    weigh: (expression) =>
      Math.min(...shorter.map(({ oracle, cost }) => oracle.weigh(expression) + cost)),
    count: endless ? "infinite" : listed < LISTED ? String(listed) : undefined,
  };
}

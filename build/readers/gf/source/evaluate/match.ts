/** Pattern matching. A value is computed only as far as the pattern looks into it. */
import { Mistake } from "../../../../mistakes.ts";
import type { Pattern, PatternOf } from "../syntax/tree.ts";
import type { Evaluator } from "./evaluator.ts";
import { isMissing, pieceValue, symbolsOf, textOf } from "./strings.ts";
import { expectKind, fieldOf, type Lazy, lazy, type Scope } from "./values.ts";

const STEPS_PER_PREFIX = 100;

/** The scope with the pattern's variables added, or `false` if it does not match. */
type Match = Scope | false;

export function match(evaluator: Evaluator, pattern: Pattern, value: Lazy, scope: Scope): Match {
  const { at } = pattern;
  evaluator.spend(1, at);
  switch (pattern.kind) {
    case "wildcard":
      return scope;
    case "alias":
      return match(evaluator, pattern.pattern, value, {
        name: pattern.variable,
        value,
        outer: scope,
      });
    case "parameter": {
      const { index, args } = expectKind(value(), "parameter", at);
      if (index !== pattern.index) return false;
      return matchAll(evaluator, pattern.args, (n) => args[n]!, scope);
    }
    case "record": {
      const { fields } = pattern;
      const parts = fields.map((field) => field.pattern);
      return matchAll(evaluator, parts, (n) => fieldOf(value(), fields[n]!.label, at), scope);
    }
    case "number":
      return expectKind(value(), "number", at).value === pattern.value && scope;
    case "either":
      return firstMatch(pattern.options, (option) => match(evaluator, option, value, scope));
    case "not":
      return match(evaluator, pattern.pattern, value, scope) === false && scope;
    case "macro": {
      const macro = expectKind(evaluator.evaluate(pattern.term, scope), "pattern", at);
      return match(evaluator, macro.pattern, value, macro.scope) !== false && scope;
    }
    default: {
      const symbols = symbolsOf(value(), at);
      if (isMissing(symbols)) return false;
      return matchText(evaluator, pattern, Array.from(textOf(symbols, at)), scope);
    }
  }
}

function matchAll(
  evaluator: Evaluator,
  patterns: Pattern[],
  valueAt: (index: number) => Lazy,
  scope: Scope,
): Match {
  let result: Match = scope;
  for (let index = 0; index < patterns.length && result !== false; index++) {
    result = match(evaluator, patterns[index]!, valueAt(index), result);
  }
  return result;
}

function firstMatch<T>(options: Iterable<T>, attempt: (option: T) => Match): Match {
  for (const option of options) {
    const result = attempt(option);
    if (result !== false) return result;
  }
  return false;
}

function matchText(evaluator: Evaluator, pattern: Pattern, letters: string[], scope: Scope): Match {
  evaluator.spend(1, pattern.at);
  switch (pattern.kind) {
    case "string":
      return letters.length <= pattern.text.length && letters.join("") === pattern.text && scope;
    case "character":
      return letters.length === 1 && (pattern.among?.includes(letters[0]!) ?? true) && scope;
    case "either":
      return firstMatch(pattern.options, (option) => matchText(evaluator, option, letters, scope));
    case "sequence":
      return matchSequence(evaluator, pattern, letters, scope);
    case "repeat":
      return repeats(evaluator, pattern.pattern, letters, scope) && scope;
    case "not":
      return matchText(evaluator, pattern.pattern, letters, scope) === false && scope;
    case "macro": {
      const macro = expectKind(evaluator.evaluate(pattern.term, scope), "pattern", pattern.at);
      return matchText(evaluator, macro.pattern, letters, macro.scope) !== false && scope;
    }
    case "alias": {
      const value = lazy(() => pieceValue(letters.join("")));
      const bound = { name: pattern.variable, value, outer: scope };
      return matchText(evaluator, pattern.pattern, letters, bound);
    }
    default:
      return pattern.kind === "wildcard" && scope;
  }
}

/** The shortest left part wins. */
function matchSequence(
  evaluator: Evaluator,
  { left, right }: PatternOf<"sequence">,
  letters: string[],
  scope: Scope,
): Match {
  for (let cut = 0; cut <= letters.length; cut++) {
    const rest = matchText(evaluator, right, letters.slice(cut), scope);
    const both = rest !== false && matchText(evaluator, left, letters.slice(0, cut), rest);
    if (both !== false) return both;
  }
  return false;
}

function repeats(evaluator: Evaluator, pattern: Pattern, letters: string[], scope: Scope): boolean {
  const ends = [0];
  for (let end = 1; end <= letters.length; end++) {
    const reaches = (start: number): boolean =>
      matchText(evaluator, pattern, letters.slice(start, end), scope) !== false;
    if (ends.some(reaches)) ends.push(end);
  }
  return ends.at(-1) === letters.length;
}

/** Every string that a pattern in `pre` matches. */
export function stringsOf(evaluator: Evaluator, pattern: Pattern, scope: Scope): string[] {
  switch (pattern.kind) {
    case "string":
      return [pattern.text];
    case "either":
      return pattern.options.flatMap((option) => stringsOf(evaluator, option, scope));
    case "sequence": {
      const lefts = stringsOf(evaluator, pattern.left, scope);
      const rights = stringsOf(evaluator, pattern.right, scope);
      evaluator.spend(lefts.length * rights.length * STEPS_PER_PREFIX, pattern.at);
      return lefts.flatMap((left) => rights.map((right) => left + right));
    }
    case "macro":
      return evaluator.prefixes(pattern.term, scope);
    default:
      if (pattern.kind === "character" && pattern.among) return Array.from(pattern.among);
      throw new Mistake("type", pattern.at, 'a pattern in "pre" must list its prefixes');
  }
}

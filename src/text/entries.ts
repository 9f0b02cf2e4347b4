import type { Budget } from "../budget.ts";
import { DIGIT, fold, kindOf, LETTER, MARK, UNSPACED } from "./fold.ts";

const STEPS_PER_FOLDED_UNIT = 14;

/**
 * A text as a vocabulary sees it: its folded runs of letters and digits, without accents. In a
 * script that is written without spaces, each character is an entry.
 */
export function entriesOf(text: string, budget?: Budget): string[] {
  budget?.spend(text.length * (/^[ -~]*$/.test(text) ? 1 : STEPS_PER_FOLDED_UNIT));
  const entries: string[] = [];
  let run = "";
  for (const character of `${fold(text)} `) {
    const kind = kindOf(character.codePointAt(0)!);
    if (kind === LETTER || kind === DIGIT) run += character;
    else if (kind !== MARK) {
      if (run !== "") entries.push(run);
      if (kind === UNSPACED) entries.push(character);
      run = "";
    }
  }
  return entries;
}

import type { Budget } from "../budget.ts";
import { DIGIT, fold, kindOf, LETTER, MARK, UNSPACED } from "./fold.ts";

/**
 * A text as a vocabulary sees it: its folded runs of letters and digits, without accents. In a
 * script that is written without spaces, each character is an entry.
 */
export function entriesOf(text: string, budget?: Budget): string[] {
  const entries: string[] = [];
  let run = "";
  for (const character of `${fold(text, budget)} `) {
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

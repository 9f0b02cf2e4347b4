/** Narrows a sorted list of phrase keys, of any length, to the few that `readKey` need try. */
import type { Budget } from "../budget.ts";
import { offerExemplar } from "../support/exemplars.ts";
import type { Strings } from "../tables/strings.ts";
import { SPACE_UNIT } from "./fold.ts";
import type { Input } from "./input.ts";
import type { PassOver } from "./phrases.ts";

const STEPS_PER_UNIT = 1.2;

/** The keys from `low` up to `high` agree with the text as far as `offset`. */
interface Branch {
  low: number;
  high: number;
  offset: number;
}

export class PhraseTrie {
  constructor(
    private readonly keys: Strings,
    private readonly input: Input,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  /** The keys that the input may have at `from`. */
  whole(from: number, passOver: PassOver): Set<number> {
    const found = new Set<number>();
    this.walk(from, passOver, ({ low, high, offset }) => {
      for (let key = low; key < high && this.keys.length(key) === offset; key++) {
        this.budget.spend(1);
        if (offset > 0) found.add(key);
      }
    });
    return found;
  }

  /** The keys that may begin with all of the input from `from` on. */
  begun(from: number): Set<number> {
    const found = new Set<number>();
    this.walk(from, undefined, ({ low, high }, at) => {
      if (at < this.input.length) return;
      this.budget.spend((high - low) / 2);
      for (let key = low; key < high; key++) found.add(key);
    });
    return found;
  }

  private walk(
    from: number,
    passOver: PassOver | undefined,
    visit: (branch: Branch, at: number) => void,
  ): void {
    const { keys, input, budget } = this;
    const words: [Branch, number][] = [[{ low: 0, high: keys.count, offset: 0 }, from]];
    for (const [branch, start] of words) {
      for (let at = start; branch.low < branch.high; at++) {
        budget.spend(STEPS_PER_UNIT);
        visit(branch, at);
        if (at === input.length) break;
        const unit = input.folded.charCodeAt(at);
        if (unit === SPACE_UNIT || input.isGap(at)) {
          const next = { ...branch };
          keys.narrow(next, next.offset++, SPACE_UNIT);
          const starts = next.low < next.high ? this.wordStarts(at + 1, passOver) : [];
          for (const position of starts) words.push([{ ...next }, position]);
          if (unit === SPACE_UNIT) break;
        }
        keys.narrow(branch, branch.offset++, unit);
      }
    }
  }

  /** Where a key's next word could begin, since gaps and ignored words may come before it. */
  private wordStarts(first: number, passOver: PassOver | undefined): Set<number> {
    const { input, budget } = this;
    const starts = new Set([first]);
    for (const at of starts) {
      budget.spend(2);
      if (at < input.length) starts.add(input.isGap(at) ? at + 1 : (passOver?.(at) ?? at));
    }
    return starts;
  }
}

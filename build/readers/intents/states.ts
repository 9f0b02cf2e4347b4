/**
 * Reads many patterns at once, from left to right, by derivatives (Brzozowski 1964). Templates that
 * begin alike are then one state until they part, however many of them there are.
 */
import { kindOf, UNSPACED } from "../../../src/text/fold.ts";
import { cached, isNew } from "../../collections.ts";
import { Blanks, NOTHING, ONLY_SPACE } from "./blanks.ts";
import { type Ending, loosen, type Path, type Pattern, type Patterns } from "./patterns.ts";

/** What is left of one template: some patterns, and then its ending. */
export type Rest = { id: number } & (
  { head: Pattern; tail: Rest } | { ending: Ending | undefined }
);

/**
 * Which of a phrase's texts are meant: those that end in a word, in a space, or either. The space
 * itself is always left to the next word, so that a text is complete without one.
 */
export type Close = "word" | "space" | "either";

export interface Step {
  /** Whether a space comes first. */
  spaced: boolean;
  /** A word, a slot, or those texts of a choice or a call that have a word in them. */
  atom: Pattern;
  close: Close;
  rests: Set<Rest>;
}

export interface Moves {
  steps: Step[];
  endings: (Ending | undefined)[];
}

export class States {
  private readonly rests = new Map<string | Ending | undefined, Rest>();
  private readonly options = new Map<Pattern, Pattern[] | undefined>();
  private readonly blanks = new Blanks();

  constructor(
    private readonly patterns: Patterns,
    private readonly ignoreWhitespace: boolean,
  ) {}

  restOf({ pattern, ending }: Path): Rest {
    const end = cached(this.rests, ending, () => ({ id: this.rests.size, ending }));
    return this.prepend(pattern, end);
  }

  /** What can come next, and the endings that have been reached. */
  moves(rests: Iterable<Rest>, close: Close): Moves {
    const steps = new Map<string, Step>();
    const endings = new Set<Ending | undefined>();
    const seen = new Set<number>();
    const pending = Array.from(rests, (rest) => ({ rest, spaced: false })).reverse();
    for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
      const { rest, spaced } = next;
      if (!isNew(seen, rest.id * 2 + Number(spaced))) continue;
      this.patterns.spend(1);
      if (!("head" in rest)) {
        if (close !== (spaced ? "word" : "space")) endings.add(rest.ending);
        continue;
      }
      const { head, tail } = rest;
      const options = head.kind === "space" ? [this.patterns.empty] : this.optionsOf(head);
      for (const option of options?.toReversed() ?? []) {
        pending.push({ rest: this.prepend(option, tail), spaced: spaced || head.kind === "space" });
      }
      if (options !== undefined) continue;
      const blanks = this.blanks.of(head);
      if (blanks & NOTHING) pending.push({ rest: tail, spaced });
      if (blanks & ONLY_SPACE) pending.push({ rest: tail, spaced: true });
      for (const [own, after] of this.closesOf(head, tail)) {
        const key = `${spaced} ${head.id} ${own}`;
        const fresh = (): Step => ({ spaced, atom: head, close: own, rests: new Set() });
        cached(steps, key, fresh).rests.add(after);
      }
    }
    return { steps: [...steps.values()], endings: [...endings] };
  }

  /** What a pattern is to be replaced by, unless it is an atom. */
  private optionsOf(pattern: Pattern): Pattern[] | undefined {
    return cached(this.options, pattern, () => this.findOptions(pattern));
  }

  private findOptions(pattern: Pattern): Pattern[] | undefined {
    const { patterns } = this;
    if (pattern.kind === "text") {
      const tidy = patterns.text(this.tidy(pattern.text));
      return tidy === pattern ? undefined : [tidy];
    }
    if (pattern.kind === "permutation") {
      const { items } = pattern;
      return items.map((item, at) =>
        patterns.sequence([patterns.space, item, patterns.permutation(items.toSpliced(at, 1))]),
      );
    }
    if (pattern.kind !== "choice") return undefined;
    const solid = pattern.items.filter((item) => item !== patterns.empty);
    if (solid.length === pattern.items.length) return undefined;
    return [patterns.choice(solid), patterns.empty];
  }

  private tidy(word: string): string {
    const loosened = loosen(word);
    if (!this.ignoreWhitespace || /^.$/u.test(loosened)) return loosened;
    return loosened.replace(/./gu, (character) =>
      kindOf(character.codePointAt(0)!) === UNSPACED ? ` ${character} ` : character,
    );
  }

  private closesOf(atom: Pattern, tail: Rest): [Close, Rest][] {
    const spaceFollows = "head" in tail && tail.head.kind === "space";
    if (spaceFollows || this.ignoreWhitespace || !atom.endsInSpace) return [["either", tail]];
    return [
      ["word", tail],
      ["space", this.prepend(this.patterns.space, tail)],
    ];
  }

  private prepend(pattern: Pattern, tail: Rest): Rest {
    const items = pattern.kind === "sequence" ? pattern.items : [pattern];
    this.patterns.spend(items.length);
    return items.reduceRight((rest: Rest, head) => {
      const key = `${head.id} ${rest.id}`;
      return cached(this.rests, key, () => ({ id: this.rests.size, head, tail: rest }));
    }, tail);
  }
}

/**
 * A text as the oracle sees it. A relation holds, for each state, the states that some string leads
 * to from there, as bits. Like the oracle, this uses no code of the compiler or the engines.
 */
import type { PmcfgSymbol } from "../../build/pmcfg.ts";

export type Relation = number[];

/**
 * Every word of the text is one letter, and may follow the one before without a space. State 2i is
 * before word i; so is 2i + 1, once a joint has allowed there to be no space.
 */
export class TextAutomaton {
  readonly empty: Relation;
  /** What any string at all could do. */
  readonly anything: Relation;
  private readonly words: string[];
  private readonly glued: boolean[];
  private readonly states: number[];

  /** If `openEnded`, any words may follow the text. */
  constructor(
    text: string,
    private readonly openEnded: boolean,
  ) {
    const letters = [...text.matchAll(/\S/g)];
    this.words = letters.map(([letter]) => letter);
    this.glued = letters.map(({ index }) => index > 0 && text[index - 1] !== " ");
    this.states = Array.from({ length: 2 * letters.length + 1 }, (_, state) => state);
    this.empty = this.states.map((state) => 1 << state);
    this.anything = this.states.map((state) => (1 << this.states.length) - (1 << state));
  }

  accepts(relation: Relation) {
    return (relation[0] & (1 << (2 * this.words.length))) !== 0;
  }

  /** The relation of a run of symbols, given those of its arguments' fields. */
  read(symbols: readonly PmcfgSymbol[], field: (argument: number, field: number) => Relation) {
    let relation = this.empty;
    for (const symbol of symbols) {
      const isArgument = symbol.kind === "argument";
      const next = isArgument ? field(symbol.argument, symbol.field) : this.ofConstant(symbol);
      relation = compose(relation, next);
    }
    return relation;
  }

  private ofConstant(symbol: PmcfgSymbol): Relation {
    if (symbol.kind === "terminal") {
      const [first, ...rest] = symbol.text.split(" ");
      const steps = [this.ofWord(first), ...rest.map((word) => this.ofWord(word))];
      return steps.reduce(compose);
    }
    if (symbol.kind === "joint") return this.states.map((state) => this.join(state, symbol.joint));
    if (symbol.kind !== "choice") throw new Error(`The oracle has no ${symbol.kind} symbols.`);
    const options = symbol.options.map((option) => this.read(option, () => this.empty));
    return this.states.map((state) => options.reduce((all, option) => all | option[state], 0));
  }

  private ofWord(word: string) {
    return this.states.map((state) => {
      const at = state >> 1;
      if (at === this.words.length) return this.openEnded ? 1 << state : 0;
      const mayStart = !this.glued[at] || state % 2 === 1;
      return mayStart && this.words[at] === word ? 1 << (2 * at + 2) : 0;
    });
  }

  /** Before the first word and after the last, every joint holds. */
  private join(state: number, joint: string) {
    const at = state >> 1;
    if (at === 0 || at === this.words.length) return 1 << state;
    if (this.glued[at]) return joint === "space" ? 0 : 1 << (2 * at + 1);
    return joint === "bind" ? 0 : 1 << state;
  }
}

function compose(first: Relation, second: Relation) {
  return first.map((middles) => {
    let ends = 0;
    for (let middle = 0; middles >> middle !== 0; middle++) {
      if ((middles >> middle) & 1) ends |= second[middle];
    }
    return ends;
  });
}

/** Which terminals can stand beside a wildcard. It gets edges only between those. */
import { append } from "../../../src/support/lists.ts";
import { type Neighbours, TEXT_EDGE } from "../../../src/tables/intents.ts";
import { leastWeights } from "../../analyses/least-weights.ts";
import { type Numbered, terminalOf } from "../../numbered.ts";

/** A right side holds categories, `~t` for terminal t, and this for a space. */
const SPACE = Infinity;

interface Rule {
  parent: number;
  right: number[];
}

export function neighbourFinder(grammar: Numbered): (terminal: number) => Neighbours {
  const withSpaces = grammar.productions.map(({ category, args, fields }) => ({
    parent: category,
    right: fields[0]!.flatMap((symbol) => {
      if (symbol.kind === "joint") return symbol.joint === "space" ? SPACE : [];
      if (symbol.kind === "argument") return args[symbol.argument]!;
      return ~terminalOf(symbol, grammar.terminals)!;
    }),
  }));
  const without = withSpaces.map(({ parent, right }) => ({
    parent,
    right: right.filter((symbol) => symbol !== SPACE),
  }));
  const before = new Followers(mirrored(without), grammar);
  const after = new Followers(without, grammar);
  const gluedBefore = new Followers(mirrored(withSpaces), grammar);
  const gluedAfter = new Followers(withSpaces, grammar);
  return (terminal) => ({
    before: before.of(terminal),
    after: after.of(terminal),
    gluedBefore: inWord(gluedBefore.of(terminal)).length > 0,
    gluedAfter: inWord(gluedAfter.of(terminal)),
  });
}

function mirrored(rules: Rule[]): Rule[] {
  return rules.map(({ parent, right }) => ({ parent, right: right.toReversed() }));
}

function inWord(terminals: number[]): number[] {
  return terminals.filter((one) => one !== TEXT_EDGE);
}

/** The FOLLOW sets of LL parsing, one terminal at a time. */
class Followers {
  private readonly occurrences = new Map<number, [rule: Rule, at: number][]>();
  private readonly byParent = new Map<number, Rule[]>();
  private readonly emptyWeights: Float64Array;

  constructor(
    rules: Rule[],
    private readonly grammar: Numbered,
  ) {
    for (const rule of rules) {
      append(this.byParent, rule.parent, rule);
      for (const [at, symbol] of rule.right.entries()) append(this.occurrences, symbol, [rule, at]);
    }
    const wordless = rules
      .filter(({ right }) => right.every((symbol) => symbol >= 0 && symbol !== SPACE))
      .map(({ parent, right }) => ({ parent, children: right, weight: 0 }));
    this.emptyWeights = leastWeights(grammar.categories.length, wordless);
  }

  of(terminal: number): number[] {
    const endedByIt = new Set([~terminal]);
    const next = new Set<number>();
    for (const symbol of endedByIt) {
      for (const [rule, at] of this.occurrences.get(symbol) ?? []) {
        if (this.addFirst(rule.right.slice(at + 1), next)) endedByIt.add(rule.parent);
      }
    }
    for (const symbol of next) {
      for (const { right } of this.byParent.get(symbol) ?? []) this.addFirst(right, next);
    }
    const terminals = [...next].filter((symbol) => symbol < 0).map((symbol) => ~symbol);
    return endedByIt.has(this.grammar.start) ? [TEXT_EDGE, ...terminals] : terminals;
  }

  /** Adds the symbols that can come first, and says whether all of them can be empty. */
  private addFirst(symbols: number[], first: Set<number>): boolean {
    return symbols.every((symbol) => first.add(symbol) && this.emptyWeights[symbol] === 0);
  }
}

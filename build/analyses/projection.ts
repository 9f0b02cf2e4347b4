/** The context-free projection of a PMCFG, which `src/tables/projection.ts` describes. */
import { NOTHING } from "../../src/tables/projection.ts";
import { cached } from "../collections.ts";
import { type Numbered, terminalOf } from "../numbered.ts";
import type { Production } from "../pmcfg.ts";
import { shareWeights } from "./shares.ts";
import { withDescendants } from "./usage.ts";

/** One field of one production. */
export interface ProjectedRule {
  production: Production;
  parent: number;
  /** Its first symbol, and the symbol for all the others. Either may be NOTHING. */
  first: number;
  rest: number;
  /** Set if its first symbol is a terminal. If that is all, it needs no symbol. */
  terminal: number | undefined;
  share: number;
}

export class ProjectedGrammar {
  /** For each suffix symbol, its first symbol and the rest. NOTHING for other symbols. */
  readonly heads: number[] = [NOTHING];
  readonly tails: number[] = [NOTHING];
  /** The symbol of each category's first field. */
  readonly symbolBases: Int32Array;
  readonly rules: ProjectedRule[] = [];
  readonly terminalSymbols = new Map<number, number>();
  private readonly suffixes = new Map<string, number>();

  /** Undefined unless every production under the start reads each field once, with no glue. */
  static of(grammar: Numbered): ProjectedGrammar | undefined {
    const reachable = withDescendants([grammar.start], grammar.byCategory);
    const applies = [...reachable].every((category) =>
      grammar.byCategory[category]!.every((one) => grammar.usage.isLinear(one) && isPlain(one)),
    );
    return applies && !grammar.jointed ? new ProjectedGrammar(grammar, reachable) : undefined;
  }

  private constructor(
    private readonly grammar: Numbered,
    reachable: Set<number>,
  ) {
    const { categories, byCategory } = grammar;
    this.symbolBases = new Int32Array(categories.length);
    for (const category of reachable) {
      this.symbolBases[category] = this.symbolCount;
      for (let field = 0; field < categories[category]!.fields; field++) this.addSymbol();
    }
    for (const category of reachable) {
      for (let field = 0; field < categories[category]!.fields; field++) {
        for (const one of byCategory[category]!) this.rules.push(this.project(one, field));
      }
    }
    shareWeights(this.rules);
  }

  get symbolCount(): number {
    return this.tails.length;
  }

  private project(production: Production, field: number): ProjectedRule {
    const { terminals } = this.grammar;
    const sequence = production.fields[field]!;
    const terminal = sequence.length > 0 ? terminalOf(sequence[0]!, terminals) : undefined;
    const alone = terminal !== undefined && sequence.length === 1;
    const [first = NOTHING, ...others] = (alone ? [] : sequence).map((symbol) =>
      symbol.kind === "argument"
        ? this.symbolBases[production.args[symbol.argument]!]! + symbol.field
        : this.terminalSymbol(terminalOf(symbol, terminals)!),
    );
    const rest = others.reduceRight((tail, head) => this.suffix(head, tail), NOTHING);
    const parent = this.symbolBases[production.category]! + field;
    return { production, parent, first, rest, terminal, share: production.weight + 0 };
  }

  private terminalSymbol(terminal: number): number {
    return cached(this.terminalSymbols, terminal, () => this.addSymbol());
  }

  private suffix(head: number, tail: number): number {
    if (tail === NOTHING) return head;
    return cached(this.suffixes, `${head} ${tail}`, () => this.addSymbol(head, tail));
  }

  private addSymbol(head = NOTHING, tail = NOTHING): number {
    this.heads.push(head);
    return this.tails.push(tail) - 1;
  }
}

function isPlain({ fields }: Production): boolean {
  return fields.every((field) => field.every(({ kind }) => kind !== "joint" && kind !== "choice"));
}

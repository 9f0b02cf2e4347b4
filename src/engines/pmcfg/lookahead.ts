import type { Budget } from "../../budget.ts";
import type { Wanted } from "../../forest/prefixes.ts";
import { NONE } from "../../support/rows.ts";
import type { LeftCorners } from "../../tables/left-corners.ts";
import type { Rules } from "../../tables/rules.ts";
import {
  ARGUMENT,
  argumentOf,
  fieldOf,
  JOINT,
  kindOfSymbol,
  NEVER,
  operandOf,
  TERMINAL,
} from "../../tables/symbols.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Filter } from "./filter.ts";

const STEPS_PER_CLIMB = 0.1;
const STEPS_PER_SYMBOL = 0.3;
/** With more wanted terminals than this at a node, filtering there would cost more than it saves. */
const MOST_LISTED = 200;

/** What may come next at one lattice node. */
interface Next {
  /** Undefined where nearly anything may. */
  terminals: number[] | undefined;
  wanted: Wanted | undefined;
  /** One bit for each corner that can begin with one of the terminals. */
  corners: Int32Array | undefined;
}

/**
 * The left-corner filter: turns away an item that cannot go on with the next lattice edge. It looks
 * no further, so it suits a text that is only the beginning of a sentence.
 */
export class Lookahead implements Filter {
  private readonly known: (Next | undefined)[];
  private readonly wanted: Map<number, Wanted>;

  constructor(
    private readonly rules: Rules,
    private readonly corners: LeftCorners,
    private readonly lattice: Lattice,
    wanted: readonly Wanted[],
    private readonly budget: Budget,
  ) {
    this.known = lattice.nodes.map(() => undefined);
    this.wanted = new Map(wanted.map((one) => [one.node, one]));
  }

  firstAllowed(from: number, to: number, field: number, position: number): number {
    let production = from;
    for (; production < to; production++) {
      if (this.allows(production, this.rules.field(production, field), position)) break;
    }
    return production;
  }

  shortlist(position: number, productions: number): number[] | undefined {
    const { terminals } = this.at(position);
    return terminals !== undefined && terminals.length < productions ? terminals : undefined;
  }

  wants(node: number, terminal: number): boolean {
    const next = this.at(node);
    return next.wanted?.node === node && this.isWanted(next, terminal);
  }

  private at(position: number): Next {
    return (this.known[position] ??= this.survey(this.lattice.ahead(position)));
  }

  /** False only if the symbols from `dot` can neither be empty nor begin with what comes next. */
  allows(production: number, dot: number, position: number): boolean {
    const { rules, corners } = this;
    const next = this.at(position);
    for (let at = dot; ; at++) {
      this.budget.spend(STEPS_PER_SYMBOL);
      const symbol = rules.symbols[at]!;
      const kind = kindOfSymbol(symbol);
      if (kind === ARGUMENT) {
        if (next.corners === undefined) return true;
        const category = rules.argument(production, argumentOf(symbol));
        const corner = corners.corner(category, fieldOf(symbol));
        if ((next.corners[corner >> 5]! & (1 << corner)) !== 0) return true;
        if (!corners.isNullable(corner)) return false;
      } else if (kind === TERMINAL) {
        return this.has(next, operandOf(symbol), position);
      } else if (kind === JOINT) {
        if (this.lattice.cross(position, operandOf(symbol)) === NONE) return false;
      } else {
        return kind !== NEVER;
      }
    }
  }

  private isWanted({ wanted }: Next, terminal: number): boolean {
    if (wanted === undefined) return false;
    return (terminal >= wanted.low && terminal < wanted.high) || this.isOpen(terminal);
  }

  private has(next: Next, terminal: number, position: number): boolean {
    const { lattice } = this;
    const node = lattice.ahead(position);
    const edge = lattice.findEdge(node, terminal);
    const found = edge < lattice.firstEdge(node + 1) && lattice.edges[edge]!.terminal === terminal;
    return found || this.isWanted(next, terminal);
  }

  private isOpen(terminal: number): boolean {
    return this.lattice.lexicon.isOpen(terminal);
  }

  private survey(node: number): Next {
    const { lattice } = this;
    const { lexicon } = lattice;
    const known = this.known[node];
    if (known !== undefined) return known;
    const wanted = this.wanted.get(node);
    const found = new Set<number>();
    if (wanted !== undefined) {
      if (wanted.high - wanted.low + lexicon.openNames.length > MOST_LISTED) {
        return (this.known[node] = { terminals: undefined, wanted, corners: undefined });
      }
      for (let terminal = wanted.low; terminal < wanted.high; terminal++) found.add(terminal);
      for (let open = lexicon.writtenCount; open < lexicon.count; open++) found.add(open);
    }
    for (let edge = lattice.firstEdge(node); edge < lattice.firstEdge(node + 1); edge++) {
      found.add(lattice.edges[edge]!.terminal);
    }
    this.budget.spend(4 + found.size);
    const terminals = [...found];
    return (this.known[node] = { terminals, wanted, corners: this.climb(terminals) });
  }

  private climb(terminals: number[]): Int32Array {
    const { cornerCount, parents, parentStart } = this.corners;
    const marks = this.budget.ints((cornerCount + 31) >> 5);
    const pending = terminals.map((terminal) => cornerCount + terminal);
    while (pending.length > 0) {
      const child = pending.pop()!;
      const end = parentStart[child + 1]!;
      this.budget.spend((2 + end - parentStart[child]!) * STEPS_PER_CLIMB);
      for (let at = parentStart[child]!; at < end; at++) {
        const corner = parents[at]!;
        if ((marks[corner >> 5]! & (1 << corner)) !== 0) continue;
        marks[corner >> 5]! |= 1 << corner;
        pending.push(corner);
      }
    }
    return marks;
  }
}

/** From patterns to a PMCFG: a category for each state, and a production for each way out of it. */
import { FILLER, type Mark } from "../../../src/tables/intents.ts";
import { cached } from "../../collections.ts";
import type { Category, Pmcfg, PmcfgSymbol, Production } from "../../pmcfg.ts";
import type { Body, Ending, Pattern, Patterns, SlotUse } from "./patterns.ts";
import { type Close, type Rest, States, type Step } from "./states.ts";

export const START = "Sentence";

/** Past this many states, templates are no longer merged, so that no grammar can explode. */
const MOST_MERGED = 200_000;
const LONGEST_PRODUCTION = 16;
/** Much more is computed from a production than from a pattern. */
const PIECES_PER_SYMBOL = 4;

/** A right side in the making. A number is a category. */
type Right = (PmcfgSymbol | number)[];

type Role = Pick<Category, "label" | "family">;

/**
 * The states inside phrases share one corner of the left-corner filter. With a corner each, a
 * common word would have thousands to climb to.
 */
const INNER_STATE: Role = { family: "state" };

export class Lowering {
  readonly model: Pmcfg;
  /** The slot of each open terminal, by its name. */
  readonly uses = new Map<string, SlotUse>();
  readonly marks = new Map<Production, Mark>();
  private readonly states: States;
  private readonly joint: PmcfgSymbol;
  private readonly known = new Map<string, number>();
  private readonly unfilled: (() => void)[] = [];

  constructor(
    private readonly patterns: Patterns,
    private readonly ignoreWhitespace: boolean,
  ) {
    this.states = new States(patterns, ignoreWhitespace);
    this.joint = { kind: "joint", joint: ignoreWhitespace ? "soft" : "space" };
    this.model = {
      categories: [{ name: START, fields: 1, label: null }],
      productions: [],
      start: 0,
      spelling: { joining: "characters", punctuation: "ignored", caseSensitive: false },
    };
  }

  /** A sentence is one of the bodies. Skip words inside it are passed over by the lattice. */
  addSentence(bodies: Body[], hasSkipWords: boolean): void {
    const command = this.category("command", (own) => this.addBodies(own, bodies, "either"));
    const filler: PmcfgSymbol = { kind: "open", name: FILLER };
    for (const before of hasSkipWords ? [[], [filler, this.joint]] : [[]]) {
      for (const after of hasSkipWords ? [[], [this.joint, filler]] : [[]]) {
        this.addProduction(this.model.start, [...before, command, ...after]);
      }
    }
    for (const fill of this.unfilled) fill();
  }

  /** The category with this key. A new one is filled in later, so that nothing recurses. */
  private category(key: string, fill: (category: number) => void, role: Role = {}): number {
    return cached(this.known, key, () => {
      const { categories } = this.model;
      const category = categories.length;
      categories.push({ name: `${category}`, fields: 1, label: null, ...role });
      this.unfilled.push(() => fill(category));
      return category;
    });
  }

  private addBodies(category: number, bodies: Body[], close: Close): void {
    for (const { mark, paths } of bodies) {
      const rests = paths.map((path) => this.states.restOf(path));
      if (mark === undefined) this.addMoves(category, rests, close, false);
      else this.addProduction(category, [this.state(rests, close, roleOf(mark))], 0, mark);
    }
  }

  private state(rests: Iterable<Rest>, close: Close, role: Role): number {
    const ids = Array.from(rests, ({ id }) => id).sort((a, b) => a - b);
    this.patterns.spend(ids.length);
    const key = `${JSON.stringify(role)} ${close} ${ids.join()}`;
    return this.category(
      key,
      (own) => this.addMoves(own, rests, close, role === INNER_STATE),
      role,
    );
  }

  /** A phrase cannot end before its first word: whatever uses it has a way around it instead. */
  private addMoves(category: number, rests: Iterable<Rest>, close: Close, mayEnd: boolean): void {
    const { steps, endings } = this.states.moves(rests, close);
    for (const ending of mayEnd ? endings : []) this.addEnding(category, [], ending);
    const merging = this.model.categories.length < MOST_MERGED;
    for (const step of merging ? steps : steps.flatMap(apart)) this.addStep(category, step, close);
  }

  /** One production reads on from a step for as long as there is nothing to choose. */
  private addStep(category: number, first: Step, close: Close): void {
    const right: Right = [];
    for (let step = first; ;) {
      if (step.spaced || this.ignoreWhitespace) right.push(this.joint);
      right.push(this.symbolOf(step.atom, step.close));
      const { steps, endings } = this.states.moves(step.rests, close);
      const ways = steps.length + endings.length;
      if (ways === 0) return;
      if (ways > 1 || right.length >= LONGEST_PRODUCTION) {
        return this.addProduction(category, [...right, this.state(step.rests, close, INNER_STATE)]);
      }
      if (steps[0] === undefined) return this.addEnding(category, right, endings[0]);
      step = steps[0];
    }
  }

  private addEnding(category: number, right: Right, ending: Ending | undefined): void {
    const unspoken = (ending?.unspoken ?? []).map((mark) =>
      this.category(`unspoken ${JSON.stringify(mark)}`, (own) =>
        this.addProduction(own, [], 0, mark),
      ),
    );
    this.addProduction(category, [...right, ...unspoken], ending?.weight, ending?.mark);
  }

  private symbolOf(atom: Pattern, close: Close): PmcfgSymbol | number {
    if (atom.kind === "text") return { kind: "terminal", text: atom.text };
    if (atom.kind === "slot") {
      const name = `{${atom.use.name}} ${atom.id}`;
      this.uses.set(name, atom.use);
      const fill = (own: number): void => this.addProduction(own, [{ kind: "open", name }]);
      return this.category(name, fill, { label: atom.use.name });
    }
    return this.category(`atom ${atom.id} ${close}`, (own) => {
      const paths = atom.kind === "choice" ? atom.items.map((pattern) => ({ pattern })) : [];
      this.addBodies(own, atom.kind === "call" ? atom.bodies() : [{ paths }], close);
    });
  }

  private addProduction(category: number, right: Right, weight = 0, mark?: Mark): void {
    this.patterns.spend(PIECES_PER_SYMBOL * right.length);
    const args: number[] = [];
    const field = right.map((symbol): PmcfgSymbol => {
      if (typeof symbol !== "number") return symbol;
      return { kind: "argument", argument: args.push(symbol) - 1, field: 0 };
    });
    const production = { category, args, fields: [field], weight };
    this.model.productions.push(production);
    if (mark !== undefined) this.marks.set(production, mark);
  }
}

/** Trees show intents and slots, and nothing else. */
function roleOf(mark: Mark): Role {
  return { label: mark.kind === "intent" ? mark.intent : "slot" in mark ? mark.slot : null };
}

function apart(step: Step): Step[] {
  return Array.from(step.rests, (rest) => ({ ...step, rests: new Set([rest]) }));
}

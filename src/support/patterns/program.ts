/** Compiles a regular expression for a backtracking machine (after Cox 2009). */
import { readPattern, type Syntax, type Term } from "./syntax.ts";

const MAX_INSTRUCTIONS = 10_000;
const ASSERTION = /^(?:[$^]|\\[bB])$/;
const LITERAL = /^[^.]$/u;

export type Operation =
  /** Passes a character that `test` matches, or else the character `a`; or tests an assertion. */
  | "character"
  | "assert"
  /** Goes on at `a`; should that fail, at `b`. */
  | "split"
  | "jump"
  /** Notes the position in register `a`, or clears the registers from `a` up to `b`. */
  | "save"
  | "clear"
  /** Fails if the position is still that in register `a`, so that no loop goes round on nothing. */
  | "advance"
  /** Passes the text of group `a` again. */
  | "reference"
  /** Runs what follows as far as its own `match`, and goes on at `a` if it does or does not hold. */
  | "look"
  | "avoid"
  | "match";

export interface Instruction {
  operation: Operation;
  a: number;
  b: number;
  /** Within a lookbehind, text is read from right to left. */
  backward: boolean;
  /** Sticky, and with no choice in it, so that the host takes constant time over it. */
  test: RegExp | undefined;
}

export class Program {
  readonly instructions: Instruction[] = [];
  /** Two registers for each group come first, then one for each loop. */
  readonly groupCount: number;
  registerCount: number;
  private readonly groups: Syntax["groups"];
  private readonly tests = new Map<string, RegExp>();
  private backward = false;
  private terms = 0;

  /** Throws a `SyntaxError` whose message ends in the cause. */
  constructor(readonly source: string) {
    const { term, groups } = readPattern(source);
    this.groups = groups;
    this.groupCount = groups.length;
    this.registerCount = 2 * groups.length;
    this.compile({ kind: "group", number: 0, body: term });
    this.emit("match");
  }

  private compile(term: Term): void {
    if (++this.terms > MAX_INSTRUCTIONS) throw new SyntaxError("it repeats too much");
    switch (term.kind) {
      case "simple": {
        const { source } = term;
        if (ASSERTION.test(source)) this.emit("assert").test = this.testFor(source);
        else if (LITERAL.test(source)) this.emit("character", source.codePointAt(0));
        else this.emit("character").test = this.testFor(source);
        return;
      }
      case "choice":
        return this.choice(term.branches);
      case "group":
        this.emit("save", 2 * term.number + Number(this.backward));
        this.compile(term.body);
        this.emit("save", 2 * term.number + Number(!this.backward));
        return;
      case "look": {
        const look = this.emit(term.negated ? "avoid" : "look");
        this.backward = term.behind;
        this.compile(term.body);
        this.emit("match");
        this.backward = look.backward;
        look.a = this.next;
        return;
      }
      case "reference": {
        const { group } = term;
        this.emit("reference", typeof group === "number" ? group : this.groups.indexOf(group));
        return;
      }
      case "repeat":
        return this.repeat(term);
    }
  }

  private choice(branches: Term[][]): void {
    const jumps = branches.flatMap((branch, index) => {
      const split = index < branches.length - 1 && this.emit("split", this.next + 1);
      for (const term of this.backward ? branch.toReversed() : branch) this.compile(term);
      if (!split) return [];
      split.b = this.next + 1;
      return this.emit("jump");
    });
    for (const jump of jumps) jump.a = this.next;
  }

  private repeat({ least, most, lazy, body }: Term & { kind: "repeat" }): void {
    const inner = groupsIn(body);
    const once = (): void => {
      if (inner.length > 0) this.emit("clear", 2 * inner[0]!, 2 * inner.at(-1)! + 2);
      this.compile(body);
    };
    for (let round = 0; round < least; round++) once();
    const loop = this.next;
    const mayBeEmpty = body.kind !== "simple";
    const register = mayBeEmpty ? this.registerCount++ : 0;
    const splits: Instruction[] = [];
    for (let round = least; round < (most === Infinity ? least + 1 : most); round++) {
      splits.push(this.emit("split", this.next + 1, this.next + 1));
      if (mayBeEmpty) this.emit("save", register);
      once();
      if (mayBeEmpty) this.emit("advance", register);
    }
    if (most === Infinity) this.emit("jump", loop);
    for (const split of splits) split[lazy ? "a" : "b"] = this.next;
  }

  private testFor(source: string): RegExp {
    if (!this.tests.has(source)) this.tests.set(source, new RegExp(source, "uy"));
    return this.tests.get(source)!;
  }

  private get next(): number {
    return this.instructions.length;
  }

  private emit(operation: Operation, a = 0, b = 0): Instruction {
    const instruction = { operation, a, b, backward: this.backward, test: undefined };
    this.instructions.push(instruction);
    return instruction;
  }
}

/** The numbers of the groups within a term, in order. */
function groupsIn(term: Term): number[] {
  if (term.kind === "choice") return term.branches.flat().flatMap(groupsIn);
  if (term.kind === "group") return [term.number, ...groupsIn(term.body)];
  return "body" in term ? groupsIn(term.body) : [];
}

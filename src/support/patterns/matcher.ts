/**
 * Regular expressions under a budget. The host's own cannot be stopped, and a pattern such as
 * `(a+)+b` takes exponential time; linear-time libraries lack lookaround and back references.
 */
import type { Budget } from "../../budget.ts";
import { offerExemplar } from "../exemplars.ts";
import type { Instruction, Program } from "./program.ts";

const STEPS_PER_INSTRUCTION = 0.2;
const STEPS_PER_TEST = 0.25;
const STEPS_PER_SEARCH = 3;
const UNITS_COMPARED_PER_STEP = 32;
const BYTES_PER_MATCH = 32;
const FAILED = -1;
/** An entry of the trail is an instruction and a position, or `~register` and its old value. */
const ENTRY = 2;

/** Each group's start and end, in a row. Both are negative if it took no part. */
export type Match = number[];

export class Matcher {
  /** What to try next if the path in hand fails, and what to undo on the way there. */
  private trail: Int32Array;
  private height = 0;
  private instructions: readonly Instruction[] = [];
  private registers: number[] = [];
  private text = "";

  constructor(private readonly budget: Budget) {
    offerExemplar(this);
    this.trail = budget.ints(128 * ENTRY);
  }

  /** The matches that `String.matchAll` would give. */
  matchAll(program: Program, text: string): Match[] {
    this.budget.spend(STEPS_PER_SEARCH + program.registerCount * STEPS_PER_INSTRUCTION);
    this.instructions = program.instructions;
    this.text = text;
    const registers: number[] = (this.registers = []);
    for (let register = 0; register < program.registerCount; register++) registers.push(FAILED);
    const matches: Match[] = [];
    for (let start = 0; start <= text.length;) {
      this.height = 0;
      const end = this.run(0, start);
      if (end !== FAILED) {
        this.budget.spend(1 + registers.length * STEPS_PER_INSTRUCTION);
        this.budget.claim(BYTES_PER_MATCH + 16 * program.groupCount);
        matches.push(registers.slice(0, 2 * program.groupCount));
        registers.fill(FAILED);
      }
      start = end > start ? end : start + widthAt(text, start);
    }
    return matches;
  }

  /** Runs from an instruction to a `match`, and gives the position there. A failure undoes all. */
  private run(next: number, at: number): number {
    const { instructions, registers, budget } = this;
    const floor = this.height;
    for (;;) {
      budget.spend(STEPS_PER_INSTRUCTION);
      const instruction = instructions[next++]!;
      const { operation, a, b } = instruction;
      switch (operation) {
        case "character":
          at = this.pass(instruction, at);
          break;
        case "assert":
          if (!this.holds(instruction, at)) at = FAILED;
          break;
        case "split":
          this.push(b, at);
          next = a;
          break;
        case "jump":
          next = a;
          break;
        case "save":
          this.set(a, at);
          break;
        case "clear":
          budget.spend((b - a) * STEPS_PER_INSTRUCTION);
          for (let register = a; register < b; register++) this.set(register, FAILED);
          break;
        case "advance":
          if (registers[a] === at) at = FAILED;
          break;
        case "reference":
          at = this.passAgain(instruction, at);
          break;
        case "look":
        case "avoid":
          if (this.looks(next, at) !== (operation === "look")) at = FAILED;
          next = a;
          break;
        case "match":
          return at;
      }
      while (at === FAILED) {
        if (this.height === floor) return FAILED;
        const value = this.trail[--this.height]!;
        next = this.trail[--this.height]!;
        if (next < 0) registers[~next] = value;
        else at = value;
      }
    }
  }

  /** A lookaround that has matched is not tried in another way, but its groups may be undone. */
  private looks(next: number, at: number): boolean {
    let kept = this.height;
    if (this.run(next, at) === FAILED) return false;
    const { trail } = this;
    this.budget.spend((this.height - kept) / UNITS_COMPARED_PER_STEP);
    for (let entry = kept; entry < this.height; entry += ENTRY) {
      if (trail[entry]! >= 0) continue;
      trail[kept++] = trail[entry]!;
      trail[kept++] = trail[entry + 1]!;
    }
    this.height = kept;
    return true;
  }

  private pass(instruction: Instruction, at: number): number {
    const { text } = this;
    if (!instruction.backward) return this.holds(instruction, at) ? at + widthAt(text, at) : FAILED;
    const before = at - widthAt(text, at - 2);
    return before >= 0 && this.holds(instruction, before) ? before : FAILED;
  }

  private holds({ test, a }: Instruction, at: number): boolean {
    if (test === undefined) return this.text.codePointAt(at) === a;
    this.budget.spend(STEPS_PER_TEST);
    test.lastIndex = at;
    return test.test(this.text);
  }

  private passAgain({ a: group, backward }: Instruction, at: number): number {
    const [start, end] = [this.registers[2 * group]!, this.registers[2 * group + 1]!];
    if (start < 0 || end < 0) return at;
    this.budget.spend(1 + (end - start) / UNITS_COMPARED_PER_STEP);
    const to = backward ? at - (end - start) : at + (end - start);
    const isSame = to >= 0 && this.text.startsWith(this.text.slice(start, end), Math.min(at, to));
    return isSame ? to : FAILED;
  }

  private set(register: number, value: number): void {
    this.push(~register, this.registers[register]!);
    this.registers[register] = value;
  }

  private push(first: number, second: number): void {
    if (this.height === this.trail.length) this.trail = this.budget.doubled(this.trail);
    this.trail[this.height++] = first;
    this.trail[this.height++] = second;
  }
}

/** How many units the character that begins at a position takes. */
function widthAt(text: string, at: number): number {
  return (text.codePointAt(at) ?? 0) > 0xffff ? 2 : 1;
}

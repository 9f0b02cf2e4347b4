/** The agenda of a PMCFG search: what is waiting to be deduced, lightest first. */
import type { Budget } from "../../budget.ts";
import { Agenda } from "../../support/agenda.ts";
import { NONE, Rows } from "../../support/rows.ts";

const STEPS_PER_TASK = 2.2;
const STEPS_PER_PUSH = 0.8;

/**
 * What waits on the agenda is a task. Most are items to derive, and their KIND is the argument that
 * RIGHT fills, or NONE. Kinds below that belong to the search.
 */
const KIND = 0;
const GOAL = 1;
const BINDING = 2;
const DOT = 3;
const POSITION = 4;
const LEFT = 5;
const RIGHT = 6;
const REST = 7;

export abstract class Scheduler {
  items = 0;
  bound = 0;
  /** Once set, tasks are no longer taken in order of weight, and `bound` stands still. */
  hasty = false;
  private readonly agenda: Agenda;
  private readonly tasks: Rows;
  /** The tasks that are done are a list, through GOAL. */
  private freeTask = NONE;

  constructor(readonly budget: Budget) {
    this.agenda = new Agenda(budget);
    this.tasks = new Rows(8, budget);
  }

  /** Takes in a proposed item that has no `right`. */
  protected abstract derive(
    goal: number,
    binding: number,
    dot: number,
    position: number,
    left: number,
    rest: number,
    weight: number,
  ): void;
  /** Takes in a proposed item that has one. */
  protected abstract merge(
    goal: number,
    binding: number,
    dot: number,
    position: number,
    left: number,
    right: number,
    slot: number,
    rest: number,
    weight: number,
  ): void;
  /** Does a task that was put off with `defer`. */
  protected abstract resume(kind: number, subject: number, detail: number, weight: number): void;

  /** About how many levels the agenda's heap has. */
  protected get depth(): number {
    return 32 - Math.clz32(this.agenda.size);
  }

  step(): boolean {
    const { agenda, tasks } = this;
    if (agenda.size === 0) {
      this.bound = Infinity;
      return false;
    }
    this.budget.spend(STEPS_PER_TASK);
    const task = agenda.pop();
    if (!this.hasty) this.bound = agenda.key;
    this.items++;
    const kind = tasks.get(task, KIND);
    const goal = tasks.get(task, GOAL);
    const binding = tasks.get(task, BINDING);
    const weight = tasks.weight(task);
    tasks.set(task, GOAL, this.freeTask);
    this.freeTask = task;
    if (kind < NONE) {
      this.resume(kind, goal, binding, weight);
      return true;
    }
    const dot = tasks.get(task, DOT);
    const position = tasks.get(task, POSITION);
    const left = tasks.get(task, LEFT);
    const right = tasks.get(task, RIGHT);
    const rest = tasks.get(task, REST);
    if (right === NONE) this.derive(goal, binding, dot, position, left, rest, weight);
    else this.merge(goal, binding, dot, position, left, right, kind, rest, weight);
    return true;
  }

  /** Puts an item on the agenda, with the forest edge that would derive it. */
  protected propose(
    priority: number,
    goal: number,
    binding: number,
    dot: number,
    position: number,
    left: number,
    right: number,
    slot: number,
    rest: number,
    weight: number,
  ): void {
    const { tasks } = this;
    const task = this.defer(priority, slot, goal, binding, position, weight);
    tasks.set(task, DOT, dot);
    tasks.set(task, LEFT, left);
    tasks.set(task, RIGHT, right);
    tasks.set(task, REST, rest);
  }

  /** Puts a task on the agenda. */
  protected defer(
    priority: number,
    kind: number,
    subject: number,
    detail: number,
    position: number,
    weight: number,
  ): number {
    const { tasks } = this;
    this.budget.spend(STEPS_PER_PUSH);
    let task = this.freeTask;
    if (task === NONE) task = tasks.add();
    else this.freeTask = tasks.get(task, GOAL);
    tasks.setWeight(task, weight);
    tasks.set(task, KIND, kind);
    tasks.set(task, GOAL, subject);
    tasks.set(task, BINDING, detail);
    tasks.set(task, POSITION, position);
    this.agenda.push(priority, task);
    return task;
  }

  /** Gives every task on the agenda a new priority. */
  protected reorder(priority: (weight: number, position: number, before: number) => number): void {
    const { tasks } = this;
    this.agenda.rekey((task, key) => priority(tasks.weight(task), tasks.get(task, POSITION), key));
  }
}

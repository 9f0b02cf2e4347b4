import type { Budget } from "../../budget.ts";
import type { Term } from "./term.ts";

/** A term, with what its bound variables stand for. */
interface Closure {
  term: Term;
  scope: Scope | undefined;
}

/** Innermost first. A binder that stays in the result is known by how many binders lie above it. */
interface Scope {
  value: Closure | number;
  outer: Scope | undefined;
}

/** A term to reduce, whose result goes to `parts[place]`, under `depth` binders. */
interface Task extends Closure {
  depth: number;
  parts: Term[];
  place: number;
}

/** What one turn of the machine may allocate. */
const BYTES_PER_TURN = 96;
const STEPS_PER_TURN = 1;
const STEPS_PER_NODE = 4;

/**
 * Fills a term's slots with terms that have none, and beta-reduces it in full.
 *
 * This is Krivine's machine, carried on under binders. It reduces in normal order, so it finds a
 * normal form if there is one; otherwise the budget ends it.
 */
export function reduce(term: Term, fill: (slot: string) => Term, budget: Budget): Term {
  const result: Term[] = [];
  const tasks: Task[] = [taskOf(term, undefined, 0, result, 0)];
  for (let task = tasks.pop(); task !== undefined; task = tasks.pop()) {
    budget.spend(STEPS_PER_NODE);
    const args: Closure[] = [];
    const head = unwind(task, args, fill, budget);
    let built = rebuild(head, task.depth, tasks);
    for (const argument of args.reverse()) {
      built = { kind: "apply", parts: [built] };
      tasks.push(taskOf(argument.term, argument.scope, task.depth, built.parts, 1));
    }
    task.parts[task.place] = built;
  }
  return result[0]!;
}

function taskOf(
  term: Term,
  scope: Scope | undefined,
  depth: number,
  parts: Term[],
  place: number,
): Task {
  return { term, scope, depth, parts, place };
}

/** Reduces until the head can go no further. Its arguments are left in `args`, the last first. */
function unwind(
  { term, scope }: Closure,
  args: Closure[],
  fill: (slot: string) => Term,
  budget: Budget,
): Closure | number {
  for (;;) {
    budget.spend(STEPS_PER_TURN);
    budget.claim(BYTES_PER_TURN);
    if (term.kind === "apply") {
      args.push({ term: term.parts[1]!, scope });
      term = term.parts[0]!;
    } else if (term.kind === "binder" && term.binder === "lambda" && args.length > 0) {
      scope = { value: args.pop()!, outer: scope };
      term = term.parts[0]!;
    } else if (term.kind === "bound") {
      const value = lookUp(scope!, term.index, budget);
      if (typeof value === "number") return value;
      ({ term, scope } = value);
    } else if (term.kind === "slot") term = fill(term.name);
    else return { term, scope };
  }
}

function lookUp(scope: Scope, index: number, budget: Budget): Closure | number {
  budget.spend(index >> 3);
  for (let n = 0; n < index; n++) scope = scope.outer!;
  return scope.value;
}

/** The head's node in the result. Its parts become tasks. */
function rebuild(head: Closure | number, depth: number, tasks: Task[]): Term {
  if (typeof head === "number") return { kind: "bound", index: depth - 1 - head };
  const { term } = head;
  if (!("parts" in term)) return term;
  const parts: Term[] = [];
  if (term.kind === "binder") {
    tasks.push(taskOf(term.parts[0]!, { value: depth, outer: head.scope }, depth + 1, parts, 0));
    return { kind: "binder", binder: term.binder, name: term.name, parts };
  }
  term.parts.forEach((part, place) => tasks.push(taskOf(part, head.scope, depth, parts, place)));
  if (term.kind !== "connective") return { kind: term.kind, parts };
  return { kind: "connective", connective: term.connective, parts };
}

/** Type checking. Like GF's runtime, it ignores the indices of dependent types. */
import type { Budget } from "../../budget.ts";
import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import type { AbstractSyntax, Parameter } from "../../tables/abstract-syntax.ts";
import { isLiteral } from "../../text/literals.ts";
import { type Expression, type Node, showHead } from "./expression.ts";

const STEPS_PER_NODE = 12;

/** The bound variables in reach, innermost first. */
interface Scope {
  name: string;
  category: string;
  outer: Scope | undefined;
}

/** Where a node stands: as which argument of which function. */
interface Slot extends Parameter {
  parent: string;
  position: number;
  scope: Scope | undefined;
}

/**
 * Throws a 400 that names the function at fault, and marks variables as such. With `lenient`, a name
 * that the grammar lacks may be an argument, as in GF, and is marked unknown.
 */
export function checkExpression(
  expression: Expression,
  abstract: AbstractSyntax,
  lenient: boolean,
  budget: Budget,
): void {
  const slots = new Map<number, Slot>();
  expression.forEach((node, index) => {
    budget.spend(STEPS_PER_NODE);
    const slot = slots.get(index);
    if (slot === undefined && index > 0) return; // It is inside an unknown.
    const scope = enter(node, slot);
    const variable = node.kind === "function" ? lookUp(node.text, scope, budget) : undefined;
    const fun = node.kind === "function" && !variable ? abstract.functions.find(node.text) : -1;
    if (variable !== undefined) node.kind = "variable";
    if (node.kind === "function" && fun < 0) {
      if (!lenient || slot === undefined) throw unknownFunction(node.text, abstract);
      node.kind = "unknown";
      return;
    }
    const category = fun >= 0 ? abstract.category(fun) : variable?.category;
    const parameters = fun >= 0 ? abstract.parameters(fun) : [];
    checkArity(node, parameters, category);
    if (slot !== undefined) checkCategory(node, category, slot);
    parameters.forEach((parameter, position) => {
      slots.set(node.args[position]!, { ...parameter, parent: node.text, position, scope });
    });
  });
}

/** The scope inside a node's lambdas, which must be those that its place calls for. */
function enter({ kind, binds = [] }: Node, slot: Slot | undefined): Scope | undefined {
  if (slot === undefined) {
    if (binds.length > 0) throw illTyped("A lambda can only be an argument of a function.");
    return undefined;
  }
  if (binds.length !== slot.binds.length && !(kind === "hole" && binds.length === 0)) {
    const wanted = counted(slot.binds.length, "variable");
    throw illTyped(`${describe(slot)} must bind ${wanted}, but binds ${binds.length}.`);
  }
  return binds.reduce(
    (outer: Scope | undefined, name, n) => ({ name, category: slot.binds[n]!, outer }),
    slot.scope,
  );
}

function lookUp(name: string, scope: Scope | undefined, budget: Budget): Scope | undefined {
  while (scope !== undefined && scope.name !== name) {
    budget.spend(1);
    scope = scope.outer;
  }
  return scope;
}

function checkArity(node: Node, parameters: Parameter[], category: string | undefined): void {
  if (node.args.length === parameters.length) return;
  const type = [...parameters.map((parameter) => parameter.category), category].join(" -> ");
  throw new HedgerowError(
    node.args.length < parameters.length ? "incomplete-expression" : "ill-typed-expression",
    `${nameOf(node)} takes ${counted(parameters.length, "argument")}, but has ${node.args.length}.`,
    category === undefined ? undefined : `Its type is ${type}.`,
  );
}

function checkCategory(node: Node, category: string | undefined, slot: Slot): void {
  if (node.kind === "Int" && slot.category === "Float") node.kind = "Float";
  const found = isLiteral(node.kind) ? node.kind : category;
  if (found === undefined || found === slot.category) return;
  throw illTyped(
    `${describe(slot)} must be of category ${slot.category}, but ${nameOf(node)} is of category ${found}.`,
  );
}

function unknownFunction(name: string, abstract: AbstractSyntax): HedgerowError {
  const message = `The grammar has no function ${quote(name)}.`;
  return new HedgerowError("unknown-function", message, didYouMean(name, abstract.similar(name)));
}

function illTyped(message: string): HedgerowError {
  return new HedgerowError("ill-typed-expression", message);
}

function describe({ parent, position }: Slot): string {
  return `Argument ${position + 1} of ${parent}`;
}

function nameOf(node: Node): string {
  return node.kind === "function" ? node.text : showHead({ ...node, text: node.text.slice(0, 64) });
}

function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

import type { Position } from "../../../../mistakes.ts";
import type { Evaluator } from "../evaluate/evaluator.ts";
import { ANY, type Lazy, type Scope, type Type } from "../evaluate/values.ts";
import type { Definition, Module } from "../modules.ts";
import type { Term } from "../syntax/tree.ts";
import type { Definitions } from "./definitions.ts";
import { fits, opaque, showType } from "./types.ts";

/** A term with its names resolved, and its type. */
export interface Checked {
  term: Term;
  type: Type;
}

export interface Complaint {
  severity: "error" | "warning";
  code: string;
  at: Position;
  message: string;
  hint?: string;
}

interface Local {
  name: string;
  type: Type;
  value: Lazy;
  outer: Local | undefined;
}

/** Where a term stands: in which definition, and under which variables. */
export class Context {
  constructor(
    readonly definitions: Definitions,
    readonly owner: Definition,
    readonly complaints: Complaint[],
    /** Whether this check is only to learn a type, and will be repeated if it leaves doubt. */
    readonly tentative = false,
    private readonly locals?: Local,
  ) {}

  get module(): Module {
    return this.owner.module;
  }

  get evaluator(): Evaluator {
    return this.definitions.evaluator;
  }

  get scope(): Scope {
    return this.locals;
  }

  bind(name: string, type: Type, value = opaque(name)): Context {
    const local = { name, type, value, outer: this.locals };
    return new Context(this.definitions, this.owner, this.complaints, this.tentative, local);
  }

  /** The same place, with complaints of its own. */
  tentatively(): Context {
    return new Context(this.definitions, this.owner, [], true, this.locals);
  }

  *variables(): Generator<Local> {
    for (let local = this.locals; local; local = local.outer) yield local;
  }

  typeOf(name: string): Type | undefined {
    for (const local of this.variables()) if (local.name === name) return local.type;
    return undefined;
  }

  /** Records an error, and gives a term that causes no further ones. */
  fail(code: string, at: Position, message: string, hint?: string): Checked {
    this.complaints.push({ severity: "error", code, at, message, hint });
    return unknown(at);
  }

  warn(code: string, at: Position, message: string, hint?: string): void {
    this.complaints.push({ severity: "warning", code, at, message, hint });
  }

  /** `checked`, after a complaint if it is not of the type expected. */
  conform(checked: Checked, expected: Type, at: Position): Checked {
    const { type } = checked;
    if (fits(type, expected)) return checked;
    const message = `expected ${showType(expected)}, but this is ${showType(type)}`;
    return this.fail("type", at, message, mismatchHint(type, expected));
  }
}

export function unknown(at: Position): Checked {
  return { term: { kind: "value", at, value: ANY }, type: ANY };
}

function mismatchHint(actual: Type, expected: Type): string | undefined {
  if (actual.kind === "functionType" && expected.kind !== "functionType") {
    return `It needs another argument, of type ${showType(actual.domain)}.`;
  }
  if (actual.kind === "tableType" && expected.kind !== "tableType") {
    return `Select from the table with "!" and a value of ${showType(actual.domain)}.`;
  }
  if (actual.kind !== "recordType") return undefined;
  if (expected.kind === "recordType") {
    const missing = [...expected.fields.keys()].find((label) => !actual.fields.has(label));
    return missing && `It has no field "${missing}".`;
  }
  const fitting = [...actual.fields].find(([, type]) => fits(type, expected));
  return fitting && `Did you mean its field ".${fitting[0]}"?`;
}

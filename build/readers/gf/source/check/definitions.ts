/** Checks each definition once, when it is first needed, so that their order does not matter. */
import { isLiteral } from "../../../../../src/text/literals.ts";
import { cached } from "../../../../collections.ts";
import type { Position } from "../../../../mistakes.ts";
import type { ArgumentType } from "../../pgf.ts";
import { signatureOf } from "../abstract.ts";
import { NoVariant } from "../evaluate/choices.ts";
import { Evaluator } from "../evaluate/evaluator.ts";
import { primitives } from "../evaluate/primitives.ts";
import {
  ANY,
  extendType,
  type Lazy,
  locked,
  type ParameterType,
  recordType,
  STR,
  Stuck,
  TYPE,
  type Type,
  type Value,
} from "../evaluate/values.ts";
import { LIBRARY } from "../library.ts";
import { type Definition, lookUp, type Module } from "../modules.ts";
import type { Reporter } from "../reporter.ts";
import type { Term } from "../syntax/tree.ts";
import { type Checked, Context, unknown } from "./context.ts";
import { checkLincat, checkParameter } from "./declared-types.ts";
import { check, checkType } from "./terms.ts";

/** The lincat of the literal categories, and of any other that is given none. */
const DEFAULT_LINCAT = recordType([["s", STR]]);

export class Definitions {
  readonly evaluator = new Evaluator();
  private readonly results = new Map<Definition, Checked | "checking">();
  private readonly declared = new Map<Definition, Type>();
  private readonly overloads = new Map<Definition, Definition[]>();
  private readonly faulty = new Set<Definition>();
  private builtIns: Map<string, Value> | undefined;

  constructor(private readonly reporter: Reporter) {}

  checkModule(module: Module): void {
    for (const definition of [...module.definitions.values(), ...module.defaults.values()]) {
      this.evaluator.restart();
      for (const branch of this.branches(definition)) this.checked(branch);
    }
  }

  /** The checked term of a definition, unless it or something that it uses has an error. */
  termOf(definition: Definition): Term | undefined {
    const result = this.checked(definition);
    return this.faulty.has(definition) ? undefined : result?.term;
  }

  /** A reference to a definition from inside another. */
  use(definition: Definition, at: Position, context: Context): Checked {
    const result = this.checked(definition);
    if (!result) {
      const message = `"${definition.name}" is defined in terms of itself, and GF has no recursion`;
      return context.fail("circular-definition", at, message);
    }
    if (this.faulty.has(definition)) this.faulty.add(context.owner);
    const { term, type } = result;
    return { term: term.kind === "value" ? { ...term, at } : { kind: "constant", at, term }, type };
  }

  /** The separate meanings of `overload {…}`. Any other definition has one. */
  branches(definition: Definition): Definition[] {
    const { judgement } = definition;
    const term = judgement.kind === "oper" ? judgement.term : undefined;
    if (term?.kind !== "apply" || term.head.kind !== "name" || term.head.name !== "overload") {
      return [definition];
    }
    const [record] = term.args;
    if (record?.kind !== "record") return [definition];
    return cached(this.overloads, definition, () =>
      record.fields.map(({ at, type, term: body }) => ({
        ...definition,
        at,
        judgement: { kind: "oper", at, name: judgement.name, type, term: body },
      })),
    );
  }

  /** Needs no look at the definition's body where the type is declared. */
  typeOf(definition: Definition): Type {
    const { judgement } = definition;
    if (judgement.kind !== "oper" || !judgement.type) return this.checked(definition)?.type ?? ANY;
    if (!this.declared.has(definition)) {
      this.declared.set(definition, ANY);
      const type = this.within(definition, (context) => checkType(context, judgement.type!).type);
      this.declared.set(definition, type ?? ANY);
    }
    return this.declared.get(definition)!;
  }

  /** The type that a constructor belongs to. */
  parameterType({ module, judgement }: Definition): ParameterType {
    const type = this.valueOf(module.definitions.get(judgement.name)!);
    return type?.kind === "parameterType"
      ? type
      : { kind: "parameterType", name: judgement.name, constructors: [] };
  }

  lincat(concrete: Module, category: string): Type {
    const definition = concrete.definitions.get(category);
    if (definition?.judgement.kind === "broken") return ANY;
    if (definition?.judgement.kind !== "lincat" || isLiteral(category)) return DEFAULT_LINCAT;
    return (this.valueOf(definition) as Type | undefined) ?? ANY;
  }

  /** The type that `lin C …` builds, if that category is in scope. */
  visibleLincat(module: Module, category: string): Type | undefined {
    const found = lookUp(module, category).find(({ judgement }) => judgement.kind === "lincat");
    return found && this.lincat(found.module, category);
  }

  /** A higher-order argument also has a string for each variable that it binds. */
  argumentType(concrete: Module, { category, binds = [] }: ArgumentType): Type {
    const type = this.lincat(concrete, category);
    if (type.kind !== "recordType" || binds.length === 0) return type;
    return extendType(type, recordType(binds.map((_, index) => [`$${index}`, STR])));
  }

  computeType(term: Term, context: Context): Type {
    return this.unlessStuck(() => this.evaluator.type(term, context.scope)) ?? ANY;
  }

  /** Gives nothing if the computation needs the value of a variable, or of a faulty term. */
  unlessStuck<T>(compute: () => T): T | undefined {
    try {
      return compute();
    } catch (error) {
      if (error instanceof Stuck || error instanceof NoVariant) return undefined;
      throw error;
    }
  }

  private valueOf(definition: Definition): Value | undefined {
    const term = this.checked(definition)?.term;
    return term?.kind === "value" ? term.value : undefined;
  }

  /** Nothing while the definition is itself being checked. */
  private checked(definition: Definition): Checked | undefined {
    if (!this.results.has(definition)) {
      this.results.set(definition, "checking");
      const result = this.within(definition, (context) => this.checkDefinition(context));
      this.results.set(definition, result ?? unknown(definition.at));
    }
    const result = this.results.get(definition)!;
    return result === "checking" ? undefined : result;
  }

  /** Does part of the check of a definition, and reports what that finds. */
  private within<T>(definition: Definition, work: (context: Context) => T): T | undefined {
    const context = new Context(this, definition, []);
    const result = this.reporter.attempt(definition.at, () =>
      this.unlessStuck(() => work(context)),
    );
    if (result === undefined) this.faulty.add(definition);
    for (const { severity, code, at, message, hint } of context.complaints) {
      if (severity === "error") this.faulty.add(definition);
      this.reporter[severity === "error" ? "error" : "warn"](code, at, message, hint);
    }
    return result;
  }

  private checkDefinition(context: Context): Checked | undefined {
    const { judgement, constructorIndex, at } = context.owner;
    switch (judgement.kind) {
      case "param":
        if (constructorIndex !== undefined) return this.checkConstructor(context, constructorIndex);
        return {
          term: { kind: "value", at, value: checkParameter(context, judgement) },
          type: TYPE,
        };
      case "oper":
        return this.checkOperation(context, judgement.term);
      case "lincat": {
        const value = locked(checkLincat(context, judgement.term), judgement.name);
        return { term: { kind: "value", at, value }, type: TYPE };
      }
      case "lin":
      case "lindef":
      case "linref": {
        const type = this.ruleType(context, judgement.kind);
        return type && { term: check(context, judgement.term, type).term, type };
      }
      default:
        return undefined;
    }
  }

  private checkConstructor(context: Context, index: number): Checked | undefined {
    const type = this.parameterType(context.owner);
    const types = type.constructors[index]?.args;
    if (!types) return undefined;
    const build = (args: Lazy[]): Value =>
      args.length === types.length
        ? { kind: "parameter", type, index, args }
        : { kind: "function", apply: (arg) => build([...args, arg]) };
    return {
      term: { kind: "value", at: context.owner.at, value: build([]) },
      type: arrows(types, type),
    };
  }

  private checkOperation(context: Context, term: Term | undefined): Checked {
    const { owner } = context;
    const { at, name, module, judgement } = owner;
    const type = judgement.kind === "oper" && judgement.type ? this.typeOf(owner) : ANY;
    if (term) {
      const checked = check(context, term, type);
      return { term: checked.term, type: type === ANY ? checked.type : type };
    }
    if (at.file !== LIBRARY.get("Predef")) {
      return context.fail("undefined-name", at, `"${name}" has a type but no definition`);
    }
    this.builtIns ??= primitives(this.parameterType(module.definitions.get("PTrue")!), at);
    return { term: { kind: "value", at, value: this.builtIns.get(name)! }, type };
  }

  private ruleType(context: Context, kind: "lin" | "lindef" | "linref"): Type | undefined {
    const { module, name, at } = context.owner;
    const abstract = module.abstract!;
    const lincat = (category: string): Type => this.lincat(module, category);
    if (kind === "lindef") return arrows([STR], lincat(name));
    if (kind === "linref") return arrows([lincat(name)], STR);
    const signature = signatureOf(abstract, name);
    if (signature) {
      const args = signature.args.map((arg) => this.argumentType(module, arg));
      return arrows(args, lincat(signature.category));
    }
    if (abstract.definitions.get(name)!.judgement.kind === "cat") {
      context.fail("type", at, `"${name}" is a category, so it takes a lincat and not a lin`);
    }
    return undefined;
  }
}

function arrows(args: Type[], result: Type): Type {
  return args.reduceRight(
    (range, domain) => ({ kind: "functionType", domain, range: () => range }),
    result,
  );
}

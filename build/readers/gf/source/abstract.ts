/** The abstract syntax. The arguments of dependent types are read and dropped. */
import { didYouMean } from "../../../../src/errors.ts";
import { isLiteral, LITERAL_CATEGORIES } from "../../../../src/text/literals.ts";
import { addCount } from "../../../collections.ts";
import { Mistake } from "../../../mistakes.ts";
import type { Abstract, AbstractFunction, ArgumentType } from "../pgf.ts";
import type { Definition, Module } from "./modules.ts";
import type { Reporter } from "./reporter.ts";
import type { Term } from "./syntax/tree.ts";

export type Signature = Pick<AbstractFunction, "args" | "category">;

function definitionsOf(module: Module, kind: Definition["judgement"]["kind"]): Definition[] {
  return [...module.definitions.values()].filter(({ judgement }) => judgement.kind === kind);
}

/** The type of a function of `abstract`, or nothing if there is no such function. */
export function signatureOf(abstract: Module, name: string): Signature | undefined {
  const judgement = abstract.definitions.get(name)?.judgement;
  return judgement?.kind === "fun" ? readSignature(judgement.type, abstract) : undefined;
}

function readSignature(type: Term, abstract: Module): Signature {
  // A `let` here names arguments of dependent types.
  if (type.kind === "let") return readSignature(type.body, abstract);
  if (type.kind !== "functionType") return { args: [], category: readCategory(type, abstract) };
  const { category, args: bound } = readSignature(type.domain, abstract);
  const first: ArgumentType = { category };
  if (bound.length > 0) first.binds = bound.map((arg) => arg.category);
  const rest = readSignature(type.range, abstract);
  return { ...rest, args: [first, ...rest.args] };
}

function readCategory(type: Term, abstract: Module): string {
  if (type.kind === "apply") return readCategory(type.head, abstract);
  if (type.kind !== "name" && type.kind !== "project") {
    const hint = type.kind === "sort" ? "The category of any text is String." : undefined;
    throw new Mistake("type", type.at, "expected a category", hint);
  }
  const name = type.kind === "name" ? type.name : type.label;
  const kind = abstract.definitions.get(name)?.judgement.kind;
  if (kind === "cat" || kind === "broken" || isLiteral(name)) return name;
  const known = [...categoriesOf(abstract), ...LITERAL_CATEGORIES];
  const message = `"${abstract.name}" has no category "${name}"`;
  throw new Mistake("undefined-category", type.at, message, didYouMean(name, known));
}

function categoriesOf(abstract: Module): string[] {
  return definitionsOf(abstract, "cat")
    .map(({ name }) => name)
    .filter((name) => !isLiteral(name));
}

export function flagsOf(module: Module): Map<string, string> {
  return new Map([...module.flags].map(([name, { value }]) => [name, value]));
}

export function compileAbstract(module: Module, reporter: Reporter): Abstract {
  // A category whose own judgement has a mistake is already reported.
  const isBroken = ({ category }: ArgumentType): boolean =>
    module.definitions.get(category)?.judgement.kind === "broken";
  const typed = definitionsOf(module, "fun").flatMap(({ name, at }) => {
    const signature = reporter.attempt(at, () => signatureOf(module, name));
    if (signature === undefined) return [];
    if (isLiteral(signature.category)) {
      reporter.error("type", at, `no function can build a ${signature.category}: only literals do`);
      return [];
    }
    return [signature, ...signature.args].some(isBroken) ? [] : [{ name, ...signature }];
  });
  const counts = new Map<string, number>();
  for (const { category } of typed) addCount(counts, category);
  const functions = typed.map((fun) => ({ ...fun, probability: 1 / counts.get(fun.category)! }));

  const categories = categoriesOf(module);
  const flags = flagsOf(module);
  const start = module.flags.get("startcat");
  if (start && !module.definitions.has(start.value)) {
    flags.delete("startcat");
    if (module.syntax.judgements.includes(start)) {
      const message = `the start category "${start.value}" is not a category of "${module.name}"`;
      reporter.error("undefined-category", start.at, message, didYouMean(start.value, categories));
    }
  }
  return { name: module.name, flags, categories, functions };
}

/** One concrete syntax of a `.pgf` file, with every index checked as it is read. */
import { MOST_ARGUMENTS } from "../../../src/tables/linearization.ts";
import type { ByteReader } from "./byte-reader.ts";
import {
  type AbstractFunction,
  type Concrete,
  type ConcreteCategory,
  type ConcreteFunction,
  type GfProduction,
  type GfSequence,
  type GfSymbol,
  MARKS,
} from "./pgf.ts";
import { readFlags } from "./read-abstract.ts";

const Tag = { Argument: 0, Literal: 1, Variable: 2, Token: 3, Pre: 4, FirstMark: 5 };

export function readConcrete(
  reader: ByteReader,
  major: number,
  abstract: ReadonlyMap<string, AbstractFunction>,
): Concrete {
  const name = reader.name();
  const enter = (section: string): void => {
    reader.section = `the ${section} of ${name.slice(0, 64)}`;
  };
  enter("flags");
  const flags = readFlags(reader);
  reader.list(() => [reader.name(), reader.text()]); // Print names.
  enter("sequences");
  const sequences = reader.list(() => readSequence(reader, major));
  enter("functions");
  const functions = reader.list(() => ({
    name: reader.name(),
    sequences: reader.list(() => reader.index(sequences.length, "sequence")),
  }));
  const arities = aritiesOf(functions, sequences);
  enter("lindefs and linrefs");
  const lindefs = readUnaryFunctions(reader, arities);
  const linrefs = major >= 2 ? readUnaryFunctions(reader, arities) : new Map<number, number[]>();
  enter("productions");
  const firstUses = new Map<number, number>();
  const rules = readProductions(reader, () => {
    const start = reader.offset;
    const production = readApplication(reader, functions, arities, abstract);
    if (!firstUses.has(production.function)) firstUses.set(production.function, start);
    return production;
  });
  enter("categories");
  const categories = reader.list(() => readCategory(reader));
  reader.int(); // How many fids there are.
  enter("productions");
  const fields = new Map(categories.map((category) => [category.name, category.labels.length]));
  for (const [index, offset] of firstUses) {
    const fun = functions[index]!;
    if (fun.sequences.length !== fields.get(abstract.get(fun.name)!.category)) {
      reader.malformed(offset, `${fun.name} does not have the fields of its category`);
    }
  }
  return { name, flags, sequences, functions, lindefs, linrefs, ...rules, categories };
}

function readSequence(reader: ByteReader, major: number): GfSequence {
  return reader.list(() => readSymbol(reader, major)).flat();
}

/** In version 1.0, one symbol may be a run of tokens, and there are no marks. */
function readSymbol(reader: ByteReader, major: number): GfSymbol | GfSequence {
  const tag = reader.tag(Tag.FirstMark + (major >= 2 ? MARKS.length : 0), "symbol");
  switch (tag) {
    case Tag.Argument:
    case Tag.Literal:
      return { kind: "argument", argument: readSmall(reader, "argument"), field: reader.int() };
    case Tag.Variable:
      return {
        kind: "variable",
        argument: readSmall(reader, "argument"),
        variable: readSmall(reader, "variable"),
      };
    case Tag.Token:
      return major >= 2 ? readToken(reader) : readForm(reader, major);
    case Tag.Pre:
      return reader.nested(() => ({
        kind: "pre",
        otherwise: readForm(reader, major),
        alternatives: reader.list(() => ({
          form: readForm(reader, major),
          prefixes: reader.list(() => reader.text()),
        })),
      }));
    default:
      return { kind: "mark", mark: MARKS[tag - Tag.FirstMark]! };
  }
}

function readSmall(reader: ByteReader, what: string): number {
  return reader.index(MOST_ARGUMENTS, what);
}

function readToken(reader: ByteReader): GfSymbol {
  return { kind: "token", text: reader.text() };
}

/** One form of a `pre`. */
function readForm(reader: ByteReader, major: number): GfSequence {
  if (major < 2) return reader.list(() => readToken(reader));
  const start = reader.offset;
  const form = readSequence(reader, major);
  if (arityOf(form) > 0) reader.malformed(start, "a form of a `pre` refers to an argument");
  return form;
}

/** How many arguments each function needs at the least. */
function aritiesOf(functions: ConcreteFunction[], sequences: GfSequence[]): number[] {
  const arities = sequences.map(arityOf);
  return functions.map((fun) => fun.sequences.reduce((most, n) => Math.max(most, arities[n]!), 0));
}

function arityOf(sequence: GfSequence): number {
  let arity = 0;
  for (const symbol of sequence) {
    if ("argument" in symbol) arity = Math.max(arity, symbol.argument + 1);
  }
  return arity;
}

function readUnaryFunctions(reader: ByteReader, arities: number[]): Map<number, number[]> {
  const unary = (): number => {
    const start = reader.offset;
    const index = reader.index(arities.length, "function");
    if (arities[index]! > 1) reader.malformed(start, `function ${index} has several arguments`);
    return index;
  };
  return new Map(reader.list(() => [reader.int(), reader.list(unary)] as const));
}

function readProductions(
  reader: ByteReader,
  application: () => GfProduction,
): Pick<Concrete, "productions" | "coercions"> {
  const productions = new Map<number, GfProduction[]>();
  const coercions = new Map<number, number[]>();
  reader.list(() => {
    const fid = reader.int();
    const applied: GfProduction[] = [];
    const coerced: number[] = [];
    reader.list(() =>
      reader.tag(2, "production") === 0 ? applied.push(application()) : coerced.push(reader.int()),
    );
    if (applied.length > 0) productions.set(fid, applied);
    if (coerced.length > 0) coercions.set(fid, coerced);
  });
  return { productions, coercions };
}

function readApplication(
  reader: ByteReader,
  functions: ConcreteFunction[],
  arities: number[],
  abstract: ReadonlyMap<string, AbstractFunction>,
): GfProduction {
  const start = reader.offset;
  const index = reader.index(functions.length, "function");
  const args = reader.list(() => {
    reader.list(() => reader.int()); // The fids of the variables that it binds.
    return reader.int();
  });
  const { name } = functions[index]!;
  const declared = abstract.get(name);
  if (declared === undefined) reader.malformed(start, `the abstract syntax lacks ${name}`);
  if (args.length !== declared.args.length || args.length < arities[index]!) {
    reader.malformed(start, `a production gives ${name} the wrong number of arguments`);
  }
  return { function: index, args };
}

function readCategory(reader: ByteReader): ConcreteCategory {
  const name = reader.name();
  return {
    name,
    first: reader.int(),
    last: reader.int(),
    labels: reader.list(() => reader.text()),
  };
}

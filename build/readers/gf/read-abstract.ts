/**
 * The abstract syntax of a `.pgf` file. Parsing and linearizing need neither equations nor the
 * indices of dependent types, so those are only stepped over.
 */
import type { ByteReader } from "./byte-reader.ts";
import type { Abstract, AbstractFunction, ArgumentType, Flags } from "./pgf.ts";

interface Type {
  args: Type[];
  category: string;
}

export function readFlags(reader: ByteReader): Flags {
  return new Map(reader.list(() => [reader.name(), readLiteral(reader)] as const));
}

export function readAbstract(reader: ByteReader, major: number): Abstract {
  reader.section = "the abstract syntax";
  const name = reader.name();
  const flags = readFlags(reader);
  const functions = reader.list(() => readFunction(reader));
  const categories = reader.list(() => readCategory(reader, major));
  return { name, flags, functions, categories };
}

function readFunction(reader: ByteReader): AbstractFunction {
  const name = reader.name();
  const { args, category } = readType(reader);
  reader.int(); // The number of patterns in each equation.
  if (reader.tag(2, "definition") === 1) reader.list(() => skipEquation(reader));
  const start = reader.offset;
  const probability = reader.float();
  if (!(probability >= 0 && probability < Infinity)) {
    reader.malformed(start, `the probability of ${name} is ${probability}`);
  }
  return { name, args: args.map(argumentType), category, probability };
}

function argumentType({ args, category }: Type): ArgumentType {
  return args.length === 0 ? { category } : { category, binds: args.map((arg) => arg.category) };
}

/** Its name. The rest repeats the functions' probabilities, or is no part of a tree's weight. */
function readCategory(reader: ByteReader, major: number): string {
  const name = reader.name();
  reader.list(() => readHypothesis(reader));
  reader.list(() => [reader.float(), reader.name()]);
  if (major >= 2) reader.float();
  return name;
}

function readType(reader: ByteReader): Type {
  const args = reader.nested(() => reader.list(() => readHypothesis(reader)));
  const category = reader.name();
  reader.list(() => skipExpression(reader));
  return { args, category };
}

function readHypothesis(reader: ByteReader): Type {
  reader.tag(2, "binding");
  reader.name();
  return readType(reader);
}

function readLiteral(reader: ByteReader): string | number {
  const tag = reader.tag(3, "literal");
  if (tag === 0) return reader.text();
  return tag === 1 ? reader.int() : reader.float();
}

/** What follows each tag, in order. */
type Layouts = ((reader: ByteReader) => unknown)[][];

const byte = (reader: ByteReader): number => reader.byte();
const int = (reader: ByteReader): number => reader.int();
const name = (reader: ByteReader): string => reader.name();

const EXPRESSIONS: Layouts = [
  [byte, name, skipExpression], // lambda
  [skipExpression, skipExpression], // application
  [readLiteral],
  [int], // metavariable
  [name], // function
  [int], // bound variable
  [skipExpression, readType], // typed
  [skipExpression], // implicit argument
];

const PATTERNS: Layouts = [
  [name, skipPatterns], // constructor
  [name], // variable
  [name, skipPattern], // alias
  [], // wildcard
  [readLiteral],
  [skipPattern], // implicit argument
  [skipExpression], // inaccessible
];

function skipEquation(reader: ByteReader): void {
  skipPatterns(reader);
  skipExpression(reader);
}

function skipPatterns(reader: ByteReader): void {
  reader.list(() => skipPattern(reader));
}

function skipPattern(reader: ByteReader): void {
  skip(reader, PATTERNS, "pattern");
}

function skipExpression(reader: ByteReader): void {
  skip(reader, EXPRESSIONS, "expression");
}

function skip(reader: ByteReader, layouts: Layouts, what: string): void {
  const layout = layouts[reader.tag(layouts.length, what)]!;
  reader.nested(() => layout.forEach((read) => read(reader)));
}

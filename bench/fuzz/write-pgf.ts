/** Encodes a grammar as GF's compiler would, in format 2.1 or 1.0. */
import type {
  Abstract,
  AbstractFunction,
  ArgumentType,
  Concrete,
  ConcreteCategory,
  Flags,
  GfProduction,
  GfSequence,
  Pgf,
  PreAlternative,
} from "../../build/readers/gf/pgf.ts";

type Bytes = number[];

const MARKS = ["BIND", "SOFT_BIND", "nonExist", "SOFT_SPACE", "CAPIT", "ALL_CAPIT"];

export function int(value: number): Bytes {
  const rest = value >>> 7;
  return rest === 0 ? [value] : [(value & 0x7f) | 0x80, ...int(rest)];
}

const name = (text: string): Bytes => [...int(Buffer.byteLength(text)), ...Buffer.from(text)];
const string = (text: string): Bytes => [...int(Array.from(text).length), ...Buffer.from(text)];

function list<T>(items: readonly T[], write: (item: T) => Bytes): Bytes {
  return int(items.length).concat(items.flatMap((item) => write(item)));
}

function flags(map: Flags): Bytes {
  return list([...map], ([key, value]) => [...name(key), 0, ...string(String(value))]);
}

function float(value: number): Bytes {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return [...bytes];
}

function type(args: ArgumentType[], category: string): Bytes {
  const hypothesis = ({ category: result, binds = [] }: ArgumentType): Bytes => {
    const bound = binds.map((one) => ({ category: one }));
    return [0, ...name("_"), ...type(bound, result)];
  };
  return [...list(args, hypothesis), ...name(category), 0];
}

function abstractSyntax(abstract: Abstract, major: number): Bytes {
  const noEquations = [0, 1, 0];
  const fun = (f: AbstractFunction): Bytes =>
    name(f.name).concat(type(f.args, f.category), noEquations, float(f.probability));
  const category = (one: string): Bytes => [...name(one), 0, 0, ...(major === 2 ? float(0) : [])];
  return name(abstract.name).concat(
    flags(abstract.flags),
    list(abstract.functions, fun),
    list(abstract.categories, category),
  );
}

/** Format 1.0 spells BIND as a token, and has no other marks. */
function oldTokens(symbols: GfSequence): Bytes {
  const spelt = symbols.flatMap((symbol) => {
    if (symbol.kind === "token") return symbol.text;
    return symbol.kind === "mark" && symbol.mark === "BIND" ? "&+" : [];
  });
  return list(spelt, string);
}

function sequence(symbols: GfSequence, major: number): Bytes {
  const form = (inner: GfSequence): Bytes =>
    major === 2 ? sequence(inner, major) : oldTokens(inner);
  const alternative = (one: PreAlternative): Bytes =>
    form(one.form).concat(list(one.prefixes, string));
  return list(symbols, (symbol) => {
    if (symbol.kind === "argument") return [0, ...int(symbol.argument), ...int(symbol.field)];
    if (symbol.kind === "variable") return [2, ...int(symbol.argument), ...int(symbol.variable)];
    if (symbol.kind === "pre") {
      return [4, ...form(symbol.otherwise), ...list(symbol.alternatives, alternative)];
    }
    if (major === 1) return [3, ...oldTokens([symbol])];
    return symbol.kind === "token" ? [3, ...string(symbol.text)] : [5 + MARKS.indexOf(symbol.mark)];
  });
}

function sets(map: Map<number, number[]>): Bytes {
  return list([...map], ([fid, funs]) => int(fid).concat(list(funs, int)));
}

function application(production: GfProduction): Bytes {
  return [0, ...int(production.function), ...list(production.args, (fid) => [0, ...int(fid)])];
}

const coercion = (fid: number): Bytes => [1, ...int(fid)];

function range(category: ConcreteCategory): Bytes {
  const { first, last, labels } = category;
  return name(category.name).concat(int(first), int(last), list(labels, string));
}

export function concreteSyntax(concrete: Concrete, major = 2): Bytes {
  const productions = [
    ...[...concrete.productions].map(([fid, all]) => int(fid).concat(list(all, application))),
    ...[...concrete.coercions].map(([fid, all]) => int(fid).concat(list(all, coercion))),
  ];
  return name(concrete.name).concat(
    flags(concrete.flags),
    [0],
    list(concrete.sequences, (symbols) => sequence(symbols, major)),
    list(concrete.functions, (fun) => name(fun.name).concat(list(fun.sequences, int))),
    sets(concrete.lindefs),
    major === 2 ? sets(concrete.linrefs) : [],
    list(productions, (bytes) => bytes),
    list(concrete.categories, range),
    [0],
  );
}

/** With `split`, each language is left to a `.pgf_c` file, which holds its `concreteSyntax`. */
export function writePgf(pgf: Pgf, { major = 2, split = false } = {}): Uint8Array {
  const language = (one: Concrete): Bytes =>
    split ? [...name(one.name), 0] : concreteSyntax(one, major);
  const version = major === 2 ? [0, 2, 0, 1] : [0, 1, 0, 0];
  return Uint8Array.from(
    version.concat(
      flags(new Map(split ? [["split", "true"]] : [])),
      abstractSyntax(pgf.abstract, major),
      list(pgf.concretes, language),
    ),
  );
}

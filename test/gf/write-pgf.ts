/** Encodes a grammar as GF's compiler would, in format 2.1 or 1.0. */

const MARKS = ["BIND", "SOFT_BIND", "nonExist", "SOFT_SPACE", "CAPIT", "ALL_CAPIT"];

export function int(value) {
  const rest = value >>> 7;
  return rest === 0 ? [value] : [(value & 0x7f) | 0x80, ...int(rest)];
}

const name = (text) => [...int(Buffer.byteLength(text)), ...Buffer.from(text)];
const string = (text) => [...int(Array.from(text).length), ...Buffer.from(text)];
const list = (items, write) => [...int(items.length), ...items.flatMap((item) => write(item))];
const flags = (map) => list([...map], ([key, value]) => [...name(key), 0, ...string(value)]);

function float(value) {
  const bytes = Buffer.alloc(8);
  bytes.writeDoubleBE(value);
  return [...bytes];
}

function type(args, category) {
  const hypothesis = ({ category: result, binds = [] }) => {
    const bound = binds.map((one) => ({ category: one }));
    return [0, ...name("_"), ...type(bound, result)];
  };
  return [...list(args, hypothesis), ...name(category), 0];
}

function abstractSyntax({ name: own, flags: set, functions, categories }, major) {
  const fun = (f) => [
    ...name(f.name),
    ...type(f.args, f.category),
    0,
    1,
    0,
    ...float(f.probability),
  ];
  const category = (one) => [...name(one), 0, 0, ...(major === 2 ? float(0) : [])];
  return [...name(own), ...flags(set), ...list(functions, fun), ...list(categories, category)];
}

/** Format 1.0 spells BIND as a token, and has no other marks. */
function oldTokens(symbols) {
  const spelt = symbols.filter(({ kind, mark }) => kind === "token" || mark === "BIND");
  return list(spelt, ({ text }) => string(text ?? "&+"));
}

function sequence(symbols, major) {
  const form = (inner) => (major === 2 ? sequence(inner, major) : oldTokens(inner));
  const alternative = (one) => [...form(one.form), ...list(one.prefixes, string)];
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

const sets = (map) => list([...map], ([fid, funs]) => [...int(fid), ...list(funs, int)]);
const application = (p) => [0, ...int(p.function), ...list(p.args, (fid) => [0, ...int(fid)])];
const range = (c) => [...name(c.name), ...int(c.first), ...int(c.last), ...list(c.labels, string)];

export function concreteSyntax(concrete, major = 2) {
  const productions = [
    ...[...concrete.productions].map(([fid, all]) => [...int(fid), ...list(all, application)]),
    ...[...concrete.coercions].map(([fid, all]) => [
      ...int(fid),
      ...list(all, (f) => [1, ...int(f)]),
    ]),
  ];
  return [
    name(concrete.name),
    flags(concrete.flags),
    [0],
    list(concrete.sequences, (symbols) => sequence(symbols, major)),
    list(concrete.functions, (fun) => [...name(fun.name), ...list(fun.sequences, int)]),
    sets(concrete.lindefs),
    major === 2 ? sets(concrete.linrefs) : [],
    list(productions, (bytes) => bytes),
    list(concrete.categories, range),
    [0],
  ].flat();
}

export function writePgf({ abstract, concretes }, { major = 2, split = false } = {}) {
  const language = (one) => (split ? [...name(one.name), 0] : concreteSyntax(one, major));
  return Uint8Array.from([
    ...(major === 2 ? [0, 2, 0, 1] : [0, 1, 0, 0]),
    ...flags(split ? [["split", "true"]] : []),
    ...abstractSyntax(abstract, major),
    ...list(concretes, language),
  ]);
}

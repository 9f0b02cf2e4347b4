/** Ways to spoil a good input, knowing nothing of its format. */
import type { Random } from "./random.ts";

/** The most times that anything is repeated or nested: well past what the stack holds. */
const MOST_REPEATS = 30_000;
/** Repeats stop short of this many characters, so that they do not multiply. */
const MOST_ADDED = 300_000;

const NUMBERS = [
  "0 1 2 7 -1 -0 0.0 1.5 0,5 .5 1e-320 1e-400 1e39 1e308 1e999 NaN Infinity 0x10 255 256 1000",
  "32768 65536 1000000 2147483647 2147483648 4294967296 9007199254740993 99999999999999999999999",
].flatMap((row) => row.split(" "));
const NAMES = "__proto__ constructor toString valueOf length null true undefined ROOT".split(" ");
const CHARACTERS = [
  ...Array.from("\0\t\n\r\f \u00a0\u00ad\u200b\u200d\u2028\u202e\ufeff\u0301İßǅé中א😀‘’“”"),
  ...Array.from("\\/'\"`()[]{}<>|&*+?!.,:;=#%@$^~_-"),
];
const CLOSERS = new Map(["()", "[]", "{}", "<>"].map((pair) => [pair[0]!, pair[1]!]));
const BYTES = [0, 1, 2, 0x7f, 0x80, 0xfe, 0xff];
const TOKEN = /"[^"\n]*"|'[^'\n]*'|\d+(?:\.\d+)?|[\p{L}_][\p{L}\d_]*|\s+|->|=>|:=|[^]/gu;

/** Edits `pieces` in place. `donor` is another good input, cut up in the same way. */
type Edit = (pieces: string[], donor: string[], random: Random) => void;

/** A stretch of at most `most` pieces, as its start and its length. */
function stretch(pieces: { length: number }, most: number, random: Random): [number, number] {
  return [random.below(pieces.length), random.size(most)];
}

function repeated(text: string, times: number): string {
  return text.repeat(Math.min(times, Math.ceil(MOST_ADDED / (text.length + 1))));
}

/** Mostly a few, since a great many cost time. */
function repeats(random: Random): number {
  return 1 + random.size(random.chance(0.03) ? MOST_REPEATS : 40);
}

const remove: Edit = (pieces, _donor, random) => void pieces.splice(...stretch(pieces, 4, random));

const swap: Edit = (pieces, _donor, random) => {
  const [a, b] = [random.below(pieces.length), random.below(pieces.length)];
  [pieces[a], pieces[b]] = [pieces[b]!, pieces[a]!];
};

const splice: Edit = (pieces, donor, random) => {
  const [from, length] = stretch(donor, 12, random);
  pieces.splice(random.below(pieces.length), random.below(3), ...donor.slice(from, from + length));
};

const repeat: Edit = (pieces, _donor, random) => {
  const [from, length] = stretch(pieces, 6, random);
  pieces.splice(from, 0, repeated(pieces.slice(from, from + length).join(""), repeats(random)));
};

/** Copies of a stretch in which one name is numbered, or in which each copy names the next. */
const multiply: Edit = (pieces, _donor, random) => {
  const [from, length] = stretch(pieces, 4, random);
  const text = pieces.slice(from, from + length).join("");
  const names = text.match(/[\p{L}_]+/gu) ?? ["_"];
  const [own, next] = [random.pick(names), random.chance(0.5) ? random.pick(names) : undefined];
  const numbered = (n: number): string =>
    text.replace(/[\p{L}_]+/gu, (name) => {
      if (name === own) return `${own}${n || ""}`;
      return name === next ? `${own}${n + 1}` : name;
    });
  const times = Math.min(repeats(random), MOST_ADDED / (text.length + 1));
  const copies = Array.from({ length: times }, (_, n) => numbered(n));
  pieces.splice(from, 0, copies.join(""), text.replaceAll(own, `${own}${copies.length}`));
};

function kindOf(token: string): string {
  if (/^["']./.test(token)) return "string";
  if (/^\d/.test(token)) return "number";
  if (/^[\p{L}_]/u.test(token)) return /^\p{Lu}/u.test(token) ? "Name" : "name";
  return /^\s/.test(token) ? "space" : "sign";
}

/** Where some token of a kind stands, or any token if there is none of that kind. */
function find(tokens: string[], wanted: (token: string) => boolean, random: Random): number {
  const places = [...tokens.keys()].filter((at) => wanted(tokens[at]!));
  return places.length > 0 ? random.pick(places) : random.below(tokens.length);
}

/** One token for another of its kind, which mostly keeps the syntax and breaks the sense. */
const substitute: Edit = (tokens, donor, random) => {
  const at = find(tokens, (token) => kindOf(token) !== "space", random);
  const [kind, pool] = [kindOf(tokens[at]!), random.chance(0.8) ? tokens : donor];
  tokens[at] = pool[find(pool, (token) => kindOf(token) === kind, random)]!;
};

const oddNumber: Edit = (tokens, _donor, random) => {
  tokens[find(tokens, (token) => kindOf(token) === "number", random)] = random.pick(NUMBERS);
};

/** Renames once or everywhere, to what an object has already or to something very long. */
const oddName: Edit = (tokens, _donor, random) => {
  const at = find(tokens, (token) => /^["']?\p{L}/u.test(token), random);
  const old = tokens[at]!;
  const name = random.chance(0.8) ? random.pick(NAMES) : repeated("x", repeats(random) * 10);
  tokens[at] = old.replace(/[\p{L}\d_]+/u, name);
  if (random.chance(0.5)) return;
  for (const [n, token] of tokens.entries()) if (token === old) tokens[n] = tokens[at];
};

const oddCharacter: Edit = (tokens, _donor, random) => {
  const at = random.below(tokens.length);
  const cut = random.below(tokens[at]!.length + 1);
  const added = repeated(random.pick(CHARACTERS), random.chance(0.2) ? repeats(random) : 1);
  tokens[at] = tokens[at]!.slice(0, cut) + added + tokens[at]!.slice(cut + random.below(2));
};

/** Repeats a pair of brackets together with what stands just inside and before them. */
const nest: Edit = (tokens, _donor, random) => {
  const open = find(tokens, (token) => CLOSERS.has(token), random);
  const closer = CLOSERS.get(tokens[open]!);
  let close = open;
  for (let depth = closer === undefined ? 0 : 1; depth > 0 && close + 1 < tokens.length;) {
    close++;
    depth += Number(tokens[close] === tokens[open]) - Number(tokens[close] === closer);
  }
  const from = Math.max(0, open - random.pick([0, 0, 0, 1, 2]));
  const before = tokens.slice(from, Math.min(close, open + random.below(5)) + 1).join("");
  const [opening, closing] = closer === undefined ? ["(", ")"] : [before, closer];
  const times = Math.min(repeats(random), Math.ceil(MOST_ADDED / opening.length));
  tokens[close] += closing.repeat(times);
  tokens[from] = opening.repeat(times) + tokens[from];
};

const truncate: Edit = (pieces, _donor, random) => void pieces.splice(random.below(pieces.length));

const LINE_EDITS = [remove, remove, swap, splice, repeat, multiply];
const TOKEN_EDITS = [
  ...Array<Edit>(6).fill(substitute),
  remove,
  swap,
  splice,
  repeat,
  multiply,
  oddNumber,
  oddName,
  oddCharacter,
  nest,
  truncate,
];

/** One edit of the lines or the tokens. `donor` is a good text to splice from. */
export function mutateText(text: string, donor: string, random: Random): string {
  const byLine = random.chance(0.3);
  const cut = (whole: string): string[] => whole.match(byLine ? /.+\n?|[^]/g : TOKEN) ?? [""];
  const pieces = cut(text);
  random.pick(byLine ? LINE_EDITS : TOKEN_EDITS)(pieces, cut(donor), random);
  return pieces.join("");
}

/** One edit of the bytes. `donor` is a good input to splice from. */
export function mutateBytes(bytes: Uint8Array, donor: Uint8Array, random: Random): Uint8Array {
  const [at, length] = stretch(bytes, 16, random);
  const replace = (count: number, added: ArrayLike<number>): Uint8Array =>
    Buffer.concat([bytes.subarray(0, at), Uint8Array.from(added), bytes.subarray(at + count)]);
  const from = random.below(donor.length);
  const slice = bytes.subarray(at, at + length);
  return random.pick([
    () => replace(1, [bytes[at]! ^ (1 << random.below(8))]),
    () => replace(1, [bytes[at]! + random.pick([-1, 1])]),
    () => replace(1, [random.below(8)]),
    () => replace(1, [random.pick(BYTES)]),
    () => replace(1, [random.below(256)]),
    // A huge number, whether of four bytes or of seven bits to a byte.
    () => replace(random.pick([1, 4]), [0xff, 0xff, 0xff, 0xff, random.pick([7, 15, 0x7f])]),
    () => replace(length, []),
    () => replace(random.pick([0, length]), donor.subarray(from, from + length)),
    () => replace(0, Buffer.concat(Array<Uint8Array>(repeats(random)).fill(slice))),
    () => bytes.subarray(0, at),
  ])();
}

/** A few edits, mostly just one: of the text, or now and then of its bytes. */
export function mutateFile(bytes: Uint8Array, donor: Uint8Array, random: Random): Uint8Array {
  let text = Buffer.from(bytes).toString();
  do text = mutateText(text, Buffer.from(donor).toString(), random);
  while (random.chance(0.35));
  return random.chance(0.05) ? mutateBytes(Buffer.from(text), donor, random) : Buffer.from(text);
}

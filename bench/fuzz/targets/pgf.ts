/** Compiled GF grammars, spoilt as bytes or before they are encoded, and their `.probs` files. */
import { join } from "node:path";
import { Diagnostics } from "../../../build/diagnostics.ts";
import type { Pgf } from "../../../build/readers/gf/pgf.ts";
import { withProbabilities } from "../../../build/readers/gf/probabilities.ts";
import { readPgfFile } from "../../../build/readers/gf/read-pgf.ts";
import { compileGfSource } from "../../../build/readers/gf/source/compile.ts";
import { SourceFile } from "../../../build/source-file.ts";
import { mutateBytes } from "../mutate.ts";
import type { Random } from "../random.ts";
import { readSeed, SEEDS, spoiler } from "../seeds.ts";
import type { Files, Target } from "../target.ts";
import { type Read, readingOrUsing } from "../use-grammar.ts";
import { concreteSyntax, writePgf } from "../write-pgf.ts";

const NUMBERS = [0, 1, 2, 3, 5, -1, -2, -3, -4, 1023, 1024, 262_144, 2 ** 31 - 1, -(2 ** 31)];
const STRINGS = ["", " ", "&+", "String", "Int", "__proto__", "a b", "a/b", "\0", "x".repeat(300)];

const seeds = [seedOf("gf-words", "Cafe.gf"), seedOf("gf-modules", "Birds.gf")] as const;

function seedOf(folder: string, file: string): { pgf: Pgf; beside: Files } {
  const pgf = compileGfSource(join(SEEDS, folder, file), new Diagnostics());
  return { pgf, beside: { "grammar.json": readSeed(folder)["grammar.json"]! } };
}

/** A value somewhere in a grammar, and the way to replace it. */
type Spot = [value: unknown, replace: (value: unknown) => void];

function spotsIn(holder: unknown): Spot[] {
  if (typeof holder !== "object" || holder === null) return [];
  const members = holder instanceof Map ? [...holder] : Object.entries(holder);
  return members.flatMap(([key, value]): Spot[] => {
    if (key === "kind" || key === "mark" || value === undefined) return [];
    const replace = (other: unknown): unknown =>
      holder instanceof Map ? holder.set(key, other) : Reflect.set(holder, key, other);
    return [[value, replace], ...spotsIn(value)];
  });
}

/** Changes a number, a name or a list, so that the file is well formed and its sense is not. */
function spoil(pgf: Pgf, random: Random): void {
  const spots = spotsIn(pgf);
  const [value, replace] = random.pick(spots);
  if (typeof value === "number") replace(random.pick([value - 1, value + 1, random.pick(NUMBERS)]));
  else if (typeof value === "string") {
    const names = spots.map(([other]) => other).filter((other) => typeof other === "string");
    replace(random.pick(random.chance(0.7) ? names : STRINGS));
  } else if (value instanceof Map) {
    const [key, moved] = random.pick([...value]) ?? [];
    if (random.chance(0.5)) value.delete(key);
    if (typeof key === "number") value.set(random.pick(NUMBERS), moved);
  } else if (Array.isArray(value) && value.length > 0) {
    const copies = random.chance(0.5) ? 0 : random.size(random.chance(0.03) ? 2000 : 4);
    const added = Array<unknown>(copies).fill(random.pick(value));
    replace(value.toSpliced(random.below(value.length), 1, ...added));
  }
}

function makePgf(random: Random): Files {
  const seed = random.pick(seeds);
  const pgf = structuredClone(seed.pgf);
  const asBytes = random.chance(0.5);
  if (!asBytes) spoil(pgf, random);
  if (!asBytes && random.chance(0.4)) spoil(pgf, random);
  const [major, split] = [random.pick([1, 2, 2]), random.chance(0.1)];
  const files: Files = { "g.pgf": writePgf(pgf, { major, split }) };
  for (const [n, concrete] of split ? pgf.concretes.slice(0, 1).entries() : []) {
    const name = seed.pgf.concretes[n]!.name;
    files[`${name}.pgf_c`] = Uint8Array.from(concreteSyntax(concrete, major));
  }
  const path = random.pick(Object.keys(files));
  if (asBytes) files[path] = mutateBytes(files[path]!, files["g.pgf"]!, random);
  return { ...seed.beside, ...files };
}

const readPgf: Read = (folder) => readPgfFile(join(folder, "g.pgf"));
const readProbabilities: Read = (folder, _input, diagnostics) =>
  withProbabilities(
    seeds[0].pgf.abstract,
    SourceFile.read(join(folder, "Cafe.probs")),
    diagnostics,
  );

const weighted = {
  ...seeds[0].beside,
  "Cafe.pgf": writePgf(seeds[0].pgf),
  "Cafe.probs": readSeed("gf-words")["Cafe.probs"]!,
};

export const targets: Target[] = [
  { name: "pgf", make: makePgf, run: readingOrUsing(readPgf) },
  { name: "probs", make: spoiler([weighted], /\.probs$/), run: readingOrUsing(readProbabilities) },
];

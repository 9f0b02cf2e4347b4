/** Random grammars in the notation of `notation.ts`, each with texts to try on it. */
import fc from "fast-check";
import type { Pmcfg, Sequence } from "../../build/pmcfg.ts";
import { readModel } from "./notation.ts";
import { type Shown, Subject } from "./subject.ts";

export const WORDS = ["x", "y"];

interface Family {
  /** The categories, with their numbers of fields. Repeats make one likelier. */
  categories: [name: string, fields: number][];
  mostArguments: number;
  constants: string[];
  /** Whether the fields of arguments may be read in any order, and any number of times. */
  order: "fixed" | "free" | "copying and erasing";
  shown: Shown;
}

const SIMPLE: Family["categories"] = ["S", "S", "A", "A^1", "S|1"].map((name) => [name, 1]);
const WIDE: Family["categories"] = [
  ["S", 1],
  ["S", 1],
  ["A", 2],
  ["A", 2],
  ["B", 1],
  ["C", 3],
];

export const FAMILIES = {
  "context-free": {
    categories: SIMPLE,
    mostArguments: 4,
    constants: WORDS,
    order: "fixed",
    shown: "brackets",
  },
  "long terminals": {
    categories: SIMPLE,
    mostArguments: 2,
    constants: [...WORDS, "x_y", "y_y_x"],
    order: "fixed",
    shown: "brackets",
  },
  linear: { categories: WIDE, mostArguments: 2, constants: WORDS, order: "free", shown: "terms" },
  "copying and erasing": {
    categories: WIDE,
    mostArguments: 3,
    constants: WORDS,
    order: "copying and erasing",
    shown: "merged terms",
  },
  choices: {
    categories: WIDE,
    mostArguments: 2,
    constants: [...WORDS, "{x|y}", "{x|}", "{x+y|x|x_y}", "{}"],
    order: "copying and erasing",
    shown: "merged terms",
  },
  joints: {
    categories: WIDE,
    mostArguments: 2,
    constants: [...WORDS, ...WORDS, "&bind", "&soft", "&space", "{x|&bind+y}"],
    order: "copying and erasing",
    shown: "merged terms",
  },
} satisfies Record<string, Family>;

export type FamilyName = keyof typeof FAMILIES;

export interface Trial {
  family: FamilyName;
  grammar: string;
  start: string | undefined;
  texts: string[];
}

export function subjectOf({ family, grammar }: Trial) {
  return new Subject(readModel(grammar), FAMILIES[family].shown);
}

/** The last of a trial's texts is noise. The others, of up to `longest` words, should parse. */
export function trials(family: FamilyName, longest = 5): fc.Arbitrary<Trial> {
  const noise = fc.array(fc.constantFrom(...WORDS), { maxLength: 4 });
  return fc
    .tuple(grammars(FAMILIES[family]), fc.nat(3), fc.noShrink(fc.nat()), noise)
    .map(([grammar, startAt, seed, words]) => {
      const model = readModel(grammar);
      const start = startAt < 3 ? 0 : model.categories.findLastIndex(({ fields }) => fields === 1);
      const texts = [...sample({ ...model, start }, seed, longest), words.join(" ")];
      return {
        family,
        grammar,
        start: start > 0 ? model.categories[start].name : undefined,
        texts,
      };
    })
    .filter(({ texts }) => texts.length > 1);
}

function grammars(family: Family) {
  const rule = fc.tuple(
    fc.noShrink(rules(family)),
    fc.constantFrom(0, 0.1, 0.5, 0.7, 1, 1.3, 2.9, 70),
  );
  const all = fc.uniqueArray(rule, {
    minLength: 1,
    maxLength: 12,
    size: "max",
    // Two rules that look the same in brackets would be one parse.
    selector: ([text]) => text.replaceAll("_", " "),
  });
  return fc
    .tuple(all, fc.nat(3))
    .map(([lines, weighted]) =>
      lines.map(([text, weight]) => (weighted ? `${text} @ ${weight}` : text)).join("\n"),
    );
}

function rules({ categories, mostArguments, constants, order }: Family) {
  const category = fc.constantFrom(...categories);
  const place = fc.nat(59);
  const parts = fc.record({
    parent: category,
    args: fc.oneof(
      fc.constant([]),
      fc.array(category, { maxLength: 2 }),
      fc.array(category, { maxLength: mostArguments }),
    ),
    words: fc.array(fc.tuple(fc.constantFrom(...constants), place), { maxLength: 2 }),
    // For each field of each argument, and each cut between fields: where it goes, and how often.
    places: fc.array(fc.tuple(place, place, fc.constantFrom(1, 1, 1, 0, 2)), {
      minLength: 12,
      maxLength: 12,
    }),
  });
  return parts.map(({ parent: [name, fields], args, words, places }) => {
    const symbols: string[] = [];
    const insert = (symbol: string, at: number) =>
      symbols.splice(at % (symbols.length + 1), 0, symbol);
    const mentions = args.flatMap(([, count], argument) =>
      Array.from({ length: count }, (_, field) => `${argument}.${field}`),
    );
    mentions.forEach((mention, n) => {
      const [first, second, times] = places[n];
      const copies = order === "copying and erasing" ? times : 1;
      if (copies > 0) insert(mention, order === "fixed" ? n : first);
      if (copies > 1) insert(mention, second);
    });
    for (const [word, at] of words) insert(word, at);
    for (let cut = 1; cut < fields; cut++) insert(",", places.at(-cut)[0]);
    return [name, "->", ...args.map(([argument]) => argument), ":", ...symbols].join(" ");
  });
}

/** Up to three texts that are likely to parse, made by putting phrases together at random. */
function sample({ categories, productions, start }: Pmcfg, seed: number, longest: number) {
  let state = seed;
  const pick = <T>(options: readonly T[]): T | undefined => {
    state = (Math.imul(state, 1103515245) + 12345) >>> 0;
    return options[(state >>> 16) % options.length];
  };
  const phrases: string[][][] = categories.map(() => []);
  const say = (symbols: Sequence, args: (string[] | undefined)[]): string =>
    symbols
      .map((symbol) => {
        if (symbol.kind === "argument") return args[symbol.argument]?.[symbol.field] ?? "?";
        if (symbol.kind === "choice") return say(pick(symbol.options) ?? [], args);
        if (symbol.kind === "joint") return symbol.joint === "space" ? "" : "&";
        return symbol.kind === "terminal" ? symbol.text : "?";
      })
      .join(" ");
  const isShort = (text: string) =>
    text.replaceAll(/[ &]/g, "").length <= longest && text.length < 200;
  for (let round = 0; round < 12 * longest; round++) {
    const { category, args, fields } = pick(productions)!;
    const chosen = args.map((argument) => pick(phrases[argument]));
    const phrase = fields.map((field) => say(field, chosen));
    if (phrase.every(isShort) && !phrase.every((text) => text.includes("?")))
      phrases[category].push(phrase);
  }
  const texts = phrases[start].map(([text]) =>
    text
      .replaceAll(/ *&[ &]*/g, "")
      .replaceAll(/ +/g, " ")
      .trim(),
  );
  return [...new Set(texts)].sort((a, b) => b.length - a.length).slice(0, 3);
}

/** Checks a property on a fixed seed. CONFORMANCE_SEED and CONFORMANCE_FACTOR ask for more. */
export function forAll<T>(arbitrary: fc.Arbitrary<T>, runs: number, check: (value: T) => void) {
  const { CONFORMANCE_SEED = 1, CONFORMANCE_FACTOR = 1 } = process.env;
  fc.assert(fc.property(arbitrary, check), {
    seed: Number(CONFORMANCE_SEED),
    includeErrorInReport: true,
    numRuns: Math.ceil(runs * Number(CONFORMANCE_FACTOR)),
  });
}

/** Grammars of any size, in each format. They grow in words or in rules; their sentence does not. */
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PACKAGE_ROOT } from "../../build/releases/package-files.ts";

export interface Family {
  format: string;
  /** What `size` counts. */
  unit: "words" | "rules" | "templates" | "functions" | "types";
  /** The size of a large grammar in ordinary use. */
  usual: number;
  /** Writes the source into an empty folder, and gives its path. */
  write(folder: string, size: number): string;
  /** A sentence that it has at every size. It ends in `WORD`. */
  text: string;
}

const SYLLABLES = Array.from("bdfgklmnprstvz").flatMap((consonant) =>
  Array.from("aeiou", (vowel) => consonant + vowel),
);
/** Shares no factor with the number of syllables, so that no two numbers give one word. */
const SCATTER = 7_368_787;

/** The nth of 24 million words of eight letters, in no order. */
function word(n: number): string {
  const { length } = SYLLABLES;
  const code = ((n + 1) * SCATTER) % length ** 4;
  return [0, 1, 2, 3].map((at) => SYLLABLES[Math.floor(code / length ** at) % length]).join("");
}

const WORD = word(7);

function lines(count: number, line: (word: string, n: number) => string): string {
  return Array.from({ length: count }, (_, n) => line(word(n), n)).join("\n");
}

function save(folder: string, name: string, ...texts: string[]): string {
  writeFileSync(join(folder, name), `${texts.join("\n")}\n`);
  return join(folder, name);
}

/** Copies a bundled grammar without its model, and adds to one of its files. */
function extend(folder: string, grammar: string, file: string, text: string): string {
  cpSync(join(PACKAGE_ROOT, "grammars", grammar), folder, { recursive: true });
  rmSync(join(folder, "model.tsv"), { force: true });
  save(folder, file, readFileSync(join(folder, file), "utf8"), text);
  return folder;
}

function gfSource(folder: string, abstract: string, concrete: string): string {
  save(folder, "LargeEng.gf", `concrete LargeEng of Large = {\n${concrete}\n}`);
  return save(folder, "Large.gf", `abstract Large = {\nflags startcat = S ;\n${abstract}\n}`);
}

function tdlNoun(noun: string, type: string): string {
  return `${noun} := ${type} & [ STEM < "${noun}" >, RELS.LIST.FIRST.PRED "_${noun}_n_rel" ].`;
}

const LEXICONS: Omit<Family, "unit" | "usual">[] = [
  {
    format: ".pcfg",
    text: `owls see the ${WORD}`,
    write: (folder, size) =>
      save(
        folder,
        "large.pcfg",
        "S -> NP V NP [1]\nNP -> 'owls' [0.4] | 'the' N [0.4] | NP 'near' NP [0.2]\nV -> 'see' [1]",
        lines(size, (noun) => `N -> '${noun}' [${(1 / size).toFixed(12)}]`),
      ),
  },
  {
    format: ".rules and .lex",
    text: `We didn't see the ${WORD}`,
    write(folder, size) {
      const nouns = lines(size, (noun, n) => `${noun}\tNN^<NP> ${1 + (n % 3)}`);
      return extend(folder, "english", "english.lex", nouns);
    },
  },
  {
    format: ".fcfg",
    text: `owls see the ${WORD}`,
    write: (folder, size) =>
      save(
        folder,
        "large.fcfg",
        "S -> NP[NUM=?n] V[NUM=?n] NP\nNP[NUM=pl] -> 'owls'\nNP[NUM=?n] -> 'the' N[NUM=?n]",
        "V[NUM=pl] -> 'see'",
        lines(size, (noun, n) => `N[NUM=${n % 2 === 0 ? "sg" : "pl"}] -> '${noun}'`),
      ),
  },
  {
    format: "intents",
    text: `play the song ${WORD}`,
    write: (folder, size) =>
      save(
        folder,
        "large.yaml",
        "language: en\nintents:\n  Play:\n    data:\n      - sentences: ['play [the song] {song}']",
        "lists:\n  song:\n    values:",
        lines(size, (name) => `      - ${name}`),
      ),
  },
  {
    format: ".gf",
    text: `owls see the ${WORD}`,
    write: (folder, size) =>
      gfSource(
        folder,
        `cat S ; N ;\nfun See : N -> S ;\n${lines(size, (noun) => `${noun} : N ;`)}`,
        `lincat S, N = Str ;\nlin See n = "owls" ++ "see" ++ "the" ++ n ;
${lines(size, (noun) => `${noun} = "${noun}" ;`)}`,
      ),
  },
  {
    format: "TDL",
    text: `The fox saw the ${WORD}`,
    write(folder, size) {
      return extend(
        folder,
        "garden",
        "lexicon.tdl",
        lines(size, (noun) => tdlNoun(noun, "noun-lex")),
      );
    },
  },
];

/** Each topic has phrases of its own, which one word of its own brings into play. */
const TOPICS: Family[] = [
  {
    format: ".pcfg",
    unit: "rules",
    usual: 5_000,
    text: `owls see the owls near ${WORD}`,
    write: (folder, size) =>
      save(
        folder,
        "large.pcfg",
        lines(size / 5, (_, n) => `S -> NP 'see' T${n} [${(5 / size).toFixed(12)}]`),
        "NP -> 'owls' [0.5] | 'the' NP [0.5]",
        lines(size / 5, (_, n) => `T${n} -> NP P${n} [0.7] | T${n} P${n} [0.3]`),
        lines(size / 5, (own, n) => `P${n} -> 'near' '${own}' [0.5] | '${own}' NP [0.5]`),
      ),
  },
  {
    format: ".fcfg",
    unit: "rules",
    usual: 1_000,
    text: `owls see the owls near ${WORD}`,
    write: (folder, size) =>
      save(
        folder,
        "large.fcfg",
        lines(size / 4, (_, n) => `S -> NP[NUM=pl] 'see' T${n}`),
        "NP[NUM=pl] -> 'owls'\nNP[NUM=?n] -> 'the' NP[NUM=?n]",
        lines(size / 4, (_, n) => `T${n}[NUM=?n] -> NP[NUM=?n] P${n} | T${n}[NUM=?n] P${n}`),
        lines(size / 4, (own, n) => `P${n} -> 'near' '${own}'`),
      ),
  },
  {
    format: "intents",
    unit: "templates",
    usual: 1_000,
    text: `set the lamp to 5 for ${WORD}`,
    write: (folder, size) =>
      save(
        folder,
        "large.yaml",
        "language: en\nlists:\n  name: { values: [lamp, fan] }\nintents:",
        lines(
          size / 2,
          (own) => `  ${own}:\n    data:\n      - sentences:
          - (set|put) [the] {name} to {0..100:level} for ${own}
          - ${own} [the] {name} [now]`,
        ),
      ),
  },
  {
    format: ".gf",
    unit: "functions",
    usual: 1_500,
    text: `owls see owls near ${WORD}`,
    write: (folder, size) =>
      gfSource(
        folder,
        `cat S ; NP ;\nfun Owls : NP ;\n${lines(
          size / 3,
          (_, n) =>
            `cat T${n} ; fun See${n} : NP -> T${n} -> S ; One${n} : NP -> T${n} ; More${n} : T${n} -> T${n} ;`,
        )}`,
        `lincat S, NP = Str ;\nlin Owls = "owls" ;\n${lines(
          size / 3,
          (own, n) => `lincat T${n} = Str ; lin See${n} a b = a ++ "see" ++ b ;
One${n} a = a ++ "near" ++ "${own}" ; More${n} a = a ++ "and" ++ "${own}" ;`,
        )}`,
      ),
  },
  {
    format: "TDL",
    unit: "types",
    usual: 2_000,
    text: `The fox saw the ${WORD}`,
    write(folder, size) {
      const types = lines(size, (own) => `${own}-lex := noun-lex.`);
      extend(folder, "garden", "types.tdl", types);
      save(
        folder,
        "lexicon.tdl",
        readFileSync(join(folder, "lexicon.tdl"), "utf8"),
        lines(size, (noun) => tdlNoun(noun, `${noun}-lex`)),
      );
      return folder;
    },
  },
];

export const FAMILIES: Family[] = [
  ...LEXICONS.map((family): Family => ({ ...family, unit: "words", usual: 50_000 })),
  ...TOPICS,
];

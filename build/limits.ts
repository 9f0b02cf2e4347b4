import { overLimit } from "../src/limits.ts";

/** Sizes past which a source is refused by name. `docs/limits.md` lists them. */
export const SOURCE_LIMITS = {
  /** Of one file, once unzipped. */
  bytes: 256 * 1024 * 1024,
  /** A file in some other format can have one on every line. */
  errors: 1000,
  /** Of JSON or YAML. */
  dataNesting: 100,
  /** How many values of a YAML file may be read through its aliases. */
  yamlAliases: 200_000,

  templateNesting: 50,
  /** A permutation has a state for each subset of its parts. */
  permutedParts: 10,
  /** Each doubles the ways in which a block can be met. */
  requiredKeys: 6,
  /** Of rules that begin with one another. */
  ruleNesting: 500,
  /** The pieces that one language's templates are expanded into. */
  templatePieces: 5_000_000,

  /** Smoothing weighs each word against each tag. */
  smoothedTags: 4000,

  featureNesting: 200,
  /** In one category of an `.fcfg` file, through tags such as `(1)`. */
  taggedValues: 1000,
  pgfNesting: 500,

  tdlNesting: 500,
  /** Of TDL or of REPP, in all. */
  includes: 1000,
  /** The hierarchy takes a bit for each pair of types. */
  types: 40_000,
  lowerBounds: 20_000,
  daughters: 8,

  /** For one judgement. GF has no recursion, but a few opers can multiply work beyond patience. */
  gfSteps: 50_000_000,
  gfTokens: 10_000,
  /** The fields of a lincat, the parts of a type written out, and the rows of a table. */
  gfFields: 100_000,
  /** Of one rule: its outcomes, each counted with its fields. */
  gfRuleSize: 2_000_000,

  /** Everything that follows the treebank readers may recurse. */
  treeDepth: 500,
  sentenceWords: 2000,
  /** Of a guideline. A much longer regular expression is accepted, and then fails when it is used. */
  patternLength: 2000,
} as const;

/** For what no one line is to blame for. `compile` reports it as `too-large`, with the file. */
export function checkLimit(what: string, size: number, limit: keyof typeof SOURCE_LIMITS): void {
  if (size > SOURCE_LIMITS[limit]) throw overLimit(what, SOURCE_LIMITS[limit]);
}

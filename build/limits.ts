/** Sizes past which a source is refused by name. `docs/limits.md` lists them. */
export const SOURCE_LIMITS = {
  /** Of one file, once unzipped. */
  bytes: 256 * 1024 * 1024,
  /** A file in some other format can have one on every line. */
  errors: 1000,
  /** Of JSON or YAML. */
  dataNesting: 100,
  /** Of a treebank's tree. Everything that follows the readers may recurse. */
  treeDepth: 500,
  sentenceWords: 2000,
} as const;

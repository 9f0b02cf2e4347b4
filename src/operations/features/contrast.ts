import type { Tree } from "../replies.ts";

type Features = Record<string, unknown>;

/**
 * Names phrases of one category by the features in which they differ, as in `SEM: river_bank`.
 * Undefined if that does not tell them all apart.
 */
export function contrastByFeatures(phrases: Tree[]): string[] | undefined {
  if (phrases.some(({ label }) => label !== phrases[0]!.label)) return undefined;
  const all = phrases.map(({ features }) => features as Features);
  const names = [...new Set(all.flatMap((features) => Object.keys(features)))];
  const telling = names.filter((name) => new Set(all.map((one) => wordFor(one[name]))).size > 1);
  const labels = all.map((features) =>
    telling.map((name) => `${name}: ${wordFor(features[name])}`).join(", "),
  );
  return new Set(labels).size === labels.length ? labels : undefined;
}

function wordFor(value: unknown): string {
  if (typeof value === "string") return value;
  const { $logic, $var } = (value ?? {}) as { $logic?: string; $var?: number };
  return value === undefined || $var !== undefined ? "any" : ($logic ?? JSON.stringify(value));
}

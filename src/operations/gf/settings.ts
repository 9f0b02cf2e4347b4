import * as v from "valibot";
import { HedgerowError } from "../../errors.ts";
import { damaged } from "../../tables/envelope.ts";
import type { Grammar } from "../../tables/grammar.ts";

export const GF_FORMALISM = "gf";

const tagsSchema = v.array(
  v.object({
    name: v.string(),
    note: v.string(),
    functions: v.pipe(
      v.array(v.string()),
      v.transform((names) => new Set(names)),
    ),
  }),
);

/** Something that sets translations apart. A tree has it if it uses one of its functions. */
export type Tag = v.InferOutput<typeof tagsSchema>[number];
export type StoredTag = v.InferInput<typeof tagsSchema>[number];

const checked = new WeakMap<Grammar, Tag[]>();

export function tagsOf(grammar: Grammar): Tag[] {
  if (!checked.has(grammar)) {
    const result = v.safeParse(tagsSchema, grammar.manifest.settings.tags ?? []);
    if (!result.success) throw damaged(grammar.manifest.name, "its tags are malformed");
    checked.set(grammar, result.output);
  }
  return checked.get(grammar)!;
}

export function requireGf({ manifest }: Grammar, operation: string): void {
  if (manifest.formalism === GF_FORMALISM) return;
  throw new HedgerowError(
    "unsupported-operation",
    `Only GF grammars can ${operation}; the formalism of ${manifest.name} is ${manifest.formalism}.`,
  );
}

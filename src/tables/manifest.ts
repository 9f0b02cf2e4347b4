import * as v from "valibot";
import { damaged, type Envelope } from "./envelope.ts";

const names = v.array(v.string());

/** A request, and what its reply must hold. `hedgerow test` runs these; the Worker lists them. */
export const exampleSchema = v.looseObject({
  op: v.optional(v.string()),
  text: v.optional(v.string()),
  expect: v.optional(v.record(v.string(), v.unknown())),
});

const manifestSchema = v.object({
  name: v.string(),
  /** A hash of everything else here but the name, and so of every part. */
  version: v.string(),
  /** Which runtime reads the parts: see `src/operations/formalisms.ts`. */
  formalism: v.string(),
  description: v.optional(v.string()),
  languages: v.pipe(
    v.array(v.object({ name: v.string(), code: v.optional(v.string()) })),
    v.minLength(1),
  ),
  /** The default start category, then others worth offering. */
  starts: names,
  engines: names,
  examples: v.array(exampleSchema),
  /** What `grammar.json` says that the operations need at run time, by its key there. */
  settings: v.record(v.string(), v.unknown()),
  parts: v.array(
    v.object({ name: v.string(), hash: v.string(), checksum: v.number(), bytes: v.number() }),
  ),
});

/** What a grammar is and which parts its tables have. Small, and loaded before any of them. */
export type Manifest = v.InferOutput<typeof manifestSchema>;
export type Example = v.InferOutput<typeof exampleSchema>;
export type Language = Manifest["languages"][number];
export type PartEntry = Manifest["parts"][number];

export function readManifest(envelope: Envelope, what: string): Manifest {
  const result = v.safeParse(manifestSchema, envelope.meta);
  if (!result.success) throw damaged(what, "they do not describe a grammar");
  return result.output;
}

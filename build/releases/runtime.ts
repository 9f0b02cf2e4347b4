/** Which tables the deployed Worker can read. `deploy` records it; later releases are checked. */
import * as v from "valibot";
import release from "../../generated/release.js";
import { formalisms } from "../../src/operations/formalisms.ts";
import { FORMAT_VERSION } from "../../src/tables/envelope.ts";
import { type Release, RUNTIME_KEY } from "../../src/worker/store/layout.ts";
import { ReleaseError, type ReleaseStore } from "./store.ts";

const runtimeSchema = v.object({
  release: v.string(),
  tableFormat: v.number(),
  formalisms: v.array(v.string()),
});

export type Runtime = v.InferOutput<typeof runtimeSchema>;

export const THIS_RUNTIME: Runtime = {
  release,
  tableFormat: FORMAT_VERSION,
  formalisms: [...formalisms.keys()],
};

export function recordRuntime(store: ReleaseStore, runtime: Runtime): Promise<void> {
  return store.write(new Map([[RUNTIME_KEY, Buffer.from(JSON.stringify(runtime))]]));
}

/** Without a record, as in local KV, the Worker is taken to be this package's. */
export async function readRuntime(store: ReleaseStore): Promise<Runtime> {
  const bytes = await store.read(RUNTIME_KEY);
  if (bytes === undefined) return THIS_RUNTIME;
  const schema = v.pipe(v.string(), v.parseJson(), runtimeSchema);
  const result = v.safeParse(schema, Buffer.from(bytes).toString());
  if (result.success) return result.output;
  const message = "The record of the deployed Worker in KV is damaged.";
  throw new ReleaseError("damaged-runtime", message, '"hedgerow deploy" writes it again.');
}

export function checkReadable(runtime: Runtime, name: string, tables: Release): void {
  const refuse = (reason: string): ReleaseError =>
    new ReleaseError(
      "unreadable-tables",
      `The deployed Worker (${runtime.release}) cannot read ${name}@${tables.version}: ${reason}.`,
      '"hedgerow deploy" brings the Worker and the tables to one release.',
    );
  if (tables.tableFormat !== runtime.tableFormat) {
    throw refuse(`it reads table format ${runtime.tableFormat}, not ${tables.tableFormat}`);
  }
  if (!runtime.formalisms.includes(tables.formalism)) {
    throw refuse(`it has no runtime for ${tables.formalism} grammars`);
  }
}

/**
 * The runtimes that parse in a page: one self-contained file each, which compresses better than
 * shared chunks and takes one round trip. A lean one is the Worker's own code, less the exports
 * listed here. Each of those becomes a function that throws `LeftOut`, and the client then loads the
 * full runtime and runs the request again, so that a reply never depends on which runtime gave it.
 */
import { join, relative, resolve, sep } from "node:path";
import { withoutDescriptions } from "./descriptions.mjs";
import { minifyingFurther } from "./minify.mjs";
import { ROOT } from "./stamps.mjs";

const INTENTS = { "operations/intents/notation.ts": ["intentNotation"] };
const GF = { "operations/gf/notation.ts": ["gfNotation"] };
const BRACKETS = { "operations/pmcfg/brackets.ts": ["bracketNotation"] };
const UNIFICATION = {
  "operations/features/formalism.ts": ["featureFormalism"],
  "operations/hpsg/formalism.ts": ["hpsgFormalism"],
};

/** The tables of an intent or GF grammar list no engine but `pmcfg`. */
const CONTEXT_FREE_ENGINES = {
  "operations/pmcfg/astar-engine.ts": ["astarEngine"],
  "operations/pmcfg/chart-engines.ts": ["chartEngines"],
};

/** A GF grammar is searched under its projection only if it has weights, and no glue or copying. */
const PROJECTED_SEARCH = {
  "engines/pmcfg/projected.ts": ["ProjectedSearch"],
  "engines/pmcfg/inside-pass.ts": ["InsidePass", "roughSteps"],
};

/** An intent grammar has neither a projection nor the tables of the word filter. */
const NOT_FOR_INTENTS = {
  "tables/projection.ts": ["Projection"],
  "engines/pmcfg/projected.ts": ["ProjectedSearch", "walkSteps"],
  "tables/triggers.ts": ["Triggers"],
  "engines/pmcfg/word-filter.ts": ["WordFilter"],
};

/** What only `count`, `probability`, `constraints`, `repair` and `disambiguate` reach. */
const EXTRAS = {
  "operations/totals.ts": ["Totals"],
  "operations/constraints.ts": ["phraseConstraints", "skipLimit"],
  "operations/fragments.ts": ["findFragments"],
  "operations/pmcfg/example.ts": ["exampleOf"],
  "operations/intents/describe.ts": ["describe", "contrast"],
  "operations/intents/spellables.ts": ["spellables"],
  "operations/present.ts": ["repairsOf"],
  "text/skips.ts": ["withSkips"],
  "text/respell.ts": ["Respeller"],
};

/** What only a mistaken request reaches. */
const SUGGESTIONS = { "errors.ts": ["nearest", "didYouMean"] };

const LEAN = {
  ...UNIFICATION,
  ...BRACKETS,
  ...CONTEXT_FREE_ENGINES,
  ...PROJECTED_SEARCH,
  ...EXTRAS,
  ...SUGGESTIONS,
};

const RUNTIMES = {
  intents: { entry: "lean", leftOut: { ...LEAN, ...GF, ...NOT_FOR_INTENTS } },
  gf: { entry: "lean", leftOut: { ...LEAN, ...INTENTS } },
  phrases: { entry: "lean", leftOut: { ...UNIFICATION, ...GF, ...INTENTS } },
  full: { entry: "full", leftOut: {} },
};

export const FOR_PAGES = {
  platform: "browser",
  target: "es2022",
  minify: true,
  charset: "utf8",
  // Named, since esbuild does not look for one beside a file that a plugin has resolved.
  tsconfig: "tsconfig.json",
};

/** The entry points and options of esbuild for each runtime. */
export function runtimeBuilds() {
  return Object.entries(RUNTIMES).map(([name, { entry, leftOut }]) => [
    { [`runtime-${name}`]: `src/client/runtime/${entry}.ts` },
    {
      ...FOR_PAGES,
      outdir: "generated",
      alias: { "msgpackr/unpack": "./src/client/runtime/unpack.ts" },
      plugins: [
        leavingOut(leftOut),
        withoutDescriptions(),
        withoutUnusedDistance(),
        minifyingFurther(),
      ],
    },
  ]);
}

/** Gives the importers of each listed file a module that has stand-ins, and its other exports. */
function leavingOut(leftOut) {
  const source = join(ROOT, "src");
  const standIn = JSON.stringify(join(source, "client/runtime/left-out.ts"));
  return {
    name: "leaving out",
    setup(build) {
      build.onResolve({ filter: /\.ts$/ }, ({ path, resolveDir, namespace }) => {
        if (namespace === "lean") return { path, sideEffects: false };
        const file = relative(source, resolve(resolveDir, path)).replaceAll(sep, "/");
        return file in leftOut ? { path: file, namespace: "lean" } : undefined;
      });
      build.onLoad({ filter: /./, namespace: "lean" }, ({ path }) => ({
        contents: [
          `export * from ${JSON.stringify(join(source, path))};`,
          ...leftOut[path].map((name) => `export { leftOut as ${name} } from ${standIn};`),
        ].join("\n"),
      }));
    },
  };
}

/** `fastest-levenshtein` allocates as it loads, which keeps it in a bundle that never calls it. */
export function withoutUnusedDistance() {
  const path = join(ROOT, "node_modules/fastest-levenshtein/esm/mod.js");
  return {
    name: "unused distance",
    setup: (build) =>
      build.onResolve({ filter: /^fastest-levenshtein$/ }, () => ({ path, sideEffects: false })),
  };
}

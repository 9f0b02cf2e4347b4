import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compile } from "../../../build/compile.ts";
import { GrammarError } from "../../../build/diagnostics.ts";
import { openTables } from "../../../build/tables/assemble.ts";
import { mutateFile } from "../mutate.ts";
import type { Target } from "../target.ts";

const seed = readFileSync("template/grammars/orders/orders.pcfg");

export const targets: Target[] = [
  {
    name: "nltk",
    make: (random) => ({ "g.pcfg": mutateFile(seed, seed, random) }),
    run(input, scratch) {
      writeFileSync(join(scratch, "g.pcfg"), input["g.pcfg"]!);
      try {
        openTables(compile(join(scratch, "g.pcfg")).tables);
        return "accepted";
      } catch (error) {
        if (!(error instanceof GrammarError)) throw error;
        return error.diagnostics.some(({ code }) => code === "syntax") ? "malformed" : "refused";
      }
    },
  },
];

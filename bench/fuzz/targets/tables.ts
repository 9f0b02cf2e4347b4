/** The table loader, and every operation on whatever it lets through. */
import assert from "node:assert/strict";
import { fileBytes } from "../../../build/tables/assemble.ts";
import { HedgerowError, TablesError } from "../../../src/errors.ts";
import { perform } from "../../../src/operations/dispatch.ts";
import { EDGE_ALLOWANCE } from "../../../src/operations/operation.ts";
import { Grammar } from "../../../src/tables/grammar.ts";
import { mutateBytes } from "../mutate.ts";
import { forge } from "../runtime/forge.ts";
import { goodRequest } from "../runtime/requests.ts";
import { subjects } from "../runtime/subjects.ts";
import type { Target } from "../target.ts";

const REQUESTS_PER_INPUT = 4;
/** The envelope's own fields, the manifest and the list of parts lie about this far in. */
const HEAD_BYTES = 2_000;

const files = new Map<Grammar, Uint8Array>();

/** Damage as a disk or a network does it: refused, or else every answer is still right. */
const damaged: Target = {
  name: "damaged-tables",
  make(random) {
    const { tables, grammar } = random.pick(subjects());
    if (!files.has(grammar)) files.set(grammar, fileBytes(tables));
    const bytes = files.get(grammar)!;
    const cut = random.pick([50, HEAD_BYTES, bytes.length]);
    const head = mutateBytes(bytes.subarray(0, cut), bytes, random);
    const request = goodRequest(tables.manifest, random);
    return {
      tables: Buffer.concat([head, bytes.subarray(cut)]),
      "request.json": Buffer.from(JSON.stringify(request)),
    };
  },
  run(input) {
    try {
      const grammar = new Grammar(input.tables!);
      const sound = subjects().find(({ tables }) => tables.manifest.name === grammar.manifest.name);
      const request = String(input["request.json"]);
      assert.equal(answer(grammar, request), answer(sound!.grammar, request));
      return "accepted";
    } catch (error) {
      if (!(error instanceof TablesError)) throw error;
      return error.code === "foreign-tables" ? "malformed" : "refused";
    }
  },
};

/** Tables as a faulty writer would make them. Any answer will do, but no crash and no hang. */
const forged: Target = {
  name: "forged-tables",
  make(random) {
    const original = random.pick(subjects()).tables;
    const { tables, change } = forge(original, random);
    const requests = Array.from({ length: REQUESTS_PER_INPUT }, () =>
      JSON.stringify(goodRequest(original.manifest, random)),
    );
    return {
      tables: fileBytes(tables),
      "requests.jsonl": Buffer.from(requests.join("\n")),
      "change.txt": Buffer.from(`${original.manifest.name}: ${change}\n`),
    };
  },
  run(input) {
    try {
      const grammar = new Grammar(input.tables!);
      for (const request of String(input["requests.jsonl"]).split("\n")) answer(grammar, request);
      return "accepted";
    } catch (error) {
      if (error instanceof TablesError) return "refused";
      throw error;
    }
  },
};

/** The reply, or the error that is the request's own fault, as JSON. */
function answer(grammar: Grammar, request: string): string {
  try {
    return JSON.stringify(perform(grammar, JSON.parse(request), EDGE_ALLOWANCE));
  } catch (error) {
    if (!(error instanceof HedgerowError) || error instanceof TablesError) throw error;
    return JSON.stringify(error);
  }
}

export const targets: Target[] = [damaged, forged];

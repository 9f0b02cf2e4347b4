/** The lines that `batch` and `parse` read, which must not depend on how a pipe divides them. */
import { deepStrictEqual } from "node:assert";
import { inputLines } from "../../../build/cli/input-lines.ts";
import { mutateBytes } from "../mutate.ts";
import { Random } from "../random.ts";
import type { Outcome, Target } from "../target.ts";

const TEXT = '\uFEFFcafé\r\n{"text": "owls"}\n\nà 😀\rlast';
const SEEDS = [
  Buffer.from(TEXT),
  Buffer.from(TEXT.slice(1), "latin1"),
  Buffer.from(TEXT, "utf16le"),
  Buffer.from(TEXT, "utf16le").swap16(),
];

async function linesOf(bytes: Uint8Array, nextSize: () => number): Promise<string[]> {
  async function* chunks(): AsyncGenerator<Buffer> {
    for (let at = 0; at < bytes.length;) yield Buffer.from(bytes.subarray(at, (at += nextSize())));
  }
  const lines: string[] = [];
  for await (const line of inputLines(chunks())) lines.push(line);
  return lines;
}

export const targets: Target[] = [
  {
    name: "standard-input",
    make: (random) => ({ input: mutateBytes(random.pick(SEEDS), random.pick(SEEDS), random) }),
    async run({ input = new Uint8Array() }): Promise<Outcome> {
      const random = new Random(String(input.length));
      const divided = await linesOf(input, () => random.size(input.length));
      deepStrictEqual(divided, await linesOf(input, () => input.length));
      return "accepted";
    },
  },
];

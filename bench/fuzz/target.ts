/** What the fuzzer tries. Each file in `targets/` exports some as `targets`, and `runner.ts` lists it. */
import type { Random } from "./random.ts";

/** One input, as files by name. That of a fault is saved, to be tried by hand. */
export type Files = Record<string, Uint8Array>;

/** How far an input got: refused for its syntax, refused for something deeper, or used. */
export type Outcome = "malformed" | "refused" | "accepted";

export interface Target {
  name: string;
  /** Depends on `random` alone, so that any input can be made again from its number. */
  make(random: Random): Files;
  /** Whatever it throws is a fault. `scratch` is a folder of its own, kept from input to input. */
  run(input: Files, scratch: string, number: number): Outcome | Promise<Outcome>;
}

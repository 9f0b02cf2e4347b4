import { realpathSync } from "node:fs";
import { quote } from "../../../src/errors.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import { Mistake, type Position } from "../../mistakes.ts";

/** Keeps the files that include others from going round in a circle, or multiplying. */
export class Includes {
  private readonly open = new Set<string>();
  private count = 0;

  /** Reads the file at `path`, if there is one, which the line at `at` asks for by `name`. */
  follow(name: string, path: string | undefined, at: Position, read: (path: string) => void): void {
    if (path === undefined) {
      throw new Mistake("missing-file", at, `there is no file ${quote(name)}`);
    }
    const [outer, inner] = [realpathSync(at.file.path), realpathSync(path)];
    if (inner === outer || this.open.has(inner)) {
      throw new Mistake("include-cycle", at, `${quote(name)} includes itself`);
    }
    if (++this.count > SOURCE_LIMITS.includes) {
      throw new Mistake("too-large", at, `there are more than ${SOURCE_LIMITS.includes} includes`);
    }
    this.open.add(outer);
    read(path);
    this.open.delete(outer);
  }
}

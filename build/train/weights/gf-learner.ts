/** Weights for a GF grammar: a copy of its files, with a `.probs` file beside them. */
import { readFileSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { quote } from "../../../src/errors.ts";
import type { AbstractSyntax } from "../../../src/tables/abstract-syntax.ts";
import { splitName } from "../../files.ts";
import type { Source } from "../../format.ts";
import { jsonText } from "../../json-file.ts";
import { SETTINGS_FILE } from "../../settings.ts";
import type { Files } from "../folder.ts";
import { rounded } from "../write-grammar.ts";
import { estimate, type Learner, Misfit } from "./learner.ts";

/** A string, a quoted name, a list of bound variables, or any other word of an expression. */
const TOKEN = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)+'|\\.*?->|[^\s()]+/g;
const LITERAL = /^["?\d-]/;
const PLAIN_NAME = /^[\p{L}_][\p{L}\p{N}_']*$/u;

export class GfLearner implements Learner {
  private readonly counts: Float64Array;

  /** `sourceFiles` is every file that compiling the grammar read. */
  constructor(
    private readonly abstract: AbstractSyntax,
    private readonly source: Source,
    private readonly sourceFiles: string[],
    private readonly prior: number,
  ) {
    this.counts = new Float64Array(abstract.functions.count);
  }

  addExpression(expression: string, amount: number): void {
    const tokens = expression.match(TOKEN) ?? [];
    const binders = tokens.filter((token) => token.startsWith("\\"));
    const variables = new Set(binders.flatMap((binder) => binder.split(/\\|->|[\s,]/)));
    const names = tokens.filter(
      (token) => !LITERAL.test(token) && !binders.includes(token) && !variables.has(token),
    );
    const used = names.map((token) => {
      const name = token.startsWith("'") ? token.slice(1, -1).replace(/\\(.)/g, "$1") : token;
      const fun = this.abstract.functions.find(name);
      if (fun < 0) throw new Misfit(`the grammar has no function ${quote(name)}`);
      return fun;
    });
    for (const fun of used) this.counts[fun]! += amount;
  }

  files(): Files {
    const { path, settings } = this.source;
    const copied = this.sourceFiles
      .filter((file) => splitName(file).extension !== ".probs" && !file.endsWith(SETTINGS_FILE))
      .map((file) => resolve(file));
    let base = dirname(resolve(path));
    while (copied.some((file) => relative(base, file).startsWith(".."))) base = dirname(base);
    const source = relative(base, resolve(path));
    return new Map<string, string | Uint8Array>([
      ...copied.map((file) => [relative(base, file), readFileSync(file)] as const),
      [join(dirname(source), `${splitName(path).stem}.probs`), this.probabilities()],
      [SETTINGS_FILE, jsonText({ ...settings, source })],
    ]);
  }

  private probabilities(): string {
    const { abstract } = this;
    const functions = Array.from(this.counts, (_, fun) => ({
      category: abstract.category(fun),
      weight: abstract.weight(fun),
    }));
    const lines = estimate(functions, this.counts, this.prior).map((probability, fun) => {
      const name = abstract.functions.get(fun);
      const written = PLAIN_NAME.test(name) ? name : `'${name.replace(/['\\]/g, "\\$&")}'`;
      return `${written} ${rounded(probability)}\n`;
    });
    return lines.join("");
  }
}

/** Grammars as the text that `build/readers/` reads. */
import { cached } from "../collections.ts";
import type { Pmcfg, Production } from "../pmcfg.ts";
import { byUnits } from "../tables/columns.ts";
import { ROOT } from "../treebank/tree.ts";

const DIGITS = 6;
/** A parent, two children and a yield function. */
const MOST_BINARY_CELLS = 4;

/**
 * `rules` holds counts by `.nrules` line. A binarized grammar is written as `.rules`, which
 * disco-dop reads too.
 */
export function rulesFile(rules: Map<string, number>): { extension: string; text: string } {
  const rows = Array.from(rules, ([rule, count]) => ({ cells: rule.split("\t"), rule, count }));
  const binary = rows.every(({ cells }) => cells.length <= MOST_BINARY_CELLS);
  rows.sort(
    (a, b) =>
      byUnits(sortKey(a.cells), sortKey(b.cells)) || b.count - a.count || byUnits(a.rule, b.rule),
  );
  const lines = rows.map(
    ({ rule, count }) => `${binary ? rule.replaceAll(" ", "") : rule}\t${rounded(count)}\n`,
  );
  return { extension: binary ? ".rules" : ".nrules", text: lines.join("") };
}

/** The start category's rules come first. */
function sortKey([left]: string[]): string {
  return left === ROOT ? "" : left!;
}

/** `words` holds counts by word and then by tag. */
export function lexiconText(words: Map<string, Map<string, number>>): string {
  const lines = [...words.keys()].sort(byUnits).map((word) => {
    const tags = [...words.get(word)!].sort((a, b) => b[1] - a[1] || byUnits(a[0], b[0]));
    return `${[word, ...tags.map(([tag, count]) => `${tag} ${rounded(count)}`)].join("\t")}\n`;
  });
  return lines.join("");
}

/** A model that was read from `.rules` and `.lex`, with probabilities in the place of counts. */
export function modelAsColumns(
  { categories, productions }: Pmcfg,
  stem: string,
): Map<string, string> {
  const rules = new Map<string, number>();
  const words = new Map<string, Map<string, number>>();
  for (const { category, args, fields, weight } of productions) {
    const names = [category, ...args].map((id) => categories[id]!.name);
    const first = fields[0]![0];
    if (first?.kind === "terminal") {
      cached(words, first.text, () => new Map()).set(names[0]!, Math.exp(-weight));
      continue;
    }
    const stretches = fields.map((field) =>
      field.flatMap((symbol) => (symbol.kind === "argument" ? [symbol.argument] : [])).join(" "),
    );
    rules.set([...names, stretches.join()].join("\t"), Math.exp(-weight));
  }
  const { extension, text } = rulesFile(rules);
  return new Map([
    [stem + extension, text],
    [`${stem}.lex`, lexiconText(words)],
  ]);
}

/** A model that was read from `.cfg` or `.pcfg`, with a rule a line and no exponents, as NLTK asks. */
export function modelAsPcfg({ categories, productions, start }: Pmcfg): string {
  const line = ({ category, args, fields, weight }: Production): string => {
    const right = fields[0]!.flatMap((symbol) => {
      if (symbol.kind === "argument") return categories[args[symbol.argument]!]!.name;
      if (symbol.kind !== "terminal") return [];
      return symbol.text.includes("'") ? `"${symbol.text}"` : `'${symbol.text}'`;
    });
    const probability = Math.exp(-weight).toLocaleString("en", {
      maximumSignificantDigits: DIGITS,
    });
    return `${[categories[category]!.name, "->", ...right].join(" ")} [${probability}]\n`;
  };
  return `%start ${categories[start]!.name}\n\n${productions.map(line).join("")}`;
}

export function rounded(amount: number): number {
  return Number.isInteger(amount) ? amount : Number(amount.toPrecision(DIGITS));
}

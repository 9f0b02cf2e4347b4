/**
 * Models as text, so that a failing property prints a case that can be pasted into `cases.yaml`.
 * A line is `S -> A B : 0.1 x 1.0 , y @ 0.5`: the arguments, the fields between commas, and the
 * weight. `0.1` is field 1 of argument 0, `x_y` a terminal of two words, `&bind` a joint, and
 * `{x|y+x|}` a choice between runs. Productions are labelled p0, p1, … and S is the start.
 */
import type { Category, Pmcfg, PmcfgSymbol, Sequence } from "../../build/pmcfg.ts";

export function readModel(text: string): Pmcfg {
  const categories: Category[] = [{ name: "S", fields: 1 }];
  const categoryOf = (name: string, fields: number) => {
    if (!categories.some((one) => one.name === name)) categories.push(newCategory(name));
    const category = categories.findIndex((one) => one.name === name);
    categories[category].fields = Math.max(categories[category].fields, fields);
    return category;
  };
  const productions = text
    .trim()
    .split("\n")
    .map((line, number) => {
      const [parent, names, yields, weight = "0"] = line.split(/->|:|@/);
      const fields = yields.split(",").map((field) => wordsOf(field).map(readSymbol));
      const args = wordsOf(names).map((name, n) => categoryOf(name, fieldsNeeded(fields, n)));
      const category = categoryOf(parent.trim(), fields.length);
      return { category, args, fields, weight: Number(weight), label: `p${number}` };
    });
  const joining = text.includes("&") ? "glued" : "words";
  return { categories, productions, start: 0, spelling: { joining } };
}

/** `A^1` is labelled A in trees, and `A|1` not at all. */
function newCategory(name: string): Category {
  return { name, fields: 1, label: name.includes("|") ? null : name.split("^")[0] };
}

export function wordsOf(text: string) {
  return text.split(" ").filter(Boolean);
}

function readSymbol(text: string): PmcfgSymbol {
  if (text === "{}") return { kind: "choice", options: [] };
  if (text.startsWith("{")) {
    const options = text.slice(1, -1).split("|");
    return {
      kind: "choice",
      options: options.map((one) => one.split("+").filter(Boolean).map(readSymbol)),
    };
  }
  if (text.startsWith("&")) return { kind: "joint", joint: text.slice(1) as "bind" };
  if (!/^\d/.test(text)) return { kind: "terminal", text: text.replaceAll("_", " ") };
  const [argument, field = 0] = text.split(".").map(Number);
  return { kind: "argument", argument, field };
}

function fieldsNeeded(fields: Sequence[], argument: number) {
  const needed = fields
    .flat()
    .map((one) => (one.kind === "argument" && one.argument === argument ? one.field + 1 : 1));
  return Math.max(1, ...needed);
}

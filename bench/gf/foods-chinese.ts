/**
 * The recorded answers for FoodsChi come from another revision than its source, and
 * `docs/conformance.md` lists how they differ. Here each recorded text is put into the source's
 * wording, and we must then agree with it.
 */
import { linearize } from "../../src/operations/linearize.ts";
import { parse } from "../../src/operations/parse.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { ask, type Comparison, type LinearizeRow, type ParseRow, rowOf } from "./oracle.ts";

const SENTENCE = /^(?<which>.)(?<number>.)(?<modifiers>.*的)?(?<noun>.+)是(?<quality>.+)$/u;
const VERY = /(非常)+/gu;
const CLASSIFIERS = new Map(Object.entries({ 酒: "瓶", 比萨饼: "张", 奶酪: "块", 鱼: "条" }));

function revised(recorded: string): string {
  const parts = SENTENCE.exec(recorded.replaceAll(" ", ""))?.groups ?? {};
  const { which, number, modifiers = "", noun = "", quality = "" } = parts;
  const adjectives = modifiers.replace(VERY, "").split("的").slice(0, -1);
  const joined = adjectives.map((one, n) =>
    n < adjectives.length - 1 ? `又${one}又` : `${one}的`,
  );
  const subject = [which, number === "些" ? "几" : "", CLASSIFIERS.get(noun), ...joined, noun];
  return Array.from(`${subject.join("")}是${quality.replace(VERY, "非常")}`).join(" ");
}

/** The source words `Very` once at most, so it is left out when trees are compared. */
function withoutVery(tree: string | undefined): string | undefined {
  return tree?.replace(/Very |[()]/g, "");
}

export function agreesOnceRevised(grammar: Grammar, stem: string, compared: Comparison): boolean {
  const { operation, lang } = compared;
  const row = rowOf(stem, compared) as ParseRow & LinearizeRow;
  if (operation === "linearize") {
    const { variants } = ask(grammar, linearize, {
      expression: row.tree,
      to: [lang],
      strict: true,
    });
    return variants[lang]!.join("|") === revised(row.lin[lang]!.text!);
  }
  if (operation !== "parse" || row.status !== "ok") return false;
  const best = (text: string): string | undefined =>
    ask(grammar, parse, { text, lang, start: row.cat, strict: true }).parses[0]?.expression;
  return (
    best(row.text) === undefined && withoutVery(best(revised(row.text))) === withoutVery(row.best)
  );
}

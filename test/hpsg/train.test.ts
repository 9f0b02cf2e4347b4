import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { Diagnostics } from "../../build/diagnostics.ts";
import { Estimator, parametersOf, penalisedLoss } from "../../build/train/hpsg/estimate.ts";
import { minimise } from "../../build/train/hpsg/lbfgs.ts";
import { tokensOf } from "../../build/train/hpsg/readings.ts";
import { trainModel } from "../../build/train/hpsg/train.ts";
import { loadHpsg } from "../../src/operations/hpsg/formalism.ts";
import { folderWith } from "../readers/folders.ts";
import { hedgerow } from "../support/cli.ts";
import { grammarAt } from "../support/grammars.ts";
import { ask, GARDEN } from "./grammars.ts";

const garden = grammarAt(GARDEN);
const options = { features: "full", variance: 1 };

describe("estimation", () => {
  const texts = [
    "we saw a duck with a net near the pond",
    "ducks watch the watch in a nest",
    "she tried to find mice in hedges",
  ];
  const examples = texts.map((text, n) => {
    const { expression } = ask(garden, { text, k: 2, beam: false }).parses[1];
    return {
      tokens: tokensOf(expression),
      derivation: expression,
      share: 1 / (n + 1),
      place: { file: "" },
    };
  });

  test.each([undefined, { size: 1 }])("the gradient is the loss's slope, with beam %j", (beam) => {
    const estimator = new Estimator(loadHpsg(garden, "default"), examples, new Diagnostics());
    const model = estimator.priorModel("full");
    const contrasts = estimator.contrasts(model, beam);
    const loss = penalisedLoss(contrasts, parametersOf(model), 2);
    const point = parametersOf(model).map((_, n) => Math.sin(n * n) / 2);
    const gradient = new Float64Array(point.length);
    loss(point, gradient);
    const at = (n, shift) => loss(point.with(n, point[n] + shift), new Float64Array(point.length));
    point.forEach((_, n) =>
      expect(gradient[n]).toBeCloseTo((at(n, 1e-5) - at(n, -1e-5)) / 2e-5, 5),
    );
    // The right derivation is among all, however narrow the beam.
    expect(contrasts).toHaveLength(texts.length);
    for (const { all, gold } of contrasts) {
      expect(all.weigh(point, 0, gradient)).toBeGreaterThan(gold.weigh(point, 0, gradient) - 1e-9);
    }
  });

  test("the trainer's probabilities are the parser's", () => {
    const estimator = new Estimator(loadHpsg(garden, "default"), examples, new Diagnostics());
    const { templates, parameters, ...stored } = loadHpsg(garden, "default").model;
    const features = Array.from(parameters, (parameter, n) => {
      const [template, ...ids] = stored.keys.subarray(stored.keyStart[n], stored.keyStart[n + 1]);
      return { template, parameter, values: ids.map((id) => stored.values.get(id)) };
    });
    const [{ all, gold }] = estimator.contrasts({ templates, features }, undefined);
    const unused = new Float64Array(parameters.length);
    const probability = Math.exp(
      gold.weigh(parameters, 0, unused) - all.weigh(parameters, 0, unused),
    );
    const { parses } = ask(garden, { text: texts[0], k: 2, include: ["probability"] });
    expect(probability).toBeCloseTo(parses[1].probability, 9);
  });

  test("L-BFGS finds the floor of a narrow valley", () => {
    const curvatures = [1, 30, 1000];
    const valley = (point, gradient) =>
      curvatures.reduce((sum, curvature, n) => {
        gradient[n] = 2 * curvature * (point[n] - n);
        return sum + curvature * (point[n] - n) ** 2;
      }, 0);
    const floor = minimise(valley, Float64Array.of(5, 5, 5), { iterations: 30, tolerance: 0 });
    floor.forEach((value, n) => expect(value).toBeCloseTo(n, 5));
  });
});

describe("a model for a TDL grammar", () => {
  test("the bundled one is what its choices train", () => {
    const { files } = trainModel(GARDEN, [join(GARDEN, "choices.jsonl")], options);
    expect(files.get("model.tsv")).toBe(readFileSync(join(GARDEN, "model.tsv"), "utf8"));
  });

  test("learns a derivation that it had ranked second, and warns of one that is impossible", () => {
    const text = "they saw the owl with a torch";
    const { expression } = ask(garden, { text, k: 2 }).parses[1];
    const lines = [expression, expression.replace("head-mod", "mod-head")].map((one) =>
      JSON.stringify({ expression: one }),
    );
    const choices = join(folderWith({ "c.jsonl": lines.join("\n") }), "c.jsonl");
    const { files, warnings } = trainModel(GARDEN, [choices], options);
    expect(warnings.map(({ code }) => code)).toEqual(["unusable-example"]);
    expect(
      ask(grammarAt(folderWith(Object.fromEntries(files))), { text }).parses[0].expression,
    ).toBe(expression);
  });
});

describe("an HPSG extracted from dependency trees", () => {
  const trees = [
    "show/VERB/0/root me/PRON/1/iobj trains/NOUN/1/obj to/ADP/5/case leeds/PROPN/3/nmod",
    "i/PRON/3/nsubj 'd/AUX/3/aux like/VERB/0/root my/PRON/5/nmod:poss ticket/NOUN/3/obj",
    "trains/NOUN/2/nsubj run/VERB/0/root to/ADP/4/case york/PROPN/2/obl",
    "a/X/3/dep b/X/4/dep c/X/0/root d/X/3/dep",
  ].map((tree) => tree.split(" ").map((word) => word.split("/")));
  const row = ([form, pos, head, relation], n) =>
    [n + 1, form, form, pos, "_", "_", head, relation, "_", "_"].join("\t");
  const conllu = trees.map((tree) => `${tree.map(row).join("\n")}\n\n`).join("");

  test("gives its trees back, and parses words that it has not seen", async () => {
    const cwd = folderWith({ "rail.conllu": conllu });
    const run = await hedgerow(["train", "rail.conllu", "--formalism", "hpsg", "--out", "rail"], {
      cwd,
    });
    expect(run.stdout).toMatch(/Left out 1 trees with crossing arcs[^]*3 of 3 derivations/);
    const grammar = grammarAt(join(cwd, "rail"));
    const arcsOf = (text) =>
      ask(grammar, { text, include: ["dependencies"] }).parses[0].dependencies.map(
        ({ head, label }) => [String((head ?? -1) + 1), label],
      );
    const texts = ["Show me trains to Leeds.", "I’d like my ticket", "Trains run to Hull"];
    texts.forEach((text, n) => expect(arcsOf(text)).toEqual(trees[n].map((word) => word.slice(2))));
  });

  test("its options are refused for other grammars", async () => {
    const run = await hedgerow(["train", "none.conllu", "--variance", "2", "--out", "none"]);
    expect(run).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/--variance is only for use with an HPSG/),
    });
  });
});

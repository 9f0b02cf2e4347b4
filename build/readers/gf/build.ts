/** From a compiled GF grammar to tables: some for each language, and two that all share. */
import { didYouMean, quote } from "../../../src/errors.ts";
import { GF_FORMALISM } from "../../../src/operations/gf/settings.ts";
import { ABSTRACT_SYNTAX } from "../../../src/tables/abstract-syntax.ts";
import { partName } from "../../../src/tables/grammar.ts";
import { LINEARIZATION } from "../../../src/tables/linearization.ts";
import { VOCABULARY } from "../../../src/tables/vocabulary.ts";
import { isLiteral } from "../../../src/text/literals.ts";
import type { Built, Source } from "../../format.ts";
import { SourceFile } from "../../source-file.ts";
import { pmcfgParts } from "../../tables/write-pmcfg.ts";
import { languagesOf } from "./language-codes.ts";
import { lower } from "./lower.ts";
import { mergeFields } from "./merge-fields.ts";
import type { Abstract, Pgf } from "./pgf.ts";
import { findProbabilities, withProbabilities } from "./probabilities.ts";
import { syntaxOf } from "./syntax.ts";
import { tagsOf } from "./tags.ts";
import { abstractPart } from "./write-abstract.ts";
import { linearizationPart } from "./write-linearization.ts";
import { vocabularyPart, wordsOfModel } from "./write-vocabulary.ts";

export function buildGf(pgf: Pgf, source: Source): Built {
  const { path, diagnostics } = source;
  if (pgf.concretes.length === 0) {
    const hint = "Name the concrete syntaxes when you make it: gf -make FoodsEng.gf FoodsIta.gf";
    diagnostics.error("no-language", { file: path }, "the grammar has no concrete syntax", hint);
  }
  const probabilities = findProbabilities(path, pgf.abstract.name);
  const abstract =
    probabilities === undefined
      ? pgf.abstract
      : withProbabilities(pgf.abstract, SourceFile.read(probabilities), diagnostics);
  const starts = startsOf(abstract, source);
  const tags = tagsOf(abstract, source);
  diagnostics.stopOnError();

  const parts = new Map([[ABSTRACT_SYNTAX, abstractPart(abstract)]]);
  const words = pgf.concretes.map((concrete) => {
    const syntax = mergeFields(syntaxOf(abstract, concrete));
    const model = lower(syntax, starts, concrete.flags.get("case_sensitive") !== "off");
    for (const [name, part] of pmcfgParts(model, concrete.name)) parts.set(name, part);
    parts.set(partName(concrete.name, LINEARIZATION), linearizationPart(syntax));
    return wordsOfModel(model);
  });
  parts.set(VOCABULARY, vocabularyPart(words));
  const languages = languagesOf(pgf);
  return {
    formalism: GF_FORMALISM,
    languages,
    starts,
    engines: ["pmcfg"],
    parts,
    settings: { tags },
  };
}

/** Every category, with the default first. */
function startsOf(abstract: Abstract, source: Source): string[] {
  const mentioned = new Set([...abstract.categories, ...abstract.functions.map((f) => f.category)]);
  const categories = [...mentioned].filter((category) => !isLiteral(category));
  const start = defaultStart(abstract, categories, source);
  return [start, ...categories.filter((category) => category !== start)];
}

function defaultStart(abstract: Abstract, categories: string[], source: Source): string {
  const { path, settings, diagnostics } = source;
  if (settings.start !== undefined) {
    if (categories.includes(settings.start)) return settings.start;
    const message = `${abstract.name} has no category ${quote(settings.start)}`;
    const hint = didYouMean(settings.start, categories);
    diagnostics.error("unknown-start", settings.place("start"), message, hint);
  }
  const flagged = String(abstract.flags.get("startcat") ?? "S");
  if (categories.includes(flagged)) return flagged;

  // A category that is part of no other is likeliest to be the sentence.
  const parts = new Set(
    abstract.functions.flatMap(({ args, category }) =>
      args.map((arg) => arg.category).filter((part) => part !== category),
    ),
  );
  const built = abstract.functions.map((fun) => fun.category).filter((name) => !isLiteral(name));
  const guess = built.find((category) => !parts.has(category)) ?? built[0];
  if (guess === undefined) {
    diagnostics.error("empty-grammar", { file: path }, `${abstract.name} has no functions`);
  } else if (categories.length > 1) {
    diagnostics.warn(
      "guessed-start",
      { file: path },
      `${abstract.name} has no category ${flagged} to start from, so ${guess} is used`,
      `Choose one with "start" in grammar.json, or with the flag startcat.`,
    );
  }
  return guess ?? flagged;
}

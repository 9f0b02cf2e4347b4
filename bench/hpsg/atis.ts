/** An HPSG extracted from UD English-Atis, and its predicate-argument accuracy on the dev set. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { DEFAULT_LANGUAGE } from "../../build/format.ts";
import { writeFolder } from "../../build/train/folder.ts";
import type { FeatureSet } from "../../build/train/hpsg/features.ts";
import { Analysed, featureOfRole, rolesOf } from "../../build/train/hpsg/templates.ts";
import {
  DEFAULT_VARIANCE,
  extractGrammar,
  trainFromTreebank,
} from "../../build/train/hpsg/train.ts";
import { Treebank } from "../../build/treebank/treebank.ts";
import { Budget } from "../../src/budget.ts";
import { HpsgParser } from "../../src/engines/hpsg/parser.ts";
import { derive } from "../../src/forest/derivation.ts";
import { KBest } from "../../src/forest/k-best.ts";
import { Order } from "../../src/forest/order.ts";
import type { Search } from "../../src/forest/search.ts";
import { loadHpsg } from "../../src/operations/hpsg/formalism.ts";
import type { Meaning, Predicate } from "../../src/operations/hpsg/mrs.ts";
import { present } from "../../src/operations/hpsg/present.ts";
import { relationsAmong } from "../../src/operations/hpsg/relations.ts";
import { readSentence } from "../../src/operations/hpsg/sentence.ts";
import type { Grammar } from "../../src/tables/grammar.ts";
import { grammarAt } from "../../test/support/grammars.ts";
import { cpuMs } from "../measure.ts";

const MEMORY = 2 ** 30;

export interface TestSentence {
  tokens: string[];
  /** Each gold relation: its predicate's type, its role, and the positions of its two words. */
  relations: Set<string>;
  /** Whether the grammar has all that its gold derivation needs, which is the paper's test set. */
  covered: boolean;
}

/** Predicate-argument precision and recall, in percent. */
export class Accuracy {
  private right = 0;
  private found = 0;
  private gold = 0;

  /** A sentence with no parse has no meaning. */
  add({ relations }: TestSentence, meaning: object | undefined): void {
    const found = relationsOf((meaning as Meaning | undefined)?.predicates ?? []);
    this.right += found.filter((relation) => relations.has(relation)).length;
    this.found += found.length;
    this.gold += relations.size;
  }

  get precision(): number {
    return (100 * this.right) / this.found;
  }

  get recall(): number {
    return (100 * this.right) / this.gold;
  }
}

export interface Score {
  accuracy: Accuracy;
  ms: number;
  steps: number;
}

function treebank(corpora: string, part: "train" | "dev"): Treebank {
  return new Treebank([join(corpora, `treebank/treebanks/en_atis.${part}.conllu.gz`)]);
}

/** Training takes minutes, so its result is kept in `folder`. */
export function trainedGrammar(corpora: string, features: FeatureSet, folder: string): Grammar {
  if (!existsSync(folder)) {
    const options = { features, variance: DEFAULT_VARIANCE };
    writeFolder(folder, trainFromTreebank(treebank(corpora, "train"), options).files);
  }
  return grammarAt(folder);
}

export function devSentences(corpora: string): TestSentence[] {
  const { extraction } = extractGrammar(treebank(corpora, "train"));
  return Array.from(treebank(corpora, "dev"), ({ words, dependencies }) => {
    const analysed = new Analysed(dependencies!);
    const relations = analysed.relations().map(({ predicate, role, argument }) => {
      const template = analysed.templates[predicate]!;
      const type = typeOf(template.pos, rolesOf(template).map(featureOfRole));
      return `${type} ${featureOfRole(role)} ${predicate} ${argument}`;
    });
    const covered = extraction.covers(analysed) && analysed.derivation(words) !== undefined;
    return { tokens: words, relations: new Set(relations), covered };
  });
}

/** Times the search for the best derivation; reading its relations off is not timed. */
export function score(
  grammar: Grammar,
  sentences: readonly TestSentence[],
  searchWith: (parser: HpsgParser, budget: Budget) => Search,
): Score {
  const { tables, lexicon, model, roots } = loadHpsg(grammar, DEFAULT_LANGUAGE);
  const total = { accuracy: new Accuracy(), ms: 0, steps: 0 };
  for (const test of sentences) {
    Budget.run(Infinity, MEMORY, (budget) => {
      let show: (() => Meaning) | undefined;
      total.ms += cpuMs(() => {
        const sentence = readSentence(test, tables, lexicon, {}, budget);
        const parser = new HpsgParser(tables, model, { ...sentence, roots }, budget);
        const search = searchWith(parser, budget);
        while (search.step());
        const best = new KBest(new Order(search.forest, budget), undefined, budget).get(0);
        const derivation = best && derive(search.forest, best, budget);
        show =
          derivation &&
          (() => present(derivation, sentence.lattice, parser.whole).meaning as Meaning);
      });
      total.steps += budget.steps;
      total.accuracy.add(test, show?.());
    });
  }
  return total;
}

/** Each word has one predicate, and they come in text order. */
function relationsOf(predicates: Predicate[]): string[] {
  return relationsAmong(predicates).map(({ predicate, role, argument }) => {
    const roles = Object.keys(predicate.arguments).filter((name) => name !== "ARG0");
    const type = typeOf(predicate.predicate.split("_").at(-2)!, roles);
    return `${type} ${role} ${predicates.indexOf(predicate)} ${predicates.indexOf(argument)}`;
  });
}

function typeOf(pos: string, roles: string[]): string {
  return [pos, ...roles.toSorted()].join("/");
}

/** Translates sentences for one request, under one budget. */
import type { Budget } from "../../budget.ts";
import { didYouMean, HedgerowError, quote } from "../../errors.ts";
import { LIMITS } from "../../limits.ts";
import { offerExemplar } from "../../support/exemplars.ts";
import type { Grammar } from "../../tables/grammar.ts";
import type { Language } from "../../tables/manifest.ts";
import { VOCABULARY } from "../../tables/vocabulary.ts";
import { wholeText } from "../../text/input.ts";
import { sentenceAt, sentenceStart, type Stretch } from "../../text/sentences.ts";
import { resolveLanguage } from "../languages.ts";
import type { Failure, Status } from "../replies.ts";
import type { ParseRequest } from "../requests.ts";
import { Alternatives, type Texts, type Translation } from "./alternatives.ts";
import type { Expression } from "./expression.ts";
import { fillings } from "./holes.ts";
import { keyOf, type Target, targetsOf } from "./language-keys.ts";
import { likelyLanguages } from "./likely-languages.ts";
import { requireGf, type Tag, tagsOf } from "./settings.ts";
import { findTrees, type FoundTree, parsingParts, type Trees } from "./trees.ts";
import { wordingPart, Wordings } from "./wordings.ts";

interface TranslationRequest extends ParseRequest {
  to?: string[];
  prefer?: string[];
}

export interface Outcome {
  status: Status;
  /** The language that parsed, or else the one that `failure` speaks of. */
  lang?: string;
  translations: Translation[];
  failure?: Failure;
}

export type Segment = Stretch & Outcome;

/** Many readings are worded alike, so more of them are sought than translations are wanted. */
const READINGS_PER_TRANSLATION = 4;
const LEAST_READINGS = 12;
const STEPS_PER_SEGMENT = 40;
/** Kept back from parsing, for each wording that is to follow. */
const STEPS_PER_WORDING = 1500;
const MOST_REPAIRED_LANGUAGES = 3;

export class Translator {
  /** The parser's items so far. */
  items = 0;
  private readonly source: Language | undefined;
  private readonly targets: Target[];
  private readonly tags: Tag[];
  private readonly preferred: Tag[];
  private readonly fields: ParseRequest;
  private readonly k: number;
  /** The language of the sentence before, which wins a tie. */
  private latest: Language | undefined;

  constructor(
    private readonly grammar: Grammar,
    { to, prefer = [], k = 1, ...fields }: TranslationRequest,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    requireGf(grammar, "translate");
    const { manifest } = grammar;
    const only = manifest.languages.length === 1 ? manifest.languages[0] : undefined;
    this.source = fields.lang === undefined ? only : resolveLanguage(manifest, fields.lang);
    this.targets = targetsOf(manifest, to);
    this.tags = tagsOf(grammar);
    this.preferred = [...new Set(prefer)].map((name) => findTag(this.tags, name));
    this.fields = fields;
    this.k = k;
    grammar.require([
      ...(this.source === undefined ? [VOCABULARY] : parsingParts(grammar, this.source)),
      ...new Set(this.targets.map(({ language }) => wordingPart(language))),
    ]);
  }

  /** Translates the request's own text or tokens, or else this text, as one sentence. */
  sentence(text?: string): Outcome {
    const fields = text === undefined ? this.fields : { ...this.fields, text };
    let outcome: Outcome = { status: "budget", translations: [] };
    this.budget.attempt(() => (outcome = this.fromAnyLanguage(fields)));
    return outcome;
  }

  /** One segment for each sentence. Once the budget has ended, one for all that is left. */
  segments(text: string): Segment[] {
    const segments: Segment[] = [];
    let start = sentenceStart(text, 0);
    this.budget.attempt(() => {
      for (; start !== undefined; start = sentenceStart(text, segments.at(-1)!.end)) {
        this.budget.spend(STEPS_PER_SEGMENT);
        const next = sentenceAt(text, start, this.budget);
        const segment = this.segment(text, next);
        const longer = segment.status === "no-parse" ? this.lengthened(text, next) : undefined;
        segments.push(longer ?? segment);
      }
    });
    if (start === undefined) return segments;
    return [...segments, { start, end: text.trimEnd().length, status: "budget", translations: [] }];
  }

  private segment(text: string, { start, end }: Stretch): Segment {
    const outcome = this.sentence(text.slice(start, end));
    const repairs = new Set(outcome.translations.flatMap((one) => one.repairs ?? []));
    for (const stretch of outcome.failure ? [outcome.failure] : repairs) {
      stretch.start += start;
      stretch.end += start;
    }
    return { start, end, ...outcome };
  }

  /** A full stop after a digit may make an ordinal, as in "am 3. Mai", and end nothing. */
  private lengthened(text: string, { start, end }: Stretch): Segment | undefined {
    const rest = /\d\.$/.test(text.slice(end - 2, end)) ? sentenceStart(text, end) : undefined;
    if (rest === undefined) return undefined;
    const segment = this.segment(text, { start, end: sentenceAt(text, rest, this.budget).end });
    return segment.status === "ok" ? segment : undefined;
  }

  private fromAnyLanguage(fields: ParseRequest): Outcome {
    const { grammar } = this;
    const languages = this.sources(fields);
    const name = (language: Language): string => fields.lang ?? keyOf(grammar.manifest, language);
    let likeliest: Trees | undefined;
    for (const spelling of spellingsOf(fields)) {
      for (const language of languages) {
        const found = this.parse(language, spelling, this.firstWanted);
        if (found.status !== "no-parse") {
          const translations = this.translations(language, spelling, found);
          const status = translations.length > 0 ? "ok" : "budget";
          this.latest = language;
          return { status, lang: name(language), translations };
        }
        if (likeliest !== undefined) continue;
        likeliest = found;
        // Asking for all the others at once spares the request a round of loading for each.
        grammar.require(languages.flatMap((other) => parsingParts(grammar, other)));
      }
    }
    const failure = likeliest!.explain();
    return { status: "no-parse", lang: name(languages[0]!), translations: [], failure };
  }

  /** The languages that could parse the text, likeliest first. If none could, the likeliest. */
  private sources(fields: ParseRequest): Language[] {
    if (this.source !== undefined) return [this.source];
    const ranked = likelyLanguages(this.grammar, wholeText(fields), this.budget);
    const { spelling, skip = 0 } = fields.repair ?? {};
    const repairable = spelling === true || skip > 0 ? MOST_REPAIRED_LANGUAGES : 0;
    const possible = ranked.filter((candidate, n) => candidate.possible || n < repairable);
    const tried = possible.length > 0 ? possible : ranked.slice(0, 1);
    const again = tried.find(
      ({ language, coverage }) => language === this.latest && coverage === tried[0]!.coverage,
    );
    return [...new Set([again ?? tried[0]!, ...tried])].map(({ language }) => language);
  }

  /** Tags hold of a translation only if they hold of all its readings, so one is not enough. */
  private get firstWanted(): number {
    if (this.k === 1 && (this.tags.length === 0 || this.targets.length === 0)) return 1;
    return Math.min(LIMITS.k, LEAST_READINGS + READINGS_PER_TRANSLATION * this.k);
  }

  private parse(language: Language, fields: ParseRequest, k: number): Trees {
    const keep = Math.min(this.budget.left / 3, STEPS_PER_WORDING * k * this.targets.length);
    const found = findTrees(this.grammar, language, { ...fields, k }, this.budget, keep);
    this.items += found.items;
    return found;
  }

  /** Seeks more and more readings, until they have `k` distinct translations or come to an end. */
  private translations(language: Language, fields: ParseRequest, first: Trees): Translation[] {
    const { budget, k } = this;
    const typed = wholeText(fields);
    let best: Translation[] = [];
    for (let { trees } = first, wanted = this.firstWanted; trees.length > 0;) {
      const alternatives = new Alternatives(this.tags, this.preferred, budget);
      const whole = budget.attempt(() => this.addReadings(alternatives, language, typed, trees));
      if (alternatives.count > best.length) best = alternatives.best(k);
      if (!whole || best.length === k || trees.length < wanted || wanted === LIMITS.k) break;
      wanted = Math.min(LIMITS.k, wanted * READINGS_PER_TRANSLATION);
      ({ trees } = this.parse(language, fields, wanted));
    }
    return best;
  }

  private addReadings(
    alternatives: Alternatives,
    source: Language,
    typed: string,
    trees: FoundTree[],
  ): void {
    const inNames = nameLength(trees[0]!.tree);
    for (const found of trees) {
      const { tree } = found;
      // A name can swallow any words, but a reading in which it does is no translation of them.
      if (nameLength(tree) > inNames) continue;
      const texts = this.textsOf(tree);
      const filled = fillings(this.grammar, source, typed, tree, this.budget).map((full) => ({
        ...found,
        tree: full,
        texts: this.textsOf(full),
      }));
      const matters = filled.some((full) => JSON.stringify(full.texts) !== JSON.stringify(texts));
      for (const reading of matters ? filled : [{ ...found, texts }]) alternatives.add(reading);
    }
  }

  private textsOf(tree: Expression): Texts {
    const strict = this.fields.strict === true;
    const style = { strict, holes: false };
    const texts = this.targets.map(({ key, language }) => [
      key,
      new Wordings(this.grammar, language, tree, style, this.budget).next() ?? null,
    ]);
    return Object.fromEntries(texts) as Texts;
  }
}

/**
 * People end with "." or "!" where a grammar has the other or neither, and mean the same. So the
 * text is tried without its last mark too. A question mark is never left out.
 */
function spellingsOf(fields: ParseRequest): ParseRequest[] {
  const text = fields.strict ? undefined : fields.text?.trimEnd();
  if (text === undefined || !/[^.!?][.!]$/.test(text.slice(-2))) return [fields];
  return [fields, { ...fields, text: text.slice(0, -1) }];
}

function nameLength(tree: Expression): number {
  return tree.reduce((sum, { kind, text }) => sum + (kind === "String" ? text.length : 0), 0);
}

function findTag(tags: Tag[], name: string): Tag {
  const found = tags.find((tag) => tag.name === name);
  if (found !== undefined) return found;
  const names = tags.map((tag) => tag.name);
  const hint =
    names.length === 0
      ? 'Tags are declared under "tags" in grammar.json.'
      : (didYouMean(name, names) ?? `Its tags are: ${names.join(", ")}.`);
  throw new HedgerowError("unknown-tag", `The grammar has no tag ${quote(name)}.`, hint);
}

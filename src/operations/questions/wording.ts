/** Puts a division of the readings into words that a person can tell apart. */
import { offerExemplar } from "../../support/exemplars.ts";
import { shortHash } from "../../support/hash.ts";
import type { Session } from "../formalism.ts";
import type { Question, QuestionOption } from "../replies.ts";
import type { Span } from "../tree.ts";
import type { AnswerCodes } from "./answers.ts";
import {
  type Aspect,
  covers,
  isAttachment,
  isOver,
  listsPhrases,
  phrasesOf,
  type Shape,
} from "./aspects.ts";
import type { Choice, Division } from "./choose.ts";
import { fill, type Phrasing } from "./phrasing.ts";

/** A longer quotation loses its middle. */
const MOST_WORDS_QUOTED = 7;

interface Draft {
  template: string;
  subject: Span;
  /** For each choice: its label, and the few words of it that a reply might repeat. */
  options: { label: string | undefined; gist?: string }[];
}

/** A question, and for each option the words by which a reply can name it. */
export interface Worded {
  question: Question;
  gists: string[];
}

export class Wording {
  constructor(
    private readonly session: Session,
    private readonly phrasing: Phrasing,
    private readonly codes: AnswerCodes,
  ) {
    offerExemplar(this);
  }

  word(division: Division): Worded {
    const { aspect, choices, rest } = division;
    const { phrasing, codes } = this;
    const { template, subject, options: drafts } = this.draft(division);
    const phrase = this.quote(subject);
    const own = this.session.contrast?.(
      choices.map(({ shape }) => ({
        whole: shape.derivation,
        phrase: distinctivePhrase(shape, division)?.derivation,
      })),
      isAttachment(aspect.kind),
    );
    const given = drafts.map(({ label }, n) => own?.[n] ?? label);
    const labels = this.distinctLabels(given, phrase, rest !== undefined);
    const values = choices.map(({ value }) => shortHash(value));
    const options = choices.map((choice, n): QuestionOption => ({
      label: labels[n]!,
      probability: choice.probability,
      answer: codes.write({ aspect, values: [values[n]!], negated: false }),
      ...this.valueOf(choice, division),
    }));
    const gists = drafts.map(({ gist }, n) => (own?.[n] === undefined && gist) || labels[n]!);
    if (rest !== undefined) {
      const answer = codes.write({ aspect, values, negated: true });
      options.push({ label: phrasing.other, probability: rest, answer });
      gists.push(phrasing.other);
    }
    const question = { text: fill(template, { phrase }), ...this.offsets(subject), options };
    return { question, gists };
  }

  /** Numbers the labels that repeat, and fills in those that are missing. */
  private distinctLabels(
    given: (string | undefined)[],
    phrase: string,
    hasRest: boolean,
  ): string[] {
    const { phrasing } = this;
    return given.map((label, n) => {
      const lone = given.indexOf(label) === given.lastIndexOf(label);
      if (label !== undefined) return lone ? label : `${label} (${n + 1})`;
      return lone && !hasRest ? phrasing.other : fill(phrasing.reading, { phrase, number: n + 1 });
    });
  }

  private draft(division: Division): Draft {
    const { kind } = division.aspect;
    if (isAttachment(kind)) return this.attachment(division);
    return listsPhrases(kind) ? this.category(division) : this.identity(division);
  }

  /** One side of a boundary is the subject; how far the other side reaches is the answer. */
  private attachment({ aspect, choices }: Division): Draft {
    const boundary = aspect.at[0]!;
    const leftwards = aspect.kind === "left";
    const reaches = choices.map(({ shape }) => reach(shape, boundary, leftwards));
    const subject: Span = leftwards
      ? [boundary, Math.min(...reaches)]
      : [Math.max(...reaches), boundary];
    const phrase = this.quote(subject);
    const options = choices.map(({ value }) => {
      if (value === "") return { label: undefined };
      const words = this.quote(leftwards ? [Number(value), boundary] : [boundary, Number(value)]);
      return { label: fill(this.phrasing.goesWith, { phrase, words }), gist: words };
    });
    return { template: this.phrasing.attachment, subject, options };
  }

  /** The same words as different kinds of phrase: each by its given name, or else by an example. */
  private category(division: Division): Draft {
    const { at } = division.aspect;
    const { phrasing, session } = this;
    const subject: Span = at[0] === at.at(-1) ? this.wholeText() : [at[0]!, at.at(-1)!];
    const phrase = this.quote(subject);
    const options = division.choices.map(({ shape }) => {
      const distinctive = distinctivePhrase(shape, division);
      if (distinctive === undefined) return { label: undefined };
      const named =
        phrasing[`label.${distinctive.label}`] ?? session.describe?.(distinctive.identity);
      if (named !== undefined) return { label: fill(named, { phrase }) };
      const words = session.example?.(distinctive.derivation, phrase);
      return { label: words && fill(phrasing.like, { phrase, words }), gist: words };
    });
    return { template: phrasing.meaning, subject, options };
  }

  /** A slot's value or an intent, as the grammar describes it. */
  private identity({ aspect, choices }: Division): Draft {
    const { kind } = aspect;
    const token = aspect.at[0]!;
    const spans = choices.flatMap(({ shape, value }) =>
      phrasesOf(shape)
        .flatMap(({ spans: own, identity, words }) => [
          { span: [own[0]![0], own.at(-1)![1]] as Span, identity },
          ...words,
        ])
        .filter(({ span, identity }) => `${identity}` === value && covers([span], token))
        .map(({ span }) => span),
    );
    const subject: Span =
      kind === "has" || spans.length === 0
        ? this.wholeText()
        : [Math.min(...spans.map(([from]) => from)), Math.max(...spans.map(([, to]) => to))];
    const options = choices.map(({ value, shape }) => {
      const identity = kind === "has" && value !== "" ? token : Number(value);
      return { label: this.session.describe?.(identity || enclosingIdentity(shape, aspect)) };
    });
    const sameWords = kind === "word" && choices.every(({ value }) => value !== "");
    return { template: sameWords ? this.phrasing.which : this.phrasing.meaning, subject, options };
  }

  /** What the option would put in the meaning, for callers that draw their own buttons. */
  private valueOf({ shape, value }: Choice, { aspect }: Division): { value?: unknown } {
    if ((aspect.kind !== "word" && aspect.kind !== "part") || value === "") return {};
    const { start } = this.session.lattice.token(aspect.at[0]!);
    let found: unknown;
    let parts = this.session.parts?.(shape.derivation) as Part[] | undefined;
    while (parts !== undefined) {
      const part = parts.find((one) => one.start <= start && start < one.end);
      found = (aspect.kind === "word" ? part?.value : part?.intent) ?? found;
      parts = part?.parts;
    }
    return found === undefined ? {} : { value: found };
  }

  private wholeText(): Span {
    return [0, this.session.lattice.words.length];
  }

  private offsets([from, to]: Span): { start: number; end: number } {
    const { lattice } = this.session;
    if (from >= to) return { start: 0, end: 0 };
    return { start: lattice.token(from).start, end: lattice.token(to - 1).end };
  }

  private quote([from, to]: Span): string {
    if (to - from > MOST_WORDS_QUOTED) {
      return `${this.quote([from, from + 3])} … ${this.quote([to - 3, to])}`;
    }
    const { start, end } = this.offsets([from, to]);
    return this.session.lattice.input.text.slice(start, end);
  }
}

interface Part {
  start: number;
  end: number;
  intent?: string;
  value?: unknown;
  parts?: Part[];
}

/** A reading in which the words stand for nothing is named by the part that they are in. */
function enclosingIdentity(shape: Shape, { kind, at }: Aspect): number {
  if (kind === "has") return 0;
  const around = phrasesOf(shape).filter(
    ({ identity, spans }) => identity && covers(spans, at[0]!),
  );
  return around.at(-1)?.identity ?? 0;
}

/** Of a choice's phrases over the span in question, the innermost that not every choice has. */
function distinctivePhrase(shape: Shape, { aspect, choices }: Division): Shape | undefined {
  if (!listsPhrases(aspect.kind)) return undefined;
  const markOf = ({ label, identity }: Shape): unknown =>
    aspect.kind === "label" ? label : identity;
  const over = (whole: Shape): Shape[] =>
    phrasesOf(whole).filter((phrase) => markOf(phrase) && isOver(phrase.spans, aspect.at));
  const others = choices.filter((choice) => choice.shape !== shape).map((one) => over(one.shape));
  const sharers = (phrase: Shape): number =>
    others.filter((other) => other.some((one) => markOf(one) === markOf(phrase))).length;
  return over(shape)
    .reverse()
    .sort((a, b) => sharers(a) - sharers(b))[0];
}

/** Where the subject ends: with the largest phrase that starts at the boundary, or else the one around it. */
function reach(whole: Shape, boundary: number, leftwards: boolean): number {
  const spans = phrasesOf(whole).flatMap(({ spans: pieces, label }) => (label ? pieces : []));
  const [near, far] = leftwards ? ([0, 1] as const) : ([1, 0] as const);
  const own = spans.find((span) => span[near] === boundary && span[far] !== boundary);
  const around = spans.findLast(([from, to]) => from < boundary && boundary < to);
  // One word, such as "and", says too little.
  const telling = own !== undefined && own[1] - own[0] > 1;
  return (telling ? own : (around ?? own))?.[far] ?? boundary + (leftwards ? 1 : -1);
}

import type { Budget } from "../../budget.ts";
import { HedgerowError, quote } from "../../errors.ts";
import { escapeHtml, piecesOfHtml } from "./html.ts";
import type { Segment, Translator } from "./translator.ts";

const MOST_EXPECTED = 8;
const STEPS_PER_PIECE = 4;
const UNITS_PER_STEP = { text: 16, html: 3 };

/** A text or a page of HTML: its sentences' translations, with whatever stood between them. */
export class Document {
  readonly segments: Segment[] = [];
  /** Each piece's wordings, best first. */
  private readonly pieces: string[][] = [];

  constructor(
    private readonly translator: Translator,
    private readonly target: string,
    private readonly budget: Budget,
  ) {}

  read(source: string, format: "text" | "html"): this {
    this.budget.spend(STEPS_PER_PIECE + source.length / UNITS_PER_STEP[format]);
    if (format === "text") this.addText(source, (plain) => plain);
    else {
      for (const piece of piecesOfHtml(source)) {
        this.budget.spend(STEPS_PER_PIECE);
        if ("markup" in piece) this.pieces.push([piece.markup]);
        else this.addText(piece.text, escapeHtml);
      }
    }
    return this;
  }

  /** The whole text, with each sentence's translation of this rank if it has so many. */
  wording(rank: number): string {
    this.budget.spend(this.pieces.length / 2);
    return this.pieces.map((wordings) => wordings[rank] ?? wordings[0]).join("");
  }

  others(most: number): string[] {
    const ranks = this.pieces.reduce((longest, { length }) => Math.max(longest, length), 1);
    return Array.from({ length: Math.min(most, ranks - 1) }, (_, n) => this.wording(n + 1));
  }

  private addText(source: string, escape: (text: string) => string): void {
    const segments = this.translator.segments(source);
    let from = 0;
    for (const segment of segments) {
      const sentence = source.slice(segment.start, segment.end);
      const texts = segment.translations.flatMap(({ texts: all }) => all[this.target] ?? []);
      if (texts.length === 0) throw refusal(segment, source, this.target);
      // Where the grammar has no punctuation, the writer's own keeps sentences apart.
      const ending = segments.length > 1 ? (/[.!?]$/.exec(sentence)?.[0] ?? "") : "";
      const ended = texts.map((wording) => (/\p{P}$/u.test(wording) ? wording : wording + ending));
      this.pieces.push([source.slice(from, segment.start)], [...new Set(ended)].map(escape));
      this.segments.push(segment);
      from = segment.end;
    }
    this.pieces.push([source.slice(from)]);
  }
}

function refusal({ status, failure, start, end }: Segment, source: string, target: string): Error {
  const sentence = quote(source.slice(start, end));
  if (status === "budget") {
    const message = `The request ran out of its budget at ${sentence}.`;
    return new HedgerowError("limit", message, "Send fewer sentences at a time.");
  }
  if (failure === undefined) {
    return new HedgerowError("no-wording", `The grammar cannot say ${sentence} in ${target}.`);
  }
  const where = failure.incomplete
    ? "ends too soon"
    : `leaves the grammar at ${quote(source.slice(failure.start, failure.end))} (offset ${failure.start})`;
  const expected = failure.expected.slice(0, MOST_EXPECTED).map(quote).join(", ");
  const hint = expected === "" ? undefined : `What could come there: ${expected}.`;
  return new HedgerowError("no-parse", `${sentence} ${where}.`, hint);
}

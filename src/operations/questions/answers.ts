/** An answer is a short string that holds the constraint itself, so the server keeps nothing. */
import type { Budget } from "../../budget.ts";
import { HedgerowError, quote } from "../../errors.ts";
import type { Forest } from "../../forest/forest.ts";
import type { Order } from "../../forest/order.ts";
import { keep, split } from "../../forest/split.ts";
import { shortHash } from "../../support/hash.ts";
import type { Grammar } from "../../tables/grammar.ts";
import type { Session } from "../formalism.ts";
import type { ParseRequest } from "../requests.ts";
import { type Aspect, ASPECT_KINDS, type AspectKind, asProperty } from "./aspects.ts";

export interface Answer {
  aspect: Aspect;
  /** Hashes of the aspect's values. */
  values: string[];
  /** Whether the reading has none of the values, and not one of them. */
  negated: boolean;
}

const FORM = /^(\w+)\.(\w+)\.([a-z]+)\.(-?\d{1,16}(?:_-?\d{1,16})*)\.(is|not)\.(\w+)$/;

/** Writes and reads the answers about one text under one version of a grammar. */
export class AnswerCodes {
  private readonly version: string;
  private readonly subject: string;

  constructor(
    { manifest }: Grammar,
    { text, tokens }: ParseRequest,
    language: string,
    start: string,
  ) {
    this.version = shortHash(manifest.version);
    this.subject = shortHash(JSON.stringify([text ?? tokens, language, start]));
  }

  write({ aspect, values, negated }: Answer): string {
    const choice = [negated ? "not" : "is", values.join("_")];
    return [this.version, this.subject, aspect.kind, aspect.at.join("_"), ...choice].join(".");
  }

  /** Refuses a code that was not written about this text. */
  check(code: string): void {
    const [, version, subject, kind] = FORM.exec(code) ?? [];
    if (!ASPECT_KINDS.includes(kind as AspectKind)) {
      throw refusal(code, "is not an option's answer");
    }
    if (version !== this.version) throw refusal(code, "comes from another version of the grammar");
    if (subject !== this.subject) throw refusal(code, "comes from another text");
  }

  /** Reads a code that has been checked. */
  read(code: string): Answer {
    const [, , kind, at, polarity, values] = code.split(".");
    const aspect = { kind: kind as AspectKind, at: at!.split("_").map(Number) };
    return { aspect, values: values!.split("_"), negated: polarity === "not" };
  }
}

function refusal(code: string, fault: string): HedgerowError {
  const hint = "Ask again without `answers`.";
  return new HedgerowError("bad-answer", `The answer ${quote(code)} ${fault}.`, hint);
}

/** The parses of a forest that fit an answer. */
export function fitting(order: Order, answer: Answer, session: Session, budget: Budget): Forest {
  const { aspect, values, negated } = answer;
  const fits = (value: string): boolean => values.includes(shortHash(value)) !== negated;
  return keep(split(order, asProperty(aspect, session, budget), budget), fits);
}

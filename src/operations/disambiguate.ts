import * as v from "valibot";
import type { Budget } from "../budget.ts";
import { HedgerowError } from "../errors.ts";
import type { Forest } from "../forest/forest.ts";
import { Order } from "../forest/order.ts";
import { LIMITS } from "../limits.ts";
import { offerExemplar } from "../support/exemplars.ts";
import { explainRefusal } from "./failure.ts";
import { findParses } from "./find.ts";
import type { Session } from "./formalism.ts";
import { planFor } from "./formalisms.ts";
import { resolveLanguage } from "./languages.ts";
import { type Operation, signature, withBudget } from "./operation.ts";
import { present } from "./present.ts";
import { AnswerCodes, fitting } from "./questions/answers.ts";
import type { Aspect } from "./questions/aspects.ts";
import { chooseAspect, divide } from "./questions/choose.ts";
import { isEndless } from "./questions/endless.ts";
import { type Phrasing, phrasingFor } from "./questions/phrasing.ts";
import { Readings, smallest, summable } from "./questions/readings.ts";
import { matchReply } from "./questions/reply.ts";
import { type Worded, Wording } from "./questions/wording.ts";
import type { DisambiguateReply } from "./replies.ts";
import { budgetFields, optional, textFields, wholeNumber } from "./requests.ts";
import { validate } from "./validate.ts";

const disambiguateRequest = v.strictObject({
  ...textFields,
  ...budgetFields,
  answers: optional(
    v.pipe(v.array(v.pipe(v.string(), v.maxLength(LIMITS.reply))), v.maxLength(LIMITS.answers)),
    "The `answer` of each option chosen so far.",
  ),
  reply: optional(
    v.pipe(v.string(), v.maxLength(LIMITS.reply)),
    "The person's own words in answer to the open question.",
  ),
  threshold: optional(
    v.pipe(v.number(), v.minValue(0), v.maxValue(1)),
    "Ask nothing once a reading is this probable. Default 0.9.",
  ),
  k: optional(wholeNumber(1, LIMITS.k), "How many readings to list. Default 5."),
});
type Request = v.InferOutput<typeof disambiguateRequest>;

const STEPS_PER_REPLY_UNIT = 10;
const STEPS_TO_WORD_TOKEN = 20;
/** The share of the budget that may go on growing the forest. Asking about it takes the rest. */
const FOREST_SHARE = 0.25;

export const disambiguate: Operation<DisambiguateReply> = {
  name: "disambiguate",
  summary: "The readings of a text, and the one question that best tells them apart.",
  request: disambiguateRequest,
  run(grammar, input, allowance) {
    const request = validate(disambiguateRequest, input);
    const search = { ...request, k: 1, beam: false as const };
    const plan = planFor(grammar, search);
    const language = resolveLanguage(grammar.manifest, request.lang);
    const codes = new AnswerCodes(grammar, search, language.name, plan.start);
    const answers = [...new Set(request.answers)];
    for (const answer of answers) codes.check(answer);

    return withBudget(request, allowance, (budget) => {
      const finding = findParses(plan, search, budget);
      const { session } = finding;
      const outcome: Outcome = { status: finding.status, optimal: false, readings: [], answers };
      const grown = finding.status === "ok" ? finding.grow(budget.left * FOREST_SHARE) : undefined;
      if (grown !== undefined) {
        const phrasing = phrasingFor(grammar.manifest, language);
        const dialogue = new Dialogue(request, session!, codes, phrasing, outcome, budget);
        const settled = budget.attempt(() => dialogue.conduct(grown.order));
        outcome.optimal = settled && grown.complete && dialogue.whole;
        if (!settled) outcome.status = "budget";
      } else if (finding.status === "no-parse") {
        outcome.optimal = true;
        outcome.failure = explainRefusal(session!, plan, request, budget);
      } else if (finding.status === "ok") {
        outcome.status = "budget";
      }
      if (outcome.readings.length === 0 && answers.length === 0) {
        const [best] = finding.parses;
        if (best) budget.attempt(() => outcome.readings.push(present(session!, best)));
      }
      return {
        ...outcome,
        ...(request.reply !== undefined && { understood: outcome.understood ?? false }),
        tokens: session?.lattice.tokens() ?? [],
        stats: { engine: plan.engine, steps: budget.steps, items: finding.items },
        grammar: signature(grammar),
      };
    });
  },
};

type Outcome = Omit<DisambiguateReply, "tokens" | "stats" | "grammar">;

/** Narrows a forest by the answers so far, and fills in the outcome as far as the budget goes. */
class Dialogue {
  /** False if some parses had to be left out. */
  whole = true;

  constructor(
    private readonly request: Request,
    private readonly session: Session,
    private readonly codes: AnswerCodes,
    private readonly phrasing: Phrasing,
    private readonly outcome: Outcome,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
  }

  conduct(order: Order): void {
    const { outcome, request } = this;
    let forest = summable(order, this.session, this.budget);
    this.whole = forest === order.forest;
    for (const answer of outcome.answers) forest = this.narrow(forest, answer);
    const open = this.ask(forest);
    if (request.reply === undefined || open === undefined) return;
    this.budget.spend(request.reply.length * STEPS_PER_REPLY_UNIT);
    const chosen = matchReply(request.reply, open, this.phrasing, this.budget);
    if (chosen === undefined) return;
    const { answer } = open.question.options[chosen]!;
    outcome.understood = true;
    outcome.readings = [];
    outcome.answers = [...outcome.answers, answer];
    delete outcome.question;
    this.ask(this.narrow(forest, answer));
  }

  private narrow(forest: Forest, code: string): Forest {
    const { session, budget } = this;
    const answer = this.codes.read(code);
    const order = this.divisible(new Order(forest, budget), answer.aspect);
    const rest = fitting(order, answer, session, budget);
    if (rest.hasParse) return rest;
    throw new HedgerowError(
      "contradictory-answers",
      "The answers contradict each other.",
      "Send the last reply's `answers` and one more, with the same lists.",
    );
  }

  /** The parses that an aspect divides: the same when its question is asked and when it is answered. */
  private divisible(order: Order, aspect: Aspect): Order {
    const { session, budget } = this;
    if (!isEndless(aspect, order, session, budget)) return order;
    this.whole = false;
    return new Order(smallest(order, session, budget), budget);
  }

  /** Lists the readings, and words the question unless none is needed. */
  private ask(forest: Forest): Worded | undefined {
    const { session, budget, outcome } = this;
    const { k = 5, threshold = 0.9 } = this.request;
    const readings = new Readings(new Order(forest, budget), k, session, budget);
    outcome.readings = readings.best
      .slice(0, k)
      .map(({ parse, probability }) => ({ ...parse, probability: Math.min(1, probability) }));
    const alone = readings.all && readings.best.length === 1;
    if (alone || (threshold < 1 && readings.best[0]!.probability >= threshold)) return undefined;
    const aspect = chooseAspect(readings, session, budget);
    const division =
      aspect && divide(this.divisible(readings.order, aspect), aspect, session, budget);
    if (division === undefined) return undefined;
    budget.spend(
      division.choices.length * (session.lattice.words.length + 5) * STEPS_TO_WORD_TOKEN,
    );
    const worded = new Wording(session, this.phrasing, this.codes).word(division);
    outcome.question = worded.question;
    return worded;
  }
}

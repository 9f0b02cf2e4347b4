import type { Budget } from "../budget.ts";
import type { Lattice } from "../text/lattice.ts";
import { findParses } from "./find.ts";
import type { Plan, Session } from "./formalism.ts";
import type { Failure } from "./replies.ts";
import type { ParseRequest } from "./requests.ts";

const MOST_EXPECTED = 50;
const MOST_UNKNOWN = 100;
/** However large the budget, an explanation gets no more than this. */
const MOST_STEPS = 1_000_000;

/** Where a text left the grammar, as precisely as the rest of the budget can tell. */
export function explainFailure(session: Session, category: string, budget: Budget): Failure {
  const { lattice } = session;
  const { input, words } = lattice;
  let node = lattice.lastReachable;
  const expected = new Set<string>();
  const explain = (): void => {
    const prefixes = session.prefixes?.();
    if (prefixes === undefined) return;
    node = prefixes.furthest();
    const wanted = { node: wordStart(lattice, node), low: 0, high: lattice.lexicon.writtenCount };
    for (const { terminal } of prefixes.expect([wanted], true)) {
      const word = session.offer ? session.offer(terminal) : lattice.lexicon.text(terminal);
      if (word !== undefined && expected.add(word).size === MOST_EXPECTED) break;
    }
  };
  budget.attempt(explain, Math.max(0, budget.left - MOST_STEPS));

  const word = words[lattice.tokenSpan(node, node)[0]];
  const unknown = words.filter(({ known }) => !known).map(({ from, to }) => input.slice(from, to));
  return {
    category,
    start: word === undefined ? input.text.length : input.startOffset(word.from),
    end: word === undefined ? input.text.length : input.endOffset(word.to),
    incomplete: word === undefined,
    unknown: [...new Set(unknown)].slice(0, MOST_UNKNOWN),
    expected: [...expected],
  };
}

/** The same for a search that had constraints, which may be all that stood in the way. */
export function explainRefusal(
  session: Session,
  plan: Plan,
  { constraints = [], repair }: ParseRequest,
  budget: Budget,
): Failure {
  const free = constraints.length > 0 ? findParses(plan, { repair }, budget) : undefined;
  if (free?.status !== "ok") return explainFailure(free?.session ?? session, plan.start, budget);
  const whole = { start: 0, end: session.lattice.input.text.length, incomplete: false };
  return { category: plan.start, ...whole, unknown: [], expected: [], constraints: true };
}

/** The node from which the word at or around a node leaves. */
function wordStart(lattice: Lattice, node: number): number {
  const word = lattice.words[lattice.tokenSpan(node, node)[0]];
  return word === undefined ? lattice.end : lattice.nodeAt(word.from);
}

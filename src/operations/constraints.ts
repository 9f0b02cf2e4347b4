/** What a request rules out, as filters on the forest. */
import type { Budget } from "../budget.ts";
import { didYouMean, HedgerowError, quote } from "../errors.ts";
import type { Forest } from "../forest/forest.ts";
import { Order } from "../forest/order.ts";
import { keep, type Property, split } from "../forest/split.ts";
import type { Lattice } from "../text/lattice.ts";
import type { Session } from "./formalism.ts";
import type { Constraint } from "./requests.ts";
import { tokenSpans } from "./tree.ts";

const STEPS_PER_CONSTRAINT = 40;

/** Gives the part of a forest that is allowed. */
export type Filter = (forest: Forest) => Forest;

function filterBy<State>(
  property: Property<State>,
  wanted: (state: State) => boolean,
  budget: Budget,
): Filter {
  return (forest) => keep(split(new Order(forest, budget), property, budget), wanted);
}

/** Allows parses that skip at most so many words in all. */
export function skipLimit(most: number, { edges }: Lattice, budget: Budget): Filter {
  const skips: Property<number> = {
    empty: 0,
    word: (edge) => edges[edge]!.skipped?.length ?? 0,
    join: (left, right) => (left + right <= most ? left + right : undefined),
    phrase: (_forest, _node, children) => children,
  };
  return filterBy(skips, () => true, budget);
}

/** What being one phrase says about the constraints, as sets of them. */
interface Verdict {
  meets: bigint;
  /** Those that lie strictly inside it, which must have been met under it if they ever are. */
  encloses: bigint;
  forbidden: boolean;
}

/** Allows parses that have, or lack, certain phrases. Also tells the engines, through the lattice. */
export function phraseConstraints(
  constraints: readonly Constraint[],
  session: Session,
  budget: Budget,
): Filter {
  const { lattice } = session;
  // This pays for validating them too.
  budget.spend(constraints.length * STEPS_PER_CONSTRAINT);
  constraints.forEach((constraint, index) => checkSpan(constraint, index, lattice.words.length));
  const required = constraints.filter(({ present }) => present !== false);
  checkLabels(required, session, budget);
  const banned = constraints.filter(({ present }) => present === false);
  lattice.brackets = required.map(({ from, to }) => [from, to]);

  const judge = (forest: Forest, node: number): Verdict => {
    budget.spend(6 + banned.length / 3 + required.length * 2);
    const spans = tokenSpans({ spans: forest.spans(node) }, lattice);
    const label = session.label(forest.category(node));
    const matches = (constraint: Constraint): boolean =>
      spans.length === 1 &&
      spans[0]![0] === constraint.from &&
      spans[0]![1] === constraint.to &&
      label !== undefined &&
      (constraint.label ?? label) === label;
    const inside = ({ from, to }: Constraint): boolean =>
      // An empty phrase at the edge of this one may as well lie beside it.
      spans.some(
        ([start, end]) =>
          start <= from && to <= end && end - start > to - from && start < to && from < end,
      );
    return {
      meets: setOf(required, matches),
      encloses: setOf(required, inside),
      forbidden: banned.some(matches),
    };
  };

  let latest: { forest: Forest; node: number; verdict: Verdict } | undefined;
  const met: Property<bigint> = {
    empty: 0n,
    word: () => 0n,
    join: (left, right) => left | right,
    phrase(forest, node, children) {
      if (latest?.node !== node || latest.forest !== forest) {
        latest = { forest, node, verdict: judge(forest, node) };
      }
      const { meets, encloses, forbidden } = latest.verdict;
      return forbidden || (encloses & ~children) !== 0n ? undefined : children | meets;
    },
  };
  const all = (1n << BigInt(required.length)) - 1n;
  return filterBy(met, (set) => set === all, budget);
}

function setOf(all: Constraint[], test: (constraint: Constraint) => boolean): bigint {
  return all.reduce((set, one, bit) => (test(one) ? set | (1n << BigInt(bit)) : set), 0n);
}

/** A phrase that must be there cannot have a label that the grammar lacks. */
function checkLabels(required: Constraint[], session: Session, budget: Budget): void {
  const known = new Set<string>();
  let category = 0;
  for (const { label } of required) {
    if (label === undefined || session.categoryCount === undefined) continue;
    for (; !known.has(label) && category < session.categoryCount; category++) {
      budget.spend(1);
      known.add(session.label(category) ?? "");
    }
    if (known.has(label)) continue;
    const message = `The grammar has no phrase labelled ${quote(label)}.`;
    throw new HedgerowError("unknown-label", message, didYouMean(label, known));
  }
}

function checkSpan({ from, to }: Constraint, index: number, tokens: number): void {
  if (from <= to && to <= tokens) return;
  throw new HedgerowError(
    "bad-field",
    `Field "constraints.${index}" runs from token ${from} to ${to}, but the text has ${tokens}.`,
    "Positions count from 0; `from` may not be after `to`.",
  );
}

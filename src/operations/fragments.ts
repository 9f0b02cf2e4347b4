/** When nothing parses: the best sequence of phrases, with the words between them skipped. */
import type { Budget } from "../budget.ts";
import { chargeForShowing, derive } from "../forest/derivation.ts";
import type { Forest } from "../forest/forest.ts";
import { KBest } from "../forest/k-best.ts";
import { Order } from "../forest/order.ts";
import type { Search } from "../forest/search.ts";
import { NONE } from "../support/rows.ts";
import { SKIP_COST } from "../text/skips.ts";
import type { Session } from "./formalism.ts";
import { present } from "./present.ts";
import type { Parse, Repair } from "./replies.ts";

/** Less than a skipped word, so that even one word is worth a fragment; but fewer are better. */
const FRAGMENT_COST = SKIP_COST / 4;
const LABEL = "FRAGMENTS";

/** Undefined if no phrase was found at all. `failed` is the search that found no whole parse. */
export function findFragments(
  session: Session,
  failed: Search | undefined,
  budget: Budget,
): Parse | undefined {
  let parse: Parse | undefined;
  budget.attempt(() => {
    const { search = failed ?? session.search(), accepts } = session.fragments?.() ?? {};
    budget.attempt(() => {
      while (search.step());
    }, budget.left / 2);
    const { forest } = search;
    const isFragment = (node: number): boolean =>
      forest.category(node) >= 0 &&
      forest.earlier(node) === NONE &&
      forest.firstEdge(node) !== NONE &&
      (accepts?.(forest.category(node)) ?? session.label(forest.category(node)) !== undefined);
    chain(forest, isFragment, session, budget);
    parse = describe(forest, session, budget);
  });
  return parse;
}

/** Makes the root a chain over the tokens, each link a fragment or a skipped word. */
function chain(
  forest: Forest,
  isFragment: (node: number) => boolean,
  { lattice }: Session,
  budget: Budget,
): void {
  const phrases = forest.nodeCount;
  budget.spend(phrases / 2 + lattice.words.length);
  const links = [NONE, ...lattice.words.map(() => forest.addPartial())];
  for (let word = 0; word < lattice.words.length; word++) {
    forest.addEdge(links[word + 1]!, links[word]!, NONE, SKIP_COST);
  }
  for (let node = 0; node < phrases; node++) {
    if (!isFragment(node)) continue;
    budget.spend(3);
    const [start, end] = [forest.start(node), forest.end(node)];
    const [from, to] = lattice.tokenSpan(start, end);
    const whole = [start, end].every(
      (at) => lattice.tokenSpan(0, at)[1] === lattice.tokenSpan(at, at)[0],
    );
    if (from < to && whole) forest.addEdge(links[to]!, links[from]!, node, FRAGMENT_COST);
  }
  forest.replaceRoot(links.at(-1)!);
}

function describe(forest: Forest, session: Session, budget: Budget): Parse | undefined {
  const { lattice } = session;
  const best = new KBest(new Order(forest, budget), undefined, budget).get(0);
  const fragments: Parse[] = [];
  const skipped = new Set(lattice.words.keys());
  for (let link = best?.left; link !== undefined; link = link.left) {
    if (link.right === undefined) continue;
    const derivation = derive(forest, link.right, budget);
    chargeForShowing(derivation, budget);
    const [from, to] = lattice.tokenSpan(
      forest.start(link.right.node),
      forest.end(link.right.node),
    );
    for (let word = from; word < to; word++) skipped.delete(word);
    fragments.push(present(session, { derivation, weight: link.right.weight }));
  }
  if (fragments.length === 0) return undefined;
  fragments.reverse();
  const skips = [...skipped].map((word): Repair => ({
    type: "skip",
    ...lattice.token(word),
    cost: SKIP_COST,
  }));
  const parts = fragments.flatMap(({ meaning, tree: { spans } }) => {
    if (meaning === undefined) return [];
    const [from, to] = spans[0]!;
    return { ...meaning, start: lattice.token(from).start, end: lattice.token(to - 1).end };
  });
  return {
    weight: best!.weight,
    expression: `(${LABEL} ${fragments.map(({ expression }) => expression).join(" ")})`,
    tree: {
      label: LABEL,
      spans: [[0, lattice.words.length]],
      children: fragments.map(({ tree }) => tree),
    },
    ...(parts.length > 0 && { meaning: { parts } }),
    repairs: [...skips, ...fragments.flatMap(({ repairs = [] }) => repairs)].sort(
      (a, b) => a.start - b.start,
    ),
    fragments,
  };
}

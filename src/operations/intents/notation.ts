/** Intent grammars: lists and context come with the request, and a parse has a meaning. */
import type { Budget } from "../../budget.ts";
import type { Derivation } from "../../forest/derivation.ts";
import type { Prefixes } from "../../forest/prefixes.ts";
import { partName } from "../../tables/grammar.ts";
import { INTENTS_PART } from "../../tables/intents.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Session } from "../formalism.ts";
import type { Loaded, Notation } from "../pmcfg/notation.ts";
import type { Tree } from "../replies.ts";
import { treeOf } from "../tree.ts";
import { SlotCompleter } from "./completion.ts";
import { closedProductions } from "./context.ts";
import { contrast, describe } from "./describe.ts";
import { entryWording } from "./entry-wording.ts";
import { FillerPrefixes, fillersBegun, LONGEST_FILLER } from "./half-typed.ts";
import { MeaningIdentity } from "./identity.ts";
import { type IntentMeaning, Interpreter } from "./meaning.ts";
import { SlotRecogniser } from "./recognise.ts";
import { checkLists } from "./request-lists.ts";
import { SlotReviser } from "./revise.ts";
import { spellables } from "./spellables.ts";
import { tablesOf, Vocabulary } from "./vocabulary.ts";
import { EDIT_WEIGHT, SKIP_WEIGHT } from "./weights.ts";

export const intentNotation: Notation = {
  takesLists: true,
  wholeFragments: true,
  parts: ({ name }) => [partName(name, INTENTS_PART)],
  check: ({ request, grammar }) => checkLists(request.lists ?? {}, grammar.manifest),
  closed: (context, budget) => closedProductions(tablesOf(context), context.request, budget),
  reviser: (context, budget) => new SlotReviser(Vocabulary.of(context, budget), budget),

  recognisers(context, budget) {
    return [new SlotRecogniser(Vocabulary.of(context, budget), context.lexicon, budget).recognise];
  },

  repairs: (context, budget) => ({
    skipCost: SKIP_WEIGHT,
    editCost: EDIT_WEIGHT,
    entries: () => spellables(Vocabulary.of(context, budget).listings, budget),
  }),

  // The session has it, since working out an identity is charged to the budget.
  identity: () => undefined,

  present(context, lattice, derivation) {
    const { rules } = context;
    const tree = treeOf(derivation, lattice, ({ category }) => rules.treeLabel(category));
    tree.label ||= rules.names.get(derivation.category);
    const meaning = meaningOf(context, lattice, derivation);
    return { expression: brackets(tree), tree, meaning };
  },

  session,
};

function session(context: Loaded, lattice: Lattice, budget: Budget): Partial<Session> {
  const { lexicon, request } = context;
  const vocabulary = Vocabulary.of(context, budget);
  const { tables } = vocabulary;
  const identity = new MeaningIdentity(tables, lattice, request.context, budget);
  const wording = entryWording(context);
  const completer = new SlotCompleter(vocabulary, lattice.input, wording, budget);
  const halfTyped = lattice.words
    .slice(-LONGEST_FILLER)
    .filter(({ from }) => fillersBegun(vocabulary, lattice.input, from, budget).length > 0)
    .map(({ from }) => lattice.nodeAt(from));
  const prefixes = (): Prefixes =>
    new FillerPrefixes(halfTyped, vocabulary.filler, context, lattice, budget);
  return {
    ...(halfTyped.length > 0 && { prefixes }),
    identity,
    example: undefined,
    offer(terminal) {
      if (!lexicon.isOpen(terminal)) return lexicon.text(terminal);
      const slot = tables.slotOf(terminal);
      return slot && `{${slot.name}}`;
    },
    completeOpen: (terminal, from, limit) => completer.complete(terminal, from, limit),
    parts: (derivation) => meaningOf(context, lattice, derivation)?.parts ?? [],
    describe: (one) => describe(one, identity, wording, budget),
    contrast(options) {
      const meanings = options.map(({ whole }) => meaningOf(context, lattice, whole));
      return contrast(meanings, tables, lattice.input.text, wording);
    },
  };
}

function meaningOf(
  context: Loaded,
  lattice: Lattice,
  derivation: Derivation,
): IntentMeaning | undefined {
  return new Interpreter(tablesOf(context), lattice, context.request.context).meaningOf(derivation);
}

/** Such as `(HassTurnOn turn on the (name lamp))`. */
function brackets({ label, text, children }: Tree): string {
  if (text !== undefined) return text.replaceAll("(", "-LRB-").replaceAll(")", "-RRB-");
  return `(${[label, ...children.map(brackets)].join(" ")})`;
}

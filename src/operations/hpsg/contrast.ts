import type { WholeSigns } from "../../engines/hpsg/whole-signs.ts";
import type { Derivation } from "../../forest/derivation.ts";
import { append } from "../../support/lists.ts";
import type { Lattice } from "../../text/lattice.ts";
import type { Predicate } from "./mrs.ts";
import { meaningOf, offsetsOf } from "./present.ts";
import { isQuantifier, relationsAmong } from "./relations.ts";

const MOST_FACTS = 2;
const STEPS_PER_PREDICATE = 30;

/** Something that a reading says: that some words are a predicate, or fill one of its roles. */
interface Fact {
  /** Facts with the same subject are answers to the same question. */
  subject: string;
  key: string;
  text: string;
  predicates: Predicate[];
}

/** Labels a question's options by the predicates and arguments that each has and the others lack. */
export function contrast(
  options: { whole: Derivation; phrase: Derivation | undefined }[],
  lattice: Lattice,
  signs: WholeSigns,
): (string | undefined)[] {
  const facts = options.map(({ whole }) => factsOf(whole, lattice, signs));
  const holders = new Map<string, number>();
  const answers = new Map<string, string[]>();
  for (const { subject, key } of facts.flat()) {
    if (!holders.has(key)) append(answers, subject, key);
    holders.set(key, (holders.get(key) ?? 0) + 1);
  }
  const variety = ({ subject }: Fact): number => answers.get(subject)!.length;
  return options.map(({ whole, phrase = whole }, option) => {
    const { start, end } = offsetsOf(phrase, lattice);
    const isInside = (predicate: Predicate): boolean =>
      start <= predicate.start && predicate.end <= end;
    const telling = facts[option]!.filter(({ key }) => holders.get(key)! < options.length);
    // The options' best parses may also differ elsewhere, in ways that are not being asked about.
    const near = telling.filter(({ predicates }) => predicates.every(isInside));
    const candidates = near.length > 0 ? near : telling;
    const most = candidates.reduce((greatest, fact) => Math.max(greatest, variety(fact)), 0);
    const chosen = candidates.filter((fact) => variety(fact) === most).slice(0, MOST_FACTS);
    return chosen.map(({ text }) => text).join("; ") || undefined;
  });
}

function factsOf(derivation: Derivation, lattice: Lattice, whole: WholeSigns): Fact[] {
  const predicates = meaningOf(derivation, lattice, whole)?.predicates ?? [];
  whole.signs.budget.spend(predicates.length * STEPS_PER_PREDICATE);
  const words = ({ start, end }: Predicate): string => `“${lattice.input.text.slice(start, end)}”`;
  const senses = predicates
    .filter((one) => !isQuantifier(one))
    .map((one) => ({
      subject: `${one.start} ${one.end}`,
      key: keyOf(one),
      text: `${words(one)} is ${one.predicate}`,
      predicates: [one],
    }));
  const roles = relationsAmong(predicates)
    .filter(({ role }) => role !== "ARG0")
    .map(({ predicate, role, argument }) => ({
      subject: `${keyOf(predicate)} ${role}`,
      key: `${keyOf(predicate)} ${role} ${argument.start} ${argument.end}`,
      text: `${words(argument)} is ${role} of ${predicate.predicate}`,
      predicates: [predicate, argument],
    }));
  return [...senses, ...roles];
}

function keyOf({ predicate, start, end }: Predicate): string {
  return `${predicate} ${start} ${end}`;
}

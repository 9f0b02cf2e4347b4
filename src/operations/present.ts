import type { Derivation } from "../forest/derivation.ts";
import type { Lattice } from "../text/lattice.ts";
import type { Found } from "./find.ts";
import type { Session } from "./formalism.ts";
import type { Parse, Repair } from "./replies.ts";

/** A parse as a reply shows it. */
export function present(session: Session, { derivation, weight }: Found): Parse {
  const parse: Parse = { weight, ...session.present(derivation) };
  if (session.lattice.repaired) parse.repairs = repairsOf(derivation, session.lattice);
  return parse;
}

/** The words that a parse skipped or respelt, in text order. */
export function repairsOf(derivation: Derivation, lattice: Lattice): Repair[] {
  const repairs: Repair[] = [];
  const visit = ({ words, args }: Derivation): void => {
    for (const edge of words) {
      const { skipped = [], match, weight } = lattice.edges[edge]!;
      const cost = (weight - match.weight) / skipped.length;
      for (const word of skipped) repairs.push({ type: "skip", ...lattice.token(word), cost });
      if (match.respelt === undefined) continue;
      const text = lattice.textOf(edge);
      repairs.push({ type: "spelling", text, ...lattice.offsetsOf(edge), ...match.respelt });
    }
    for (const child of args) if (child !== undefined) visit(child);
  };
  visit(derivation);
  return repairs.sort((a, b) => a.start - b.start);
}

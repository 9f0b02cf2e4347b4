import { FAIL, type Structure } from "../../features/records.ts";
import type { Node } from "../../features/workspace.ts";
import type { Derivation } from "../../forest/derivation.ts";
import { NONE } from "../../support/rows.ts";
import { Tuples } from "../../support/tuples.ts";
import type { Signs } from "./signs.ts";

const STEPS_PER_LOOKUP = 2;
const STEPS_PER_RELATION = 1;
const BYTES_PER_SIGN = 400;
const BYTES_PER_RELATION = 80;

/** A sign with nothing restricted. */
export interface WholeSign {
  id: number;
  structure: Structure;
  /** Its predications, by their nodes' numbers in the structure. Its own have no source. */
  relations: Map<number, Source | undefined>;
}

/** Where a predication stands in one of a rule's daughters. */
interface Source {
  index: number;
  daughter: WholeSign;
  number: number;
}

/** Builds each whole sign once, however often it is checked and shown. */
export class WholeSigns {
  /** A sign's key is its rule or entry, extended by one daughter at a time. */
  private readonly keys: Tuples;
  /** Null is failure. */
  private readonly known: (WholeSign | null | undefined)[] = [];

  constructor(readonly signs: Signs) {
    this.keys = new Tuples(signs.budget);
  }

  /** What an entry is, or what a rule makes of these daughters. */
  build(category: number, daughters: readonly WholeSign[]): WholeSign | null {
    this.signs.budget.spend(STEPS_PER_LOOKUP);
    let id = this.keys.intern(NONE, category, 0, 0);
    for (const daughter of daughters) id = this.keys.intern(id, daughter.id, 0, 0);
    if (this.known[id] === undefined) this.known[id] = this.unify(id, category, daughters);
    return this.known[id]!;
  }

  /** A derivation's sign. Only a fragment can have none, since it is not checked as a parse is. */
  of({ category, args }: Derivation): WholeSign | null {
    const daughters = args.map((daughter) => this.of(daughter!));
    return daughters.every((sign) => sign !== null) ? this.build(category, daughters) : null;
  }

  /** The phrase or word that brought in the predication with this number in a phrase's sign. */
  originOf(number: number, sign: WholeSign, phrase: Derivation): Derivation {
    for (let source = sign.relations.get(number); source !== undefined;) {
      this.signs.budget.spend(1);
      phrase = phrase.args[source.index]!;
      source = source.daughter.relations.get(source.number);
    }
    return phrase;
  }

  private unify(id: number, category: number, daughters: readonly WholeSign[]): WholeSign | null {
    const { signs } = this;
    const { tables, unifier, budget } = signs;
    budget.claim(BYTES_PER_SIGN);
    const rule = tables.rules[category];
    const structures = daughters.map(({ structure }) => structure);
    const instance = rule
      ? signs.instantiate(rule, rule.structure, structures)
      : { mother: signs.open(tables.entries.whole[category - tables.rules.length]!), signs: [] };
    const structure = instance ? unifier.copy(instance.mother, tables.deleting) : FAIL;
    if (instance === undefined || structure === FAIL) return null;
    const sources = new Map<Node, Source>();
    daughters.forEach((daughter, index) => {
      budget.spend(daughter.relations.size * STEPS_PER_RELATION);
      for (const number of daughter.relations.keys()) {
        sources.set(unifier.identity(instance.signs[index]! + number), { index, daughter, number });
      }
    });
    const relations: WholeSign["relations"] = new Map();
    for (const relation of signs.relationsOf(instance.mother)) {
      relations.set(unifier.numberInCopy(relation), sources.get(relation));
    }
    budget.claim(relations.size * BYTES_PER_RELATION);
    return { id, structure, relations };
  }
}

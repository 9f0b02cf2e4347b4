import type { Predicate } from "./mrs.ts";

/** One predicate filling a role of another. */
export interface Relation {
  predicate: Predicate;
  role: string;
  argument: Predicate;
}

export function isQuantifier(predicate: Predicate): boolean {
  return "RSTR" in predicate.arguments;
}

/** A variable stands for the predicate whose `ARG0` it is, quantifiers aside. */
export function relationsAmong(predicates: readonly Predicate[]): Relation[] {
  const owners = new Map<string | undefined, Predicate>();
  for (const predicate of predicates.toReversed()) {
    if (!isQuantifier(predicate)) owners.set(predicate.arguments.ARG0, predicate);
  }
  return predicates.flatMap((predicate) =>
    Object.entries(predicate.arguments).flatMap(([role, variable]) => {
      const argument = owners.get(variable);
      return argument === undefined || argument === predicate ? [] : { predicate, role, argument };
    }),
  );
}

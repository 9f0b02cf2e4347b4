export type Binder = "lambda" | "all" | "exists";
export type Connective = "=" | "&" | "|" | "->" | "<->";

/**
 * A term of first-order logic with lambdas. A bound variable is a de Bruijn index, the number of
 * binders between it and its own, so substitution cannot capture it. A binder keeps the name it
 * was written with only as a wish for printing.
 */
export type Term =
  | { kind: "bound"; index: number }
  /** A constant or a free variable. */
  | { kind: "name"; name: string }
  /** `?x` or `@x`, which is filled when the rule is used. */
  | { kind: "slot"; name: string }
  | { kind: "binder"; binder: Binder; name: string; parts: Term[] }
  | { kind: "connective"; connective: Connective; parts: Term[] }
  | { kind: "not"; parts: Term[] }
  /** A function, then its one argument. */
  | { kind: "apply"; parts: Term[] };

/** Every occurrence of a subterm, in the order in which they are written. */
export function subterms(term: Term): Term[] {
  const found: Term[] = [];
  const pending = [term];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    found.push(next);
    if (!("parts" in next)) continue;
    for (let at = next.parts.length - 1; at >= 0; at--) pending.push(next.parts[at]!);
  }
  return found;
}

/** The feature variables of a term, each once, in the order in which they first appear. */
export function featureVariables(term: Term): string[] {
  const names = new Set<string>();
  for (const part of subterms(term)) {
    if (part.kind === "slot" && part.name.startsWith("?")) names.add(part.name);
  }
  return [...names];
}

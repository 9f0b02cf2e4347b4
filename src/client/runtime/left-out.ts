/** A lean runtime reached code that it was built without. The full one then starts afresh. */
export class LeftOut extends Error {}

/** Stands in for a function or class that `scripts/runtimes.mjs` leaves out. */
export function leftOut(): never {
  throw new LeftOut();
}

/**
 * V8 forgets the layout of a class when a full collection finds no instance of it, and throws away
 * all the code that it optimised for that layout. Between requests the parser has no instances. So a
 * Worker keeps those of its warm-up, which are small, and requests do not pay for compiling twice.
 */
const exemplars: object[] = [];
let collecting = false;

/**
 * Offers an object of a request, with all that it refers to. `test/worker/exemplars.test.ts` names the
 * classes that must call it.
 */
export function offerExemplar(object: object): void {
  if (collecting) exemplars.push(object);
}

/** Keeps for good whatever is offered while `work` runs. */
export function keepExemplars(work: () => void): void {
  collecting = true;
  try {
    work();
  } finally {
    collecting = false;
  }
}

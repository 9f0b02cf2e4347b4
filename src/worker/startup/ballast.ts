/**
 * A new isolate has little room before its first full garbage collection, which takes longer than a
 * request may. After a long warm-up, the tables of one large grammar would set it off. Holding a
 * buffer sets it off during startup instead, and V8 then allows more room.
 */
const BYTES = 8 * 1024 * 1024;

/** Not a local variable, which V8 would see that nothing reads. */
const held: ArrayBuffer[] = [];

export async function withBallast(work: () => Promise<void>): Promise<void> {
  held.push(new ArrayBuffer(BYTES));
  await work();
  held.pop();
}

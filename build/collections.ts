/** What the language's arrays, maps and sets lack. */

interface Cache<K, V> {
  has(key: K): boolean;
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The value under a key, which is made the first time that it is asked for. */
export function cached<K, V>(cache: Cache<K, V>, key: K, make: () => NoInfer<V>): V {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as V;
  const value = make();
  cache.set(key, value);
  return value;
}

export function addCount<K>(counts: Map<K, number>, key: K, amount = 1): void {
  counts.set(key, (counts.get(key) ?? 0) + amount);
}

/** Adds a value to a set, and says whether it was not there before. */
export function isNew<T>(seen: Set<T>, value: T): boolean {
  const { size } = seen;
  return seen.add(value).size > size;
}

export function times<T>(length: number, make: (n: number) => T): T[] {
  return Array.from({ length }, (_, n) => make(n));
}

/** One empty list for each of `count` things. */
export function emptyLists<T = number>(count: number): T[][] {
  return times(count, () => []);
}

/** The roots and all that they lead to, breadth first. */
export function reachable<T>(roots: Iterable<T>, next: (node: T) => Iterable<T>): Set<T> {
  const found = new Set(roots);
  // A set's iterator also visits what is added on the way.
  for (const node of found) for (const other of next(node)) found.add(other);
  return found;
}

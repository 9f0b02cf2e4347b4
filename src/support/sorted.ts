/** The first index from `from` up to `to` whose value is at least `least`, or else `to`. */
export function firstAtLeast(sorted: Int32Array, from: number, to: number, least: number): number {
  let low = from;
  let high = to;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (sorted[middle]! < least) low = middle + 1;
    else high = middle;
  }
  return low;
}

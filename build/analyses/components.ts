/** A graph's strongly connected components, each after all that it points to (Tarjan 1972). */
export function components(successors: readonly (readonly number[])[]): number[][] {
  const number = new Int32Array(successors.length);
  const low = new Float64Array(successors.length);
  const cursor = new Int32Array(successors.length);
  const open: number[] = [];
  const found: number[][] = [];
  let seen = 0;
  for (let root = 0; root < successors.length; root++) {
    const path = number[root] === 0 ? [root] : [];
    while (path.length > 0) {
      const node = path.at(-1)!;
      if (number[node] === 0) {
        number[node] = low[node] = ++seen;
        open.push(node);
      }
      const next = successors[node]![cursor[node]!];
      if (next === undefined) {
        path.pop();
        if (low[node] !== number[node]) continue;
        const component = open.splice(open.lastIndexOf(node));
        for (const member of component) low[member] = Infinity;
        found.push(component.reverse());
      } else if (number[next] === 0) {
        path.push(next);
      } else {
        low[node] = Math.min(low[node]!, low[next]!);
        cursor[node]!++;
      }
    }
  }
  return found;
}

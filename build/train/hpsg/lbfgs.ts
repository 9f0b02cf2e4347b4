/** A smooth function. It gives its value at `point`, and fills `gradient`. */
export type Objective = (point: Float64Array, gradient: Float64Array) => number;

export interface Stopping {
  iterations: number;
  /** Stop once an iteration gains less than this share of the value. */
  tolerance: number;
}

const HISTORY = 10;
/** Armijo's condition: a step must gain this share of what the slope promises. */
const SUFFICIENT_DECREASE = 1e-4;
const MOST_HALVINGS = 30;

interface Update {
  step: Float64Array;
  change: Float64Array;
  curvature: number;
}

/** Limited-memory BFGS (Nocedal 1980) with a backtracking line search. */
export function minimise(
  objective: Objective,
  start: Float64Array,
  { iterations, tolerance }: Stopping,
  onProgress?: (share: number) => void,
): Float64Array {
  let here = evaluate(objective, start);
  const history: Update[] = [];
  for (let iteration = 0; iteration < iterations; iteration++) {
    const next = searchLine(objective, here, descent(here.gradient, history));
    if (next === undefined) break;
    const step = plus(next.point, -1, here.point);
    const change = plus(next.gradient, -1, here.gradient);
    const curvature = dot(step, change);
    if (curvature > 0 && history.push({ step, change, curvature }) > HISTORY) history.shift();
    const gain = here.value - next.value;
    here = next;
    onProgress?.((iteration + 1) / iterations);
    if (gain <= tolerance * Math.abs(here.value)) break;
  }
  return here.point;
}

interface Evaluated {
  point: Float64Array;
  value: number;
  gradient: Float64Array;
}

function evaluate(objective: Objective, point: Float64Array): Evaluated {
  const gradient = new Float64Array(point.length);
  return { point, value: objective(point, gradient), gradient };
}

/** The two-loop recursion: minus the gradient, times an estimate of the inverse Hessian. */
function descent(gradient: Float64Array, history: Update[]): Float64Array {
  let direction = gradient;
  const shares = history.toReversed().map(({ step, change, curvature }) => {
    const share = dot(step, direction) / curvature;
    direction = plus(direction, -share, change);
    return share;
  });
  const last = history.at(-1);
  const scale = last
    ? last.curvature / dot(last.change, last.change)
    : 1 / Math.max(1, Math.sqrt(dot(gradient, gradient)));
  direction = direction.map((value) => value * scale);
  for (const { step, change, curvature } of history) {
    direction = plus(direction, shares.pop()! - dot(change, direction) / curvature, step);
  }
  return direction.map((value) => -value);
}

function searchLine(
  objective: Objective,
  from: Evaluated,
  direction: Float64Array,
): Evaluated | undefined {
  const slope = dot(from.gradient, direction);
  if (!(slope < 0)) return undefined;
  for (let halvings = 0; halvings < MOST_HALVINGS; halvings++) {
    const length = 2 ** -halvings;
    const next = evaluate(objective, plus(from.point, length, direction));
    if (next.value <= from.value + SUFFICIENT_DECREASE * length * slope) return next;
  }
  return undefined;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let n = 0; n < a.length; n++) sum += a[n]! * b[n]!;
  return sum;
}

/** a + factor × b. */
function plus(a: Float64Array, factor: number, b: Float64Array): Float64Array {
  const sum = new Float64Array(a.length);
  for (let n = 0; n < a.length; n++) sum[n] = a[n]! + factor * b[n]!;
  return sum;
}

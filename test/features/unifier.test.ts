import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { QuickCheckChooser } from "../../build/analyses/quick-check.ts";
import { StructurePacker } from "../../build/tables/structures.ts";
import { writeEnvelope } from "../../build/tables/write-envelope.ts";
import { Budget } from "../../src/budget.ts";
import { AT_ROOT, EVERYWHERE } from "../../src/features/copier.ts";
import { FixedStructures } from "../../src/features/fixed.ts";
import { QuickCheck } from "../../src/features/quick-check.ts";
import { FAIL, leaf } from "../../src/features/records.ts";
import { Unifier } from "../../src/features/unifier.ts";
import { readEnvelope } from "../../src/tables/envelope.ts";
import { Part } from "../../src/tables/part.ts";

const [TOP, COMPLEX, A, B] = [0, 1, 2, 3];
const untyped = {
  meet: (a, b) => (a === TOP ? b : b === TOP ? a : FAIL),
  constraint: () => FAIL,
  isAtom: (type) => type > COMPLEX,
};
const newUnifier = (fixed?) => new Unifier(untyped, new Budget(Infinity, 2 ** 28), fixed);

/** Stores a graph written as atoms, "?variables" and arrays indexed by feature. */
function store(unifier, graph) {
  const nodes = new Map();
  const build = (value) => {
    if (typeof value === "number") return unifier.create(value);
    if (!nodes.has(value)) {
      const arcs = [...value].flatMap((inner, feature) =>
        typeof value === "string" || inner === undefined ? [] : [[feature, build(inner)]],
      );
      nodes.set(value, unifier.create(typeof value === "string" ? TOP : COMPLEX, arcs));
    }
    return nodes.get(value);
  };
  unifier.begin();
  return unifier.copy(build(graph));
}

function unify(unifier, left, right) {
  unifier.begin();
  const root = unifier.open(left);
  return unifier.unify(root, unifier.open(right)) ? unifier.copy(root) : FAIL;
}

/** Textbook destructive unification, which shares no code with the real one. */
function naiveUnify(left, right) {
  const instance = (value, variables) => {
    if (typeof value === "number") return { type: value, arcs: [] };
    if (typeof value === "string") return (variables[value] ??= { type: TOP, arcs: [] });
    return { type: COMPLEX, arcs: value.map((inner) => inner && instance(inner, variables)) };
  };
  const find = (node) => (node.forward ? find(node.forward) : node);
  const merge = (x, y) => {
    const [a, b] = [find(x), find(y)];
    if (a === b) return true;
    if (a.type !== b.type && a.type !== TOP && b.type !== TOP) return false;
    b.forward = a;
    a.type ||= b.type;
    return b.arcs.every((inner, n) => !inner || merge((find(a).arcs[n] ??= inner), inner));
  };
  const cycle = new Error("the result contains itself");
  let variables = 0;
  const read = (node, above) => {
    const own = find(node);
    if (above.includes(own)) throw cycle;
    if (own.type > COMPLEX) return own.type;
    if (own.type === TOP) return (own.read ??= `?${variables++}`);
    return (own.read ??= own.arcs.map((inner) => inner && read(inner, [...above, own])));
  };
  const root = instance(left, {});
  try {
    return merge(root, instance(right, {})) ? read(root, []) : undefined;
  } catch (error) {
    if (error !== cycle) throw error;
    return undefined;
  }
}

const { graph } = fc.letrec((tie) => ({
  graph: fc.array(fc.option(tie("value"), { nil: undefined, freq: 3 }), { maxLength: 4 }),
  value: fc.oneof({ maxDepth: 3 }, fc.constantFrom("?x", "?y", "?z", "?x", A, B), tie("graph")),
}));

describe("unification", () => {
  test("agrees with the textbook algorithm, cycles included", () => {
    const unifier = newUnifier();
    fc.assert(
      fc.property(graph, graph, (left, right) => {
        const expected = naiveUnify(left, right);
        const result = unify(unifier, store(unifier, left), store(unifier, right));
        expect(result).toBe(expected === undefined ? FAIL : store(unifier, expected));
      }),
      { numRuns: 3000 },
    );
  });

  test("reentrancy makes structures differ, except between atoms", () => {
    const unifier = newUnifier();
    const shared = store(unifier, ["?x", "?x"]);
    expect(shared).not.toBe(store(unifier, ["?x", "?y"]));
    expect(unify(unifier, shared, store(unifier, [A]))).toBe(store(unifier, [A, A]));
  });

  test("two instances of one structure share no node", () => {
    const unifier = newUnifier();
    const word = store(unifier, ["?x", "?x"]);
    const rule = store(unifier, [[A], [B]]);
    unifier.begin();
    const root = unifier.open(rule);
    expect(unifier.unify(unifier.follow(root, 0), unifier.open(word))).toBe(true);
    expect(unifier.unify(unifier.follow(root, 1), unifier.open(word))).toBe(true);
  });

  test("a restrictor drops features at the root, or everywhere", () => {
    const unifier = newUnifier();
    const whole = store(unifier, [A, A, [B, B, B]]);
    unifier.begin();
    const restricted = unifier.copy(unifier.open(whole), Uint8Array.of(AT_ROOT, EVERYWHERE));
    expect(restricted).toBe(store(unifier, [undefined, undefined, [B, undefined, B]]));
  });

  test("depth does not overflow the stack", () => {
    const unifier = newUnifier();
    const chain = (end) => {
      unifier.begin();
      let node = unifier.create(end);
      for (let n = 0; n < 100_000; n++) node = unifier.create(COMPLEX, [[0, node]]);
      return unifier.copy(node);
    };
    expect(unify(unifier, chain(TOP), chain(A))).toBe(chain(A));
  });
});

describe("structures in tables", () => {
  const example = [["?x", A], "?x"];
  function load(damage = (_columns) => {}) {
    const builder = newUnifier();
    const packer = new StructurePacker(builder.store);
    const columns = { all: packer.column([store(builder, example), leaf(A)]), ...packer.columns() };
    damage(columns);
    const part = new Part(readEnvelope(writeEnvelope({ meta: {}, columns }).bytes, "t"), "t");
    const fixed = new FixedStructures(part, 4, 4);
    return { fixed, all: fixed.column("all") };
  }

  test("equal those built during a request", () => {
    const { fixed, all } = load();
    expect(store(newUnifier(fixed), example)).toBe(all[0]);
  });

  test("are refused if any cell is out of range", () => {
    for (let cell = 0; cell < load().fixed.cells.length; cell++) {
      expect(() => load(({ structures }) => (structures[cell] = 4001))).toThrow(/malformed/);
    }
  });
});

test("the quick check rejects the clashes it was shown, and nothing that unifies", () => {
  const unifier = newUnifier();
  const samples = fc.sample(graph, { numRuns: 40, seed: 1 }).map((one) => store(unifier, one));
  samples.push(store(unifier, [[A]]), store(unifier, [[B]]));
  const chooser = new QuickCheckChooser(unifier);
  unifier.begin();
  for (const a of samples)
    for (const b of samples) chooser.sample(unifier.open(a), unifier.open(b));
  const check = new QuickCheck(chooser.choose(8), unifier);
  const vectors = samples.map((sample) => check.vector(unifier.open(sample)));
  expect(check.compatible(vectors.at(-1), vectors.at(-2))).toBe(false);
  for (const [i, a] of samples.entries()) {
    for (const [j, b] of samples.entries()) {
      if (!check.compatible(vectors[i], vectors[j])) expect(unify(unifier, a, b)).toBe(FAIL);
    }
  }
});

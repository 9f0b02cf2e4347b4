/** Seeded grammars shaped like those read off a treebank, and sentences drawn from them. */
import { Random } from "../../bench/fuzz/random.ts";

const TAGS = Array.from({ length: 20 }, (_, n) => `t${n}`);
const PHRASES = ["ROOT", ...Array.from({ length: 15 }, (_, n) => `P${n}`)];
/** Phrases of two stretches. */
const GAPPED = ["G0_2", "G1_2", "G2_2"];
const RULES_PER_PHRASE = 40;
const MOST_DEPTH = 12;

interface Rule {
  children: string[];
  /** For each stretch, the children whose next stretches make it up. */
  yields: number[][];
  count: number;
}

export class GeneratedGrammar {
  private readonly random: Random;
  private readonly rules = new Map<string, Rule[]>();

  constructor(private readonly kind: "context-free" | "discontinuous") {
    this.random = new Random(kind);
    for (const label of kind === "discontinuous" ? [...PHRASES, ...GAPPED] : PHRASES) {
      const shapes = new Map<string, Rule>();
      while (shapes.size < RULES_PER_PHRASE) {
        const shape = this.drawShape(label);
        const key = JSON.stringify(shape);
        // Zipf's law.
        const count = Math.round(400 / (shapes.size + 1));
        if (!shapes.has(key)) shapes.set(key, { ...shape, count });
      }
      this.rules.set(label, [...shapes.values()]);
    }
  }

  get files() {
    const rules = [...this.rules].flatMap(([label, own]) =>
      own.map(({ children, yields, count }) => {
        const stretches = yields.map((stretch) => stretch.join(" ")).join(",");
        return [label, ...children, stretches, count].join("\t");
      }),
    );
    return {
      "generated.nrules": rules.join("\n"),
      "generated.lex": TAGS.map((tag) => `${tag}\t${tag} 1`).join("\n"),
    };
  }

  sentence(length: number) {
    for (;;) {
      const words = this.derive("ROOT", 0)?.[0];
      if (words?.length === length) return words.join(" ");
    }
  }

  private drawShape(label: string) {
    const { random } = this;
    const gapped = GAPPED.includes(label);
    const children = Array.from({ length: random.pick([1, 2, 2, 2, 3, 3, 4]) }, () =>
      random.chance(0.62) ? this.common(TAGS) : this.common(PHRASES.slice(1)),
    );
    const order = [...children.keys()];
    if (gapped) {
      return { children: [...children, this.common(TAGS)], yields: [order, [order.length]] };
    }
    if (this.kind === "discontinuous" && random.chance(0.12)) {
      const wrapped = [0, ...order.map((child) => child + 1), 0];
      return { children: [random.pick(GAPPED), ...children], yields: [wrapped] };
    }
    return { children, yields: [order] };
  }

  /** The earlier a label, the likelier. */
  private common(labels: string[]) {
    return labels[this.random.below(1 + this.random.below(labels.length))];
  }

  /** The stretches of a random tree, unless it grows too deep. */
  private derive(label: string, depth: number): string[][] | undefined {
    const rules = this.rules.get(label);
    if (rules === undefined) return [[label]];
    if (depth > MOST_DEPTH) return undefined;
    let ticket = this.random.below(rules.reduce((sum, { count }) => sum + count, 0));
    const { children, yields } = rules.find(({ count }) => (ticket -= count) < 0);
    const parts = [];
    for (const child of children) {
      parts.push(this.derive(child, depth + 1));
      if (parts.at(-1) === undefined) return undefined;
    }
    return yields.map((stretch) => stretch.flatMap((child) => parts[child].shift()));
  }
}

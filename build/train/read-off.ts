/** Counts the rules and words of trees: a PCFG, or a PMCFG where phrases have gaps. */
import { addCount, cached, times } from "../collections.ts";
import { headOf } from "../treebank/heads.ts";
import {
  type Analysis,
  arrange,
  isTag,
  type Phrase,
  phrasesIn,
  ROOT,
  type Spans,
} from "../treebank/tree.ts";
import { headClass, marksOf } from "./annotate.ts";

export const BINARIZATIONS = ["head-outward", "left-to-right", "none"] as const;

export interface Markovization {
  binarize: (typeof BINARIZATIONS)[number];
  /** How many of the children still to come a binarized node remembers. */
  horizontal: number;
  /** How many labels a phrase's name holds: 1 is its own, 2 adds its parent's, and so on. */
  vertical: number;
  /** The textbook grammar: no marks, no backing off, and no rules of last resort. */
  plain: boolean;
}

/** A binarized node that is seen less often than this remembers fewer children. */
const LEAST_USES = 20;
const PIECE = `${ROOT}|<piece>`;
const PIECES = `${ROOT}|<pieces>`;
const LAST_RESORT_COUNT = 1e-6;

/** A child in a rule: its category, its plain label, and the stretches that it covers. */
interface Child {
  name: string;
  label: string;
  spans: Spans;
}

type Counter = Map<string, number>;

export class RuleCounts {
  /** By word, then by tag. */
  readonly words = new Map<string, Counter>();
  /** By the rule's line in an `.nrules` file, up to the count. */
  private readonly seen: Counter = new Map();
  /** How often each tag and each phrase without gaps was seen. */
  private readonly wholePhrases: Counter = new Map();
  /** For each binarized node, its names as it remembers 0, 1, 2 … children, and their uses. */
  private readonly namesOf = new Map<string, string[]>();
  private readonly uses: Counter = new Map();

  constructor(private readonly markov: Markovization) {}

  add({ tree, words }: Analysis): void {
    this.addNode(tree, [], words);
  }

  /** Counts by each rule's line in an `.nrules` file. */
  rules(): Counter {
    if (this.markov.plain) return this.seen;
    const rules: Counter = new Map();
    for (const [rule, count] of this.seen) {
      const cells = rule.split("\t").map((cell) => this.backOff(cell));
      addCount(rules, cells.join("\t"), count);
    }
    return new Map([...rules, ...this.lastResort()]);
  }

  private backOff(name: string): string {
    const names = this.namesOf.get(name) ?? [name];
    return (
      names.findLast((candidate) => (this.uses.get(candidate) ?? 0) >= LEAST_USES) ?? names[0]!
    );
  }

  /**
   * Rules by which any run of phrases is a sentence, so improbable that they are used only where
   * nothing else fits. With them a grammar for open text has a parse for all of it.
   */
  private *lastResort(): Generator<[string, number]> {
    yield [`${ROOT}\t${PIECES}\t0`, LAST_RESORT_COUNT];
    yield [`${PIECES}\t${PIECE}\t${PIECES}\t0 1`, 1];
    yield [`${PIECES}\t${PIECE}\t0`, 1];
    for (const [name, count] of this.wholePhrases) yield [`${PIECE}\t${name}\t0`, count];
  }

  private addNode(node: Phrase, ancestors: Phrase[], words: string[]): Child {
    const { label } = node;
    const { plain, vertical } = this.markov;
    const marks = plain ? [] : marksOf(node, ancestors, words);
    if (isTag(node)) {
      const [position] = node.children;
      const name = label + annotation(marks);
      const tags = cached(this.words, words[position]!, () => new Map());
      addCount(tags, name);
      return { name, label, spans: [[position, position + 1]] };
    }
    const below = [node, ...ancestors];
    const children = phrasesIn(node).map((child) => this.addNode(child, below, words));
    for (const { name, spans } of children) {
      if (spans.length === 1) addCount(this.wholePhrases, name);
    }
    const above = ancestors.slice(0, vertical - 1).map((ancestor) => ancestor.label);
    // The middle of a phrase depends little on its parent, and counts go further without it.
    const top = this.binarize(node, children, annotation(plain ? above : marks), words);
    return this.addRule(label + annotation([...above, ...marks]), label, top);
  }

  /** Counts the rules of the nodes that binarization adds, and returns what the phrase then holds. */
  private binarize(node: Phrase, children: Child[], suffix: string, words: string[]): Child[] {
    const { binarize, horizontal, plain } = this.markov;
    if (binarize === "none" || children.length <= 2) return children;
    // Children are split off from the left up to the head, and then from the right.
    const head = binarize === "head-outward" ? headOf(node, words) : children.length - 1;
    const order = [...children.slice(0, head), ...children.slice(head).reverse()];
    const headLabel = plain ? children[head]!.label : headClass(children[head]!.label);
    const stemAt = (next: number, remembered: number): string => {
      const coming = order.slice(next, next + remembered).map(({ label }) => label);
      const context =
        binarize === "head-outward" ? aroundHead(coming, headLabel, next < head) : coming;
      return `${node.label}|<${context.join()}>${suffix}`;
    };

    let rest = order.at(-1)!;
    for (let next = order.length - 2; next > 0; next--) {
      const longest = Math.min(horizontal, order.length - next);
      rest = this.addRule(stemAt(next, longest), node.label, inOrder(order[next]!, rest));
      if (plain) continue;
      const { name, spans } = rest;
      const names = cached(this.namesOf, name, () =>
        times(longest + 1, (remembered) => withFanOut(stemAt(next, remembered), spans)),
      );
      for (const used of names) addCount(this.uses, used);
    }
    return inOrder(order[0]!, rest);
  }

  private addRule(stem: string, label: string, children: Child[]): Child {
    const { spans, yields } = arrange(children);
    const name = withFanOut(stem, spans);
    const yieldFunction = yields.map((stretch) => stretch.join(" ")).join();
    addCount(this.seen, [name, ...children.map((child) => child.name), yieldFunction].join("\t"));
    return { name, label, spans };
  }
}

/** `JJ,..,*NN` has an adjective and maybe more to come before its head; `*VB,..,PP` a phrase after. */
function aroundHead(coming: string[], head: string, onLeft: boolean): string[] {
  return onLeft ? [...coming, "..", `*${head}`] : [`*${head}`, "..", ...coming.toReversed()];
}

function annotation(marks: string[]): string {
  return marks.length > 0 ? `^<${marks.join()}>` : "";
}

function withFanOut(stem: string, spans: Spans): string {
  return spans.length > 1 ? `${stem}_${spans.length}` : stem;
}

function inOrder(a: Child, b: Child): Child[] {
  return a.spans[0]![0] < b.spans[0]![0] ? [a, b] : [b, a];
}

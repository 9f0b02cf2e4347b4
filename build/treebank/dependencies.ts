/**
 * Dependency trees as phrase trees, and back. Each word becomes a phrase that is labelled with its
 * relation and holds its tag and its dependents: `(root (nsubj (NOUN owls)) (VERB hoot))`.
 * Nothing is lost, and where arcs cross, a phrase has a gap.
 */
import { headOf } from "./heads.ts";
import { linkNodes } from "./reader.ts";
import { type Analysis, type DependencyWord, isTag, type Phrase, tagsOf } from "./tree.ts";

export const NO_VALUE = "_";

export function phrasesOfDependencies(words: DependencyWord[], offsets: number[]): Phrase {
  const nodes = words.map(({ upos, xpos, head, relation }, position) => {
    const tag = { label: upos === NO_VALUE ? xpos : upos, role: "hd", children: [position] };
    return {
      id: String(position + 1),
      phrase: { label: relation, children: [tag] },
      parent: head < 0 ? undefined : String(head + 1),
      offset: offsets[position]!,
    };
  });
  return linkNodes(nodes);
}

/** A word depends on the head of the phrase around its own largest phrase, which names the arc. */
export function dependenciesOf(analysis: Analysis): DependencyWord[] {
  if (analysis.dependencies) return analysis.dependencies;
  const tags = tagsOf(analysis);
  const words = analysis.words.map((form, position) => {
    const blanks = { lemma: NO_VALUE, xpos: NO_VALUE, features: NO_VALUE };
    return { ...blanks, form, upos: tags[position] ?? NO_VALUE, head: -1, relation: "root" };
  });

  /** Links the words of a node, and returns the one that heads them, if it has any. */
  const link = (node: Phrase | number): number | undefined => {
    if (typeof node === "number") return node;
    const heads = node.children.map(link);
    const head = heads[headOf(node, analysis.words)] ?? heads.find((word) => word !== undefined);
    node.children.forEach((child, n) => {
      const word = heads[n];
      if (word === undefined || word === head) return;
      const relation = typeof child === "number" || isTag(child) ? "dep" : child.label;
      Object.assign(words[word]!, { head, relation });
    });
    return head;
  };
  link(analysis.tree);
  return words;
}

/** A reply's parse as a treebank's tree, to be scored or written out. */
import type { Parse, Tree } from "../../src/operations/replies.ts";
import { times } from "../collections.ts";
import { dependenciesOf } from "./dependencies.ts";
import { type Analysis, type Phrase, ROOT, sortChildren } from "./tree.ts";

/** `words` are the reply's tokens. Any that the tree lacks, as skipped ones, hang from its root. */
export function analysisOfParse({ tree, dependencies }: Parse, words: string[]): Analysis {
  const unplaced = new Set(words.keys());
  const convert = ({ label, spans, children, text }: Tree): (Phrase | number)[] => {
    if (text === undefined || children.length > 0) {
      return [{ label, children: children.flatMap(convert) }];
    }
    const [from, to] = spans[0]!;
    // A terminal may cover several tokens, or share one with its neighbour.
    return times(to - from, (n) => from + n).filter((word) => unplaced.delete(word));
  };
  const children = convert(tree);
  const root = typeof children[0] === "object" ? children[0] : { label: ROOT, children };
  for (const word of unplaced) root.children.push(word);
  sortChildren(root);
  if (dependencies === undefined) return { words, tree: root };
  const arcs = dependenciesOf({ words, tree: root });
  for (const { dependent, head, label } of dependencies) {
    Object.assign(arcs[dependent]!, { head: head ?? -1, relation: label });
  }
  return { words, tree: root, dependencies: arcs };
}

/** What stands in a file of parses for a sentence that has none, to keep it in step with its input. */
export function noParse(words: string[]): Analysis {
  const children = words.map((_, position) => ({ label: "X", children: [position] }));
  return { words, tree: { label: ROOT, children: [{ label: "NOPARSE", children }] } };
}

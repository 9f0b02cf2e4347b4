/**
 * Marks that split a treebank's labels where they hide a difference in behaviour, after Klein and
 * Manning 2003, "Accurate Unlexicalized Parsing". Each was kept for its gain on held-out trees.
 * Those that name Penn labels do nothing to other treebanks.
 */
import { headOf } from "../treebank/heads.ts";
import { isTag, type Phrase, phrasesIn } from "../treebank/tree.ts";

const PREPOSITION = /^(?:IN|TO|prep)$/;
const STANDS_ALONE = /^(?:DT|RB)$/;
const FINITE_VERB = /^(?:VBD|VBP|VBZ|MD)$/;
const OTHER_VERB = /^(?:VB|VBG|VBN|TO)$/;

/** `ancestors` starts with the node's parent. */
export function marksOf(node: Phrase, ancestors: Phrase[], words: string[]): string[] {
  const [parent, grandparent] = ancestors;
  if (parent === undefined) return [];
  return isTag(node) ? tagMarks(node, parent, grandparent) : phraseMarks(node, words);
}

/** With its parent's label on the tag, the lexicon learns which words stand in which phrases. */
function tagMarks({ label }: Phrase, parent: Phrase, grandparent: Phrase | undefined): string[] {
  const marks = [parent.label];
  // "of" goes with nouns, and "into" with verbs.
  if (PREPOSITION.test(label) && grandparent) marks.push(grandparent.label);
  if (STANDS_ALONE.test(label) && parent.children.length === 1) marks.push("alone");
  return marks;
}

function phraseMarks(node: Phrase, words: string[]): string[] {
  const { label, children } = node;
  const marks: string[] = [];
  if (label === "VP") {
    const head = headTag(node, words);
    if (FINITE_VERB.test(head)) marks.push("finite");
    else if (OTHER_VERB.test(head)) marks.push(head);
  }
  if (children.length === 1 && !isTag(children[0]!)) marks.push("unary");
  if (label === "NP" && children.every(isTag)) marks.push("base");
  if (label === "NP" && phrasesIn(node).at(-1)!.label === "POS") marks.push("possessive");
  return marks;
}

function headTag(node: Phrase, words: string[]): string {
  return isTag(node) ? node.label : headTag(phrasesIn(node)[headOf(node, words)]!, words);
}

/** What binarization remembers of a head: number, tense and degree do not change its company. */
export function headClass(label: string): string {
  return /^(?:NN|VB|JJ)/.exec(label)?.[0] ?? label;
}

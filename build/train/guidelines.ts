/**
 * Transformation guidelines (Horák, Kadlec and Smrž, section 2), which turn a dependency tree into
 * pruning constraints: each says which phrase a word with some function makes with its dependents.
 */
import { quote } from "../../src/errors.ts";
import { LIMITS } from "../../src/limits.ts";
import type { Constraint } from "../../src/operations/requests.ts";
import { emptyLists } from "../collections.ts";
import { Diagnostics, type Place, refusal } from "../diagnostics.ts";
import { SOURCE_LIMITS } from "../limits.ts";
import { type Cell, cellsOf } from "../readers/rules/columns.ts";
import { SourceFile } from "../source-file.ts";
import {
  type DependencyWord,
  isPunctuation,
  type Sentence,
  universalRelation,
} from "../treebank/tree.ts";

const ANY = "*";
/** As a category: the word makes no constraint, whatever later guidelines say. */
const NOTHING = "-";

export interface Guideline {
  relation: string;
  category: string;
  tag?: RegExp;
  word?: RegExp;
  place: Place;
}

/** A line is a function, a category and, if wanted, a tag pattern and a word pattern. */
export function readGuidelines(path: string): Guideline[] {
  const file = SourceFile.read(path);
  const diagnostics = new Diagnostics();
  const pattern = (cell: Cell | undefined, flags: string): RegExp | undefined =>
    cell && readPattern(cell.text, flags, file.place(cell.offset), diagnostics);

  const guidelines: Guideline[] = [];
  for (const line of file.lines()) {
    const text = line.text.replace(/(?:^\s*#|\s#\s).*/, "");
    const [relation, category, tag, word, extra] = cellsOf({ ...line, text });
    if (relation === undefined) continue;
    if (category === undefined || extra !== undefined) {
      const hint = "The columns are function, category, tag pattern and word pattern.";
      const place = file.place((extra ?? relation).offset);
      diagnostics.error("bad-guideline", place, "a guideline has two to four columns", hint);
      continue;
    }
    const patterns = { tag: pattern(tag, "u"), word: pattern(word, "iu") };
    const place = file.place(category.offset);
    guidelines.push({ relation: relation.text, category: category.text, ...patterns, place });
  }
  if (guidelines.length === 0 && !diagnostics.failed) {
    diagnostics.error("bad-guideline", { file: path }, "this file holds no guidelines");
  }
  diagnostics.stopOnError();
  return guidelines;
}

/** Undefined where anything fits, and after a mistake. */
function readPattern(
  text: string,
  flags: string,
  place: Place,
  diagnostics: Diagnostics,
): RegExp | undefined {
  if (text === ANY) return undefined;
  if (text.length > SOURCE_LIMITS.patternLength) {
    const message = `a pattern may have ${SOURCE_LIMITS.patternLength} characters`;
    diagnostics.error("too-large", place, message, "Give it several lines.");
    return undefined;
  }
  try {
    return new RegExp(`^(?:${text})$`, flags);
  } catch {
    const hint = 'Write "*" alone for anything, and "N.*" for whatever starts with N.';
    diagnostics.error("bad-guideline", place, `${quote(text)} is not a regular expression`, hint);
    return undefined;
  }
}

/** The guidelines that name a category outside these. */
export function strayGuidelines(guidelines: Guideline[], labels: Set<string>): Guideline[] {
  return guidelines.filter(
    ({ category }) => ![ANY, NOTHING].includes(category) && !labels.has(category),
  );
}

/**
 * For each word, the first guideline that fits it asks for a phrase over its subtree, less any
 * punctuation at the ends. A subtree with a gap asks for nothing. Where there are more constraints
 * than a request may have, the widest are kept, since they prune the most.
 */
export function constraintsOf(sentence: Sentence, guidelines: Guideline[]): Constraint[] {
  const { dependencies, words, place, id } = sentence;
  if (dependencies === undefined) {
    const message = `sentence ${id} is a phrase tree, and guidelines need dependencies`;
    throw refusal("bad-treebank", place, message);
  }
  const constraints = subtreesOf(dependencies).flatMap((subtree, position): Constraint[] => {
    const category = guidelines.find((guideline) =>
      fits(guideline, dependencies[position]!),
    )?.category;
    if (category === undefined || category === NOTHING) return [];
    const counts = (word: number): boolean => word === position || !isPunctuation(words[word]!);
    const kept = subtree.slice(subtree.findIndex(counts), subtree.findLastIndex(counts) + 1);
    const [from, to] = [kept[0]!, kept.at(-1)! + 1];
    if (to - from > kept.length) return [];
    return [category === ANY ? { from, to } : { from, to, label: category }];
  });
  const widest = constraints
    .sort((a, b) => b.to - b.from - (a.to - a.from))
    .slice(0, LIMITS.constraints);
  return widest.sort((a, b) => a.from - b.from || b.to - a.to);
}

function fits(
  guideline: Guideline,
  { relation, upos, xpos, form, lemma }: DependencyWord,
): boolean {
  const { tag, word } = guideline;
  return (
    [ANY, relation, universalRelation(relation)].includes(guideline.relation) &&
    (tag === undefined || tag.test(upos) || tag.test(xpos)) &&
    (word === undefined || word.test(form) || word.test(lemma))
  );
}

/** For each word, its own position and those of all below it, in order. */
function subtreesOf(words: DependencyWord[]): number[][] {
  const subtrees = emptyLists(words.length);
  for (const position of words.keys()) {
    for (let above = position; above >= 0; above = words[above]!.head) {
      subtrees[above]!.push(position);
    }
  }
  return subtrees;
}

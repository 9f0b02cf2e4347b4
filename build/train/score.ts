/** Labelled brackets by EVALB's conventions, with gaps allowed, and attachment scores. */
import { addCount } from "../collections.ts";
import {
  type Analysis,
  type DependencyWord,
  isTag,
  nodesOf,
  positionsOf,
  tagsOf,
  universalRelation,
} from "../treebank/tree.ts";

/** The punctuation tags of the Penn, NeGra, Alpino and Universal Dependencies treebanks. */
const PUNCTUATION_TAGS = new Set([
  ...", : . `` ''".split(" "),
  ..."$, $. $( $[ $*LRB* punct PUNCT let let() LET LET()".split(" "),
]);
/** Marks that are ignored under any tag, as by disco-dop's evaluator. */
const PUNCTUATION_WORD = /^(?:[,:;"()/&$«»-]|[.!?]{1,3}|['`]{1,2})$/;
const SAME_LABELS = new Map([["PRT", "ADVP"]]);

export function percent(part: number, whole: number): number {
  return whole === 0 ? 0 : Math.round((10_000 * part) / whole) / 100;
}

export class BracketScore {
  private gold = 0;
  private found = 0;
  private right = 0;
  private sentences = 0;
  private exact = 0;

  /** A sentence with no parse counts as one with no brackets. */
  add(gold: Analysis, parse: Analysis | undefined): void {
    const tags = tagsOf(gold);
    const counted = gold.words.map(
      (word, n) => !PUNCTUATION_TAGS.has(tags[n]!) && !PUNCTUATION_WORD.test(word),
    );
    const wanted = bracketsOf(gold, counted);
    const found = parse ? bracketsOf(parse, counted) : [];
    const right = sharedCount(wanted, found);
    this.gold += wanted.length;
    this.found += found.length;
    this.right += right;
    this.sentences++;
    if (right === wanted.length && right === found.length) this.exact++;
  }

  get result(): { precision: number; recall: number; f1: number; exactMatch: number } {
    return {
      precision: percent(this.right, this.found),
      recall: percent(this.right, this.gold),
      f1: percent(2 * this.right, this.gold + this.found),
      exactMatch: percent(this.exact, this.sentences),
    };
  }
}

/** Each phrase but the root as its label and its set of words, less those that do not count. */
function bracketsOf({ tree }: Analysis, counted: boolean[]): string[] {
  return nodesOf(tree).flatMap((node) => {
    if (node === tree || isTag(node)) return [];
    const positions = positionsOf(node).filter((position) => counted[position]);
    const label = SAME_LABELS.get(node.label) ?? node.label;
    return positions.length > 0 ? [`${label} ${positions.join()}`] : [];
  });
}

/** A bracket that occurs twice must be found twice. */
function sharedCount(wanted: string[], found: string[]): number {
  const left = new Map<string, number>();
  for (const bracket of wanted) addCount(left, bracket);
  return found.filter((bracket) => {
    const count = left.get(bracket) ?? 0;
    left.set(bracket, count - 1);
    return count > 0;
  }).length;
}

export type Arc = Pick<DependencyWord, "head" | "relation">;

/** As in the CoNLL 2018 shared task, punctuation counts and subtypes such as `:poss` do not. */
export class AttachmentScore {
  private words = 0;
  private attached = 0;
  private labelled = 0;

  add(gold: readonly Arc[], found: readonly (Arc | undefined)[] = []): void {
    this.words += gold.length;
    gold.forEach(({ head, relation }, position) => {
      const arc = found[position];
      if (arc?.head !== head) return;
      this.attached++;
      if (universalRelation(arc.relation) === universalRelation(relation)) this.labelled++;
    });
  }

  get result(): { uas: number; las: number } {
    return { uas: percent(this.attached, this.words), las: percent(this.labelled, this.words) };
  }
}

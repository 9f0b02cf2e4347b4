/** Which child heads a phrase: the one that the treebank marks, or else the one that rules pick. */
import { isPunctuation, isTag, type Phrase } from "./tree.ts";

/** The edge labels of heads in NeGra, TIGER and Alpino, best first. */
const HEAD_ROLES = ["hd", "HD", "cmp", "rhd", "whd", "crd", "nucl", "CD", "AC"];

interface HeadRule {
  /** Patterns for the head's label, best first. */
  wanted: RegExp[];
  /** Among equals, take the last and not the first. */
  last: boolean;
}

const VERBS = "VB.?|MD|verb|V[VAM].+";

/** For Penn, NeGra and Alpino labels: phrases, "first" or "last", and the labels to look for. */
const RULES = new Map(
  [
    `VP first TO|${VERBS} VP`,
    `S first VP ${VERBS} S ADJP`,
    `SINV,SQ first ${VERBS} VP SQ`,
    `SMAIN,SSUB,SV1,INF,PPART,PPRES first ${VERBS}`,
    "SBAR first IN|WH.+ S|SQ|SINV|SBAR",
    "SBARQ first SQ S|SINV|SBARQ",
    "PP,WHPP first IN|TO|prep|APP.+ VBG|VBN|RP PP",
    "NML,NX,NAC,QP,WHNP last NN.*|CD",
    "NP last NN.*|POS|PRP|NE|noun NP|NML|MWU CD|num JJ.?|adj",
    "ADJP,AP,WHADJP last JJ.?|ADJ.|adj VBN|VBG ADJP|AP",
    "ADVP,AVP,WHADVP last RB.?|WRB|ADV|adv ADVP",
    "CONJ first vg",
    "CP,TI,OTI,AHI first comp|comparative",
    "ROOT first S.*|[A-Z]{2,}",
  ].flatMap((line) => {
    const [labels, end, ...patterns] = line.split(" ");
    const wanted = patterns.map((pattern) => new RegExp(`^(?:${pattern})$`));
    return labels!
      .split(",")
      .map((label): [string, HeadRule] => [label, { wanted, last: end === "last" }]);
  }),
);

/** The index of the head. Where nothing else decides, it is the first word that is a child. */
export function headOf({ label, children }: Phrase, words: readonly string[]): number {
  if (children.length === 1) return 0;
  const phrases = children.map((child) => (typeof child === "number" ? undefined : child));
  for (const role of HEAD_ROLES) {
    const marked = phrases.findIndex((child) => child?.role === role);
    if (marked >= 0) return marked;
  }
  const rule = RULES.get(label);
  for (const pattern of rule?.wanted ?? []) {
    const fits = (child?: Phrase): boolean => child !== undefined && pattern.test(child.label);
    // In "the cat, a tabby" the first phrase is the head, but in "tabby cat" the last word.
    const last = phrases.findLastIndex(fits);
    if (last >= 0) return rule!.last && isTag(children[last]!) ? last : phrases.findIndex(fits);
  }
  const ownWords = children.map((child) => {
    if (typeof child === "number") return words[child];
    return isTag(child) ? words[child.children[0]] : undefined;
  });
  const choices = [
    ownWords.findIndex((word) => word !== undefined && !isPunctuation(word)),
    ownWords.indexOf(undefined),
  ];
  // A dependency phrase has just one word of its own, which heads it even if it is punctuation.
  const onlyWord = ownWords.filter((word) => word !== undefined).length === 1;
  if (onlyWord && /^\p{Ll}/u.test(label)) return ownWords.findIndex((word) => word !== undefined);
  return choices.find((index) => index >= 0) ?? 0;
}

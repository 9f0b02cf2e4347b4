/** Trees as text, in the formats that other tools read. Each result ends in a line end. */
import { dependenciesOf, NO_VALUE } from "./dependencies.ts";
import { type Analysis, isTag, nodesOf, type Phrase, ROOT } from "./tree.ts";

const FIRST_PHRASE_ID = 500;
const BLANK = "--";

export const treeWriters = {
  brackets: writeBrackets,
  discbracket: writeDiscbracket,
  export: writeExport,
  conllu: writeConllu,
} satisfies Record<string, (analysis: Analysis, id: string) => string>;

export type TreeFormat = keyof typeof treeWriters;

/** Brackets cannot show a gap, so a phrase with gaps is written as one phrase for each stretch. */
function writeBrackets({ words, tree }: Analysis): string {
  const leaf = (position: number): string => escape(words[position]!, "-");
  const children = piecesOf(tree).flatMap(({ node }) => (node as Phrase).children);
  return `${bracketed({ ...tree, children }, leaf)}\n`;
}

function writeDiscbracket({ words, tree }: Analysis): string {
  return `${bracketed(tree, (position) => `${position}=${escape(words[position]!, "#")}`)}\n`;
}

function bracketed(node: Phrase | number, leaf: (position: number) => string): string {
  if (typeof node === "number") return leaf(node);
  const parts = [escape(node.label, "#"), ...node.children.map((child) => bracketed(child, leaf))];
  return `(${parts.join(" ")})`;
}

function escape(text: string, mark: string): string {
  const name = (bracket: string): string => `${mark}${bracket === "(" ? "LRB" : "RRB"}${mark}`;
  return text.replace(/[()]/g, name).replace(/\s/g, "_");
}

interface Piece {
  node: Phrase | number;
  from: number;
  to: number;
}

/** A node as phrases without gaps. An empty phrase stands at `after`, where its neighbour ended. */
function piecesOf(node: Phrase | number, after = 0): Piece[] {
  if (typeof node === "number") return [{ node, from: node, to: node + 1 }];
  if (node.children.length === 0) return [{ node, from: after, to: after }];
  const parts: Piece[] = [];
  for (const child of node.children) parts.push(...piecesOf(child, parts.at(-1)?.to ?? after));
  const pieces: (Piece & { node: Phrase })[] = [];
  for (const { node: child, from, to } of parts.sort((a, b) => a.from - b.from)) {
    if (pieces.at(-1)?.to !== from) pieces.push({ node: { ...node, children: [] }, from, to });
    pieces.at(-1)!.node.children.push(child);
    pieces.at(-1)!.to = to;
  }
  return pieces;
}

function writeExport({ words, tree }: Analysis, id: string): string {
  const nodes = nodesOf(tree);
  // Children must have lower numbers than their parents.
  const phrases = nodes.filter((node) => !isTag(node) && (node !== tree || node.label !== ROOT));
  const ids = new Map(phrases.reverse().map((phrase, n) => [phrase, FIRST_PHRASE_ID + n]));
  const parents = new Map(nodes.flatMap((node) => node.children.map((child) => [child, node])));
  const row = (first: string, node: Phrase | number): string => {
    const { label = BLANK, role = BLANK } = typeof node === "number" ? {} : node;
    return [first, BLANK, label, BLANK, role, ids.get(parents.get(node)!) ?? 0].join("\t");
  };
  const wordRows = words.map((word, position) => {
    const above = parents.get(position);
    return row(word, above && isTag(above) ? above : position);
  });
  const phraseRows = phrases.map((phrase) => row(`#${ids.get(phrase)}`, phrase));
  const name = id.replace(/\s/g, "_");
  return [`#BOS ${name}`, ...wordRows, ...phraseRows, `#EOS ${name}`, ""].join("\n");
}

function writeConllu(analysis: Analysis, id: string): string {
  const rows = dependenciesOf(analysis).map((word, position) => {
    const { form, lemma, upos, xpos, features, head, relation } = word;
    const columns = [position + 1, form, lemma, upos, xpos, features, head + 1, relation];
    return [...columns, NO_VALUE, NO_VALUE].join("\t");
  });
  return [`# sent_id = ${id}`, `# text = ${analysis.words.join(" ")}`, ...rows, "", ""].join("\n");
}

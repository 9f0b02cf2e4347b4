/** TIGER-XML. The XML parser reads no DTD, so no entity but XML's own five is ever expanded. */
import { SaxesParser } from "saxes";
import { quote } from "../../src/errors.ts";
import { Slip } from "../mistakes.ts";
import type { SourceFile } from "../source-file.ts";
import { badEntry, type Entry, type LeaveOut, type LinkedNode, linkNodes } from "./reader.ts";
import type { Analysis } from "./tree.ts";

const CHUNK_LENGTH = 1 << 16;

interface Element {
  name: string;
  attributes: Record<string, string>;
  offset: number;
}

export function* readTiger(file: SourceFile): Generator<Entry> {
  const parser = new SaxesParser({ xmlns: false });
  const ready: Entry[] = [];
  let open: { id?: string; offset: number; elements: Element[]; fault?: Slip } | undefined;
  let brokenOutside = false;

  const finish = (): void => {
    if (open === undefined) return;
    const { id, offset, elements, fault } = open;
    const read = (leaveOut: LeaveOut): Analysis => readSentence(elements, leaveOut);
    ready.push(fault ? badEntry(fault, id) : { id, offset, read });
    open = undefined;
  };
  parser.on("opentag", ({ name, attributes }) => {
    const offset = file.text.lastIndexOf("<", parser.position - 1);
    if (name === "s") {
      if (open) open.fault ??= new Slip(open.offset, "this <s> is never closed");
      finish();
      open = { id: attributes.id ?? attributes["xml:id"], offset, elements: [] };
    } else open?.elements.push({ name, attributes, offset });
  });
  parser.on("closetag", ({ name }) => name === "s" && finish());
  parser.on("error", ({ message }) => {
    const reason = message.replace(/^\d+:\d+: |\.$/g, "");
    const hint = reason.includes("entity")
      ? "Write the character itself, or &amp; for &."
      : undefined;
    const fault = new Slip(Math.max(0, parser.position - 1), `bad XML: ${reason}`, hint);
    if (open) open.fault ??= fault;
    // One mistake in the nesting sets off many more.
    else if (!brokenOutside) ready.push(badEntry(fault));
    brokenOutside ||= open === undefined;
  });

  for (let start = 0; start < file.text.length; start += CHUNK_LENGTH) {
    parser.write(file.text.slice(start, start + CHUNK_LENGTH));
    yield* ready.splice(0);
  }
  parser.close();
  finish();
  yield* ready;
}

/** Whatever no edge points to, as punctuation often is, hangs from the root. */
function readSentence(elements: Element[], leaveOut: LeaveOut): Analysis {
  const words: string[] = [];
  const nodes: LinkedNode[] = [];
  const edges: { edge: Element; parent?: string }[] = [];
  let parent: string | undefined;
  for (const element of elements) {
    const { name, attributes, offset } = element;
    if (name === "secedge") leaveOut("secondary edges");
    if (name === "edge") edges.push({ edge: element, parent });
    if (name !== "t" && name !== "nt") continue;
    const id = attributes["xml:id"] ?? required(element, "id");
    const children = name === "t" ? [words.push(required(element, "word")) - 1] : [];
    const label = required(element, name === "t" ? "pos" : "cat");
    nodes.push({ id, offset, phrase: { label, children } });
    parent = name === "nt" ? id : undefined;
  }
  const byId = new Map(nodes.map((node) => [node.id, node]));
  for (const link of edges) attach(byId, link.edge, link.parent);
  return { words, tree: linkNodes(nodes) };
}

function attach(nodes: Map<string, LinkedNode>, edge: Element, parent: string | undefined): void {
  const id = required(edge, "idref");
  const child = nodes.get(id);
  if (parent === undefined) throw new Slip(edge.offset, "this <edge> is in no <nt>");
  if (child === undefined) throw new Slip(edge.offset, `${quote(id)} is not in this sentence`);
  if (child.parent !== undefined) {
    const hint = "A second parent is written as a <secedge>.";
    throw new Slip(edge.offset, `${quote(id)} has two parents`, hint);
  }
  child.parent = parent;
  if (edge.attributes.label !== "--") child.phrase.role = edge.attributes.label;
}

function required({ name, attributes, offset }: Element, attribute: string): string {
  const value = attributes[attribute]?.trim();
  if (!value) throw new Slip(offset, `this <${name}> has no "${attribute}"`);
  return value;
}

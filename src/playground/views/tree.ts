import { fill, html } from "../../client/element/dom.ts";
import type { Tree } from "../../operations/replies.ts";
import { layOut, phraseKey, type Placed } from "../tree-layout.ts";

const ROW = 44;
const LABEL_HEIGHT = 22;
const LABEL_PADDING = 14;
const MARGIN = 4;
/** A wide tree shrinks this far to fit, and then scrolls. */
const LEAST_SCALE = 0.7;

/** `special` holds the keys of the phrases to pick out. */
export function drawTree(root: Tree, special: Set<string>, description: string): HTMLElement {
  const { nodes, width } = layOut(root, measurer());
  const top = nodes.at(-1)!.row;
  const y = ({ row }: Placed): number => (top - row) * ROW + LABEL_HEIGHT / 2;
  const size = { width: width + 2 * MARGIN, height: top * ROW + LABEL_HEIGHT + 2 * MARGIN };
  const kindOf = ({ tree }: Placed): string => {
    if (tree.text !== undefined) return "word";
    const gap = tree.spans.length > 1 ? " gapped" : "";
    return `phrase${gap}${special.has(phraseKey(tree)) ? " special" : ""}`;
  };
  const viewBox = `${-MARGIN} ${-MARGIN} ${size.width} ${size.height}`;
  const drawing = svg(
    "svg",
    { viewBox, width: size.width, role: "img", "aria-label": description },
    ...nodes.flatMap((node) => branches(node, y, kindOf(node))),
    ...nodes.map((node) => label(node, y(node), kindOf(node))),
  );
  drawing.style.minWidth = `${size.width * LEAST_SCALE}px`;
  return html("div", { class: "tree", tabindex: 0, role: "group", "aria-label": "Tree" }, drawing);
}

/** A bar under the phrase, and a line down to each child. A casing shows which passes over which. */
function branches(node: Placed, y: (node: Placed) => number, kind: string): SVGElement[] {
  if (node.children.length === 0) return [];
  const bar = y(node) + ROW / 2;
  const d = node.children
    .map((child) => {
      const turn = Math.sign(child.x - node.x) * Math.min(6, Math.abs(child.x - node.x));
      const corner = `H${child.x - turn}Q${child.x} ${bar} ${child.x} ${bar + Math.abs(turn)}`;
      return `M${node.x} ${y(node)}V${bar}${corner}V${y(child) - LABEL_HEIGHT / 2}`;
    })
    .join("");
  return [svg("path", { d, class: "casing" }), svg("path", { d, class: `branch ${kind}` })];
}

function label({ tree, x, width }: Placed, y: number, kind: string): SVGElement {
  const box = { x: x - width / 2, y: y - LABEL_HEIGHT / 2, width, height: LABEL_HEIGHT, rx: 6 };
  return svg(
    "g",
    { class: kind },
    svg("rect", box),
    svg("text", { x, y }, tree.text ?? tree.label),
  );
}

function svg(
  tag: string,
  attributes: Record<string, string | number>,
  ...children: (Node | string)[]
): SVGElement {
  return fill(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
}

/** Measures labels in the fonts that the style sheet gives them. */
function measurer(): (tree: Tree) => number {
  const canvas = html("canvas").getContext("2d")!;
  const style = getComputedStyle(document.documentElement);
  const phraseFont = style.getPropertyValue("--phrase-font");
  const wordFont = style.getPropertyValue("--word-font");
  return ({ text, label: name }) => {
    canvas.font = text === undefined ? phraseFont : wordFont;
    return canvas.measureText(text ?? name).width + (text === undefined ? LABEL_PADDING : 0);
  };
}

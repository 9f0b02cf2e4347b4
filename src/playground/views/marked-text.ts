import { html } from "../../client/element/dom.ts";

export interface Mark {
  start: number;
  end: number;
  /** Shown beside the words. */
  label?: string;
  kind: string;
  inner?: Mark[];
}

/** A text with some ranges marked. A mark that overlaps an earlier one is left out. */
export function markedText(text: string, marks: Mark[]): HTMLElement {
  return html("p", { class: "marked", dir: "auto" }, ...pieces(text, marks, 0, text.length));
}

function pieces(text: string, marks: Mark[], from: number, to: number): (Node | string)[] {
  const result: (Node | string)[] = [];
  let at = from;
  const inOrder = marks.toSorted((a, b) => a.start - b.start);
  for (const { start, end, label, kind, inner = [] } of inOrder) {
    if (start < at || end > to) continue;
    const tag = label !== undefined && html("small", {}, label);
    result.push(
      text.slice(at, start),
      html("mark", { class: kind }, ...pieces(text, inner, start, end), tag),
    );
    at = end;
  }
  return [...result, text.slice(at, to)];
}

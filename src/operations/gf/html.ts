/** Just enough of HTML to translate the text between its tags and leave the rest as it is. */

/** An unclosed comment, script or tag runs to the end, so that matching never starts over. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<[a-z/!?](?:"[^"]*(?:"|$)|[^>"])*>?/gi;
const ENTITY = /&(?:#(\d{1,6})|#x([\da-f]{1,5})|(\w{2,5}));/gi;

const NAMED = new Map(
  Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'", nbsp: "\u00a0" }),
);
const ESCAPES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;" };

/** The pieces of a document in order: markup as it is, and text with its entities decoded. */
export function* piecesOfHtml(html: string): Generator<{ markup: string } | { text: string }> {
  let from = 0;
  for (const { 0: markup, index } of html.matchAll(MARKUP)) {
    yield { text: decoded(html.slice(from, index)) };
    yield { markup };
    from = index + markup.length;
  }
  yield { text: decoded(html.slice(from)) };
}

export function escapeHtml(text: string): string {
  return text.replace(/[&<>]/g, (character) => ESCAPES[character]!);
}

function decoded(text: string): string {
  return text.replace(ENTITY, (entity, decimal?: string, hex?: string, name?: string) => {
    if (name !== undefined) return NAMED.get(name) ?? entity;
    return String.fromCodePoint(hex === undefined ? Number(decimal) : parseInt(hex, 16));
  });
}

/** In a layer, so that any rule of the page's own wins. System colours follow `color-scheme`. */
const CSS = `@layer hedgerow {
  hedgerow-autocomplete { display: block; position: relative }
  hedgerow-autocomplete > input { box-sizing: border-box; width: 100% }
  .hedgerow-popup {
    position: absolute; inset: 100% 0 auto; z-index: 10; margin-top: 4px; padding: 4px;
    background: Canvas; color: CanvasText; border: 1px solid #8886; border-radius: 8px;
    box-shadow: 0 8px 24px #0002;
  }
  .hedgerow-options { margin: 0; padding: 0; list-style: none; max-height: 40vh; overflow-y: auto }
  .hedgerow-option {
    display: flex; justify-content: space-between; align-items: baseline; gap: 1em;
    padding: 0.4em 0.6em; border-radius: 5px; cursor: pointer; overflow-wrap: anywhere;
  }
  .hedgerow-option:hover { background: #8882 }
  .hedgerow-option[aria-selected="true"] { background: Highlight; color: HighlightText }
  .hedgerow-slot, .hedgerow-hint { font-size: 0.85em; opacity: 0.75 }
  .hedgerow-hint { padding: 0.4em 0.7em }
  .hedgerow-options:not([hidden]) + * > :first-child { margin-top: 4px; border-top: 1px solid #8884 }
  .hedgerow-status {
    position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%);
  }
}`;

let sheet: CSSStyleSheet | undefined;

/** A constructed sheet needs no `style-src` in a Content Security Policy. */
export function adoptStyles(root: Document | ShadowRoot): void {
  if (sheet === undefined) (sheet = new CSSStyleSheet()).replaceSync(CSS);
  if (root.adoptedStyleSheets.includes(sheet)) return;
  root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

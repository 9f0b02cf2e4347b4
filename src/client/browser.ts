/** `hedgerow/browser`: the client, and parsing in the page. */
export * from "./index.ts";
export { loadParser, type LoadOptions } from "./page-parser.ts";

/** A YAML file's nodes, with the bounds that keep its nesting and its aliases harmless. */
import {
  type Alias,
  type Document,
  isAlias,
  isCollection,
  isNode,
  isPair,
  parseDocument,
} from "yaml";
import type { Diagnostics } from "../../diagnostics.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import type { SourceFile } from "../../source-file.ts";

const TOO_DEEP = `this is nested more than ${SOURCE_LIMITS.dataNesting} deep`;

export const QUOTING_HINT =
  'Put a template in quotes if it begins with "[" or "{", or has ": " in it.';
export const SPACE_HINT = "This line has a no-break space where YAML needs a plain one.";
const HINTS: [line: RegExp, hint: string][] = [
  [/\u00a0/, SPACE_HINT],
  [/^ *\t/, "Indent with spaces."],
  [/[[{]/, QUOTING_HINT],
];

export interface YamlDocument {
  document: Document;
  /** The node that each alias stands for, if there is one. */
  targets: Map<Alias, unknown>;
}

/** Undefined if the file is not YAML. */
export function parseYaml(file: SourceFile, diagnostics: Diagnostics): YamlDocument | undefined {
  let document: Document;
  try {
    document = parseDocument(file.text, { uniqueKeys: false, prettyErrors: false });
  } catch (error) {
    // The parser recurses, and has no limit of its own.
    if (!(error instanceof RangeError)) throw error;
    return diagnostics.stop("too-deep", { file: file.path }, TOO_DEEP);
  }
  const targets = resolveAliases(document, file, diagnostics);
  // One slip confuses the parser for the rest of the file, so only the first error is of use.
  const [error] = document.errors;
  if (error === undefined) return { document, targets };
  const place = file.place(error.pos[0]);
  const hint = HINTS.find(([pattern]) => pattern.test(place.excerpt ?? ""))?.[1];
  diagnostics.error("bad-yaml", place, `this is not valid YAML: ${error.message}`, hint);
  return undefined;
}

/** One pass for all of them: the library would search the whole document for each. */
function resolveAliases(
  document: Document,
  file: SourceFile,
  diagnostics: Diagnostics,
): YamlDocument["targets"] {
  const targets: YamlDocument["targets"] = new Map();
  const anchored = new Map<string, unknown>();
  const sizes = new Map<unknown, number>();
  let aliased = 0;

  /** Gives the number of nodes that this one would have with its aliases written out. */
  const visit = (node: unknown, depth: number): number => {
    if (isPair(node)) return visit(node.key, depth) + visit(node.value, depth);
    if (!isNode(node)) return 0;
    const refuse = (code: string, message: string): never =>
      diagnostics.stop(code, file.place(node.range?.[0] ?? 0), message);
    if (depth > SOURCE_LIMITS.dataNesting) refuse("too-deep", TOO_DEEP);
    if (isAlias(node)) {
      const target = anchored.get(node.source);
      if (target === undefined) return 1;
      const size =
        sizes.get(target) ?? refuse("bad-yaml", "this alias stands inside its own anchor");
      if ((aliased += size) > SOURCE_LIMITS.yamlAliases) {
        refuse("too-large", `aliases stand for more than ${SOURCE_LIMITS.yamlAliases} values`);
      }
      targets.set(node, target);
      return size;
    }
    if (node.anchor) anchored.set(node.anchor, node);
    const items: unknown[] = isCollection(node) ? node.items : [];
    const size = items.reduce((sum: number, item) => sum + visit(item, depth + 1), 1);
    if (node.anchor) sizes.set(node, size);
    return size;
  };
  visit(document.contents, 0);
  return targets;
}

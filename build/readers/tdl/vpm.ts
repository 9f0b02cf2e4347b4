import {
  ANY_VALUE,
  NO_VALUE,
  type PropertyMapping,
} from "../../../src/engines/hpsg/tables/grammar.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { SourceFile } from "../../source-file.ts";
import type { Hierarchy } from "./hierarchy.ts";

/** The usual sorts of variable, for a grammar that has no mapping of its own. */
const DEFAULT_MAPPING = `
event >> e
ref-ind >> x
object >> x
individual >> i
index >> i
handle >> h
`;

const RULE = /^(.+?)\s+(<>|>>|<<|==|=>|<=)\s+(.+)$/;

/** Reads the outward half of a variable-property mapping. Types have the hierarchy's numbers. */
export function readPropertyMappings(
  path: string | undefined,
  hierarchy: Hierarchy,
  diagnostics: Diagnostics,
): PropertyMapping[] {
  const file = path === undefined ? new SourceFile("", DEFAULT_MAPPING) : SourceFile.read(path);
  const mappings: PropertyMapping[] = [{ paths: [[]], properties: [], rules: [] }];
  for (const { text, offset } of file.lines()) {
    const line = text.replace(/;.*/, "").trim();
    const [, left, operator, right] = RULE.exec(line) ?? [];
    const [paths, properties] = line.toUpperCase().split(":").map(wordsOf);
    if (operator?.startsWith("<") && operator !== "<>") continue;
    if (operator !== undefined) {
      const from = wordsOf(left!.toLowerCase()).map((name) => typeNamed(name, hierarchy));
      // A rule for a type that the grammar lacks can never apply.
      if (!from.every((type) => type !== undefined)) continue;
      mappings.at(-1)!.rules.push({ from, exact: operator.startsWith("="), to: wordsOf(right!) });
    } else if (properties !== undefined && properties.length > 0) {
      mappings.push({ paths: paths!.map((one) => one.split(".")), properties, rules: [] });
    } else if (line !== "") {
      const message = 'expected "PATH : PROPERTY" or a rule such as "a <> b"';
      diagnostics.error("syntax", file.place(offset), message);
    }
  }
  return mappings;
}

function typeNamed(name: string, hierarchy: Hierarchy): number | undefined {
  return name === "*" ? ANY_VALUE : name === "!" ? NO_VALUE : hierarchy.find(name);
}

function wordsOf(text: string): string[] {
  return text.match(/\S+/g) ?? [];
}

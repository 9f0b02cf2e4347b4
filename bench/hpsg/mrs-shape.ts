import { createHash } from "node:crypto";

const VARIABLE = /\b[a-z]\d+\b/g;
const PROPERTIES = /\b([a-z]\d+) \[ [a-z]((?: \S+: \S+)*) \]/g;
const ROUNDS = 6;

/**
 * A text that two MRSs share if they differ only in the numbers of variables, the order of their
 * parts and the offsets of their relations. Each variable is named, again and again, by the facts
 * that it occurs in.
 */
export function shapeOf(mrs: string): string {
  const facts: string[] = [];
  const bare = mrs
    .replace(/<-?\d+:-?\d+>/g, "")
    .replace(PROPERTIES, (_, variable: string, properties: string) => {
      for (const [property] of properties.matchAll(/\S+: \S+/g))
        facts.push(`${variable} ${property}`);
      return variable;
    });
  const sections = /^\[ (.*)RELS: <(.*?)> (HCONS.*)$/.exec(bare);
  if (sections === null) throw new Error(`This is not an MRS: ${mrs}`);
  const [, top = "", relations = "", rest = ""] = sections;
  facts.push(top, ...(rest.match(/\b[a-z]\d+ \S+ [a-z]\d+\b/g) ?? []));
  for (const [, predicate, roles] of relations.matchAll(/\[ (\S+) (.*?) \]/g)) {
    facts.push([predicate, ...roles!.match(/\S+: \S+/g)!.sort()].join(" "));
  }
  const variables = [...new Set(bare.match(VARIABLE))];
  let names = new Map(variables.map((variable) => [variable, variable[0]!]));
  const renamed = (self?: string): string[] =>
    facts
      .filter((fact) => self === undefined || fact.match(VARIABLE)?.includes(self))
      .map((fact) => fact.replace(VARIABLE, (other) => (other === self ? "@" : names.get(other)!)))
      .sort();
  for (let round = 0; round < ROUNDS; round++) {
    names = new Map(variables.map((variable) => [variable, digest(renamed(variable))]));
  }
  return renamed().join("\n");
}

function digest(facts: string[]): string {
  return createHash("sha256").update(facts.join("\n")).digest("hex").slice(0, 12);
}

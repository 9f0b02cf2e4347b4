/** Home Assistant's own tests, as requests and the meanings that they must have. */
import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { parse as parseYaml } from "yaml";
import type { IntentMeaning } from "../../src/operations/intents/meaning.ts";

interface TestFile {
  entities?: { name: string; domain: string }[];
  areas?: { name: string; context_area?: boolean }[];
  floors?: { name: string }[];
  tests: { sentences: string[]; slots?: Record<string, unknown> }[];
}

interface Combination {
  context_area?: boolean;
  inferred_domains?: Record<string, string[]>;
}

export interface Case {
  request: { text: string; lang: string; lists: Record<string, unknown[]>; context?: object };
  intent: string;
  combination: string;
  /** A list stands for any of its members. */
  slots: Record<string, unknown>;
}

export function intentsFolder(corpora: string): string {
  return join(corpora, "chat/ha-intents");
}

function readYaml(path: string): unknown {
  return parseYaml(readFileSync(path, "utf8"), { uniqueKeys: false });
}

export function readCases(corpora: string, lang: string): Case[] {
  const folder = intentsFolder(corpora);
  const catalogue = readYaml(join(folder, "intents.yaml")) as Record<
    string,
    { slot_combinations: Record<string, Combination> }
  >;
  const tests = join(folder, "tests", lang);
  const files = readdirSync(tests, { recursive: true, encoding: "utf8" }).sort();
  return files.flatMap((path) => {
    const [intent, name] = path.split(/[\\/]/) as [string, string?];
    if (name === undefined) return [];
    const combination = basename(name, ".yaml");
    const about = catalogue[intent]!.slot_combinations[combination]!;
    const file = readYaml(join(tests, path)) as TestFile;
    return casesOf(file, about, lang).map((one) => ({ ...one, intent, combination }));
  });
}

function casesOf(
  file: TestFile,
  about: Combination,
  lang: string,
): Pick<Case, "request" | "slots">[] {
  const { entities = [], areas = [], floors = [] } = file;
  const lists = {
    name: entities.map(({ name, domain }) => ({ text: name, context: { domain } })),
    area: areas.map(({ name }) => name),
    floor: floors.map(({ name }) => name),
  };
  const area = areas.find((one) => one.context_area)?.name ?? "Here";
  const context = about.context_area ? { area } : undefined;
  const domains = about.inferred_domains && {
    domain: Object.values(about.inferred_domains).flat(),
  };
  return file.tests.flatMap(({ sentences, slots }) =>
    sentences.map((text) => ({
      request: { text, lang, lists, context },
      slots: { ...domains, ...slots, ...context },
    })),
  );
}

export function agrees(meaning: IntentMeaning | undefined, expected: Case): boolean {
  if (meaning?.intent !== expected.intent || meaning.combination !== expected.combination)
    return false;
  const names = new Set([...Object.keys(meaning.slots), ...Object.keys(expected.slots)]);
  return [...names].every((name) => [expected.slots[name]].flat().includes(meaning.slots[name]));
}

/** hassil's YAML file. A folder's files have the same keys, and add up in the same way. */
import type { Test } from "../../../src/tables/intents.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import {
  type Block,
  type Definitions,
  intentNamed,
  type Requirement,
  type Templates,
} from "./model.ts";
import { readNumberWords } from "./number-words.ts";
import { readList, readSentence } from "./read-lists.ts";
import { readTemplate } from "./template.ts";
import type { Field } from "./yaml-file.ts";

const DEFINITION_KEYS = ["expansion_rules", "lists", "settings"];
const FILE_KEYS = ["language", "intents", "skip_words", "numbers", "responses", ...DEFINITION_KEYS];
export const BLOCK_KEYS = [
  "sentences",
  "slots",
  "repeatable",
  "weight",
  "requires_context",
  "excludes_context",
  "required_keywords",
  "response",
  "metadata",
  "example",
  ...DEFINITION_KEYS,
];

export function addFile(file: Field, templates: Templates): void {
  file.expectKeys(FILE_KEYS);
  addDefinitions(file, templates);
  templates.skipWords.push(...file.textsOf("skip_words"));
  const numbers = file.get("numbers");
  if (numbers) templates.numbers = readNumberWords(numbers);
  const settings = file.get("settings");
  settings?.expectKeys(["ignore_whitespace", "preferred_slot", "filter_with_regex"]);
  templates.ignoreWhitespace ||= settings?.get("ignore_whitespace")?.flag() ?? false;
  templates.preferredSlot = settings?.get("preferred_slot")?.text() ?? templates.preferredSlot;

  for (const [name, field] of file.entriesOf("intents")) {
    field.expectKeys(["data", "description", "repeatable"]);
    const intent = intentNamed(templates, name);
    intent.description = field.get("description")?.text() ?? intent.description;
    for (const item of field.require("data")?.items() ?? []) {
      item.expectKeys(BLOCK_KEYS);
      const block = readBlock(item);
      block.repeatable.push(...field.textsOf("repeatable"));
      intent.blocks.push(block);
    }
  }
}

export function readBlock(field: Field): Block {
  const weight = field.get("weight")?.number(0) ?? 0;
  const sentences = (field.require("sentences")?.items() ?? []).map(readSentence);
  const block: Block = {
    sentences: sentences.map((sentence) => ({ ...sentence, weight: sentence.weight + weight })),
    fixed: field.entriesOf("slots").map(([slot, value]) => [slot, value.value()]),
    repeatable: field.textsOf("repeatable"),
    requires: field.entriesOf("requires_context").map(readRequirement),
    excludes: field.entriesOf("excludes_context").map(readExclusion),
    nameTests: [],
    keywords: field.get("required_keywords") && field.textsOf("required_keywords"),
    extras: { response: field.get("response")?.text(), metadata: field.get("metadata")?.value() },
    rules: new Map(),
    lists: new Map(),
  };
  if (block.requires.length > SOURCE_LIMITS.requiredKeys) {
    const message = `a block can require at most ${SOURCE_LIMITS.requiredKeys} keys of the context`;
    field.get("requires_context")!.error("bad-value", message);
  }
  addDefinitions(field, block);
  return block;
}

function addDefinitions(field: Field, { rules, lists }: Definitions): void {
  for (const [name, rule] of field.entriesOf("expansion_rules")) {
    rules.set(name, readTemplate(rule));
  }
  for (const [name, source] of field.entriesOf("lists")) {
    const list = readList(source);
    const earlier = lists.get(name);
    if (earlier?.kind === "values" && list.kind === "values") {
      list.values = [...earlier.values, ...list.values];
    }
    lists.set(name, list);
  }
}

function readRequirement([key, field]: [string, Field]): Requirement {
  const target = field.isMap ? field.get("slot")?.value() : undefined;
  const slot = typeof target === "string" ? target : target ? key : undefined;
  return { key, values: valuesOf(field), slot };
}

function readExclusion([key, field]: [string, Field]): Test {
  return { key, mode: "not", values: valuesOf(field) ?? [] };
}

/** One value, a list of them, or either under `value`. Undefined stands for any. */
function valuesOf(field: Field): unknown[] | undefined {
  if (field.isMap) field.expectKeys(["value", "slot"]);
  const value = (field.isMap ? field.get("value") : field)?.value() ?? undefined;
  return value === undefined || Array.isArray(value) ? value : [value];
}

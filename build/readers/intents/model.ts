/** One language's templates as they are written, whether in one file or in a folder. */
import type { NumberRange, Test, NumberWords } from "../../../src/tables/intents.ts";
import type { Entry } from "../../../src/tables/list-entries.ts";
import { cached } from "../../collections.ts";
import type { Template } from "./template.ts";
import type { Field } from "./yaml-file.ts";

export interface ListValue extends Omit<Entry, "text"> {
  template: Template;
}

export type ListSource =
  | { kind: "values"; values: ListValue[] }
  | { kind: "range"; range: NumberRange; wordsLanguage?: string }
  | { kind: "wildcard" }
  | { kind: "group"; templates: Sentence[]; repeatable: string[] }
  | { kind: "intents"; names: Field[] };

export interface Definitions {
  rules: Map<string, Template>;
  lists: Map<string, ListSource>;
}

export interface Sentence {
  template: Template;
  weight: number;
}

/** A key that the context must have, from the request or else from a list entry that matched. */
export interface Requirement {
  key: string;
  values?: unknown[];
  /** The slot that its value goes into. */
  slot?: string;
  /** Whether only the request can meet it. */
  ofCaller?: boolean;
}

/** Templates that share their fixed slots and conditions. Its definitions hide the language's. */
export interface Block extends Definitions {
  sentences: Sentence[];
  fixed: [slot: string, value: unknown][];
  repeatable: string[];
  requires: Requirement[];
  excludes: Test[];
  /** What entries of the list `name` must pass. */
  nameTests: Test[];
  keywords?: string[];
  /** For the meaning to carry. */
  extras: { combination?: string; response?: string; metadata?: unknown };
}

export interface Intent {
  description?: string;
  blocks: Block[];
}

export interface Templates extends Definitions {
  language: string;
  intents: Map<string, Intent>;
  skipWords: string[];
  numbers?: NumberWords;
  ignoreWhitespace: boolean;
  preferredSlot: string;
}

export function emptyTemplates(language: string): Templates {
  return {
    language,
    intents: new Map(),
    rules: new Map(),
    lists: new Map(),
    skipWords: [],
    ignoreWhitespace: false,
    preferredSlot: "name",
  };
}

/** The intent of this name, which is added if it is new. */
export function intentNamed({ intents }: Templates, name: string): Intent {
  return cached(intents, name, () => ({ blocks: [] }));
}

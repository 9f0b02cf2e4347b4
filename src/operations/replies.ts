/** What the operations answer. `docs/api.md` describes each field. */

export type Status = "ok" | "no-parse" | "budget" | "pruned" | "partial";

/** Offsets are into the request's own text, in UTF-16 units. */
export interface Token {
  text: string;
  start: number;
  end: number;
}

/** A phrase, or a word if it has `text`. Spans count tokens. */
export interface Tree {
  label: string;
  spans: [from: number, to: number][];
  children: Tree[];
  text?: string;
  features?: unknown;
}

export interface Parse {
  weight: number;
  expression: string;
  tree: Tree;
  probability?: number;
  meaning?: object;
  dependencies?: { dependent: number; head: number | null; label: string }[];
  repairs?: Repair[];
  /** With status `partial`: the phrases that were found, each as a parse of its own. */
  fragments?: Parse[];
}

/** A word that was skipped or respelt. */
export interface Repair extends Token {
  type: "skip" | "spelling";
  /** What a respelt word was read as. */
  as?: string;
  cost: number;
}

export interface Failure {
  category: string;
  start: number;
  end: number;
  incomplete: boolean;
  unknown: string[];
  expected: string[];
  /** The text has parses, but the request's constraints allow none of them. */
  constraints?: true;
}

export interface Stats {
  engine: string;
  estimate?: string;
  steps: number;
  items: number;
}

/** What every reply has. */
export interface Reply {
  status: Status;
  stats: Stats;
  grammar: { name: string; version: string };
}

export interface ParseReply extends Reply {
  optimal: boolean;
  lowerBound?: number;
  tokens: Token[];
  parses: Parse[];
  count?: string;
  failure?: Failure;
}

/** Text to put in place of a range of the request's. */
export interface Completion extends Token {
  weight: number;
  slot?: string;
  value?: unknown;
  label?: string;
}

/** Something open-ended that may come next, such as a number. */
export interface Slot {
  name: string;
  type: string;
  min?: number;
  max?: number;
}

export interface CompleteReply extends Reply {
  completions: Completion[];
  slots: Slot[];
  parts: object[];
  sentence: boolean;
  failure?: Failure;
}

export interface QuestionOption {
  label: string;
  probability: number;
  /** To hand back in `answers`. */
  answer: string;
  value?: unknown;
}

export interface Question extends Token {
  options: QuestionOption[];
}

export interface DisambiguateReply extends Reply {
  /** Whether the readings and their probabilities come from every parse. */
  optimal: boolean;
  tokens: Token[];
  readings: Parse[];
  question?: Question;
  answers: string[];
  understood?: boolean;
  failure?: Failure;
}

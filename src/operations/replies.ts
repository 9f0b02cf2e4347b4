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
}

export interface Failure {
  category: string;
  start: number;
  end: number;
  incomplete: boolean;
  unknown: string[];
  expected: string[];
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

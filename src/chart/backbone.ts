import type { Sizes } from "../tables/chart.ts";

/**
 * A context-free grammar, or the backbone of a feature grammar. Symbols below `categories` are
 * categories; terminal `t` is the symbol `categories + t`.
 */
export interface Backbone extends Sizes {
  /** Of each rule. */
  category: Int32Array;
  weight: Float64Array;
  /** The rules' right sides, end to end, and where each begins. */
  symbols: Int32Array;
  start: Int32Array;
  /**
   * Predictions and lookahead go by kind. The first kinds are the categories; a feature grammar has
   * further ones for the features of each rule's left side, and of each category in `symbols`.
   */
  ruleKind: Int32Array;
  symbolKind: Int32Array;
}

export function lengthOf(backbone: Backbone, rule: number): number {
  return backbone.start[rule + 1]! - backbone.start[rule]!;
}

/** Finds which rules apply, by unification. A plain context-free grammar has none. */
export interface FeatureCheck {
  /** A quick test that may let through a phrase which will not fit this place in the rule. */
  mayFit(rule: number, position: number, phrase: number): boolean;
  /**
   * The features of a rule in progress once a phrase or a word has taken a place in it, or NONE if
   * it does not fit. `progress` is NONE for an unused rule, and `phrase` is NONE for a word.
   */
  advance(rule: number, position: number, progress: number, phrase: number): number;
  /** The features of the phrase that a complete rule makes, or NONE. */
  finish(rule: number, progress: number): number;
  /** Whether a phrase of the start category has the features that a sentence needs. */
  isSentence(phrase: number): boolean;
}

/**
 * hassil's order of preference, as weights of zero or more. Each is larger than the next can add up
 * to in a command of ordinary length. `docs/intents.md` explains them to authors.
 */

/** For each character of a name in the text that a parse reads as something else. */
export const UNUSED_NAME_WEIGHT = 20;
/** For each wildcard. */
export const WILDCARD_WEIGHT = 30;
/** For each character, but for spaces, that is not a template's own text. */
export const FOREIGN_CHARACTER_WEIGHT = 1;
/** For each character in a wildcard, besides. */
export const WILDCARD_CHARACTER_WEIGHT = 0.002;
/** For each template that stands earlier in the source. */
export const ORDER_WEIGHT = 1e-7;
/** For each character before a wildcard's end: of two in a row, the first takes as little as it can. */
export const WILDCARD_END_WEIGHT = 1e-10;

/** A wildcard in an embedded intent costs little, so that two notes beat one that swallows both. */
export const EMBEDDED_WILDCARD_WEIGHT = 1;
/** For a wildcard that has a skip word which it should leave, or leaves one that it should have. */
export const MISPLACED_FILLER_WEIGHT = 2.5;

/** More than a whole wildcard, so that no word is skipped to get it out of one. */
export const SKIP_WEIGHT = WILDCARD_WEIGHT + 3;
/** Less than a few letters of template, so that a misspelt command beats a wildcard that hides it. */
export const EDIT_WEIGHT = 3;

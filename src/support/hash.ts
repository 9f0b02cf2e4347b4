/** FNV-1a. It tells things apart; it does not resist an attacker. */

export const EMPTY_HASH = 0x811c9dc5 | 0;

/** A unit at a time, so that a string's hash leads to that of the next longer string. */
export function extendHash(hash: number, unit: number): number {
  return Math.imul(hash ^ unit, 0x01000193);
}

export function hashOf(text: string): number {
  let hash = EMPTY_HASH;
  for (let at = 0; at < text.length; at++) hash = extendHash(hash, text.charCodeAt(at));
  return hash >>> 0;
}

/** A short name for a string. */
export function shortHash(text: string): string {
  return hashOf(text).toString(36);
}

/** These hashes tell things apart; they do not resist an attacker. */

/** FNV-1a begins with this. */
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

/** MurmurHash3's finaliser. */
export function scramble(value: number): number {
  let mixed = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  mixed = Math.imul(mixed ^ (mixed >>> 13), 0xc2b2ae35);
  return mixed ^ (mixed >>> 16);
}

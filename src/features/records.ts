/**
 * How feature structures are stored, in the tables and during a request alike.
 *
 * A node is a record of 32-bit cells: its type, its measures, then two cells for each arc in order
 * of feature. An arc names its target twice. The target's *record* says what is there. Its
 * *distance* says which node it is: nodes are numbered in the order in which a depth-first walk
 * meets them, and the distance is the target's number less the source's. Two paths are reentrant
 * when their distances have the same sum.
 *
 * Since a record holds no absolute identity (van Lohuizen 2000), any number of structures can share
 * it, grammar rules included, and one structure can enter a unification twice. Each distinct record
 * is stored once, so two structures are equal exactly when they are the same number.
 */

/** A record's address: its offset, then two bits for its area. */
export type Structure = number;

/** No structure, no node or no type: what a failed unification, copy or meet gives. */
export const FAIL = -1;

/** Made during this request. */
export const FRESH = 0;
/** Read from the tables. */
export const FIXED = 1;
/** The arcs of two nodes together, which last only as long as one unification. */
export const MERGED = 2;
/** A node with no arcs needs no cells: its type stands in place of the offset. */
const LEAF = 3;

/** The cell that holds the number of arcs, and how far the numbers below this node reach. */
export const MEASURES = 1;
export const FIRST_ARC = 2;
/** An arc is a label (feature and distance), then its target's record. */
export const ARC = 2;

const FEATURE_BITS = 12;
export const MAX_FEATURES = (1 << FEATURE_BITS) - 1;
export const MAX_NODES = (1 << (31 - FEATURE_BITS)) - 1;

export function address(area: number, offset: number): Structure {
  return (offset << 2) | area;
}

export function areaOf(record: Structure): number {
  return record & 3;
}

export function offsetOf(record: Structure): number {
  return record >> 2;
}

/** The structure that is one node of this type, with no features. */
export function leaf(type: number): Structure {
  return address(LEAF, type);
}

export function isLeaf(record: Structure): boolean {
  return areaOf(record) === LEAF;
}

export function label(feature: number, distance: number): number {
  return (distance << FEATURE_BITS) | feature;
}

export function featureOf(arcLabel: number): number {
  return arcLabel & MAX_FEATURES;
}

export function distanceOf(arcLabel: number): number {
  return arcLabel >> FEATURE_BITS;
}

export function measures(arcs: number, extent: number): number {
  return (extent << FEATURE_BITS) | arcs;
}

/** Where the record at `offset` ends. */
export function endOf(cells: Int32Array, offset: number): number {
  return offset + FIRST_ARC + ARC * (cells[offset + MEASURES]! & MAX_FEATURES);
}

/** How many node numbers the record at `offset` spans, from its own on. */
export function extentOf(cells: Int32Array, offset: number): number {
  return cells[offset + MEASURES]! >> FEATURE_BITS;
}

/** What the budget is charged for each node or arc that unifying or copying comes to. */
export const STEPS_PER_VISIT = 0.48;

/**
 * Lazy k-best derivations: algorithm 3 of Huang and Chiang 2005, "Better k-best parsing", with an
 * explicit stack. It works on cyclic forests too, because a node's next derivation needs only
 * those that follow the parts of its last one. Given a `Printer`, each node drops repeats at
 * once, so that they never multiply.
 */
import type { Budget } from "../budget.ts";
import { offerExemplar } from "../support/exemplars.ts";
import { NONE } from "../support/rows.ts";
import { type Forest, PARTIAL } from "./forest.ts";
import type { Print, Printer } from "./identity.ts";
import type { Order } from "./order.ts";
import { precedes, Viterbi } from "./viterbi.ts";

const STEPS_PER_CANDIDATE = 2;
const STEPS_PER_DERIVATION = 4;
const STEPS_PER_PRINT = 4;
const BYTES_PER_CANDIDATE = 100;
const BYTES_PER_REQUEST = 100;
const BYTES_PER_NODE = 300;

/** One derivation of a node: an edge, and a derivation of each tail that is a node. */
export interface Ranked {
  node: number;
  edge: number;
  weight: number;
  size: number;
  leftRank: number;
  rightRank: number;
  left: Ranked | undefined;
  right: Ranked | undefined;
  print: Print | undefined;
}

interface Ranking {
  found: Ranked[];
  /** Candidates with known weights, as a binary heap. Made when a second derivation is asked for. */
  heap: Ranked[] | undefined;
  /** Candidates that wait for the next derivation of one tail. */
  waiting: Ranked[];
  seen: Set<number> | undefined;
  busy: boolean;
  exhausted: boolean;
}

export class KBest {
  /** False if a cycle of repeats forced some candidate to be left out. */
  exact = true;
  private readonly forest: Forest;
  private readonly viterbi: Viterbi;
  private readonly rankings = new Map<number, Ranking>();
  private readonly requests: [node: number, rank: number][] = [];
  /** For `best`: where each node's derivation stands among those made, if it is there. */
  private places: Int32Array | undefined;

  constructor(
    order: Order,
    private readonly printer: Printer | undefined,
    private readonly budget: Budget,
  ) {
    offerExemplar(this);
    this.forest = order.forest;
    this.viterbi = new Viterbi(order, budget);
  }

  /** The parse at this rank, from 0, if there are that many; or the derivation of another node. */
  get(rank: number, top = this.forest.root): Ranked | undefined {
    const { requests } = this;
    if (this.viterbi.edge[top] === NONE) return undefined;
    if (rank === 0 && this.printer === undefined) return this.best(top);
    requests.push([top, rank]);
    while (requests.length > 0) {
      const [node, wanted] = requests[requests.length - 1]!;
      const ranking = this.ranking(node);
      ranking.busy = ranking.found.length <= wanted && !ranking.exhausted;
      if (!ranking.busy) requests.pop();
      else if (ranking.found.length === 0) this.findFirst(node, ranking);
      else this.findNext(node, ranking);
    }
    return this.ranking(top).found[rank];
  }

  /** The best derivation, straight from Viterbi's edges: most requests want no other. */
  private best(top: number): Ranked {
    const { forest, viterbi } = this;
    const made: Ranked[] = [];
    const places = (this.places ??= this.budget.ints(viterbi.edge.length));
    const bestOf = (node: number): Ranked | undefined => {
      if (node < 0) return undefined;
      const place = places[node]!;
      if (place < made.length && made[place]!.node === node) return made[place];
      const derivation = this.candidate(node, viterbi.edge[node]!, 0, 0);
      places[node] = made.push(this.weigh(derivation)) - 1;
      return derivation;
    };
    bestOf(top);
    for (const derivation of made) {
      derivation.left = bestOf(forest.left(derivation.edge));
      derivation.right = bestOf(forest.right(derivation.edge));
    }
    return made[0]!;
  }

  private findFirst(node: number, ranking: Ranking): void {
    const edge = this.viterbi.edge[node]!;
    if (this.awaitsTails(edge)) return;
    this.accept(this.weigh(this.candidate(node, edge, 0, 0)), ranking);
  }

  private findNext(node: number, ranking: Ranking): void {
    const heap = ranking.heap ?? this.startHeap(node, ranking);
    const waiting = ranking.waiting.at(-1);
    if (waiting !== undefined) return this.admit(waiting, ranking, heap);
    const best = heap[0];
    if (best === undefined) {
      ranking.exhausted = true;
      return;
    }
    if (this.awaitsTails(best.edge)) return;
    popHeap(heap);
    this.accept(best, ranking);
    this.addSuccessors(best, ranking);
  }

  private startHeap(node: number, ranking: Ranking): Ranked[] {
    const { forest } = this;
    const first = ranking.found[0]!;
    const heap: Ranked[] = (ranking.heap = []);
    for (let edge = forest.firstEdge(node); edge !== NONE; edge = forest.nextEdge(edge)) {
      if (edge !== first.edge) pushHeap(heap, this.weigh(this.candidate(node, edge, 0, 0)));
    }
    if (first.print !== undefined) ranking.seen = new Set([first.print.key]);
    this.addSuccessors(first, ranking);
    return heap;
  }

  /** Each pair of ranks has one predecessor, so no candidate is made twice. */
  private addSuccessors({ node, edge, leftRank, rightRank }: Ranked, { waiting }: Ranking): void {
    if (this.forest.right(edge) >= 0) {
      waiting.push(this.candidate(node, edge, leftRank, rightRank + 1));
    }
    if (this.forest.left(edge) >= 0 && rightRank === 0) {
      waiting.push(this.candidate(node, edge, leftRank + 1, 0));
    }
  }

  /** Moves a waiting candidate to the heap, or drops it, or asks for what it waits for. */
  private admit(candidate: Ranked, ranking: Ranking, heap: Ranked[]): void {
    const onRight = candidate.rightRank > 0;
    const tail = onRight ? this.forest.right(candidate.edge) : this.forest.left(candidate.edge);
    const rank = onRight ? candidate.rightRank : candidate.leftRank;
    const { found, exhausted, busy } = this.ranking(tail);
    if (found.length > rank) pushHeap(heap, this.weigh(candidate));
    else if (busy) this.exact = false;
    else if (!exhausted) return void this.requests.push([tail, rank]);
    ranking.waiting.pop();
  }

  private accept(derivation: Ranked, ranking: Ranking): void {
    const { forest, printer } = this;
    const { node, edge } = derivation;
    this.budget.spend(STEPS_PER_DERIVATION);
    const left = (derivation.left = this.found(forest.left(edge), derivation.leftRank));
    const right = (derivation.right = this.found(forest.right(edge), derivation.rightRank));
    if (printer !== undefined) {
      this.budget.spend(STEPS_PER_PRINT);
      const { key } = (derivation.print = printer(forest, node, edge, left?.print, right?.print));
      if (ranking.seen?.has(key)) return;
      ranking.seen?.add(key);
    }
    ranking.found.push(derivation);
  }

  private candidate(node: number, edge: number, leftRank: number, rightRank: number): Ranked {
    this.budget.spend(STEPS_PER_CANDIDATE);
    this.budget.claim(BYTES_PER_CANDIDATE);
    return {
      node,
      edge,
      weight: this.forest.weight(edge),
      size: this.forest.category(node) === PARTIAL ? 0 : 1,
      leftRank,
      rightRank,
      left: undefined,
      right: undefined,
      print: undefined,
    };
  }

  private weigh(candidate: Ranked): Ranked {
    this.addTail(candidate, this.forest.left(candidate.edge), candidate.leftRank);
    this.addTail(candidate, this.forest.right(candidate.edge), candidate.rightRank);
    return candidate;
  }

  private addTail(candidate: Ranked, tail: number, rank: number): void {
    if (tail < 0) return;
    const later = rank > 0 ? this.found(tail, rank) : undefined;
    candidate.weight += later?.weight ?? this.viterbi.weight[tail]!;
    candidate.size += later?.size ?? this.viterbi.size[tail]!;
  }

  private found(tail: number, rank: number): Ranked | undefined {
    return tail < 0 ? undefined : this.rankings.get(tail)?.found[rank];
  }

  /** Whether the best derivation of one of an edge's tails is yet to be found; if so, asks for it. */
  private awaitsTails(edge: number): boolean {
    return this.awaits(this.forest.left(edge)) || this.awaits(this.forest.right(edge));
  }

  private awaits(tail: number): boolean {
    if (tail < 0 || this.found(tail, 0) !== undefined) return false;
    this.budget.claim(BYTES_PER_REQUEST);
    this.requests.push([tail, 0]);
    return true;
  }

  private ranking(node: number): Ranking {
    let ranking = this.rankings.get(node);
    if (ranking === undefined) {
      this.budget.claim(BYTES_PER_NODE);
      ranking = {
        found: [],
        heap: undefined,
        waiting: [],
        seen: undefined,
        busy: false,
        exhausted: false,
      };
      this.rankings.set(node, ranking);
    }
    return ranking;
  }
}

function before(a: Ranked, b: Ranked): boolean {
  return precedes(a.weight, a.size, b.weight, b.size);
}

function pushHeap(heap: Ranked[], entry: Ranked): void {
  let at = heap.length;
  for (; at > 0 && before(entry, heap[(at - 1) >> 1]!); at = (at - 1) >> 1) {
    heap[at] = heap[(at - 1) >> 1]!;
  }
  heap[at] = entry;
}

function popHeap(heap: Ranked[]): void {
  const entry = heap.pop()!;
  if (heap.length === 0) return;
  let at = 0;
  for (let child = 1; child < heap.length; child = 2 * at + 1) {
    if (child + 1 < heap.length && before(heap[child + 1]!, heap[child]!)) child++;
    if (!before(heap[child]!, entry)) break;
    heap[at] = heap[child]!;
    at = child;
  }
  heap[at] = entry;
}

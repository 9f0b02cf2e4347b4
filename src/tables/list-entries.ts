import * as v from "valibot";
import type { Naturals } from "./envelope.ts";
import type { Part } from "./part.ts";
import type { Strings } from "./strings.ts";

/** A grammar with no more different details than this keeps those that it has decoded. */
const MOST_REMEMBERED = 4096;

/** Facts by name. Read it with `Object.hasOwn`: a key may be `constructor`. */
export type Context = Record<string, unknown>;

const detailSchema = v.object({
  /** If absent, the value is `text`, or with `asTyped` the text as it was typed. */
  value: v.optional(v.unknown()),
  asTyped: v.optional(v.boolean()),
  label: v.optional(v.string()),
  context: v.optional(v.custom<Context>((value) => typeof value === "object" && value !== null)),
});
const storedDetail = v.pipe(v.string(), v.parseJson(), detailSchema);
type Detail = v.InferOutput<typeof detailSchema>;

export interface Entry extends Detail {
  text: string;
  weight?: number;
}

/**
 * The entries of an intent grammar's own lists, sorted by their folded text (`keys`), so that they
 * serve as a trie. Loading decodes none of them, since there may be hundreds of thousands.
 */
export class ListEntries {
  readonly keys: Strings;
  /** Each entry's list, and its rank in the order in which the grammar gives them. */
  readonly lists: Naturals;
  readonly ranks: Int32Array;
  /** Whether `entry` is cheap, because what it decodes is kept. */
  readonly remembers: boolean;
  /** Empty where it equals the key. */
  private readonly texts: Strings;
  /** Empty if none has a weight. */
  private readonly weights: Float64Array;
  private readonly detailNumbers: Naturals;
  /** As JSON, since values are the author's own. */
  private readonly details: Strings;
  private readonly decoded = new Map<number, Detail>();

  constructor(
    private readonly part: Part,
    listCount: number,
  ) {
    this.keys = part.strings("entry.key");
    const { count } = this.keys;
    this.texts = part.strings("entry.text", count);
    this.lists = part.narrowIndexes("entry.list", count, listCount);
    this.ranks = part.ints("entry.rank", count);
    this.weights = part.weights("entry.weight");
    this.details = part.strings("details");
    this.detailNumbers = part.narrowIndexes("entry.detail", count, this.details.count);
    this.remembers = this.details.count <= MOST_REMEMBERED;
  }

  weight(index: number): number {
    return this.weights[index] ?? 0;
  }

  entry(index: number): Entry {
    const number = this.detailNumbers[index]!;
    const detail =
      this.decoded.get(number) ?? this.part.read(storedDetail, this.details.get(number));
    if (this.remembers) this.decoded.set(number, detail);
    return { text: this.texts.get(index) || this.keys.get(index), ...detail };
  }
}

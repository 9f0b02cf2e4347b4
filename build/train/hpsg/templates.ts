/**
 * Lexical templates read off a dependency tree, after Miyao, Ninomiya and Tsujii 2004: a word's
 * core dependents become its valence lists, and every other dependent is a modifier that selects it.
 */
import { quoted } from "../../../src/operations/hpsg/mrs.ts";
import { NO_VALUE } from "../../treebank/dependencies.ts";
import { type DependencyWord, universalRelation } from "../../treebank/tree.ts";

const CORE = new Set(["nsubj", "csubj", "obj", "iobj", "ccomp", "xcomp", "expl"]);
const MARKERS = new Set(["case", "mark", "cc"]);
/** A modifier selects these classes, and not the parts of speech in them. */
const CLASSES = new Map([
  ...["noun", "propn", "pron", "num"].map((pos) => [pos, "nominal"] as const),
  ...["verb", "aux"].map((pos) => [pos, "verbal"] as const),
]);

type Role = "main" | "argument" | "before" | "after" | "marker";

export interface Template {
  name: string;
  pos: string;
  role: Role;
  /** The roles of its core dependents on each side, nearest first. */
  left: string[];
  right: string[];
  /** For a modifier: its relation to the word that it modifies, and that word's class. */
  modifies: { role: string; head: string } | undefined;
  marked: boolean;
}

/** A text with nothing in it that TDL forbids in a name. */
export function asName(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{M}\p{N}-]/gu, "_");
}

export function headTypeOf(pos: string): string {
  return `${pos}-head`;
}

export function classOf(pos: string): string | undefined {
  return CLASSES.get(pos);
}

export function relationTypeOf(roles: readonly string[]): string {
  return roles.length === 0 ? "relation" : `${roles.toSorted().join("*")}-relation`;
}

/** A role's feature. The prefix keeps UD's `list` and the like apart from the grammar's own. */
export function featureOfRole(role: string): string {
  return `ARG-${role.toUpperCase()}`;
}

export function rolesOf({ left, right, modifies }: Template): string[] {
  return [...left, ...right, ...(modifies ? [modifies.role] : [])];
}

/** A dependency tree as an HPSG sees it. */
export class Analysed {
  readonly templates: Template[];
  private readonly roles: Role[];
  /** Each word's dependents on each side, nearest first. */
  private readonly sides: { left: number[]; right: number[] }[];

  constructor(readonly words: readonly DependencyWord[]) {
    this.sides = words.map(() => ({ left: [], right: [] }));
    words.forEach(({ head }, position) => {
      if (position < head) this.sides[head]!.left.unshift(position);
      else this.sides[head]?.right.push(position);
    });
    this.roles = words.map(roleOf);
    this.templates = words.map((_, position) => this.templateOf(position));
  }

  /** The gold derivation, given each word's entry. Undefined if arcs cross or there is no one root. */
  derivation(entries: readonly string[]): string | undefined {
    const order = [this.roles.indexOf("main")];
    for (const head of order) order.push(...this.sides[head]!.left, ...this.sides[head]!.right);
    if (order.length < this.words.length) return undefined;
    const phrases = new Map<number, { from: number; to: number; text: string }>();
    for (const head of order.reverse()) {
      let [from, to] = [head, head + 1];
      let text = `(${entries[head]} ${from} ${to} ${quoted(this.words[head]!.form.toLowerCase())})`;
      for (const position of [...this.sides[head]!.right, ...this.sides[head]!.left]) {
        const other = phrases.get(position)!;
        const follows = position > head;
        if (follows ? other.from !== to : other.to !== from) return undefined;
        [from, to] = follows ? [from, other.to] : [other.from, to];
        const daughters = follows ? `${text} ${other.text}` : `${other.text} ${text}`;
        text = `(${schemaOf(this.roles[position]!, follows)} ${from} ${to} ${daughters})`;
      }
      phrases.set(head, { from, to, text });
    }
    return phrases.get(order.at(-1)!)!.text;
  }

  /** Each predicate-argument relation: a head to its core dependent, a modifier to its head. */
  relations(): { predicate: number; role: string; argument: number }[] {
    return this.templates.flatMap((template, predicate) => {
      const { left: before, right: after } = this.sides[predicate]!;
      const targets = [...this.coreOf(before), ...this.coreOf(after), this.words[predicate]!.head];
      return rolesOf(template).map((role, n) => ({ predicate, role, argument: targets[n]! }));
    });
  }

  private coreOf(dependents: number[]): number[] {
    return dependents.filter((position) => this.roles[position] === "argument");
  }

  private templateOf(position: number): Template {
    const word = this.words[position]!;
    const role = this.roles[position]!;
    const sides = this.sides[position]!;
    const seen: string[] = [];
    const slotOf = (dependent: number): string => {
      const name = asName(this.words[dependent]!.relation);
      const earlier = seen.filter((other) => other === name).length;
      seen.push(name);
      return earlier === 0 ? name : `${name}+${earlier + 1}`;
    };
    const left = this.coreOf(sides.left).map(slotOf);
    const right = this.coreOf(sides.right).map(slotOf);
    const target =
      role === "main" || role === "argument" ? undefined : posOf(this.words[word.head]!);
    const modifies =
      target === undefined
        ? undefined
        : { role: asName(word.relation), head: classOf(target) ?? headTypeOf(target) };
    const marked = sides.left.some((dependent) => this.roles[dependent] === "marker");
    const pos = posOf(word);
    const frame = [...(marked ? ["marked"] : []), ...left.toReversed(), pos, ...right];
    const use = modifies ? `${modifies.role}-${role}-${modifies.head}` : role;
    const name = `${frame.join("-")}_${use}_le`;
    return { name, pos, role, left, right, modifies, marked };
  }
}

function posOf({ upos, xpos }: DependencyWord): string {
  return asName(upos === NO_VALUE ? xpos : upos);
}

function roleOf({ head, relation }: DependencyWord, position: number): Role {
  const universal = universalRelation(relation).toLowerCase();
  if (head < 0) return "main";
  if (CORE.has(universal)) return "argument";
  if (position > head) return "after";
  return MARKERS.has(universal) ? "marker" : "before";
}

function schemaOf(role: Role, follows: boolean): string {
  if (role === "argument") return follows ? "head-comp" : "spr-head";
  return role === "marker" ? "marker-head" : follows ? "head-mod" : "mod-head";
}

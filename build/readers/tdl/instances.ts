import { didYouMean, quote } from "../../../src/errors.ts";
import {
  daughtersOf,
  itemsOf,
  type ListFeatures,
  listFeatures,
} from "../../../src/features/lists.ts";
import { FAIL, type Structure } from "../../../src/features/records.ts";
import type { Node } from "../../../src/features/workspace.ts";
import type { Rule } from "../../../src/engines/hpsg/tables/grammar.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { SOURCE_LIMITS } from "../../limits.ts";
import { placeOf, reportMistake } from "../../mistakes.ts";
import type { Config } from "./config.ts";
import { type Expander, shortestPath } from "./expander.ts";
import { FIRST_STRING } from "./hierarchy.ts";
import type { Definition, Definitions } from "./statements.ts";

/** After `HEAD`, the features whose values make up a category for the model. */
const CATEGORY_FEATURES = ["HEAD", "SUBJ", "SPR", "COMPS", "MARKING"];

export interface Expanded extends Omit<Definition, "bodies"> {
  structure: Structure;
}

export interface Entry {
  name: string;
  structure: Structure;
  /** In lower case. A generic entry has none. */
  words: string[];
}

export type ExpandedRule = Expanded & Pick<Rule, "kind" | "arity" | "head">;

export interface LocalTree {
  mother: Node;
  daughters: Node[];
}

/** A grammar's entries, rules and roots, expanded and checked for the shape that parsing needs. */
export class Instances {
  readonly lists: ListFeatures;
  readonly entries: Entry[];
  readonly rules: ExpandedRule[];
  readonly roots: Expanded[];

  constructor(
    { byKind }: Definitions,
    private readonly config: Config,
    readonly expander: Expander,
    private readonly diagnostics: Diagnostics,
  ) {
    this.lists = listFeatures((name) => this.feature(name));
    const spelling = this.features(this.configuredPath("orth-path"));
    diagnostics.stopOnError();
    this.entries = [
      ...this.expand(byKind["lex-entry"]).map((entry) => this.entry(entry, spelling)),
      ...this.expand(byKind["generic-lex-entry"]).map((entry) => ({ ...entry, words: [] })),
    ];
    this.rules = [
      ...this.expand(byKind.rule).map((rule) => this.rule(rule, "phrase")),
      ...this.expand(byKind["lex-rule"]).map((one) =>
        this.rule(one, one.spelling ? "affix" : "lexical"),
      ),
    ];
    this.roots = this.expand(this.rootsAmong(byKind.instance));
    if (byKind["lex-entry"].size + byKind["generic-lex-entry"].size === 0) {
      const hint =
        'Entries stand between ":begin :instance :status lex-entry." and ":end :instance."';
      diagnostics.error("empty-grammar", { file: config.top }, "there is no lexical entry", hint);
    }
    diagnostics.stopOnError();
  }

  feature(name: string): number {
    return this.expander.features.find(name) ?? FAIL;
  }

  features(names: readonly string[]): number[] {
    return names.map((name) => this.feature(name));
  }

  /** Begins a unification with this structure, and gives its root. */
  open(structure: Structure): Node {
    this.expander.unifier.begin();
    return this.expander.unifier.open(structure);
  }

  openRule(rule: Structure): LocalTree {
    const mother = this.open(rule);
    return { mother, daughters: daughtersOf(this.expander.unifier, mother, this.lists) };
  }

  /** Opens the constraint of the most general type that bears a feature. */
  openIntroducer(feature: number): Node {
    return this.open(this.expander.expandType(this.expander.introducers[feature]!));
  }

  /** The path to the node that has `RELS`, if signs have one. */
  semanticsPath(): string[] | undefined {
    const configured = this.configuredPath("semantics-path");
    return configured.length > 0 ? configured : this.pathTo("RELS")?.slice(0, -1);
  }

  /** The path to the node that has a sign's own `INDEX`. */
  hookPath(semantics: string[]): string[] {
    const hook = [...semantics, "HOOK"];
    const root = this.open(this.entries[0]!.structure);
    const node = this.expander.unifier.followPath(root, this.features(hook));
    return node === FAIL ? (this.pathTo("INDEX")?.slice(0, -1) ?? semantics) : hook;
  }

  categoryPaths(): string[][] {
    return CATEGORY_FEATURES.map((name) => this.pathTo(name)).filter((path) => path !== undefined);
  }

  /** The shortest path in a word that ends in this feature. */
  private pathTo(name: string): string[] | undefined {
    const { unifier, features } = this.expander;
    const feature = this.feature(name);
    const root = this.open(this.entries[0]!.structure);
    const path = shortestPath(unifier, root, (node) => unifier.follow(node, feature) !== FAIL);
    return path && [...path.map((step) => features.values[step]!), name];
  }

  private configuredPath(key: string): string[] {
    const path = this.config.features(key);
    for (const name of path) {
      try {
        this.expander.featureNamed(name);
      } catch (error) {
        reportMistake(error, this.diagnostics);
      }
    }
    return path.map(({ name }) => name);
  }

  private expand(definitions: Map<string, Definition>): Expanded[] {
    return Array.from(definitions.values(), (definition): Expanded => {
      const { name, at, spelling } = definition;
      return { name, at, spelling, structure: this.expander.expandInstance(definition) };
    }).filter(({ structure }) => structure !== FAIL);
  }

  private rootsAmong(instances: Map<string, Definition>): Map<string, Definition> {
    const roots = new Map<string, Definition>();
    for (const { name, at } of this.config.values("parsing-roots")) {
      const root = instances.get(name.toLowerCase());
      if (root !== undefined) roots.set(root.name, root);
      else {
        const message = `no instance ${quote(name)} is defined`;
        const hint = didYouMean(name, instances.keys());
        this.diagnostics.error("undefined-root", placeOf(at), message, hint);
      }
    }
    return roots;
  }

  private entry({ name, at, structure }: Expanded, spelling: number[]): Entry {
    const { unifier, hierarchy, features } = this.expander;
    const value = unifier.followPath(this.open(structure), spelling);
    const isString = (node: Node): boolean => unifier.typeOf(node) >= FIRST_STRING;
    const items = value !== FAIL && isString(value) ? [value] : itemsOf(unifier, value, this.lists);
    const words = items
      .filter(isString)
      .map((item) => hierarchy.nameOf(unifier.typeOf(item)))
      .flatMap((text) => text.toLowerCase().match(/\S+/g) ?? []);
    if (words.length === 0 || !items.every(isString)) {
      const path = spelling.map((feature) => features.values[feature]).join(".");
      const message = `the entry ${quote(name)} needs a list of words at ${path}`;
      this.diagnostics.error("no-spelling", placeOf(at), message);
    }
    return { name, structure, words };
  }

  private rule(rule: Expanded, kind: ExpandedRule["kind"]): ExpandedRule {
    const { mother, daughters } = this.openRule(rule.structure);
    const arity = daughters.length;
    if (arity === 0 || arity > (kind === "phrase" ? SOURCE_LIMITS.daughters : 1)) {
      const allowed = kind === "phrase" ? `1 to ${SOURCE_LIMITS.daughters}` : "one";
      const message = `the rule ${quote(rule.name)} has ${arity} daughters in ARGS, and may have ${allowed}`;
      this.diagnostics.error("bad-rule", placeOf(rule.at), message);
    }
    return { ...rule, kind, arity, head: this.headOf(mother, daughters) };
  }

  /** The daughter that is `HEAD-DTR`, or else shares the mother's `HEAD`, or else comes first. */
  private headOf(mother: Node, daughters: Node[]): number {
    const { unifier } = this.expander;
    const declared = daughters.indexOf(unifier.follow(mother, this.feature("HEAD-DTR")));
    if (declared >= 0) return declared;
    const head = this.feature("HEAD");
    const above = shortestPath(unifier, mother, (node) => unifier.follow(node, head) !== FAIL);
    const path = [...(above ?? []), head];
    const own = unifier.followPath(mother, path);
    const sharer = daughters.findIndex((daughter) => unifier.followPath(daughter, path) === own);
    return Math.max(0, sharer);
  }
}

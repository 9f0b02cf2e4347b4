/** Minimal Recursion Semantics (Copestake et al. 2005), read off a sign. */
import type { Signs } from "../../engines/hpsg/signs.ts";
import {
  ANY_VALUE,
  type HpsgMeta,
  NO_VALUE,
  type PropertyMapping,
} from "../../engines/hpsg/tables/grammar.ts";
import { itemsOf } from "../../features/lists.ts";
import { FAIL } from "../../features/records.ts";
import type { Node } from "../../features/workspace.ts";
import { offerExemplar } from "../../support/exemplars.ts";

const STEPS_PER_RELATION = 60;
const STEPS_PER_MAPPING = 6;
/** A quantifier's roles come in this order, and any others between `ARG0` and these. */
const LAST_ROLES = ["RSTR", "BODY"];
/** On the right of a property mapping: the variable lacks the property. */
const ABSENT = "!";

/** An elementary predication. `start` and `end` are offsets into the request's text. */
export interface Predicate {
  predicate: string;
  start: number;
  end: number;
  label?: string;
  /** Variables by role. A constant, such as a name's `CARG`, is in double quotes. */
  arguments: Record<string, string>;
}

export interface Meaning {
  predicates: Predicate[];
  mrs: string;
}

interface Written {
  predicate: Predicate;
  text: string;
}

type Semantics = NonNullable<HpsgMeta["semantics"]>;

export type Offsets = Pick<Predicate, "start" | "end">;

/**
 * Relations are put in text order and variables numbered as they come, so derivations that mean
 * the same give the same text.
 */
export class MrsWriter {
  private readonly names = new Map<Node, string>();
  private readonly described = new Set<Node>();
  private nextNumber = 0;

  constructor(
    private readonly signs: Signs,
    private readonly semantics: Semantics,
  ) {
    offerExemplar(this);
  }

  write(sign: Node, locate: (relation: Node) => Offsets): Meaning {
    const content = this.at(sign, this.semantics.path);
    const hook = this.at(sign, this.semantics.hook);
    const top = this.at(hook, ["LTOP"]);
    const index = this.at(hook, ["INDEX"]);
    const invented = this.semantics.inventTop && top !== FAIL ? `h${this.nextNumber++}` : undefined;
    const parts: string[] = [];
    const handleConstraints = invented ? [`${invented} qeq ${this.nameOf(top)}`] : [];
    if (top !== FAIL) parts.push(`LTOP: ${invented ?? this.nameOf(top)}`);
    if (index !== FAIL) parts.push(`INDEX: ${this.mention(index)}`);

    const relations = this.signs.relationsOf(sign).map((node) => ({ node, ...locate(node) }));
    relations.sort((a, b) => a.start - b.start || b.end - a.end);
    const written = relations.map((relation) => this.relation(relation));
    parts.push(`RELS: ${bracketed(written.map(({ text }) => text))}`);
    handleConstraints.push(...this.constraints(content, "HCONS", "HARG", "LARG"));
    parts.push(`HCONS: ${bracketed(handleConstraints)}`);
    if (this.at(content, ["ICONS"]) !== FAIL) {
      parts.push(`ICONS: ${bracketed(this.constraints(content, "ICONS", "IARG1", "IARG2"))}`);
    }
    return { predicates: written.map(({ predicate }) => predicate), mrs: `[ ${parts.join(" ")} ]` };
  }

  private relation({ node, start, end }: Offsets & { node: Node }): Written {
    const { unifier, tables, budget } = this.signs;
    budget.spend(STEPS_PER_RELATION);
    const pred = this.at(node, ["PRED"]);
    const named = pred === FAIL ? node : pred;
    const handle = this.at(node, ["LBL"]);
    const label = handle === FAIL ? {} : { label: this.nameOf(handle) };
    const name = this.typeName(named).toLowerCase();
    const predicate: Predicate = { predicate: name, start, end, ...label, arguments: {} };
    const parts = [`${this.constant(named) ?? name}<${start}:${end}>`];
    if (handle !== FAIL) parts.push(`LBL: ${this.nameOf(handle)}`);
    const roles = unifier
      .arcsOf(node)
      .map(([feature, value]) => ({ role: tables.meta.features[feature]!, value }))
      .filter(({ role }) => !["PRED", "LBL", ...this.semantics.deletedRoles].includes(role))
      .sort((a, b) => (sortKey(a.role) < sortKey(b.role) ? -1 : 1));
    for (const { role, value } of roles) {
      predicate.arguments[role] = this.constant(value) ?? this.nameOf(value);
      parts.push(`${role}: ${this.constant(value) ?? this.mention(value)}`);
    }
    return { predicate, text: `[ ${parts.join(" ")} ]` };
  }

  private constraints(content: Node, list: string, left: string, right: string): string[] {
    const { unifier, tables, budget } = this.signs;
    const all = itemsOf(unifier, this.at(content, [list]), tables.lists).flatMap((node) => {
      budget.spend(STEPS_PER_RELATION);
      const [first, second] = [this.at(node, [left]), this.at(node, [right])];
      if (first === FAIL || second === FAIL) return [];
      return [`${this.mention(first)} ${this.typeName(node)} ${this.mention(second)}`];
    });
    return all.sort((a, b) => numberIn(a) - numberIn(b));
  }

  /** A variable's name, followed by its properties the first time. */
  private mention(variable: Node): string {
    const name = this.nameOf(variable);
    if (this.described.has(variable)) return name;
    this.described.add(variable);
    const properties: string[] = [];
    for (const mapping of this.semantics.mappings) {
      if (mapping.properties.length === 0) continue;
      this.map(variable, mapping)?.forEach((value, n) => {
        if (value !== ABSENT) properties.push(`${mapping.properties[n]}: ${value}`);
      });
    }
    return properties.length === 0
      ? name
      : `${name} [ ${this.sortOf(variable)} ${properties.join(" ")} ]`;
  }

  private nameOf(variable: Node): string {
    if (!this.names.has(variable)) {
      this.names.set(variable, `${this.sortOf(variable)}${this.nextNumber++}`);
    }
    return this.names.get(variable)!;
  }

  private sortOf(variable: Node): string {
    const sorts = this.semantics.mappings.find(({ properties }) => properties.length === 0);
    return (sorts && this.map(variable, sorts)?.[0]) ?? "u";
  }

  /** The right side of the first rule that fits. A `*` there is the value that was matched. */
  private map(variable: Node, { paths, rules }: PropertyMapping): string[] | undefined {
    const { unifier, tables, budget } = this.signs;
    budget.spend(STEPS_PER_MAPPING + rules.length / 2);
    const values = paths.map((path) => this.at(variable, path));
    const rule = rules.find(({ from, exact }) =>
      from.every((wanted, n) => {
        const value = values[n] ?? FAIL;
        if (value === FAIL || wanted === NO_VALUE) return value === FAIL && wanted === NO_VALUE;
        if (wanted === ANY_VALUE) return true;
        const type = unifier.typeOf(value);
        return exact ? wanted === type : tables.types.subsumes(wanted, type);
      }),
    );
    return rule?.to.map((text, n) => {
      if (text !== "*") return text;
      return (values[n] ?? FAIL) === FAIL ? ABSENT : this.typeName(values[n]!);
    });
  }

  private constant(node: Node): string | undefined {
    const { unifier, tables } = this.signs;
    return tables.types.isString(unifier.typeOf(node)) ? quoted(this.typeName(node)) : undefined;
  }

  private typeName(node: Node): string {
    return this.signs.tables.types.names.get(this.signs.unifier.typeOf(node));
  }

  private at(node: Node, path: readonly string[]): Node {
    const { unifier, tables } = this.signs;
    for (let n = 0; n < path.length && node !== FAIL; n++) {
      node = unifier.follow(node, tables.feature(path[n]!));
    }
    return node;
  }
}

/** A string as TDL writes it. */
export function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}

function sortKey(role: string): string {
  return role === "ARG0" ? "" : `${LAST_ROLES.indexOf(role) + 1}${role}`;
}

function numberIn(text: string): number {
  return Number(/\d+/.exec(text)?.[0]);
}

function bracketed(items: string[]): string {
  return ["<", ...items, ">"].join(" ");
}

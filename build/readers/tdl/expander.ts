import { Budget, OutOfBudget } from "../../../src/budget.ts";
import { didYouMean, quote } from "../../../src/errors.ts";
import { FAIL, isLeaf, leaf, MAX_FEATURES, type Structure } from "../../../src/features/records.ts";
import type { TypeSystem } from "../../../src/features/type-system.ts";
import { Unifier } from "../../../src/features/unifier.ts";
import type { Arc, Node } from "../../../src/features/workspace.ts";
import { append } from "../../../src/support/lists.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { Mistake, placeOf, type Position, reportMistake } from "../../mistakes.ts";
import { Numbering } from "../../tables/columns.ts";
import { FIRST_STRING, type Hierarchy, TOP } from "./hierarchy.ts";
import { type Definition, descriptionsOf } from "./statements.ts";
import type { Description, Name } from "./terms.ts";

const BUILD_MEMORY = 1024 * 1024 * 1024;
/** The features whose values are semantic variables, which are told apart by identity alone. */
const VARIABLE_FEATURES = ["ARG0", "LBL"];

/** Interrupts an expansion that has come upon a type which is not yet expanded. */
class Unexpanded {
  constructor(readonly type: number) {}
}

/** Turns definitions into well-formed typed feature structures (Copestake 2002, chapter 3). */
export class Expander implements TypeSystem {
  readonly features = new Numbering<string>();
  readonly unifier = new Unifier(this, new Budget(Infinity, BUILD_MEMORY));
  /** The most general type that bears each feature. */
  readonly introducers: number[] = [];
  /** Each type's full constraint; `FAIL` if it has a mistake, which is then already reported. */
  private readonly constraints = new Map([[TOP, leaf(TOP)]]);
  private readonly atoms = new Set<number>();

  constructor(
    readonly hierarchy: Hierarchy,
    private readonly types: Map<string, Definition>,
    private readonly diagnostics: Diagnostics,
  ) {
    this.introduceFeatures();
    diagnostics.stopOnError();
    this.findAtoms();
    for (let type = 1; type < hierarchy.declared; type++) this.expandType(type);
    diagnostics.stopOnError();
  }

  meet(a: number, b: number): number {
    return this.hierarchy.meet(a, b);
  }

  constraint(type: number): Structure {
    const constraint = this.expanded(type);
    return isLeaf(constraint) ? FAIL : constraint;
  }

  isAtom(type: number): boolean {
    return type >= FIRST_STRING || this.atoms.has(type);
  }

  /** A type's full constraint, which is worked out now if need be. */
  expandType(wanted: number): Structure {
    const waiting = this.constraints.has(wanted) ? [] : [wanted];
    while (waiting.length > 0) {
      const type = waiting.at(-1)!;
      const outcome = this.attempt(() => this.buildType(type));
      if (typeof outcome === "number") this.constraints.set(waiting.pop()!, outcome);
      else if (this.constraints.has(outcome.type)) this.constraints.set(waiting.pop()!, FAIL);
      else if (!waiting.includes(outcome.type)) waiting.push(outcome.type);
      else {
        this.reportRecursion(waiting.slice(waiting.indexOf(outcome.type)));
        this.constraints.set(waiting.pop()!, FAIL);
      }
    }
    return this.constraints.get(wanted)!;
  }

  /** An instance's structure, or `FAIL` once its mistake is reported. */
  expandInstance(definition: Definition): Structure {
    for (;;) {
      const outcome = this.attempt(() => this.build(TOP, [], definition));
      if (typeof outcome === "number") return outcome;
      if (this.expandType(outcome.type) === FAIL) return FAIL;
    }
  }

  /** Throws a `Mistake` if there is no such feature. */
  featureNamed({ name, at }: Name): number {
    const feature = this.features.find(name);
    if (feature !== undefined) return feature;
    const hint = didYouMean(name, this.features.values);
    throw new Mistake("undefined-feature", at, `no type introduces the feature ${name}`, hint);
  }

  private attempt(build: () => Structure): Structure | Unexpanded {
    try {
      return build();
    } catch (error) {
      if (error instanceof Unexpanded) return error;
      reportMistake(error, this.diagnostics);
      return FAIL;
    }
  }

  private expanded(type: number): Structure {
    const constraint = type >= FIRST_STRING ? leaf(type) : (this.constraints.get(type) ?? FAIL);
    if (constraint === FAIL) throw new Unexpanded(type);
    return constraint;
  }

  private buildType(type: number): Structure {
    const { hierarchy } = this;
    const inherited = hierarchy.parentsOf(type).map((parent) => this.expanded(parent));
    const { at, bodies } = this.definitionOf(type);
    const own = type < hierarchy.declared ? bodies : [];
    return this.build(type, inherited, { name: hierarchy.nameOf(type), at, bodies: own });
  }

  /** A greatest lower bound has no definition, so its mistakes are laid at that of a subtype. */
  private definitionOf(type: number): Definition {
    const { hierarchy } = this;
    const declared = type < hierarchy.declared ? type : hierarchy.firstBelow(type);
    return this.types.get(hierarchy.nameOf(declared))!;
  }

  private build(type: number, inherited: Structure[], definition: Definition): Structure {
    const { unifier } = this;
    unifier.begin();
    const root = unifier.create(type);
    const equate = (a: Node, b: Node, at: Position): void => {
      if (!unifier.unify(a, b)) throw this.clash(definition.name, root, at);
    };
    try {
      for (const parent of inherited) equate(root, unifier.open(parent), definition.at);
      for (const body of descriptionsOf(definition)) this.impose(body, root, equate);
    } catch (error) {
      if (!(error instanceof OutOfBudget)) throw error;
      const message = `the constraints of ${quote(definition.name)} grow without end`;
      this.diagnostics.stop("endless-type", placeOf(definition.at), message);
    }
    const structure = unifier.copy(root);
    if (structure !== FAIL) return structure;
    const message = `${quote(definition.name)} is cyclic: a node would contain itself`;
    throw new Mistake("cyclic-structure", definition.at, message);
  }

  /** Works downwards, so that each node is well formed, and can be reached, before its values. */
  private impose(body: Description, root: Node, equate: Equate): void {
    const { unifier, hierarchy } = this;
    const tagged = new Map<string, Node>();
    const queue: [Description, Node][] = [[body, root]];
    for (const [description, node] of queue) {
      const require = (type: number, at: Position): void => {
        if (hierarchy.subsumes(type, unifier.typeOf(node))) return;
        equate(node, unifier.open(this.expanded(type)), at);
      };
      for (const type of description.types) require(hierarchy.named(type), type.at);
      for (const { name, at } of description.strings) require(hierarchy.string(name), at);
      for (const tag of description.tags) {
        if (tagged.has(tag)) equate(node, tagged.get(tag)!, description.at);
        else tagged.set(tag, node);
      }
      for (const [name, value] of description.features) {
        const feature = this.featureNamed({ name, at: value.at });
        require(this.introducers[feature]!, value.at);
        if (unifier.follow(node, feature) === FAIL) {
          const arc: Arc = [feature, unifier.create(TOP)];
          equate(node, unifier.create(TOP, [arc]), value.at);
        }
        queue.push([value, unifier.follow(node, feature)]);
      }
    }
  }

  private clash(name: string, root: Node, at: Position): Mistake {
    const { unifier, hierarchy } = this;
    const nodes = [unifier.clashLeft, unifier.clashRight];
    const [left, right] = nodes.map((node) => hierarchy.show(unifier.typeOf(node)));
    const path = shortestPath(unifier, root, (node) => nodes.includes(node)) ?? [];
    const where = path.map((feature) => this.features.values[feature]).join(".") || "its root";
    const message = `${quote(name)} does not unify at ${where}: ${left} and ${right} have no common subtype`;
    return new Mistake("no-unifier", at, message);
  }

  private reportRecursion(cycle: number[]): void {
    const names = [...cycle, cycle[0]!].map((type) => this.hierarchy.show(type));
    const message = `the constraint of ${quote(names[0]!)} contains itself: ${names.join(" needs ")}`;
    const hint = "Give the inner node a more general type, as a list's REST is a list, not a cons.";
    const { at } = this.definitionOf(cycle[0]!);
    this.diagnostics.error("recursive-type", placeOf(at), message, hint);
  }

  private introduceFeatures(): void {
    const { hierarchy } = this;
    const bearers = new Map<string, { type: number; at: Position }[]>();
    for (const [name, definition] of this.types) {
      const type = hierarchy.find(name)!;
      for (const { features } of descriptionsOf(definition)) {
        for (const [feature, { at }] of features) append(bearers, feature, { type, at });
      }
    }
    for (const [feature, all] of bearers) {
      const first = all.reduce((a, b) => (hierarchy.subsumes(b.type, a.type) ? b : a));
      const rival = all.find(({ type }) => !hierarchy.subsumes(first.type, type));
      this.introducers[this.features.of(feature)] = first.type;
      if (rival !== undefined) {
        const [one, other] = [first, rival].map(({ type }) => quote(hierarchy.show(type)));
        const message = `both ${one} and ${other} introduce the feature ${feature}`;
        const hint = "Introduce it on one type that is above both.";
        this.diagnostics.error("feature-introduced-twice", placeOf(rival.at), message, hint);
      } else if (this.introducers.length === MAX_FEATURES + 1) {
        const message = `a grammar may have at most ${MAX_FEATURES} features`;
        this.diagnostics.error("too-large", placeOf(first.at), message);
      }
    }
  }

  /** An atom has no subtype and no feature, and is no kind of semantic variable. */
  private findAtoms(): void {
    const { hierarchy } = this;
    const variables = [...this.types.values()]
      .flatMap(descriptionsOf)
      .flatMap((body) => VARIABLE_FEATURES.flatMap((name) => body.features.get(name)?.types ?? []))
      .map(({ name }) => hierarchy.find(name) ?? TOP);
    const excluded = [...new Set([...this.introducers, ...variables])];
    for (let type = 1; type < hierarchy.declared; type++) {
      if (type === hierarchy.stringType || hierarchy.breadth(type) > 1) continue;
      if (!excluded.some((above) => hierarchy.subsumes(above, type))) this.atoms.add(type);
    }
  }
}

type Equate = (a: Node, b: Node, at: Position) => void;

/** The features that lead from `root` to the nearest node that is wanted. */
export function shortestPath(
  unifier: Unifier,
  root: Node,
  wanted: (node: Node) => boolean,
): number[] | undefined {
  const paths = new Map<Node, number[]>([[unifier.find(root), []]]);
  for (const [node, path] of paths) {
    if (wanted(node)) return path;
    for (const [feature, target] of unifier.arcsOf(node)) {
      if (!paths.has(target)) paths.set(target, [...path, feature]);
    }
  }
  return undefined;
}

/** Loads modules and links their names: inheritance, opening and qualification. */
import { dirname } from "node:path";
import { didYouMean } from "../../../../src/errors.ts";
import { cached, isNew } from "../../../collections.ts";
import type { Hint } from "../../../diagnostics.ts";
import { filesIn, splitName } from "../../../files.ts";
import { placeOf, type Position } from "../../../mistakes.ts";
import type { SourceFile } from "../../../source-file.ts";
import { readGfFile, searchPath } from "./files.ts";
import { isBuiltIn, LIBRARY } from "./library.ts";
import type { Reporter } from "./reporter.ts";
import { parseModule } from "./syntax/parse-module.ts";
import type { Token } from "./syntax/tokens.ts";
import type { Header, Inheritance, Judgement, ModuleSyntax, Opening } from "./syntax/tree.ts";

/** A name, with the judgement that introduces it and the module where that stands. */
export interface Definition {
  name: string;
  at: Position;
  module: Module;
  judgement: Judgement;
  /** For a parameter constructor, which of its type's constructors it is. */
  constructorIndex?: number;
}

export interface Module {
  syntax: ModuleSyntax;
  name: string;
  abstract?: Module;
  /** Its own names and the inherited ones. */
  definitions: Map<string, Definition>;
  /** Its `lindef`s and `linref`s, own and inherited, under keys such as "lindef NP". */
  defaults: Map<string, Definition>;
  flags: Map<string, Judgement & { kind: "flag" }>;
  /** The modules whose names need no qualifier. */
  opened: Module[];
  /** What may stand before a dot. */
  qualifiers: Map<string, Module>;
}

const BRING_PGF =
  "Compile the grammar with GF (gf -make, followed by its concrete syntaxes), and give hedgerow the .pgf file.";

const RESOURCE_LIBRARY =
  /^((Syntax|Paradigms|Constructors|Combinators|Symbolic|Symbol|Lang|Grammar|Cat|Lexicon|Structural|Numeral|Noun|Verb|Extra|Extend|Irreg|Dict|Res|Morpho|Try|All)([A-Z][a-z]{2}(Abs)?)?|Formal|Coordination|ParamX|CommonX?)$/;

const ALLOWED: Partial<Record<Header["kind"], Judgement["kind"][]>> = {
  abstract: ["cat", "fun"],
  concrete: ["lincat", "lin", "lindef", "linref", "param", "oper"],
  resource: ["param", "oper"],
};

/** Parsed once for all grammars: together they are longer than many a grammar. */
const builtInSyntax = new Map<SourceFile, ModuleSyntax | undefined>();

export class Modules {
  /** Each comes after those that it needs. */
  readonly all: Module[] = [];
  private readonly byName = new Map<string, Module | "loading" | "failed">();
  private readonly folders = new Set<string>();
  private readonly paths = new Map<string, string>();

  constructor(private readonly reporter: Reporter) {}

  /** A module and all that it needs, or nothing if any of them is missing or unreadable. */
  load(file: SourceFile, name: string): Module | undefined {
    const known = this.byName.get(name);
    if (known) return typeof known === "string" ? undefined : known;
    this.byName.set(name, "loading");
    const syntax = this.parse(file);
    const module = syntax && this.isSupported(syntax) ? this.link(syntax) : undefined;
    this.byName.set(name, module ?? "failed");
    if (module) this.all.push(module);
    return module;
  }

  private parse(file: SourceFile): ModuleSyntax | undefined {
    if (!isBuiltIn(file)) {
      this.search([dirname(file.path), ...searchPath(file)]);
      return parseModule(file, this.reporter);
    }
    return cached(builtInSyntax, file, () => parseModule(file, this.reporter));
  }

  private search(folders: string[]): void {
    for (const folder of folders.filter((each) => isNew(this.folders, each))) {
      for (const path of filesIn(folder, ".gf")) {
        const { stem } = splitName(path);
        if (!this.paths.has(stem)) this.paths.set(stem, path);
      }
    }
  }

  private require(name: Pick<Token, "text"> & Position): Module | undefined {
    const known = this.byName.get(name.text);
    if (known === "loading") {
      this.reporter.error("circular-module", name, `the module "${name.text}" depends on itself`);
    }
    if (known) return typeof known === "string" ? undefined : known;
    // A grammar may bring its own Prelude, but Predef only declares what the compiler does.
    const path = name.text === "Predef" ? undefined : this.paths.get(name.text);
    const file = path ? readGfFile(path, this.reporter.diagnostics) : LIBRARY.get(name.text);
    if (file) return this.load(file, name.text);
    if (RESOURCE_LIBRARY.test(name.text)) {
      const message = `there is no ${name.text}.gf here, and GF's resource library, which has a module of that name, does not come with hedgerow`;
      this.reporter.error("needs-resource-library", name, message, BRING_PGF);
    } else {
      const hint =
        didYouMean(name.text, [...this.paths.keys(), ...LIBRARY.keys()]) ??
        `Put it beside this file, or name its folder in "--# -path=". If it is part of GF's resource library: ${BRING_PGF}`;
      this.reporter.error("missing-module", name, `cannot find ${name.text}.gf`, hint);
    }
    return undefined;
  }

  private isSupported({ kind, name, functor }: ModuleSyntax): boolean {
    if (!functor && ALLOWED[kind]) return true;
    const what = functor ? `instantiates the functor "${functor.text}"` : `is an ${kind}`;
    const message = `"${name.text}" ${what}, and hedgerow does not compile functors, interfaces or instances`;
    this.reporter.error("needs-functors", functor ?? name, message, BRING_PGF);
    return false;
  }

  private link(syntax: ModuleSyntax): Module | undefined {
    const name = syntax.name.text;
    const isAbstract = syntax.kind === "abstract";
    const predef: Opening = { module: { ...syntax.name, text: "Predef" } };
    const opens = name === "Predef" || isAbstract ? syntax.opens : [...syntax.opens, predef];
    const abstract = syntax.of && this.requireKind(syntax.of, true);
    const parents = syntax.inherits.map(({ module }) => this.requireKind(module, isAbstract));
    const opened = opens.map(({ module }) => this.requireKind(module, isAbstract));
    if (syntax.of && !abstract) return undefined;
    if (!parents.every(isLoaded) || !opened.every(isLoaded)) return undefined;

    const module: Module = {
      syntax,
      name,
      abstract,
      definitions: new Map(),
      defaults: new Map(),
      flags: new Map(),
      opened: opened.filter((_, index) => opens[index]!.qualifier === undefined),
      qualifiers: new Map([...opened, ...parents].flatMap((other) => [...other.qualifiers])),
    };
    for (const other of [...opened, ...parents, module]) module.qualifiers.set(other.name, other);
    for (const [index, { qualifier }] of opens.entries()) {
      if (qualifier !== undefined) module.qualifiers.set(qualifier, opened[index]!);
    }
    for (const [index, parent] of parents.entries()) {
      this.inherit(module, parent, syntax.inherits[index]!);
    }
    for (const judgement of syntax.judgements) this.declare(module, judgement);
    return module;
  }

  private requireKind(name: Token, abstract: boolean): Module | undefined {
    const module = this.require(name);
    if (!module || (module.syntax.kind === "abstract") === abstract) return module;
    if (abstract) {
      this.reporter.error("module-kind", name, `"${name.text}" is not an abstract syntax`);
    } else {
      const message = `"${name.text}" is an abstract syntax, which only a functor can use this way, and hedgerow does not compile functors`;
      this.reporter.error("needs-functors", name, message, BRING_PGF);
    }
    return undefined;
  }

  private inherit(module: Module, parent: Module, { module: at, restriction }: Inheritance): void {
    const named = new Set(restriction?.names.map(({ text }) => text));
    const passes = ({ name }: Definition): boolean =>
      named.has(name) === (restriction?.only ?? false);
    for (const name of restriction?.names ?? []) {
      if (parent.definitions.has(name.text)) continue;
      const hint: Hint = () => didYouMean(name.text, parent.definitions.keys());
      this.reporter.warn("undefined-name", name, `"${parent.name}" has no "${name.text}"`, hint);
    }
    for (const definition of parent.definitions.values()) {
      if (passes(definition)) this.add(module, definition, at);
    }
    for (const [key, definition] of parent.defaults) {
      if (passes(definition)) module.defaults.set(key, definition);
    }
    for (const [flag, value] of parent.flags) {
      if (!module.flags.has(flag)) module.flags.set(flag, value);
    }
  }

  private declare(module: Module, judgement: Judgement): void {
    const { kind, name, at } = judgement;
    const definition: Definition = { name, at, module, judgement };
    const { abstract } = module;
    const earlier = module.definitions.get(name);
    if (kind === "flag") {
      module.flags.set(name, judgement);
    } else if (kind === "broken") {
      if (!earlier) module.definitions.set(name, definition);
    } else if (kind === "oper" && module.syntax.kind === "abstract") {
      // It serves only "def" and dependent types, which play no part.
    } else if (!ALLOWED[module.syntax.kind]!.includes(kind)) {
      const message = `"${kind}" does not belong in this ${module.syntax.kind} module`;
      this.reporter.error("misplaced-judgement", at, message);
    } else if (abstract && kind.startsWith("lin") && !abstract.definitions.has(name)) {
      const message = `"${abstract.name}" has no "${name}", so this ${kind} is ignored`;
      const hint: Hint = () => didYouMean(name, abstract.definitions.keys());
      this.reporter.warn("unused-rule", at, message, hint);
    } else if (kind === "lindef" || kind === "linref") {
      module.defaults.set(`${kind} ${name}`, definition);
    } else if (earlier?.module !== module || !completeOperation(earlier, judgement)) {
      this.add(module, definition, at);
    }
    if (kind !== "param") return;
    for (const [constructorIndex, { name: token }] of judgement.constructors.entries()) {
      this.add(module, { ...definition, name: token.text, at: token, constructorIndex }, token);
    }
  }

  private add(module: Module, definition: Definition, at: Position): void {
    const { name } = definition;
    const earlier = module.definitions.get(name);
    if (!earlier || earlier.judgement.kind === "broken") {
      module.definitions.set(name, definition);
    } else if (earlier !== definition && !isRepetition(earlier, definition)) {
      const own = earlier.module === module;
      const where = own ? `on line ${placeOf(earlier.at).line}` : `in "${earlier.module.name}"`;
      const hint = own
        ? undefined
        : `To replace it, inherit with an exception: Parent - [${name}].`;
      this.reporter.error("duplicate-name", at, `"${name}" is already defined ${where}`, hint);
    }
  }
}

function isLoaded(module: Module | undefined): module is Module {
  return module !== undefined;
}

/** GF lets a judgement be repeated word for word. Each `param` makes a type of its own, though. */
function isRepetition(earlier: Definition, later: Definition): boolean {
  const wording = ({ judgement }: Definition): string =>
    JSON.stringify(judgement, (key, value: unknown) => (key === "at" ? undefined : value));
  return later.judgement.kind !== "param" && wording(earlier) === wording(later);
}

/** An oper's type and its definition may be given apart. Says whether these are two such halves. */
function completeOperation(earlier: Definition, later: Judgement): boolean {
  const first = earlier.judgement;
  if (first.kind !== "oper" || later.kind !== "oper" || (first.term && later.term)) return false;
  earlier.judgement = { ...first, type: later.type ?? first.type, term: later.term ?? first.term };
  return true;
}

/** All that a name may mean in a module, its own or inherited meaning first. */
export function lookUp(module: Module, name: string): Definition[] {
  const found = [module, ...module.opened].flatMap((each) => each.definitions.get(name) ?? []);
  return [...new Set(found)];
}

export function namesIn(module: Module): string[] {
  return [module, ...module.opened].flatMap((each) => [...each.definitions.keys()]);
}

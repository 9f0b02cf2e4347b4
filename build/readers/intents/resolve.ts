/** From the syntax of templates to patterns: rules are looked up, and lists become slots. */
import { didYouMean, quote } from "../../../src/errors.ts";
import type { Test } from "../../../src/tables/intents.ts";
import { cached, isNew } from "../../collections.ts";
import { Numbering } from "../../tables/columns.ts";
import type { ListTable, TerminalList } from "./lists.ts";
import type { Definitions, ListSource, Templates } from "./model.ts";
import type { Body, Pattern, Patterns } from "./patterns.ts";
import { inlineRange } from "./read-lists.ts";
import type { Syntax, Template } from "./template.ts";
import { wholeWords } from "./wording.ts";
import type { Field } from "./yaml-file.ts";

/** What a template means depends on the block that it is used in. */
export interface Scope {
  /** The block's own rules and lists, if it has any. */
  local: Definitions | undefined;
  /** What the context of any entry must pass, and that of a name besides. */
  tests: Test[];
  nameTests: Test[];
  embedded: boolean;
}

type Reference = Extract<Syntax, { kind: "list" }>;

/** A rule that is larger than this, or used within more rules, is called and not copied in. */
const LARGEST_COPIED = 400;
const DEEPEST_COPIED = 12;
/** Home Assistant brings these with every request. */
const CUSTOMARY_LISTS = new Set(["name", "area", "floor"]);

export class Resolver {
  private readonly scopes = new Map<string, Scope>();
  private readonly ids = new Numbering<object>();
  private readonly rules = new Map<string, Pattern | "open">();
  private readonly undeclared = new Map<string, ListSource>();
  /** A template is resolved once in each scope, but its mistakes are told only once. */
  private readonly reported = new Set<Syntax | Field>();
  private depth = 0;

  constructor(
    private readonly templates: Templates,
    private readonly patterns: Patterns,
    private readonly lists: ListTable,
    /** The bodies of an intent, as another template embeds it. */
    private readonly embed: (intent: string) => Body[],
  ) {}

  /** Equal scopes are one object, so that a rule is resolved once for all of them. */
  scope(scope: Scope): Scope {
    const key = JSON.stringify({ ...scope, local: scope.local && this.ids.of(scope.local) });
    return cached(this.scopes, key, () => scope);
  }

  /** A whole sentence. A wildcard that is its first or last item is told so. */
  sentence(template: Template, scope: Scope): Pattern {
    const { syntax, field } = template;
    if (syntax.kind !== "sequence" || scope.embedded) return this.template(template, scope);
    const items = syntax.items.map((item, at) => {
      const pattern = this.resolve(item, field, scope);
      const [first, last] = [at === 0, at === syntax.items.length - 1];
      const isWildcard = pattern.kind === "slot" && pattern.use.embedded !== undefined;
      if (!isWildcard || item.kind !== "list" || !(first || last)) return pattern;
      return this.patterns.slot({ ...pattern.use, first, last });
    });
    return wholeWords(this.patterns.sequence(items), this.patterns);
  }

  private template({ syntax, field }: Template, scope: Scope): Pattern {
    return this.resolve(syntax, field, scope);
  }

  private resolve(syntax: Syntax, field: Field, scope: Scope): Pattern {
    const { patterns } = this;
    if (syntax.kind === "text") return patterns.text(syntax.text);
    if (syntax.kind === "rule") return this.rule(syntax, field, scope);
    if (syntax.kind === "list") return this.list(syntax, field, scope);
    const items = syntax.items.map((item) => this.resolve(item, field, scope));
    if (syntax.kind === "sequence") return wholeWords(patterns.sequence(items), patterns);
    return patterns[syntax.kind](items);
  }

  private rule(syntax: Extract<Syntax, { kind: "rule" }>, field: Field, scope: Scope): Pattern {
    const { name, offset } = syntax;
    const rule = scope.local?.rules.get(name) ?? this.templates.rules.get(name);
    if (rule === undefined) {
      const known = [...this.templates.rules.keys(), ...(scope.local?.rules.keys() ?? [])];
      const isList = this.templates.lists.has(name);
      const hint = isList ? `For the list, write {${name}}.` : didYouMean(name, known);
      const message = `no expansion rule is named ${quote(name)}`;
      if (isNew(this.reported, syntax)) field.error("undefined-rule", message, hint, offset);
      return this.patterns.never;
    }
    const key = `rule ${this.ids.of(scope)} ${name}`;
    const call = (): Pattern =>
      this.patterns.call(key, () => plainBody(this.template(rule, scope)));
    const known = this.rules.get(key);
    if (known === "open" || this.depth >= DEEPEST_COPIED) return call();
    if (known !== undefined) return known;
    this.rules.set(key, "open");
    this.depth++;
    const body = this.template(rule, scope);
    this.depth--;
    const isLarge = body.size > LARGEST_COPIED;
    const pattern = isLarge ? this.patterns.call(`${body.id}`, () => plainBody(body)) : body;
    this.rules.set(key, pattern);
    return pattern;
  }

  private list(reference: Reference, field: Field, scope: Scope): Pattern {
    const { name, slot } = reference;
    const source =
      scope.local?.lists.get(name) ??
      this.templates.lists.get(name) ??
      cached(this.undeclared, name, () => this.undeclaredList(reference, field));
    if (source.kind === "intents") return this.embedded(source.names, slot);
    if (source.kind !== "group") return this.terminal(reference, source, scope);
    const { templates, repeatable } = source;
    return this.patterns.call(`group ${this.ids.of(scope)} ${this.ids.of(source)} ${slot}`, () => {
      const paths = templates.map(({ template, weight }) => ({
        pattern: this.template(template, scope),
        ending: { weight },
      }));
      return [{ mark: { kind: "group", slot, repeatable }, paths }];
    });
  }

  private terminal({ name, slot }: Reference, source: TerminalList, scope: Scope): Pattern {
    const { patterns } = this;
    const { index, unlisted } = this.lists.add(name, source, (one) => this.template(one, scope));
    const use = { name: slot, list: index, tests: [] };
    if (source.kind === "range") return patterns.slot(use);
    if (source.kind === "wildcard") return patterns.slot({ ...use, embedded: scope.embedded });
    const tests = name === "name" ? [...scope.tests, ...scope.nameTests] : scope.tests;
    const entries = patterns.slot({ ...use, tests });
    if (unlisted.length === 0) return entries;
    const others = patterns.call(`values ${index} ${slot}`, () =>
      unlisted.map(({ value: { value, weight = 0 }, pattern }) => ({
        mark: { kind: "value", slot, list: name, value },
        paths: [{ pattern, ending: { weight } }],
      })),
    );
    return patterns.choice([entries, others]);
  }

  private embedded(fields: Field[], slot: string): Pattern {
    const { patterns } = this;
    const { intents } = this.templates;
    for (const field of fields) {
      const name = field.text();
      if (intents.has(name) || !isNew(this.reported, field)) continue;
      const hint = didYouMean(name, intents.keys());
      field.error("undefined-intent", `no intent is named ${quote(name)}`, hint);
    }
    const names = fields.map((field) => field.text()).filter((name) => intents.has(name));
    const key = JSON.stringify(names);
    const pattern = patterns.call(`intents ${key}`, () => names.flatMap(this.embed));
    return patterns.call(`embedded ${key} ${slot}`, () => [
      { mark: { kind: "embedded", slot }, paths: [{ pattern }] },
    ]);
  }

  /** An inline range, or else a list that requests will bring. */
  private undeclaredList({ name, offset }: Reference, field: Field): ListSource {
    const range = inlineRange(name);
    if (range !== undefined) {
      if (range.from > range.to || range.step < 1) {
        field.error("bad-list", "a range must go up, in steps of 1 or more", undefined, offset);
      }
      return { kind: "range", range };
    }
    const { lists, rules } = this.templates;
    const hint = rules.has(name)
      ? `For the rule, write <${name}>.`
      : didYouMean(name, lists.keys());
    if (hint !== undefined && !CUSTOMARY_LISTS.has(name)) {
      const message = `no list is named ${quote(name)}, so requests must bring it`;
      field.warn("undefined-list", message, hint, offset);
    }
    return { kind: "values", values: [] };
  }
}

function plainBody(pattern: Pattern): Body[] {
  return [{ paths: [{ pattern }] }];
}

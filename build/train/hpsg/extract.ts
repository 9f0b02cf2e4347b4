/** An HPSG in TDL, extracted from dependency trees. */
import { quoted } from "../../../src/operations/hpsg/mrs.ts";
import { append } from "../../../src/support/lists.ts";
import { addCount, cached } from "../../collections.ts";
import { CONFIG_FILE } from "../../readers/tdl/config.ts";
import { NO_VALUE } from "../../treebank/dependencies.ts";
import type { DependencyWord } from "../../treebank/tree.ts";
import type { Files } from "../folder.ts";
import { CONFIG, TOKENIZER, TOP, TYPES } from "./schemata.ts";
import {
  type Analysed,
  asName,
  classOf,
  featureOfRole,
  headTypeOf,
  relationTypeOf,
  rolesOf,
  type Template,
} from "./templates.ts";

/** An unknown word may have any of the templates that most often go with words seen only once. */
const GENERIC_ENTRIES = 24;

interface Entry {
  name: string;
  word: DependencyWord;
  template: Template;
  count: number;
}

export class Extraction {
  readonly templates = new Map<string, Template>();
  private readonly entries = new Map<string, Entry>();
  private readonly byWord = new Map<string, Entry[]>();

  get entryCount(): number {
    return this.entries.size;
  }

  get wordCount(): number {
    return this.byWord.size;
  }

  /** Adds a sentence's entries to the lexicon, and gives their names. */
  add({ words, templates }: Analysed): string[] {
    return words.map((word, position) => {
      const template = templates[position]!;
      const entry = cached(this.entries, keyOf(word, template), () =>
        this.newEntry(word, template),
      );
      entry.count++;
      return entry.name;
    });
  }

  /** Whether the lexicon has every entry that a sentence's gold derivation needs. */
  covers({ words, templates }: Analysed): boolean {
    return words.every((word, position) => this.entries.has(keyOf(word, templates[position]!)));
  }

  files(): Files {
    const templates = [...this.templates.values()];
    const entries = [...this.byWord.keys()].sort().flatMap((word) => this.byWord.get(word)!);
    return new Map([
      [CONFIG_FILE, CONFIG],
      ["top.tdl", TOP],
      ["tokenizer.rpp", TOKENIZER],
      ["types.tdl", TYPES],
      ["templates.tdl", lines([...supportingTypes(templates), ...templates.map(defineTemplate)])],
      ["lexicon.tdl", lines(entries.map(defineEntry))],
      ["unknown-words.tdl", lines(this.openTemplates().map(defineGenericEntry))],
    ]);
  }

  private newEntry(word: DependencyWord, template: Template): Entry {
    const entry = {
      name: `${asName(word.form)}_${this.entries.size + 1}`,
      word,
      template,
      count: 0,
    };
    this.templates.set(template.name, template);
    append(this.byWord, word.form.toLowerCase(), entry);
    return entry;
  }

  private openTemplates(): Template[] {
    const counts = new Map<Template, number>();
    for (const [entry, ...others] of this.byWord.values()) {
      if (others.length > 0 || entry!.count > 1 || entry!.template.role === "marker") continue;
      addCount(counts, this.templates.get(entry!.template.name)!);
    }
    return [...counts.keys()]
      .sort((a, b) => counts.get(b)! - counts.get(a)!)
      .slice(0, GENERIC_ENTRIES);
  }
}

function keyOf({ form }: DependencyWord, { name }: Template): string {
  return `${form.toLowerCase()}\t${name}`;
}

function lines(definitions: string[]): string {
  return definitions.map((definition) => `${definition}\n`).join("");
}

/** A head type for each part of speech, and a relation type for each role and each set of roles. */
function supportingTypes(templates: Template[]): string[] {
  const definitions = new Set<string>();
  for (const template of templates) {
    const roles = rolesOf(template).sort();
    definitions.add(`${headTypeOf(template.pos)} := ${classOf(template.pos) ?? "head"}.`);
    for (const role of roles) {
      definitions.add(`${relationTypeOf([role])} := relation & [ ${featureOfRole(role)} index ].`);
    }
    const parents = roles.map((role) => relationTypeOf([role]));
    if (roles.length > 1) definitions.add(`${relationTypeOf(roles)} := ${parents.join(" & ")}.`);
  }
  return [...definitions].sort();
}

function defineTemplate(template: Template): string {
  const { name, pos, role, left, right, modifies, marked } = template;
  const modified = modifies ? `< [ HEAD ${modifies.head}, INDEX #${modifies.role} ] >` : "< >";
  const roles = rolesOf(template);
  const values = roles.map((one) => `${featureOfRole(one)} #${one}`);
  const index = classOf(pos) === "nominal" ? "ref-ind" : "event";
  return `
${name} := word &
  [ SYNSEM [ HEAD ${headTypeOf(pos)} & [ ROLE ${role}, MOD ${modified} ],
             SPR ${valence(left)},
             COMPS ${valence(right)},
             MARKING ${marked ? "awaited" : "unmarked"} ],
    RELS.LIST.FIRST ${relationTypeOf(roles)} & [ ${[`ARG0 ${index}`, ...values].join(", ")} ] ].`;
}

function valence(roles: string[]): string {
  return roles.length === 0 ? "< >" : `< ${roles.map((role) => `[ INDEX #${role} ]`).join(", ")} >`;
}

function defineEntry({ name, word, template }: Entry): string {
  const lemma = (word.lemma === NO_VALUE ? word.form : word.lemma).toLowerCase();
  const spelling = quoted(word.form.toLowerCase());
  const predicate = quoted(`_${lemma}_${template.pos}_rel`);
  const form = template.role === "marker" ? `, SYNSEM.HEAD.FORM ${spelling}` : "";
  return `${name} := ${template.name} & [ STEM < ${spelling} >, RELS.LIST.FIRST.PRED ${predicate}${form} ].`;
}

function defineGenericEntry({ name, pos }: Template, index: number): string {
  return `unknown-${index + 1}-entry := ${name} & [ RELS.LIST.FIRST.PRED "unknown_${pos}_rel" ].`;
}

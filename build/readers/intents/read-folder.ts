/** Home Assistant's intents folder, with a file for each combination of slots or in the older form. */
import { basename, join } from "node:path";
import { didYouMean, quote } from "../../../src/errors.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { filesIn, foldersIn, hasExtension, splitName } from "../../files.ts";
import { type Block, emptyTemplates, intentNamed, type Templates } from "./model.ts";
import { addFile, BLOCK_KEYS, readBlock } from "./read-file.ts";
import { type Field, readYaml } from "./yaml-file.ts";

const EXTENSIONS = [".yaml", ".yml"];
const COMBINATION_KEYS = [...BLOCK_KEYS, "name_domains", "inferred_domain", "speech_to_phrase"];

export function isYaml(path: string): boolean {
  return hasExtension(path, ...EXTENSIONS);
}

/** The languages that a folder has sentences for. English, the language of the rest, is first. */
export function languagesIn(folder: string): string[] {
  const languages = folderNamesIn(join(folder, "sentences")).filter((language) => {
    const own = join(folder, "sentences", language);
    return hasYaml(own) || folderNamesIn(own).some((intent) => hasYaml(join(own, intent)));
  });
  return languages.sort((a, b) => Number(b === "en") - Number(a === "en"));
}

export function readFolder(folder: string, diagnostics: Diagnostics): Templates[] {
  const read = (...path: string[]): Field[] =>
    yamlFilesIn(join(folder, ...path)).flatMap((file) => readYaml(file, diagnostics) ?? []);
  const cataloguePath = yamlFilesIn(folder).find((file) => splitName(file).stem === "intents");
  const catalogue = cataloguePath ? readYaml(cataloguePath, diagnostics) : undefined;
  const sharedLists = read("lists");

  return languagesIn(folder).map((language) => {
    const templates = emptyTemplates(language);
    const own = ["lists", "rules", "sentences"].flatMap((kind) => read(kind, language));
    for (const file of [...sharedLists, ...own]) addFile(file, templates);
    for (const name of folderNamesIn(join(folder, "sentences", language))) {
      const intent = intentNamed(templates, name);
      const entry = catalogue?.get(name);
      // The catalogue describes intents in English only.
      if (language === "en") intent.description = entry?.get("description")?.text();
      for (const path of yamlFilesIn(join(folder, "sentences", language, name))) {
        const file = readYaml(path, diagnostics);
        const combination = splitName(path).stem;
        const about = entry?.get("slot_combinations")?.get(combination);
        if (file) intent.blocks.push(...readCombination(file, combination, about));
      }
    }
    return templates;
  });
}

function readCombination(file: Field, combination: string, about: Field | undefined): Block[] {
  file.expectKeys(["language", "data"]);
  const all = file.get("data")?.items() ?? [];
  // Blocks for speech recognition repeat a part of the others, if there are any.
  const written = all.filter((field) => !field.get("speech_to_phrase")?.flag());
  return (written.length > 0 ? written : all).map((field) => {
    field.expectKeys(COMBINATION_KEYS);
    const block = readBlock(field);
    block.extras = { combination, ...block.extras };
    const inferred = field.get("inferred_domain");
    if (inferred) block.fixed.push(["domain", inferred.value()]);
    const domains = field.get("name_domains");
    if (domains) {
      block.nameTests.push({ key: "domain", mode: "must", values: domainsOf(domains, about) });
    }
    if (about?.get("context_area")?.flag()) {
      block.requires.push({ key: "area", slot: "area", ofCaller: true });
    }
    return block;
  });
}

/** A list of domains, or the name of one of the combination's groups of them. */
function domainsOf(field: Field, about: Field | undefined): string[] {
  if (field.isList) return field.items().map((item) => item.text());
  const name = field.text();
  const groups = about?.get("name_domain_groups");
  if (groups?.get(name)) return groups.textsOf(name);
  const hint = didYouMean(name, groups?.entries().map(([key]) => key) ?? []);
  const message = `intents.yaml gives this combination no group of domains named ${quote(name)}`;
  field.error("undefined-group", message, hint);
  return [];
}

function folderNamesIn(folder: string): string[] {
  return foldersIn(folder).map((path) => basename(path));
}

function yamlFilesIn(folder: string): string[] {
  return filesIn(folder, ...EXTENSIONS);
}

function hasYaml(folder: string): boolean {
  return yamlFilesIn(folder).length > 0;
}

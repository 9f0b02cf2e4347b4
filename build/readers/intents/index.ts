/** Intent templates in hassil's syntax. `docs/intents.md` describes the format. */
import { GrammarError } from "../../diagnostics.ts";
import { isFolder } from "../../files.ts";
import { type Built, DEFAULT_LANGUAGE, type Format, type Source } from "../../format.ts";
import { CODE_WANTED, languageCode } from "../../language-code.ts";
import { SourceFile } from "../../source-file.ts";
import { START } from "./lower.ts";
import { emptyTemplates, type Templates } from "./model.ts";
import { addFile } from "./read-file.ts";
import { isYaml, languagesIn, readFolder } from "./read-folder.ts";
import { writeLanguage } from "./write.ts";
import { readYaml } from "./yaml-file.ts";

export const intentsFormat: Format = {
  description: "a hassil YAML file, or a Home Assistant intents folder",
  recognises: (path) => (isYaml(path) ? mentionsIntents(path) : languagesIn(path).length > 0),
  build,
};

/** Keeps a project's other YAML files from being taken for grammars. */
function mentionsIntents(path: string): boolean {
  try {
    return /\b(intents|sentences)["']?\s*:/.test(SourceFile.read(path).text);
  } catch (error) {
    // Building it will say why it cannot be read.
    if (error instanceof GrammarError) return true;
    throw error;
  }
}

function build(source: Source): Built {
  const { path, diagnostics } = source;
  const all = readTemplates(source);
  const languages = all.filter(({ intents }) =>
    [...intents.values()].some(({ blocks }) =>
      blocks.some(({ sentences }) => sentences.length > 0),
    ),
  );
  if (languages.length === 0 && !diagnostics.failed) {
    const hint = 'Each intent under "intents" needs "data", a list of blocks with "sentences".';
    diagnostics.error("no-intents", { file: path }, "there are no sentences here", hint);
  }
  const written = languages.flatMap((templates) => writeLanguage(templates, source) ?? []);
  diagnostics.stopOnError();
  return {
    formalism: "intents",
    languages: languages.map(({ language: name }) =>
      name === DEFAULT_LANGUAGE ? { name } : { name, code: name },
    ),
    starts: [START],
    engines: ["pmcfg"],
    parts: new Map(written.flatMap(({ parts }) => [...parts])),
    settings: { lists: [...new Set(written.flatMap(({ lists }) => lists))].sort() },
  };
}

/** Each language's templates, as they are written. */
export function readTemplates({ path, settings, diagnostics }: Source): Templates[] {
  if (isFolder(path)) return readFolder(path, diagnostics);
  const file = readYaml(path, diagnostics);
  if (file === undefined) return [];
  const written = file.get("language");
  const language = written ? languageCode(written.text()) : settings.language;
  if (language === undefined) written?.error("bad-value", CODE_WANTED);
  const templates = emptyTemplates(language ?? DEFAULT_LANGUAGE);
  addFile(file, templates);
  return [templates];
}

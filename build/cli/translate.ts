import type { Translation } from "../../src/operations/gf/alternatives.ts";
import type { Outcome } from "../../src/operations/gf/translator.ts";
import { translate, type TranslateReply } from "../../src/operations/translate.ts";
import { printable } from "./io.ts";
import { showFailure } from "./parse.ts";
import { textCommand } from "./text-command.ts";

export const translateCommand = textCommand(translate, showReply);

function showReply(reply: TranslateReply, text: string): string {
  return (reply.segments ?? [reply]).map((outcome) => showOutcome(outcome, text)).join("\n");
}

function showOutcome({ translations = [], failure, lang }: Partial<Outcome>, text: string): string {
  if (failure !== undefined) return `${printable(lang!)}: ${showFailure(failure, text)}`;
  if (translations.length === 0) return "The budget ran out before a translation was found.";
  return translations.map((one) => showTranslation(one, translations.length > 1)).join("\n");
}

/** One translation into one language is the bare text, to suit a pipe. */
function showTranslation({ texts, note }: Translation, oneOfSeveral: boolean): string {
  const languages = Object.entries(texts);
  const width = Math.max(...languages.map(([language]) => language.length));
  const lines = languages.map(([language, text]) => {
    const wording = printable(text ?? "(no wording)");
    return languages.length === 1 ? wording : `${printable(language).padEnd(width)}  ${wording}`;
  });
  if (!oneOfSeveral) return lines.join("\n");
  const heading = `(${printable(note ?? "")})`;
  return languages.length === 1 ? `${lines[0]}  ${heading}` : [heading, ...lines, ""].join("\n");
}

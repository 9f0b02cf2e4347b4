const CODE = /^([a-z]{2,8})((?:[-_][a-z\d]+)*)$/i;

export const CODE_WANTED = 'expected a language\'s code, such as "en" or "pt-BR"';

/** A language's code as requests give it, however it was typed. Undefined if it is not one. */
export function languageCode(typed: string): string | undefined {
  const [, language, rest] = CODE.exec(typed.normalize("NFKC").trim()) ?? [];
  return language && language.toLowerCase() + rest;
}

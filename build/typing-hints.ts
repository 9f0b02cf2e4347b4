/** Causes of an error that lie in how a file was typed or saved, and so are alike in all formats. */

/** Each is tried on the character that the error points at. */
const AT_THE_ERROR: [RegExp, string][] = [
  [/^[‘’‚“”„]/, "Use straight quotes: a word processor has made these curly."],
  [/^[–—−]/, 'Use a plain "-": a word processor has made this a dash.'],
];

/** Each is tried on the whole line. */
const IN_THE_LINE: [RegExp, string][] = [
  [/^\s*```(?!`)\w*\s*$/, "This line is a Markdown fence. Remove it, and its partner."],
  // oxlint-disable-next-line no-control-regex
  [/\u001b\[/, "This line holds a terminal's colour codes. Remove them."],
];

export function typingHint(line: string, column: number): string | undefined {
  const character = line.charAt(column - 1);
  const cause =
    AT_THE_ERROR.find(([sign]) => sign.test(character)) ??
    IN_THE_LINE.find(([sign]) => sign.test(line.slice(0, 200)));
  return cause?.[1];
}

/** For a line of columns that could not be read. */
export function spreadsheetHint(line: string): string | undefined {
  const isQuoted = /^"[^"\t]+"(?:\t|$)/.test(line);
  const hasOtherSeparators = !line.includes("\t") && /^[^\s,;]+[,;][^\s,;]/.test(line);
  if (!isQuoted && !hasOtherSeparators) return undefined;
  return "Did a spreadsheet save this? Put tabs between the columns, and no quotes round them.";
}

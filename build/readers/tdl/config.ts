import { dirname } from "node:path";
import { quote } from "../../../src/errors.ts";
import type { Diagnostics } from "../../diagnostics.ts";
import { findFile } from "../../files.ts";
import { placeOf } from "../../mistakes.ts";
import { SourceFile } from "../../source-file.ts";
import type { ListTypes, Name } from "./terms.ts";

export const CONFIG_FILE = "ace/config.tdl";

/** A comment, `:=`, a quoted string, or a word, in which a full stop may stand but not end. */
const WORD = /;[^\n]*|:=|"[^"\n]*"|(?:[^\s;".:]|:(?!=)|\.(?![\s;]|$))+|\S/g;

/** The settings of `ace/config.tdl`: statements of the form `key := value value … .` */
export class Config {
  private readonly settings = new Map<string, Name[]>();
  readonly top: string;
  readonly lists: ListTypes;

  constructor(
    readonly path: string,
    private readonly diagnostics: Diagnostics,
  ) {
    this.read(SourceFile.read(path));
    diagnostics.stopOnError();
    for (const key of ["grammar-top", "orth-path", "parsing-roots"]) {
      if (this.values(key).length > 0) continue;
      diagnostics.error("missing-setting", { file: path }, `the setting ${key} is missing`);
    }
    const top = this.file("grammar-top");
    diagnostics.stopOnError();
    this.top = top!;
    this.lists = {
      list: this.word("list-type") ?? "list",
      cons: this.word("cons-type") ?? "cons",
      null: this.word("null-type") ?? "null",
      diffList: this.word("diff-list-type") ?? "diff-list",
    };
  }

  /** A setting's values as they are written, or none. */
  values(key: string): Name[] {
    return this.settings.get(key) ?? [];
  }

  word(key: string): string | undefined {
    return this.values(key)[0]?.name.toLowerCase();
  }

  /** The features that a setting names, whether spaces or full stops part them. */
  features(key: string): Name[] {
    return this.values(key).flatMap(({ name, at }) =>
      name.split(".").map((feature) => ({ name: feature.toUpperCase(), at })),
    );
  }

  wholeNumber(key: string): number | undefined {
    const [value] = this.values(key);
    if (value === undefined) return undefined;
    if (/^\d{1,6}$/.test(value.name)) return Number(value.name);
    this.diagnostics.error("bad-setting", placeOf(value.at), `${key} must be a whole number`);
    return undefined;
  }

  /** The file that a setting names. Its absence is an error, unless parsing can do without it. */
  file(key: string, severity: "error" | "warn" = "error"): string | undefined {
    const [value] = this.values(key);
    if (value === undefined) return undefined;
    const path = findFile(dirname(this.path), value.name);
    const message = `there is no file ${quote(value.name)}, which ${key} names`;
    if (path === undefined) this.diagnostics[severity]("missing-file", placeOf(value.at), message);
    return path;
  }

  private read(file: SourceFile): void {
    let statement: Name[] = [];
    for (const { 0: word, index } of file.text.matchAll(WORD)) {
      if (word === ".") {
        this.set(statement);
        statement = [];
      } else if (!word.startsWith(";")) {
        statement.push({ name: word.replace(/^"(.*)"$/, "$1"), at: { file, offset: index } });
      }
    }
    if (statement.length > 0) this.refuse(statement[0]!, 'this setting lacks its closing "."');
  }

  private set([key, sign, ...values]: Name[]): void {
    if (key === undefined) return;
    if (sign?.name !== ":=") this.refuse(key, 'expected a setting of the form "key := value."');
    else if (values.some(({ name }) => name === ":=")) {
      this.refuse(key, 'this setting lacks its closing "."');
    } else this.settings.set(key.name.toLowerCase(), values);
  }

  private refuse({ at }: Name, message: string): void {
    this.diagnostics.error("syntax", placeOf(at), message);
  }
}

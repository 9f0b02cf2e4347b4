import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { readFiles } from "../support/folders.ts";

function pathsUnder(...folders: string[]): string[] {
  return folders.flatMap((folder) =>
    Object.keys(readFiles(folder)).map((path) => join(folder, path)),
  );
}

function proseOf(page: string): string {
  return readFileSync(page, "utf8").replace(/^```[^]*?^```/gm, "");
}

/** As GitHub makes them of headings. */
function anchorsOf(page: string): string[] {
  return Array.from(proseOf(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\p{L}\d _-]/gu, "")
      .replaceAll(" ", "-"),
  );
}

function leadsSomewhere(page: string, link: string): boolean {
  const [path, anchor] = link.split("#");
  const target = path === "" ? page : join(dirname(page), path);
  return existsSync(target) && (anchor === undefined || anchorsOf(target).includes(anchor));
}

test("every link in a page leads to a file, and to a heading if it names one", () => {
  const pages = ["README.md", ...pathsUnder("docs", "grammars", "template")];
  const links = pages
    .filter((page) => page.endsWith(".md"))
    .flatMap((page) => {
      const text = proseOf(page).replace(/`[^`\n]*`/g, "");
      return Array.from(text.matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => ({ page, link }));
    });
  expect(links.length).toBeGreaterThan(0);
  expect(links.filter(({ page, link }) => !leadsSomewhere(page, link))).toEqual([]);
});

test("every page that the code names exists", () => {
  const named = pathsUnder("src", "build", "bench", "scripts", "template").flatMap(
    (file) => readFileSync(file, "utf8").match(/docs\/[\w/-]+\.md/g) ?? [],
  );
  expect(named.length).toBeGreaterThan(0);
  expect(named.filter((page) => !existsSync(page))).toEqual([]);
});

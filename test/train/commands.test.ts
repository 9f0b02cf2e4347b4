import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { projectWith } from "../cli/project.ts";

const TREES = `(S (NP (DT the) (NN owl)) (VP (VBD saw) (NP (DT a) (NN mouse))))
(S (NP (DT a) (NN lark)) (VP (VBD sang)))
`;

test("a treebank becomes a grammar, tables, scores and parses", async () => {
  const { cwd, run } = projectWith({ trees: TREES });
  expect((await run("train trees --out birds")).status).toBe(0);
  expect((await run("compile birds --out b.hedgerow")).status).toBe(0);
  const { stdout, stderr } = await run(
    "eval b.hedgerow trees --gold-tags --max-length 3 --json --parses p --format brackets",
  );
  expect(JSON.parse(stdout)).toMatchObject({
    sentences: 1,
    parsed: 1,
    precision: 100,
    recall: 100,
    f1: 100,
  });
  expect(stderr).toContain("Left out 1 sentence");
  expect(readFileSync(join(cwd, "p"), "utf8")).toBe(`(ROOT ${TREES.split("\n")[1]})\n`);
});

test("a malformed tree leaves no folder, unless it is skipped", async () => {
  const { cwd, run } = projectWith({ trees: `${TREES}(S (NP oops)\n` });
  expect(await run("train trees --out birds")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("trees:3:1"),
  });
  expect(readdirSync(cwd)).toEqual(["trees"]);
  expect(await run("train trees --out birds --skip-bad")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("bad trees: 1"),
  });
});

test("an option that needs another is a wrong call", async () => {
  const { run } = projectWith({ trees: TREES });
  expect(await run("train trees --out birds --prior 2")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("--grammar"),
  });
});

test("constraints shows the sentences that a change of guidelines touches", async () => {
  const arcs =
    "1 owls _ NOUN _ _ 2 nsubj _ _\n2 hoot _ VERB _ _ 0 root _ _\n\n1 go _ VERB _ _ 0 root _ _\n";
  const { run } = projectWith({
    arcs: arcs.replaceAll(" ", "\t"),
    old: "nsubj NP",
    new: "nsubj N NOUN\nnsubj NP",
  });
  const { stdout } = await run("constraints new arcs --since old");
  expect(stdout).toBe("1: owls hoot\n  - NP 0-1 owls\n  + N 0-1 owls\n1 of 2 sentences changed.\n");
});

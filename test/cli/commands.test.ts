import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { commands } from "../../build/cli/commands.ts";
import { hedgerow } from "../support/cli.ts";
import { birdsSource } from "../support/grammars.ts";
import { projectWith } from "./project.ts";

const project = (files = {}) => projectWith({ "birds.pcfg": birdsSource(), ...files });

const jsonLines = (text) =>
  text
    .trimEnd()
    .split("\n")
    .map((line) => JSON.parse(line));

test("every command, argument and option is described in --help", async () => {
  const { status, stdout } = await hedgerow(["--help"]);
  expect(status).toBe(0);
  for (const command of commands) {
    expect(stdout).toContain(`  ${command.name()} `);
    const parts = [...command.registeredArguments, ...command.options];
    const described = [command.description(), ...parts.map((each) => each.description)];
    expect(described).not.toContain("");
  }
  expect(await hedgerow(["parse", "--help"])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("--json"),
  });
});

test("--help asks for a list with commas only where that would do", async () => {
  const { stdout } = await hedgerow(["parse", "--help"]);
  expect(stdout).toContain("--include <a,b>");
  expect(stdout).toContain("--constraints <json>");
});

test.each([
  ["prase birds.pcfg", /Did you mean parse/],
  ["compile birds.pcfg", /--out/],
  ["parse bird.pcfg owls", /Did you mean "birds.pcfg"/],
  ["parse birds.pcfg owls -k few", /"k"/],
  ["prune birds --keep 0", /1 or more/],
  ["compile birds.pcfg --out birds.pcfg", /part of the source/],
])("the wrong call %j exits with 2", async (line, message) => {
  const { status, stdout, stderr } = await project().run(line);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(message);
});

describe("compile", () => {
  test("tables parse as their source does, and take their file's name", async () => {
    const { run } = project();
    expect((await run("compile birds.pcfg --out out/owls.bin")).stdout).toMatch(/birds@\w+: .*B/);
    const [source, tables] = await Promise.all(
      ["birds.pcfg", "out/owls.bin"].map((path) => run(`parse ${path} owls hoot --json`)),
    );
    expect(tables.stdout).toBe(source.stdout.replace('"name":"birds"', '"name":"owls"'));
    expect(tables.status).toBe(0);
  });

  test("a faulty grammar gets all its mistakes, and leaves old tables alone", async () => {
    const { run, cwd } = project({ "bad.pcfg": "S -> 'a [1.0]\nS = B\n", "old.bin": "old" });
    const { status, stderr } = await run("compile bad.pcfg --out old.bin");
    expect(status).toBe(1);
    expect(stderr).toMatch(/bad.pcfg:1:\d+: error[^]*bad.pcfg:2:\d+: error/);
    expect(readFileSync(join(cwd, "old.bin"), "utf8")).toBe("old");
  });

  test("truncated and foreign tables get a named error", async () => {
    const { run, cwd } = project({ "other.hedgerow": "not tables" });
    await run("compile birds.pcfg --out .");
    const path = join(cwd, "birds.hedgerow");
    writeFileSync(path, readFileSync(path).subarray(0, -20));
    for (const [name, code] of Object.entries({ birds: "damaged", other: "foreign" })) {
      const { status, stderr } = await run(`parse ${name}.hedgerow owls hoot`);
      expect([status, stderr]).toEqual([1, expect.stringContaining(`${code}-tables`)]);
    }
  });
});

describe("parse", () => {
  test("it draws the tree and says that it is proven", async () => {
    const { status, stdout } = await project().run("parse birds.pcfg owls hoot --count");
    expect(status).toBe(0);
    expect(stdout).toMatch(/S ┬ N ── owls\n {2}└ V ── hoot\n[^]*Proven best.*in all: 1\./);
  });

  test("--format writes a tree for every line, parsed or not", async () => {
    const input = "owls hoot\nhoot\n";
    const { stdout } = await project().run("parse birds.pcfg --format brackets", input);
    expect(stdout).toMatch(/^.*\(N owls\) \(V hoot\).*\n.*hoot.*\n$/);
  });

  test("each line of input is parsed, and one failure makes the status 1", async () => {
    const { status, stdout } = await project().run("parse birds.pcfg", "owls bark\nlarks hoot");
    expect(status).toBe(1);
    expect(stdout).toContain("  owls bark\n       ^^^^\n  unknown: bark\n  expected: hoot");
    expect(stdout).toContain("(S (N larks) (V hoot))");
  });
});

test("complete shows the text as each completion would leave it", async () => {
  const { status, stdout } = await project().run("complete birds.pcfg owls h");
  expect([status, stdout]).toEqual([0, "owls hoot\n"]);
});

test("batch gives one reply a line, in order, bad lines too", async () => {
  const lines = [
    '{"text": "owls hoot", "budget": 1000000000}',
    "{",
    "",
    "null",
    '{"op": "sing"}',
    '{"txet": "owls"}',
    '{"op": "parse", "tokens": ["hoot"]}',
  ];
  const { status, stdout } = await project().run("batch birds.pcfg --timing", lines.join("\r\n"));
  const replies = jsonLines(stdout);
  expect(replies.map((reply) => reply.status ?? reply.error.code).join(" ")).toBe(
    "ok bad-json bad-json bad-request unknown-operation unknown-field no-parse",
  );
  expect([status, ...new Set(replies.map(({ cpuMs }) => typeof cpuMs))]).toEqual([0, "number"]);
});

test("test says how each failed example falls short", async () => {
  const examples = [
    "owls hoot",
    { text: "larks hoot", expect: { parses: [{ weight: Math.LN2 + 5e-7 }] } },
    { text: "hoot", expect: { status: "no-parse", parses: [] } },
    { text: "hoot", k: 0, expect: { error: { code: "bad-field" } } },
    { text: "larks hoot", expect: { parses: [{ weight: 0.69 }] } },
    { text: "owls hoot", expect: { parses: [] } },
    { text: "owls hoot", engin: "astar" },
    "owls owls",
  ];
  const { run } = project({ "grammar.json": JSON.stringify({ examples }) });
  const { status, stdout } = await run("test birds.pcfg");
  expect(status).toBe(1);
  expect(stdout).toContain("parses.0.weight: expected 0.69, found 0.69314");
  expect(stdout).toContain('status: expected "ok", found "no-parse"');
  expect(stdout).toContain("birds: 4 of 8 examples passed");
});

test("init makes a project whose examples pass, and overwrites nothing", async () => {
  const { run, cwd } = project({ "Café Bot/README.md": "mine" });
  const folder = join(cwd, "Café Bot");
  const { status, stderr } = await hedgerow(["init", folder]);
  expect([status, stderr]).toEqual([0, expect.stringContaining("Kept")]);
  expect(readFileSync(join(folder, "README.md"), "utf8")).toBe("mine");
  expect(readFileSync(join(folder, "wrangler.toml"), "utf8")).toContain('name = "cafe-bot"');
  expect(await hedgerow(["test", "grammars"], { cwd: folder })).toMatchObject({ status: 0 });

  await run("init other --from https://git.example/hedgerow.git");
  const { dependencies } = JSON.parse(readFileSync(join(cwd, "other/package.json"), "utf8"));
  expect(dependencies).toEqual({ hedgerow: "git+https://git.example/hedgerow.git" });
  expect(existsSync(join(cwd, "other/.gitignore"))).toBe(true);
});

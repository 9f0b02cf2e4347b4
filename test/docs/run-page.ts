/**
 * Runs a page's `sh` blocks as a reader would: in order, in one folder. A command must succeed
 * unless its comment says "fails". A `js` block that prints something is run too, and a block
 * with a `title` is saved under that name.
 */
import { spawnSync } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { delimiter, join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { folderWith } from "../readers/folders.ts";
import { ROOT } from "../support/built.ts";
import { launch, until } from "../support/cli.ts";
import { mockCloudflare, withoutCredentials } from "../support/mock-cloudflare.ts";

/** What a test cannot run, and why. */
const LEFT_OUT = [
  /^(git clone|cd hedgerow|npm ci|npm install$|npm test|\.ci\/run)/, // What led to this test run.
  /^npm run (-s )?(bench|corpora|fuzz|lint|format|typecheck|test:package)/, // Checks of their own.
  /wrangler (login|secret)/, // They need a person and an account.
];
const SERVER = /^npm start|hedgerow( --)? dev\b/;
const LOCAL_ADDRESS = /(127\.0\.0\.1|localhost):8787/g;

export function blocksOf(page: string, language: string) {
  const fence = new RegExp(`^( *)\`\`\`${language}\\n([^]*?)^\\1\`\`\``, "gm");
  const text = readFileSync(join(ROOT, page), "utf8").replace(
    /^```\w+ title="(.+)"\n([^]*?)^```/gm,
    "```sh\ncat > $1 <<'END'\n$2END\n```",
  );
  return Array.from(text.matchAll(fence), ([, indent, code]) =>
    code.replace(new RegExp(`^${indent}`, "gm"), ""),
  );
}

export function commandsOf(page: string) {
  const commands = [];
  let pending = "";
  for (const line of blocksOf(page, "sh").join("").split("\n")) {
    pending += `${line}\n`;
    // Bash knows where quotes and here-documents end.
    const { stderr } = spawnSync("bash", ["-n"], { input: pending, encoding: "utf8" });
    if (line.endsWith("\\") || stderr !== "") continue;
    commands.push(pending.trim());
    pending = "";
  }
  expect(pending, `${page} has an unfinished command`).toBe("");
  return commands.filter((command) => ![/^(#|$)/, ...LEFT_OUT].some((skip) => skip.test(command)));
}

/** A folder that looks like a checkout, and has the command on its path. */
function scratchCheckout() {
  const scripts = { hedgerow: "hedgerow", start: "hedgerow dev grammars" };
  const folder = folderWith({ "package.json": JSON.stringify({ scripts, type: "module" }) });
  cpSync(join(ROOT, "grammars"), join(folder, "grammars"), { recursive: true });
  mkdirSync(join(folder, "node_modules/.bin"), { recursive: true });
  symlinkSync(ROOT, join(folder, "node_modules/hedgerow"));
  symlinkSync(join(ROOT, "dist/cli.js"), join(folder, "node_modules/.bin/hedgerow"));
  return folder;
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

/**
 * `source` is what `$HEDGEROW` stands for; with it, the page starts in an empty folder. Requests
 * go to the page's latest `dev`, or else to the Worker at `await bundledWorker()`.
 */
export async function runPage(page: string, { source, bundledWorker } = {}) {
  let cwd = source === undefined ? scratchCheckout() : folderWith({});
  const notes = folderWith({ ".curlrc": "fail-with-body\nsilent\nshow-error\n" });
  const env = {
    ...withoutCredentials(notes),
    ...(await mockCloudflare()).env,
    PATH: join(cwd, "node_modules/.bin") + delimiter + process.env.PATH,
    HEDGEROW: source ?? ROOT,
    CURL_HOME: notes,
  };
  let host;
  for (const command of commandsOf(page)) {
    if (SERVER.test(command)) {
      host = await serve(command, cwd, env);
      continue;
    }
    if (/\bcurl\b/.test(command)) {
      expect(command, "a page's requests go to the local Worker").toMatch(LOCAL_ADDRESS);
      host ??= new URL(await bundledWorker()).host;
    }
    const script = `${command.replace(LOCAL_ADDRESS, host)}\npwd > "$CURL_HOME/cwd"`;
    const result = await launch("bash", ["-eo", "pipefail", "-c", script], { cwd, env }).finished;
    const said = `${page}: ${command}\n${result.stdout}\n${result.stderr}`;
    expect(result.status !== 0, said).toBe(/ # .*\bfails\b/.test(command));
    if (result.status === 0) cwd = readFileSync(join(notes, "cwd"), "utf8").trim();
  }
  for (const code of blocksOf(page, "js").filter(isProgram)) {
    if (code.match(LOCAL_ADDRESS)) host ??= new URL(await bundledWorker()).host;
    writeFileSync(join(cwd, "example.mjs"), code.replace(LOCAL_ADDRESS, host));
    const { status, stderr } = await launch("node", ["example.mjs"], { cwd, env }).finished;
    expect(status, `${page}: ${code}\n${stderr}`).toBe(0);
  }
  return { cwd, env };
}

export function isProgram(code: string) {
  return code.startsWith("import ") && code.includes("console.log") && !code.includes("document.");
}

/** In a process group of its own, since npx and npm stand between this process and the server. */
async function serve(command: string, cwd: string, env) {
  const port = await freePort();
  const bare = command.replace(/ +#.*/, "").replace(/ --port \d+| &$/g, "");
  const line = `${bare}${bare === "npm start" ? " --" : ""} --port ${port}`;
  const { child, output, finished } = launch("bash", ["-c", line], { cwd, env, detached: true });
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid!);
    await finished;
  });
  await until(() => output.stdout.includes("curl") || child.exitCode !== null);
  expect(child.exitCode, `${command}\n${output.stderr}`).toBeNull();
  return `127.0.0.1:${port}`;
}

import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { inspect } from "node:util";
import { Command } from "commander";
import type { Miniflare } from "miniflare";
import { tryLock } from "../../scripts/lock.mjs";
import { HedgerowError } from "../../src/errors.ts";
import type { Manifest } from "../../src/tables/manifest.ts";
import { readSettings } from "../../src/worker/settings.ts";
import { prune } from "../releases/history.ts";
import {
  kvFolder,
  LOCAL_INDEX_MS,
  localLabel,
  localStore,
  takingTurns,
  withLocalStore,
} from "../releases/local-store.ts";
import { startMiniflare, workerOptions } from "../releases/miniflare.ts";
import { findProject, type Project, type ProjectOptions } from "../releases/project.ts";
import { publish } from "../releases/publish.ts";
import { readIndex, type ReleaseStore } from "../releases/store.ts";
import type { Tables } from "../tables/assemble.ts";
import { CommandError, explain } from "./failure.ts";
import { print, printable, tell, wholeNumber } from "./io.ts";
import { orDefaultSources, requireSources } from "./load.ts";
import { SourceWatcher } from "./source-watcher.ts";

const DEFAULT_PORT = 8787;
const POLL_MS = 250;

export const devCommand = new Command("dev")
  .description(
    "serve the real Worker on 127.0.0.1, and compile the grammars again when they change",
  )
  .argument("[source...]", "grammars, or folders of them (default: the project's grammars folder)")
  .option("-p, --port <n>", `(default: ${DEFAULT_PORT}, or any free one)`, wholeNumber(0, 65_535))
  .option("-e, --env <name>", "an environment of wrangler.toml")
  .option("--persist-to <folder>", "where local KV is (default: .wrangler/state)")
  .action(async (given: string[], options: ProjectOptions & { port?: number }) => {
    stopWithNpm();
    const project = withStoreOfItsOwn(await findProject(options));
    const paths = orDefaultSources(given, project.folder);
    requireSources(paths);
    const watcher = new SourceWatcher(paths);
    const grammars = watcher.poll();
    // Before the port opens, so that the first request finds the grammars.
    await withLocalStore(project, async (store) => {
      tell(`Using ${store.label}`);
      await publish(store, grammars, "dev");
      if (!watcher.hasMistakes) await dropLeftovers(store, grammars);
    });
    const miniflare = await takingTurns(project, () => serve(project, options.port));
    await print(welcome((await miniflare.ready).origin, grammars));
    await republishForever(project, await localStore(miniflare, localLabel(project)), watcher);
  });

/** npm passes a signal to the shell that it started, which dies without passing it on to this. */
function stopWithNpm(): void {
  if (!/^[^&]*(hedgerow|run\.mjs start)[^&]*$/.test(process.env.npm_lifecycle_script ?? "")) return;
  const shell = process.ppid;
  setInterval(() => process.ppid === shell || process.exit(), POLL_MS).unref();
}

/** A second `dev` in one project would replace the first one's grammars, so it gets another KV. */
function withStoreOfItsOwn(project: Project): Project {
  if (tryLock(join(project.stateFolder, "hedgerow-dev.lock"))) return project;
  tell('Another "hedgerow dev" is using this project\'s local KV, so this one has its own.');
  const stateFolder = mkdtempSync(join(tmpdir(), "hedgerow-dev-"));
  process.once("exit", () => rmSync(stateFolder, { recursive: true, force: true }));
  return { ...project, stateFolder };
}

/** Removes grammars that only earlier runs of `dev` published, and that this one was not given. */
async function dropLeftovers(store: ReleaseStore, grammars: Tables[]): Promise<void> {
  for (const { name, releases } of (await readIndex(store)).values()) {
    const wanted = grammars.some(({ manifest }) => manifest.name === name);
    if (!wanted && releases.every(({ by }) => by === "dev")) await prune(store, name, 0);
  }
}

async function serve(project: Project, wantedPort: number | undefined): Promise<Miniflare> {
  const { vars = {}, rateLimits } = project.config?.local() ?? {};
  // A faulty setting is reported here, and not by every request.
  readSettings(vars);
  const worker = workerOptions({
    vars: { ...vars, INDEX_SECONDS: LOCAL_INDEX_MS / 1000 },
    namespaceId: project.localNamespaceId,
    rateLimits,
    assets: true,
  });
  const port = await choosePort(wantedPort);
  return startMiniflare([worker], { port, kvPersist: kvFolder(project) });
}

async function choosePort(wanted: number | undefined): Promise<number> {
  const port = wanted ?? DEFAULT_PORT;
  const probe = createServer().listen(port, "127.0.0.1");
  try {
    await once(probe, "listening");
    await once(probe.close(), "close");
    return port;
  } catch (error) {
    if (wanted === undefined) return 0;
    const message = `Port ${port} cannot be used: ${(error as Error).message}.`;
    throw new CommandError(message, "Choose another with --port.");
  }
}

async function republishForever(
  project: Project,
  store: ReleaseStore,
  watcher: SourceWatcher,
): Promise<never> {
  for (;;) {
    await sleep(POLL_MS);
    try {
      const changed = watcher.poll();
      if (changed.length === 0) continue;
      const results = await takingTurns(project, () => publish(store, changed, "dev"));
      await sleep(LOCAL_INDEX_MS);
      for (const { name, version } of results) await print(`Now serving ${name}@${version}`);
    } catch (error) {
      // Even a fault of the compiler's leaves the last good versions serving.
      tell(error instanceof HedgerowError ? explain(error) : inspect(error));
    }
  }
}

function welcome(url: string, grammars: Tables[]): string {
  const manifests = grammars.map(({ manifest }) => manifest);
  return [
    `Serving at ${url}`,
    ...manifests.map(({ name, version }) => `  ${printable(name)}@${version}`),
    "",
    `Open that address for the playground, or ${url}/box for an autocomplete box, or try:`,
    `  ${requestToTry(url, manifests)}`,
    "",
  ].join("\n");
}

function requestToTry(url: string, manifests: Manifest[]): string {
  for (const { name, examples } of manifests) {
    const example = examples.find(({ expect }) => (expect?.status ?? "ok") === "ok");
    if (example === undefined) continue;
    const { op = "parse", expect: _expect, ...request } = example;
    const address = `${url}/v1/grammars/${encodeURIComponent(name)}/${encodeURIComponent(op)}`;
    return `curl ${shellWord(address)} -d ${shellWord(printable(JSON.stringify(request)))}`;
  }
  return `curl ${url}/v1/grammars`;
}

function shellWord(text: string): string {
  return /^[\w:/.%-]+$/.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}

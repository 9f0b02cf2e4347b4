import { existsSync } from "node:fs";
import { Command } from "commander";
import { readSettings } from "../../src/worker/settings.ts";
import type { Index } from "../../src/worker/store/layout.ts";
import { WORKER_ASSETS, WORKER_SCRIPT } from "../releases/package-files.ts";
import { type Config, findProject, type Project, requireConfig } from "../releases/project.ts";
import { publish, storedValues } from "../releases/publish.ts";
import { remoteStore, requireCredentials } from "../releases/remote-store.ts";
import { recordRuntime, THIS_RUNTIME } from "../releases/runtime.ts";
import { readIndex } from "../releases/store.ts";
import { runWrangler } from "../releases/wrangler.ts";
import type { Tables } from "../tables/assemble.ts";
import { CommandError } from "./failure.ts";
import { counted, print, showSize, tell } from "./io.ts";
import { loadAll, orDefaultSources } from "./load.ts";
import { showPublished } from "./releases.ts";
import { failed, nameExample, testGrammar } from "./test.ts";

interface Options {
  dryRun?: boolean;
  force?: boolean;
  env?: string;
}

export const deployCommand = new Command("deploy")
  .description("compile the grammars, run their examples, deploy the Worker and publish the tables")
  .argument("[source...]", "grammars, or folders of them (default: the project's grammars folder)")
  .option("--dry-run", "show all of it offline, and change nothing")
  .option("--force", "publish a version even if it was rolled back")
  .option("-e, --env <name>", "an environment of wrangler.toml")
  .action(async (paths: string[], options: Options) => {
    const project = await findProject(options);
    const config = requireConfig(project);
    const { defaultBudget } = readSettings(config.vars).allowance;
    const grammars = loadAll(orDefaultSources(paths, project.folder));
    await checkExamples(grammars, defaultBudget);
    // Made before anything changes, since this also refuses what KV could not hold.
    const plan = grammars.map(showPlan);
    if (options.dryRun === true) {
      await deployWorker(project, config, ["--dry-run"]);
      return print([...plan, "Dry run: nothing was deployed or published."].join("\n"));
    }
    await requireCredentials(project);
    await deployWorker(project, config, []);
    await publishTables(project, grammars, options.force === true);
  });

async function checkExamples(grammars: Tables[], defaultBudget: number): Promise<void> {
  let failures = 0;
  for (const tables of grammars) {
    const results = await testGrammar(tables);
    failures += results.filter(failed).length;
    for (const { example, reply } of results) {
      if (!("stats" in reply) || reply.stats.steps <= defaultBudget) continue;
      const steps = counted(reply.stats.steps, "step");
      tell(`warning: ${nameExample(example)} takes ${steps}, more than the default budget.`);
    }
  }
  if (failures === 0) return;
  throw new CommandError(`${counted(failures, "example")} failed, so nothing was deployed.`);
}

function showPlan(tables: Tables): string {
  const { name, version } = tables.manifest;
  const lines = storedValues(tables).map(([key, value]) => showSize(value.length, key));
  return [`Would publish ${name}@${version} to remote KV:`, ...lines].join("\n");
}

async function deployWorker(project: Project, config: Config, flags: string[]): Promise<void> {
  const args = ["deploy", ...packagedFiles(config), ...config.flags, ...flags];
  const { ok } = await runWrangler(project.folder, args, true);
  if (!ok) throw new CommandError("Wrangler did not deploy the Worker, so nothing was published.");
}

/** Where the project names this package's files but has it installed elsewhere, or not at all. */
function packagedFiles({ main, assets }: Config): string[] {
  return [
    ...(isAbsent(main) ? [WORKER_SCRIPT] : []),
    ...(isAbsent(assets) ? ["--assets", WORKER_ASSETS] : []),
  ];
}

function isAbsent(path: string | undefined): boolean {
  return path !== undefined && /node_modules[/\\]hedgerow[/\\]/.test(path) && !existsSync(path);
}

async function publishTables(project: Project, grammars: Tables[], force: boolean): Promise<void> {
  const store = await remoteStore(project);
  tell(`Using ${store.label}`);
  await recordRuntime(store, THIS_RUNTIME);
  const index = await readIndex(store);
  const held = force ? [] : grammars.filter((tables) => wasRolledBack(index, tables));
  for (const { manifest } of held) {
    const { name, version } = manifest;
    const current = index.get(name)!.current;
    await print(`${name}@${version} was rolled back, so ${current} stays; --force publishes it.`);
  }
  const wanted = grammars.filter((tables) => !held.includes(tables));
  for (const result of await publish(store, wanted, "deploy")) {
    const { name, version, replaced } = result;
    const endsRollback = replaced !== version && index.get(name)?.releases[0]?.rolledBack === true;
    await print(showPublished(result) + (endsRollback ? "; this ends its rollback" : ""));
  }
}

function wasRolledBack(index: Index, { manifest }: Tables): boolean {
  const releases = index.get(manifest.name)?.releases ?? [];
  return releases.some(({ version, rolledBack }) => version === manifest.version && rolledBack);
}

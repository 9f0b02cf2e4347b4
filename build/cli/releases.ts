/** The commands that manage grammars in KV without deploying the Worker again. */
import { Command } from "commander";
import type { IndexEntry } from "../../src/worker/store/layout.ts";
import { findEntry, prune, rollback } from "../releases/history.ts";
import { withLocalStore } from "../releases/local-store.ts";
import { findProject, type ProjectOptions, requireConfig } from "../releases/project.ts";
import { publish, type Published } from "../releases/publish.ts";
import { remoteStore, requireCredentials } from "../releases/remote-store.ts";
import { readIndex, type ReleaseStore } from "../releases/store.ts";
import { UsageError } from "./failure.ts";
import { counted, print, tell, wholeNumber } from "./io.ts";
import { loadAll } from "./load.ts";

interface StoreOptions extends ProjectOptions {
  remote?: boolean;
}

export const publishCommand = storeCommand("publish")
  .description("make these the current versions of their grammars")
  .argument("<grammar...>", "grammar files or folders, compiled tables, or a folder of grammars")
  .action(async (paths: string[], options: StoreOptions) => {
    const grammars = loadAll(paths);
    await withStore(options, async (store) => {
      for (const result of await publish(store, grammars, "publish")) {
        await print(showPublished(result));
      }
    });
  });

export const versionsCommand = storeCommand("versions")
  .description("list a grammar's versions, newest first")
  .argument("<name>", "the grammar's name")
  .action((name: string, options: StoreOptions) =>
    withStore(options, async (store) => {
      await print(showVersions(findEntry(await readIndex(store), name)));
    }),
  );

export const rollbackCommand = storeCommand("rollback")
  .description("make an earlier version of a grammar current again")
  .argument("<name>", "the grammar's name")
  .option("--to <version>", "which one (default: the one before the current one)")
  .action((name: string, options: StoreOptions & { to?: string }) =>
    withStore(options, async (store) => {
      const { from, to } = await rollback(store, name, options.to);
      await print(
        from === to ? `${name} is at ${to} already` : `${name} is now ${to}, was ${from}`,
      );
    }),
  );

export const pruneCommand = storeCommand("prune")
  .description("delete a grammar's old versions")
  .argument("<name>", "the grammar's name")
  .requiredOption("--keep <n>", "how many to keep, the current one among them", wholeNumber(1))
  .action((name: string, options: StoreOptions & { keep: number }) =>
    withStore(options, async (store) => {
      const deleted = await prune(store, name, options.keep, announceWait);
      await print(
        [`${name}: deleted ${counted(deleted.length, "version")}`, ...deleted].join("\n  "),
      );
    }),
  );

export function showPublished({ name, version, replaced }: Published): string {
  if (replaced === version) return `${name}@${version} is current already`;
  return `${name}@${version} is published${replaced === undefined ? "" : `, after ${replaced}`}`;
}

function showVersions({ current, releases }: IndexEntry): string {
  return releases
    .map(({ version, publishedAt, by, rolledBack }) => {
      const state = version === current ? "current" : rolledBack === true ? "rolled back" : "";
      return `${version}  ${publishedAt.replace(/\.\d+/, "")}  ${by.padEnd(7)}  ${state}`.trimEnd();
    })
    .join("\n");
}

function announceWait(milliseconds: number): void {
  if (milliseconds < 1000) return;
  tell(`Waiting ${Math.ceil(milliseconds / 1000)} s for every Worker to see the current version.`);
}

function storeCommand(name: string): Command {
  return new Command(name)
    .option("--remote", "use the project's KV on Cloudflare, not the local one")
    .option("-e, --env <name>", "an environment of wrangler.toml")
    .option("--persist-to <folder>", "where local KV is (default: .wrangler/state)");
}

async function withStore(
  options: StoreOptions,
  job: (store: ReleaseStore) => Promise<void>,
): Promise<void> {
  const announced = (store: ReleaseStore): Promise<void> => {
    tell(`Using ${store.label}`);
    return job(store);
  };
  const project = await findProject(options);
  if (options.remote !== true) return withLocalStore(project, announced);
  if (options.persistTo !== undefined) throw new UsageError("--persist-to is for local KV only.");
  requireConfig(project);
  await requireCredentials(project);
  return announced(await remoteStore(project));
}

import { dirname } from "node:path";
import { cached } from "../collections.ts";
import { GrammarError } from "../diagnostics.ts";
import { statOf } from "../files.ts";
import type { Tables } from "../tables/assemble.ts";
import { explain } from "./failure.ts";
import { tell } from "./io.ts";
import { claimName, compileOrRead, showWarnings, sourcesAt } from "./load.ts";

interface Watched {
  /** The files that were read and their folders, each as it was when last compiled. */
  states: Map<string, string>;
  /** The version, or the mistakes, of the last attempt. */
  outcome?: string;
}

/**
 * Finds the grammars that have changed, by polling: that works alike on every system, and with
 * editors that replace a file when they save it.
 */
export class SourceWatcher {
  private readonly watched = new Map<string, Watched>();
  private readonly owners = new Map<string, string>();

  constructor(private readonly paths: string[]) {}

  /** Whether some grammar has never compiled, so that even its name is unknown. */
  get hasMistakes(): boolean {
    const sound = new Set(this.owners.values());
    return [...this.watched.keys()].some((path) => !sound.has(path));
  }

  /** Compiles what is new or changed, and returns what compiled. Mistakes are printed once. */
  poll(): Tables[] {
    const sources = sourcesAt(this.paths);
    for (const path of this.watched.keys()) if (!sources.includes(path)) this.watched.delete(path);
    for (const [name, path] of this.owners) if (!sources.includes(path)) this.owners.delete(name);
    return sources.filter((path) => this.isStale(path)).flatMap((path) => this.compile(path));
  }

  private isStale(path: string): boolean {
    const states = this.watched.get(path)?.states;
    return states === undefined || [...states].some(([file, state]) => stateOf(file) !== state);
  }

  private compile(path: string): Tables[] {
    const watched = cached(this.watched, path, () => ({ states: new Map() }));
    const previous = watched.outcome;
    // Known files are noted first, so that a save during the compilation is not missed.
    for (const file of [path, ...watched.states.keys()]) watched.states.set(file, stateOf(file));
    try {
      const { tables, warnings, files } = compileOrRead(path);
      watch(watched, files);
      claimName(this.owners, tables.manifest.name, path);
      watched.outcome = tables.manifest.version;
      if (watched.outcome === previous) return [];
      showWarnings(warnings);
      return [tables];
    } catch (error) {
      const diagnostics = error instanceof GrammarError ? error.diagnostics : [];
      watch(watched, [...new Set(diagnostics.map(({ place }) => place.file))]);
      watched.outcome = explain(error);
      if (watched.outcome !== previous) {
        tell(`${watched.outcome}\n${path} has mistakes; its last good version, if any, is served.`);
      }
      return [];
    }
  }
}

/** Folders are watched too, since a new file, such as `grammar.json`, can change a grammar. */
function watch({ states }: Watched, files: string[]): void {
  for (const path of [...files, ...files.map((file) => dirname(file))]) {
    if (!states.has(path)) states.set(path, stateOf(path));
  }
}

function stateOf(path: string): string {
  const stat = statOf(path);
  return stat === undefined ? "absent" : `${stat.mtimeMs}:${stat.size}:${stat.ino}`;
}

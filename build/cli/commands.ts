import type { Command } from "commander";
import { batchCommand } from "./batch.ts";
import { compileCommand } from "./compile.ts";
import { completeCommand } from "./complete.ts";
import { deployCommand } from "./deploy.ts";
import { devCommand } from "./dev.ts";
import { evalCommand } from "./eval.ts";
import { initCommand } from "./init.ts";
import { parseCommand } from "./parse.ts";
import { pruneCommand, publishCommand, rollbackCommand, versionsCommand } from "./releases.ts";
import { testCommand } from "./test.ts";
import { constraintsCommand } from "./train-constraints.ts";
import { trainCommand } from "./train.ts";
import { translateCommand } from "./translate.ts";

/** In the order in which `--help` lists them. */
export const commands: Command[] = [
  initCommand,
  devCommand,
  compileCommand,
  parseCommand,
  translateCommand,
  completeCommand,
  batchCommand,
  testCommand,
  trainCommand,
  evalCommand,
  constraintsCommand,
  deployCommand,
  publishCommand,
  versionsCommand,
  rollbackCommand,
  pruneCommand,
];

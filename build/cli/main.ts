#!/usr/bin/env node
import { Command } from "commander";
import release from "../../generated/release.js";
import { commands } from "./commands.ts";
import { report } from "./failure.ts";

const program = new Command("hedgerow")
  .description("Compile grammars, parse with them, and serve them from Cloudflare Workers.")
  .version(release)
  .addHelpText("after", "\nExit status: 0 done; 1 no parse, failed example or fault; 2 wrong call.")
  .showHelpAfterError("(--help says what this command takes)")
  .exitOverride();
for (const command of commands) program.addCommand(command.copyInheritedSettings(program));

// A reader such as `head` has all it wants.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
  process.exit();
});

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = report(error);
}

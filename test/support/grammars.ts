import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile } from "../../build/compile.ts";

/** "owls hoot" weighs -ln(share), so a reply's weight tells which version made it. */
export function birdsSource(share = 0.5) {
  return [
    "S -> N V [1.0]",
    `N -> 'owls' [${share}] | 'larks' [${1 - share}]`,
    "V -> 'hoot' [1.0]",
    "",
  ].join("\n");
}

export function birds(share = 0.5, name = "birds") {
  const folder = mkdtempSync(join(tmpdir(), "hedgerow-"));
  try {
    writeFileSync(join(folder, `${name}.pcfg`), birdsSource(share));
    return compile(join(folder, `${name}.pcfg`)).tables;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

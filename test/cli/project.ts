import { join } from "node:path";
import { folderWith } from "../readers/folders.ts";
import { hedgerow } from "../support/cli.ts";
import { mockCloudflare, withoutCredentials } from "../support/mock-cloudflare.ts";

/** A folder with these files, and a way to run a command line in it. */
export function projectWith(files) {
  const cwd = folderWith(files);
  return { cwd, run: (line, input?) => hedgerow(line.split(" "), { cwd, input }) };
}

/** A project from `init`, whose wrangler talks to a mock of Cloudflare. */
export async function newProject({ loggedIn }) {
  const cloudflare = await mockCloudflare();
  const home = folderWith({});
  const cwd = join(home, "shop");
  await hedgerow(["init", cwd]);
  const token = loggedIn ? {} : { CLOUDFLARE_API_TOKEN: undefined };
  const env = { ...withoutCredentials(home), ...cloudflare.env, ...token };
  return { cwd, cloudflare, run: (line) => hedgerow(line.split(" "), { cwd, env }) };
}

import { join } from "node:path";
import { folderWith } from "../readers/folders.ts";
import { hedgerow } from "../support/cli.ts";
import { mockCloudflare, withoutCredentials } from "../support/mock-cloudflare.ts";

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

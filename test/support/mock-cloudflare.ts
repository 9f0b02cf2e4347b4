import { once } from "node:events";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { homedir } from "node:os";
import { join } from "node:path";
import { buffer } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** As much of Cloudflare's API as wrangler calls to deploy a Worker and to use KV, on loopback. */
export async function mockCloudflare() {
  const namespaces = [];
  const mock = {
    values: new Map<string, Buffer>(),
    /** Each call that changes something, in order: "namespace", "worker", or the keys written. */
    changes: [] as string[],
    /** Whether reads of KV answer 500. */
    failReads: false,
    env: {} as Record<string, string>,
  };
  const routes: [RegExp, (body, query) => unknown][] = [
    [/^GET \/user\/tokens\/verify/, () => ({ status: "active" })],
    [/^GET \/user$/, () => ({ email: "user@example.com" })],
    [/^GET \/accounts$/, () => [{ id: "account", name: "Account" }]],
    [/^GET \/memberships$/, () => []],
    [
      /^GET .*\/kv\/namespaces$/,
      (_body, query) => (Number(query.get("page")) > 1 ? [] : namespaces),
    ],
    [
      /^POST .*\/kv\/namespaces$/,
      (body) => {
        mock.changes.push("namespace");
        namespaces.push({ id: "0123abcd", title: JSON.parse(body).title });
        return namespaces.at(-1);
      },
    ],
    [
      /^PUT .*\/0123abcd\/bulk$/,
      (body) => {
        for (const { key, value, base64 } of JSON.parse(body)) {
          mock.changes.push(key);
          mock.values.set(key, Buffer.from(value, base64 ? "base64" : "utf8"));
        }
      },
    ],
    [
      /^DELETE .*\/0123abcd\/bulk$/,
      (body) => JSON.parse(body).forEach((key) => mock.values.delete(key)),
    ],
    [/^POST .*\/assets-upload-session$/, () => ({ jwt: "token", buckets: [] })],
    [
      /^GET .*\/settings$/,
      () => ({
        bindings: namespaces.map(({ id }) => ({
          type: "kv_namespace",
          name: "GRAMMARS",
          namespace_id: id,
        })),
      }),
    ],
    [/^PUT .*\/scripts\/[\w-]+$/, () => (mock.changes.push("worker"), { id: "worker" })],
    [/\/subdomain$/, () => ({ subdomain: "example", enabled: true, previews_enabled: true })],
  ];

  const server = createServer(async (request, response) => {
    const { pathname: path, searchParams } = new URL(request.url, "http://mock");
    const body = await buffer(request);
    const key = /\/0123abcd\/values\/(.*)/.exec(path)?.[1];
    if (key !== undefined) {
      const value = mock.values.get(decodeURIComponent(key));
      response.writeHead(mock.failReads ? 500 : value === undefined ? 404 : 200).end(value);
      return;
    }
    const route = routes.find(([pattern]) => pattern.test(`${request.method} ${path}`));
    const errors = route === undefined ? [{ code: 10007, message: `no ${path}` }] : [];
    const result = route?.[1](body, searchParams) ?? {};
    response.writeHead(route === undefined ? 404 : 200, { "Content-Type": "application/json" });
    response.end(JSON.stringify({ success: route !== undefined, errors, messages: [], result }));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());

  const { port } = server.address() as AddressInfo;
  mock.env = {
    CLOUDFLARE_API_BASE_URL: `http://127.0.0.1:${port}`,
    CLOUDFLARE_API_TOKEN: "not-a-real-token",
    CLOUDFLARE_ACCOUNT_ID: "account",
  };
  return mock;
}

/** Keeps wrangler from the credentials of whoever runs the tests. `home` is an empty folder. */
export function withoutCredentials(home: string) {
  const inherited = Object.keys(process.env).filter((name) => /^(CLOUDFLARE|CF)_/.test(name));
  const unset = Object.fromEntries(inherited.map((name) => [name, undefined]));
  // npm keeps its own settings and cache.
  const npm = {
    npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), ".npmrc"),
    npm_config_cache: process.env.npm_config_cache ?? join(homedir(), ".npm"),
  };
  return { ...unset, ...npm, HOME: home, USERPROFILE: home, XDG_CONFIG_HOME: home };
}

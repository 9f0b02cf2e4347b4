/**
 * A module in front of the built Worker that counts its reads of KV and can spoil them.
 * `POST /kv` sets the shares of reads that fail, miss, are damaged or are slow, and gives the counts
 * so far. The keys in its `preload` come from memory afterwards, at no cost in the KV simulator.
 */
import worker from "./worker.js";

const shares = { fail: 0, miss: 0, damage: 0, slow: 0, slowMs: 0 };
const counts = { reads: 0, fail: 0, miss: 0, damage: 0, slow: 0 };
const preloaded = new Map();
const environments = new WeakMap();

function strikes(fault) {
  const struck = Math.random() < shares[fault];
  if (struck) counts[fault]++;
  return struck;
}

function unreliable(namespace) {
  return {
    async get(key, type) {
      counts.reads++;
      if (strikes("slow")) await new Promise((resolve) => setTimeout(resolve, shares.slowMs));
      if (strikes("fail")) throw new Error("KV GET failed: 500");
      if (strikes("miss")) return null;
      const value = preloaded.get(key) ?? (await namespace.get(key, type));
      if (value !== null && strikes("damage")) {
        new Uint8Array(value)[Math.floor(Math.random() * value.byteLength)] ^= 0xff;
      }
      return value;
    },
  };
}

export default {
  async fetch(request, env, context) {
    if (request.url.endsWith("/kv")) {
      const { preload = [], ...given } = await request.json();
      Object.assign(shares, given);
      for (const key of preload) preloaded.set(key, await env.GRAMMARS.get(key, "arrayBuffer"));
      return Response.json(counts);
    }
    if (!environments.has(env))
      environments.set(env, { ...env, GRAMMARS: unreliable(env.GRAMMARS) });
    return worker.fetch(request, environments.get(env), context);
  },
};

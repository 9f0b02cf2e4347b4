import { translate } from "libretranslate";
import { afterAll, beforeAll, expect, test } from "vitest";
import { startWorker } from "../support/worker.ts";
import { CAFE, compileFiles } from "./grammars.ts";

const BASE = "/v1/grammars/Cafe/libretranslate";
const { tables } = compileFiles(CAFE);
let worker;

beforeAll(async () => (worker = await startWorker([tables])));
afterAll(() => worker.stop());

const post = async (route, fields) => (await worker.post(`${BASE}/${route}`, fields)).body;

test("the libretranslate client from npm translates through the Worker", async () => {
  const call = { apiurl: worker.url + BASE, query: "I want an apple.  My name is Zoë Li.\n" };
  const french = "Je voudrais une pomme.  Je m'appelle Zoë Li.\n";
  expect(await translate({ ...call, source: "en", target: "fr" })).toBe(french);
  expect(await translate({ ...call, target: "fr" })).toBe(french);
});

test("/languages lists codes, names and targets", async () => {
  const { body } = await worker.get(`${BASE}/languages`);
  expect(body).toContainEqual({
    code: "fr",
    name: "French",
    targets: expect.arrayContaining(["en"]),
  });
});

test("an array q gets arrays back", async () => {
  const q = ["hello", "Je suis prête."];
  expect(await post("translate", { q, source: "auto", target: "EN", alternatives: 2 })).toEqual({
    translatedText: ["hello", "I am ready."],
    detectedLanguage: ["en", "fr"].map((language) => ({ confidence: 100, language })),
    alternatives: [[], []],
  });
});

test.each([URLSearchParams, FormData])("a form is read too (%#)", async (Form) => {
  const body = new Form();
  const fields = { q: "I am ready.", source: "en", target: "fr", alternatives: "3", api_key: "" };
  for (const [name, value] of Object.entries(fields)) body.set(name, value);
  const reply = await (await worker.fetch(`${BASE}/translate`, { method: "POST", body })).json();
  const texts = [reply.translatedText, ...reply.alternatives];
  expect(texts).toHaveLength(2);
  expect(texts).toEqual(expect.arrayContaining(["Je suis prêt.", "Je suis prête."]));
});

test("HTML keeps its markup, and a name cannot add any", async () => {
  const q =
    '<p title="a > b">My name is &lt;b&gt;.</p><!-- x --><script>1 < 2</script>\n<i>hello</i>';
  expect(await post("translate", { q, source: "en", target: "fr", format: "html" })).toEqual({
    translatedText: q.replace("My name is", "Je m'appelle").replace("hello", "bonjour"),
  });
});

test("/detect is sure of what parses, less so of known words, and of nothing else", async () => {
  expect(await post("detect", { q: "bonjour" })).toEqual([{ confidence: 100, language: "fr" }]);
  expect(await post("detect", { q: "poire xqzw" })).toEqual([{ confidence: 25, language: "fr" }]);
  expect(await post("detect", { q: "xqzw" })).toEqual([{ confidence: 0, language: "en" }]);
});

test("/detect ranks a list as one text, and fewer than no alternatives are none", async () => {
  const q = ["bonjour", "bonjour"];
  expect(await post("detect", { q })).toEqual([{ confidence: 100, language: "fr" }]);
  const reply = await post("translate", { q, source: "fr", target: "en", alternatives: -1 });
  expect(Object.keys(reply)).toEqual(["translatedText"]);
});

test.each([
  [{ q: "", target: "fr" }, /parameter q is missing/],
  [{ q: "hello" }, /parameter target is missing/],
  [{ q: "hello", target: "tlh" }, /no language "tlh"/],
  [{ q: "hello", target: "fr", format: "pdf" }, /format/],
  [{ q: "cheers", target: "fr" }, /cannot say "cheers" in fr/],
  [{ q: "I want a banana.", target: "fr" }, /leaves the grammar at "banana" \(offset 9\).*"pear"/],
  [{ q: "hello. ".repeat(5000), target: "fr" }, /budget/],
])("a refusal is a 400 with a message (%#)", async (fields, message) => {
  const { status, body } = await worker.post(`${BASE}/translate`, fields);
  expect([status, body]).toEqual([400, { error: expect.stringMatching(message) }]);
});

test("a key goes in api_key, and a wrong one is a 403", async () => {
  const guarded = await startWorker([tables], { vars: { API_KEYS: "made-up-for-this-test" } });
  try {
    const send = (api_key) =>
      guarded.post(`${BASE}/translate`, { q: "hello", target: "fr", api_key });
    expect((await send("made-up-for-this-test")).status).toBe(200);
    expect((await send("wrong")).status).toBe(403);
    expect((await guarded.get(`${BASE}/languages`)).status).toBe(200);
  } finally {
    await guarded.stop();
  }
});

/** The element and the playground in Chromium. One file, so that it starts once. */
import { once } from "node:events";
import { createServer } from "node:http";
import type { Browser, Page } from "playwright-core";
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { embedding } from "../../src/playground/snippets.ts";
import { blocksOf } from "../docs/run-page.ts";
import { compileFiles } from "../support/grammars.ts";
import { startWorker } from "../support/worker.ts";
import { hasChromium, launch, openPage } from "./chromium.ts";

const MARKUP = "<img/src=x>";

if (!hasChromium) {
  process.stderr.write("No chromium on PATH: the element and the playground are left out.\n");
}

let worker: Awaited<ReturnType<typeof startWorker>>;
let browser: Browser;

beforeAll(async () => {
  if (!hasChromium) return;
  const files = {
    "clothes.yaml": /<<'END'\n([^]*)END/.exec(
      blocksOf("docs/guides/autocomplete.md", "sh").join(""),
    )[1],
    "markup/markup.cfg": `S -> '${MARKUP}' 'ends'`,
    "markup/grammar.json": JSON.stringify({ description: MARKUP, examples: [`${MARKUP} ends`] }),
  };
  const own = ["markup", "clothes.yaml"].map((source) => compileFiles(files, source).tables);
  const bundled = ["assistant", "attachment", "crossing", "phrasebook"].map(
    (name) => `grammars/${name}`,
  );
  worker = await startWorker([...bundled, "template/grammars/orders", ...own], { assets: true });
  browser = await launch();
});
afterAll(() => Promise.all([browser?.close(), worker?.stop()]));

async function open(url: string, options = {}) {
  const opened = await openPage(browser, url, options);
  onTestFinished(() => opened.page.close());
  return opened;
}

/** A page of another origin, with the lines that `/box` offers. */
const embed = (grammar: string, local: boolean) =>
  host(`<form>${embedding(worker.url, grammar, local)}</form>`);

async function host(html: string) {
  const body = `<!doctype html><meta charset="utf-8"><link rel="icon" href="data:,">${html}`;
  const site = createServer((_, response) =>
    response.setHeader("Content-Type", "text/html").end(body),
  );
  await once(site.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => void site.close());
  const opened = await open(`http://127.0.0.1:${site.address().port}/`);
  return { ...opened, input: opened.page.getByRole("combobox") };
}

const play = (state: Record<string, string>, options = {}) =>
  open(`${worker.url}/#${new URLSearchParams(state).toString()}`, options);
const eventually = (read: () => unknown) => expect.poll(read, { timeout: 30_000 });
const optionsOf = (page: Page) => page.locator("[role=option] > :first-child").allTextContents();
const cardOf = (page: Page, name: string) => page.getByRole("region", { name });

describe.skipIf(!hasChromium)("the element", () => {
  test.each([false, true])("completes by keyboard, as a combobox (local: %s)", async (local) => {
    const { page, input, requests, faults } = await embed("assistant", local);
    await input.fill("turn on the liv");
    await eventually(() => optionsOf(page)).toEqual(["living room"]);
    expect(await input.getAttribute("aria-expanded")).toBe("true");
    expect(await input.getAttribute("aria-controls")).toBe(
      await page.getByRole("listbox").getAttribute("id"),
    );
    expect(await page.getByRole("status").textContent()).toBe("1 suggestion.");
    requests.length = 0;

    await input.press("ArrowDown");
    const active = await page.getByRole("option", { selected: true }).getAttribute("id");
    expect(await input.getAttribute("aria-activedescendant")).toBe(active);
    await input.press("Enter");
    expect(await input.inputValue()).toBe("turn on the living room ");
    await eventually(() => optionsOf(page)).toContain("lights");
    await input.press("Escape");
    expect(await input.getAttribute("aria-expanded")).toBe("false");
    await input.press("ArrowUp");
    await eventually(() => page.getByRole("option").last().getAttribute("aria-selected")).toBe(
      "true",
    );
    expect([requests.length === 0, faults]).toEqual([local, []]);
  });

  test("hints at slots, offers a request's own list, and reports what was clicked", async () => {
    const { page, input } = await embed("assistant", false);
    await input.fill("dim the lamp to ");
    await eventually(() => page.getByRole("status").textContent()).toMatch(
      /a number from 0 to 100/,
    );
    await page.locator("hedgerow-autocomplete").evaluate((box, label) => {
      box.request = { lists: { contact: [{ text: "Priya", value: "user-17", label }] } };
      box.addEventListener("hedgerow-accept", ({ detail }) => (document.title = detail.value));
    }, MARKUP);
    await input.fill("tell Pri");
    await page.getByRole("option", { name: MARKUP }).click();
    expect([await input.inputValue(), await page.title()]).toEqual(["tell Priya ", "user-17"]);
    await input.fill("turn on the zzz");
    await eventually(() => page.getByRole("status").textContent()).toBe("“zzz” does not fit here.");
  });

  test("never shows a stale reply, and says when it fails", async () => {
    const { page, input } = await embed("orders", false);
    await page.locator("hedgerow-autocomplete").evaluate((box) => {
      box.calls = new Map();
      box.parser = { complete: ({ text }) => new Promise((...ends) => box.calls.set(text, ends)) };
    });
    for (const text of ["a", "ab"]) {
      await input.fill(text);
      await page.waitForFunction(
        (typed) => document.forms[0].lastElementChild.calls.has(typed),
        text,
      );
    }
    await page.locator("hedgerow-autocomplete").evaluate(async (box) => {
      for (const text of ["ab", "a"]) {
        box.calls.get(text)[0]({ completions: [{ text, start: 0 }], slots: [] });
        await new Promise((resolve) => setTimeout(resolve));
      }
      box.parser = undefined;
    });
    expect(await optionsOf(page)).toEqual(["ab"]);
    await page
      .locator("hedgerow-autocomplete")
      .evaluate((box) => box.setAttribute("grammar", "none"));
    await input.fill("x");
    await eventually(() => page.getByRole("status").textContent()).toMatch(/not available/);
  });

  test("/box completes in the grammar of a new project", async () => {
    const { page, faults } = await open(`${worker.url}/box?grammar=orders`);
    await page.getByRole("combobox", { name: "orders" }).fill("a large la");
    await eventually(() => optionsOf(page)).toEqual(["latte"]);
    expect(faults).toEqual([]);
  });
});

describe.skipIf(!hasChromium)("the pages in the guides", () => {
  const pageOf = (guide: string) =>
    host(
      blocksOf(`docs/guides/${guide}.md`, "html")[0].replaceAll(
        "http://127.0.0.1:8787",
        worker.url,
      ),
    );

  test("a search box", async () => {
    const { page, input } = await pageOf("autocomplete");
    await page.waitForFunction(() => document.querySelector("hedgerow-autocomplete").parser);
    await input.fill("red shirts under 40 eu");
    await page.getByRole("option", { name: "euros" }).click();
    await input.press("Enter");
    await eventually(() => page.locator("output").textContent()).toBe(
      '{"colour":"red","product":"shirt","price":40}',
    );
  });

  test("a translator", async () => {
    const { page, input } = await pageOf("translation");
    await input.fill("Do you speak English?");
    await eventually(() => page.locator("output").textContent()).toBe("Sprechen Sie Englisch?");
  });
});

describe.skipIf(!hasChromium)("the playground", () => {
  test("goes from an example to a settled question, and shares it as a link", async () => {
    const { page, faults } = await play({}, { permissions: ["clipboard-read", "clipboard-write"] });
    await eventually(() => page.locator("mark.slot").allTextContents()).toEqual([
      "lampname",
      "40brightness",
    ]);
    await page.getByRole("combobox", { name: "Grammar" }).selectOption("attachment");
    await page.getByRole("button", { name: "She ate spaghetti with chopsticks" }).press("Enter");
    await eventually(() => page.locator("#question").textContent()).toMatch(/with chopsticks/);
    expect(await page.locator("#verdict").textContent()).toMatch(/Proven best.* of [\d,]+ steps/);
    await page.locator(".reading").last().press("Enter");
    expect(await page.locator("g.special").allTextContents()).toEqual([
      await page.locator(".reading").last().locator(".difference b").first().textContent(),
    ]);

    await page.locator(".answer").last().press("Enter");
    await eventually(() => page.locator(":focus").textContent()).toBe("That settles it.");
    const expression = await page.locator(".expression").textContent();
    await page.getByRole("button", { name: "Copy link" }).click();
    await page.getByRole("button", { name: "Copied" }).waitFor();
    const shared = await open(await page.evaluate(() => navigator.clipboard.readText()));
    expect(await shared.page.locator(".expression").textContent()).toBe(expression);
    expect(faults).toEqual([]);
  });

  test("shows where a text fails, a spent budget and a bad field", async () => {
    const { page } = await play({ grammar: "attachment" });
    const verdict = () => page.locator("#verdict").textContent();
    await page.locator("#text").fill("I saw the wombat");
    await eventually(() => page.locator("mark.fault").allTextContents()).toEqual(["wombat"]);
    await cardOf(page, "Where it stops")
      .getByRole("button", { name: "man", exact: true })
      .press("Enter");
    await eventually(verdict).toMatch(/Proven best/);
    await page.locator("#text").fill("I saw the tele");
    await eventually(verdict).toMatch(/half typed/);
    await eventually(() => optionsOf(page)).toContain("telescope");
    await page.getByLabel("Budget").fill("5");
    await eventually(verdict).toMatch(/Out of budget.* of 5 steps/);
    await page.getByLabel("Further fields").fill('{"engnie": 1}');
    await eventually(verdict).toMatch(/nearest known one is "engine"/);
  });

  test("translates in the page, and fits a phone in the dark", async () => {
    const phone = { viewport: { width: 360, height: 700 }, colorScheme: "dark" };
    const state = { grammar: "phrasebook", text: "Do you speak English?", local: "true" };
    const { page, requests, faults } = await play(state, phone);
    expect(await page.locator("dd[lang=de]").first().textContent()).toBe("Sprechen Sie Englisch?");
    expect(requests.filter((path) => /(parse|translate)$/.test(path))).toEqual([]);
    await page.locator(".answer").last().click();
    await eventually(() => page.locator("dd[lang=de]").count()).toBe(1);

    await page.evaluate(
      () => (location.hash = "grammar=crossing&text=dat Jan de kinderen zag zwemmen"),
    );
    await eventually(() => page.locator("g.gapped").allTextContents()).toEqual(["INF"]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
    const background = await page.evaluate(() => getComputedStyle(document.body).backgroundColor);
    expect([Math.max(...background.match(/\d+/g).map(Number)) < 64, faults]).toEqual([true, []]);
  });

  test("keeps markup from a grammar or a link as text", async () => {
    const { page, faults } = await play({ grammar: "markup", text: `${MARKUP} ends` });
    await eventually(() => page.locator("g.word").allTextContents()).toEqual([MARKUP, "ends"]);
    expect(await page.locator("#about").textContent()).toBe(MARKUP);
    await page.evaluate((name) => (location.hash = `grammar=${name}`), MARKUP);
    await eventually(() => page.getByRole("alert").textContent()).toContain(MARKUP);
    expect([await page.locator("img").count(), faults]).toEqual([1, []]);
  });

  test("asks for a key, keeps it out of links and snippets, and does without tables", async () => {
    const vars = { API_KEYS: "sesame", SERVE_TABLES: false };
    const locked = await startWorker(["template/grammars/orders"], { assets: true, vars });
    onTestFinished(locked.stop);
    const { page } = await open(locked.url);
    await page.getByLabel("API key").fill("sesame");
    await page.keyboard.press("Enter");
    expect(await cardOf(page, "Request").textContent()).toContain("$HEDGEROW_KEY");
    expect(page.url() + (await page.locator("main").textContent())).not.toContain("sesame");
    await page.getByRole("link", { name: "Embed" }).click();
    await page.getByRole("combobox", { name: "orders" }).fill("a large la");
    await eventually(() => optionsOf(page)).toEqual(["latte"]);
  });
});

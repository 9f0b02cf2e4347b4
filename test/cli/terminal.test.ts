import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { drawTree } from "../../build/cli/draw-tree.ts";
import { inputLines } from "../../build/cli/input-lines.ts";

const word = (text, at) => ({ label: text, text, spans: [[at, at + 1]], children: [] });
const phrase = (label, ...children) => ({ label, spans: [], children });

describe("a drawn tree", () => {
  test("a phrase with a gap crosses the branch in the gap", () => {
    const verb = phrase("VP", phrase("ADV", word("today", 0)), phrase("V", word("hoot", 2)));
    expect(drawTree(phrase("S", verb, phrase("N", word("owls", 1)))).split("\n")).toEqual([
      "S ┬ VP ┬ ADV ── today",
      "  └ N ─│─────── owls",
      "       └ V ──── hoot",
    ]);
  });

  test("an empty phrase has a row, and control characters are not passed on", () => {
    const tree = phrase("S", word("\x1b[2J", 0), phrase("Gap"), word("b", 1));
    expect(drawTree(tree).split("\n")).toEqual(["S ┬───────  [2J", "  ├ Gap ── ∅", "  └─────── b"]);
  });

  test("a terminal has a node only if it differs from the word in more than case", () => {
    const readAs = (label, text) => drawTree(phrase("N", { ...word(text, 0), label }));
    expect(readAs("owls", "Owls")).toBe("N ── Owls");
    expect(readAs("owls", "owsl")).toBe("N ─ owls ── owsl");
  });

  test("however branches cross, words keep their order and no label is overwritten", () => {
    const positions = fc.shuffledSubarray([0, 1, 2, 3, 4, 5, 6, 7, 8], { minLength: 9 });
    const cuts = fc.array(fc.nat(), { minLength: 8, maxLength: 8 });
    const property = fc.property(positions, cuts, (order, choices) => {
      const labels = [];
      const build = (leaves) => {
        if (leaves.length === 1) return leaves[0];
        const cut = 1 + (choices[labels.length] % (leaves.length - 1));
        const label = "ABCDEFGH"[labels.length].repeat(cut);
        labels.push(label);
        return phrase(label, build(leaves.slice(0, cut)), build(leaves.slice(cut)));
      };
      const drawn = drawTree(build(order.map((at) => word(`w${at}`, at))));
      expect(drawn.match(/w\d/g).join("")).toBe("w0w1w2w3w4w5w6w7w8");
      expect(drawn.match(/[A-H]+(?= ┬)/g).sort()).toEqual(labels);
      expect(drawn.match(/└/g)).toHaveLength(8);
    });
    fc.assert(property);
  });

  test("a very deep tree is declined, not overflowed", () => {
    let tree = word("a", 0);
    for (let n = 0; n < 50_000; n++) tree = phrase("S", tree);
    expect(drawTree(tree)).toContain("too large");
  });
});

describe("lines of input", () => {
  const text = "café\n\nnaïve end";
  const encodings = {
    "UTF-8": Buffer.from(text),
    "a mark and a final line end": Buffer.from(`\uFEFF${text}\n`),
    CRLF: Buffer.from(text.replaceAll("\n", "\r\n")),
    CR: Buffer.from(text.replaceAll("\n", "\r")),
    "Latin-1": Buffer.from(text, "latin1"),
    "UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le"),
    "big-endian UTF-16": Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
  };

  test.each(Object.keys(encodings))("%s, split anywhere between two reads", async (name) => {
    const bytes = encodings[name];
    for (let cut = 2; cut <= bytes.length; cut++) {
      const chunks = (async function* () {
        yield* [bytes.subarray(0, cut), bytes.subarray(cut)];
      })();
      const lines = [];
      for await (const line of inputLines(chunks)) lines.push(line);
      expect(lines).toEqual(text.split("\n"));
    }
  });
});

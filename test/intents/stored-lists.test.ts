import fc from "fast-check";
import { expect, test } from "vitest";
import { templates } from "./support.ts";

const playing = (values: unknown[]) =>
  templates({ Play: "play {song}" }, { skip_words: ["please"], lists: { song: { values } } });

test("a grammar's own list is searched just as a request's list is", () => {
  const names = ["a", "a b", "a b c", "a-b", "ab", "a please", "b", "b 'c", "c, a", "please b"];
  const entries = names.map((text, value) => ({ text, value }));
  const own = playing(entries.map(({ text, value }) => ({ in: text, out: value })));
  const pieces = fc.constantFrom("a", "b", "c", " ", " ", "-", ",", "'", " please ");
  const property = fc.property(fc.array(pieces, { maxLength: 7 }), (typed) => {
    const text = `play ${typed.join("")}`;
    const found = (fields: object) => [
      own.parse(text, { ...fields, k: 20 }).parses,
      own.complete(text, fields).completions,
    ];
    expect(found({})).toEqual(found({ lists: { song: entries } }));
  });
  fc.assert(property, { seed: 1, numRuns: 300, examples: [[["a", " please ", "b", "-", " c"]]] });
});

test("steps do not grow with the length of a list", () => {
  const steps = (length: number) => {
    const names = Array.from({ length }, (_, n) => `the ${n} song`);
    const asker = playing([...names, "the nightingale"]);
    const replies = [
      asker.parse("play the nightingale"),
      asker.parse("play the nihgtingale", { repair: { spelling: true } }),
      asker.complete("play the nigh"),
    ];
    expect(replies.map(({ status }) => status)).toEqual(["ok", "ok", "ok"]);
    return replies.reduce((sum, { stats }) => sum + stats.steps, 0);
  };
  expect(steps(5000)).toBeLessThan(1.5 * steps(500));
});

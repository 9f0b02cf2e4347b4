import { describe, expect, test } from "vitest";
import { ask } from "../support/ask.ts";
import { grammarFrom } from "../support/grammar.ts";
import { grammarAt } from "../support/grammars.ts";

const english = ask(grammarAt("grammars/attachment"));
const text = "I saw the man on the hill with the telescope";

describe("the question", () => {
  test("is about the user's own words, and its options share all the probability", () => {
    const { question, readings } = english.disambiguate({
      text: "I saw the man with the telescope",
    });
    expect(question).toMatchObject({
      text: "What does “with the telescope” go with?",
      start: 14,
      end: 32,
    });
    expect(question?.options.map(({ label }) => label)).toEqual([
      "“with the telescope” goes with “saw the man”",
      "“with the telescope” goes with “the man”",
    ]);
    question?.options.forEach(({ probability }, n) =>
      expect(probability).toBeCloseTo(readings[n].probability ?? NaN, 9),
    );
  });

  test("is not asked once a reading passes the threshold", () => {
    expect(english.disambiguate({ text: "I saw her duck" }).question).toBeUndefined();
    expect(english.disambiguate({ text: "I saw her duck", threshold: 1 }).question).toBeDefined();
  });

  test("shows a kind of phrase by an example, not by its name", () => {
    const { question } = ask(
      grammarFrom("S -> 'a' Xn | 'a' Xv\nXn -> 'duck' | 'goose'\nXv -> 'duck' | 'dodge'"),
    ).disambiguate({ text: "a duck" });
    expect(question?.options.map(({ label }) => label).toSorted()).toEqual([
      "“duck” as in “dodge”",
      "“duck” as in “goose”",
    ]);
  });

  test("takes its wording from grammar.json", () => {
    const grammar = grammarAt("grammars/attachment");
    grammar.manifest.settings.questions = { en: { attachment: "{phrase}?", goesWith: "{words}" } };
    const { question } = ask(grammar).disambiguate({ text: "I saw the man with the telescope" });
    expect([question?.text, question?.options[1].label]).toEqual([
      "with the telescope?",
      "the man",
    ]);
  });

  test("is found among endless readings", () => {
    const endless = ask(grammarFrom("S -> S | S S | 'a'"));
    expect(endless.disambiguate({ text: "a a a" })).toMatchObject({ status: "ok", optimal: false });
  });

  test("is found without listing the readings", () => {
    const many = "w ".repeat(24);
    const { question, optimal } = ask(grammarFrom("X -> X X | 'w'")).disambiguate({ text: many });
    expect(optimal).toBe(true);
    expect(question?.options.reduce((sum, { probability }) => sum + probability, 0)).toBeCloseTo(
      1,
      9,
    );
  });
});

describe("a reply in the person's own words", () => {
  const { options } = english.disambiguate({ text }).question ?? { options: [] };
  const chosen = (reply: string) => {
    const { understood, answers } = english.disambiguate({ text, reply });
    return (
      understood &&
      options
        .find(({ answer }) => answer === answers[0])
        ?.label.split("“")
        .at(-1)
    );
  };

  test.each([
    ["the hill", "the hill”"],
    ["I saw with it", "saw the man on the hill”"],
    ["the man", "the man on the hill”"],
    ["the telescope", false],
    ["pardon?", false],
  ])("%s", (reply, label) => expect(chosen(reply)).toBe(label));

  test("may give a position", () => {
    expect(english.disambiguate({ text, reply: "The second one." }).answers).toEqual([
      options[1].answer,
    ]);
    expect(english.disambiguate({ text, reply: "the last" }).answers).toEqual([
      options.at(-1)?.answer,
    ]);
  });

  test("leaves the question standing if it is not understood", () => {
    expect(english.disambiguate({ text, reply: "hm" }).question?.options).toEqual(options);
  });
});

describe("answers", () => {
  const [first, second] = english.disambiguate({ text }).question?.options ?? [];

  test("from another text, another version or nowhere are refused", () => {
    const answers = [first.answer];
    expect(() => english.disambiguate({ text: `${text} today`, answers })).toThrow(/another text/);
    const other = ask(grammarFrom("S -> 'a'"));
    expect(() => other.disambiguate({ text, answers })).toThrow(/another version/);
    expect(() => english.disambiguate({ text, answers: ["yes"] })).toThrow(
      /not an option's answer/,
    );
  });

  test("that contradict each other are refused", () => {
    const answers = [first.answer, second.answer];
    expect(() => english.disambiguate({ text, answers })).toThrow(/contradict/);
  });

  test("lead to every reading when they are truthful", () => {
    const ends: string[] = [];
    const follow = (answers: string[]) => {
      const { question, readings } = english.disambiguate({ text: long, answers, threshold: 1 });
      if (question === undefined) ends.push(...readings.map(({ expression }) => expression));
      for (const { answer } of question?.options ?? []) follow([...answers, answer]);
    };
    const long = `${text} in the park and her duck`;
    follow([]);
    const all = english.parse({ text: long, k: 1000 }).parses.map(({ expression }) => expression);
    expect(all.length).toBeGreaterThan(30);
    expect(ends.toSorted()).toEqual(all.toSorted());
  });
});

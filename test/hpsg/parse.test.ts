import { describe, expect, test } from "vitest";
import { disambiguate } from "../../src/operations/disambiguate.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { grammarAt } from "../support/grammars.ts";
import { ask, GARDEN, gardenWith, tiny } from "./grammars.ts";

const garden = grammarAt(GARDEN);
const attachments = (count) => `we saw a fox${" near the pond".repeat(count)}`;
const expressions = (grammar, text) =>
  ask(grammar, { text, k: 20 }).parses.map((parse) => parse.expression);

describe("words", () => {
  test.each([
    ["foxes sleep", '(plural-noun 0 1 (fox 0 1 "foxes"))'],
    ["berries sleep", '(plural-noun 0 1 (berry 0 1 "berries"))'],
    ["MICE sleep", '(plural-noun 0 1 (mouse 0 1 "mice"))'],
    ["blue tits sleep", '(plural-noun 0 2 (blue-tit 0 2 "blue tits"))'],
    ["she tried to hide", '(past-verb 1 2 (try 1 2 "tried"))'],
  ])("%s", (text, word) =>
    expect(expressions(garden, text)).toEqual([expect.stringContaining(word)]),
  );

  test("affixes apply from the inside out, with free rules among them", () => {
    const step = (from, to) => `sign & [ CAT ${to}, VALUE ${to}, ARGS < [ VALUE ${from} ] > ].`;
    const grammar = grammarAt(
      tiny({
        lexicon: 'hop := sign & [ STEM < "hop" >, CAT n, VALUE null ].',
        lexicalRules: `%(letter-set (!c pt))\nre := %prefix (* re-) ${step("null", "n")}
          free := ${step("n", "v")}\ned := %suffix (!c !c!ced) ${step("v", "s")}`,
      }),
    );
    expect(expressions(grammar, "re-hopped")).toEqual([
      '(ed 0 1 (free 0 1 (re 0 1 (hop 0 1 "re-hopped"))))',
    ]);
    for (const text of ["re-hopted", "hopped", "re-hop"])
      expect(expressions(grammar, text)).toEqual([]);
  });

  test("offsets lead back through the tokenizer's rewrites", () => {
    const lexicon = ["ca", "not"]
      .map((one) => `${one} := sign & [ STEM < "${one}" >, CAT n ].`)
      .join("\n");
    const rules = "pair := sign & [ CAT s, ARGS < [ CAT n ], [ CAT n ] > ].";
    const files = { "t.rpp": "#1\n!xx\tx\n#\n>1\n!^x\t \n!(\\w)n\\'t\t\\1 not\n:[ \\!]\n" };
    const reply = ask(
      grammarAt(tiny({ lexicon, rules, files, config: 'preprocessor := "../t.rpp".' })),
      {
        text: "xxxxCan’t!",
      },
    );
    expect(reply.status).toBe("ok");
    expect(reply.tokens.map(({ text, start }) => [text, start])).toEqual([
      ["Ca", 4],
      ["n’t", 6],
    ]);
  });

  test("a tokenizer's pattern that backtracks for ever stops at the budget", () => {
    const files = { "t.rpp": "!(o+)+x\ty\n" };
    const grammar = grammarAt(tiny({ files, config: 'preprocessor := "../t.rpp".' }));
    expect(ask(grammar, { text: "owl", budget: 40_000 }).status).toBe("ok");
    expect(ask(grammar, { text: "o".repeat(60), budget: 40_000 }).status).toBe("budget");
  });

  test("a form that no phrase can take is left out of the chart, but may be a fragment", () => {
    const grammar = grammarAt(
      tiny({
        lexicon: 'owl := sign & [ STEM < "owl" >, CAT n ].',
        lexicalRules: "verbal := sign & [ CAT v, ARGS < [ CAT n ] > ].",
        rules: "pair := sign & [ CAT s, ARGS < [ CAT s ], [ CAT s ] > ].",
      }),
    );
    expect(ask(grammar, { text: "owl" })).toMatchObject({
      status: "no-parse",
      stats: { items: 0 },
    });
    expect(ask(grammar, { text: "owl", repair: { fragments: true } }).status).toBe("partial");
  });

  test("punctuation that the tokenizer leaves is dropped, unless the request is strict", () => {
    expect(ask(garden, { text: "“Owls”\u00a0hoot …" }).status).toBe("ok");
    expect(ask(garden, { text: "“Owls” hoot", strict: true }).failure.unknown).toEqual(["“Owls”"]);
  });

  test("words can be skipped and respelt", () => {
    const { parses } = ask(garden, {
      text: "the um badgr sleeps",
      repair: { skip: 1, spelling: true },
    });
    expect(parses[0].repairs.map(({ type }) => type)).toEqual(["skip", "spelling"]);
  });
});

describe("meaning", () => {
  test("is predicates with their arguments, and an MRS", () => {
    const { meaning } = ask(garden, { text: "Owls try to hide." }).parses[0];
    expect(meaning.predicates.at(-1)).toEqual({
      predicate: "_hide_v_rel",
      start: 12,
      end: 16,
      label: "h9",
      arguments: { ARG0: "e10", ARG1: "x4" },
    });
    expect(meaning.mrs).toBe(
      '[ LTOP: h0 INDEX: e2 [ e TENSE: present ] RELS: < [ "udef_q_rel"<0:4> LBL: h3 ARG0: x4 [ x NUM: pl ] RSTR: h5 BODY: h6 ] ' +
        '[ "_owl_n_rel"<0:4> LBL: h7 ARG0: x4 ] [ "_try_v_rel"<5:8> LBL: h1 ARG0: e2 ARG1: x4 ARG2: h8 ] ' +
        '[ "_hide_v_rel"<12:16> LBL: h9 ARG0: e10 ARG1: x4 ] > HCONS: < h0 qeq h1 h5 qeq h7 h8 qeq h9 > ]',
    );
  });

  test("is what disambiguate asks about", () => {
    const request = { text: attachments(2).replace("near", "in"), threshold: 1 };
    const run = (answers) => disambiguate.run(garden, { ...request, answers }, LOCAL_ALLOWANCE);
    const { options } = run([]).question;
    expect(options.map(({ label }) => label).sort()).toEqual(
      ["fox", "pond", "saw"].map((word) => `“${word}” is ARG1 of _near_p_rel`),
    );
    expect(run([options.find(({ label }) => label.includes("fox")).answer]).readings).toHaveLength(
      1,
    );
  });
});

describe("search", () => {
  test("counts without listing where the restrictor is harmless", () => {
    const { count, stats } = ask(garden, { text: attachments(15), count: true });
    expect(count).toBe("35357670");
    expect(stats.steps).toBeLessThan(1_000_000);
  });

  test("counts only derivations that hold on whole signs", () => {
    const grammar = grammarAt(
      gardenWith({ "ace/config.tdl": (text) => text.replace("HCONS", "HCONS NUM") }),
    );
    expect(ask(grammar, { text: "the owls hoots", count: true })).toMatchObject({
      status: "no-parse",
      count: "0",
    });
    expect(ask(grammar, { text: attachments(3), count: true })).toMatchObject({
      optimal: true,
      count: "14",
    });
  });

  test("a rule that looks at a restricted list is not taken for harmless", () => {
    const oneRelation = 'ARGS < inflected & [ RELS.LIST.FIRST.PRED "_owl_n_rel" ] &\n';
    const grammar = grammarAt(
      gardenWith({ "types.tdl": (text) => text.replace("ARGS < inflected &\n", oneRelation) }),
    );
    expect(
      ["owls hoot", "foxes hoot"].map((text) => ask(grammar, { text, count: true }).count),
    ).toEqual(["1", "0"]);
  });

  test.each([
    [{ size: 1 }, "pruned"],
    [{ width: 0.1 }, "ok"],
    [{ size: 2, width: 1 }, "ok"],
  ])("a beam %j that cuts proves nothing", (beam, status) => {
    const text = attachments(4);
    const exact = ask(garden, { text, beam: false });
    const reply = ask(garden, { text, beam, count: true });
    expect(exact).toMatchObject({ optimal: true, lowerBound: exact.parses[0].weight });
    expect(reply).toMatchObject({ status, optimal: false });
    expect(reply).not.toHaveProperty("count");
    expect(reply).not.toHaveProperty("lowerBound");
    for (const { weight } of reply.parses) {
      expect(weight).toBeGreaterThan(exact.parses[0].weight - 1e-9);
    }
  });

  test("an entry keeps the features that a mother loses", () => {
    const lexicon = 'owl := sign & [ STEM < "owl" >, CAT n, ARGS < > ].';
    const rules = "up := sign & [ CAT s, ARGS < [ CAT n, ARGS cons ] > ].";
    expect(ask(grammarAt(tiny({ lexicon, rules })), { text: "owl" }).status).toBe("no-parse");
  });

  test("a beam that cuts nothing leaves the proof", () => {
    expect(ask(garden, { text: attachments(2), beam: { size: 100 } }).optimal).toBe(true);
  });

  test("the default beam widens if it leaves no parse", () => {
    const model = "[entry type word]\n40\tintransitive-lex\tduck\n";
    const grammar = grammarAt(gardenWith({ "model.tsv": () => model }));
    expect(ask(grammar, { text: "a duck sleeps", beam: { width: 20 } }).status).toBe("pruned");
    expect(ask(grammar, { text: "a duck sleeps" })).toMatchObject({ status: "ok", optimal: true });
  });

  test("the default beam narrows to fit the budget, and one that is asked for does not", () => {
    const senses = Array.from({ length: 12 }, (_, n) => `sense${n}`);
    const grammar = grammarAt(
      tiny({
        types: senses.map((sense) => `${sense} := *top*.`).join("\n"),
        lexicon: senses
          .map((one) => `${one} := sign & [ STEM < "owl" >, CAT s, VALUE ${one} ].`)
          .join("\n"),
        rules: "pair := sign & [ CAT s, VALUE #head, ARGS < [ VALUE #head ], [ CAT s ] > ].",
        files: { "model.tsv": "[entry word]\n0.5\towl\n" },
      }),
    );
    const [text, beam] = ["owl ".repeat(12), { size: 8, width: 6 }];
    const budget = Math.round(ask(grammar, { text, beam }).stats.steps / 2);
    expect(ask(grammar, { text, beam, budget }).status).toBe("budget");
    expect(ask(grammar, { text, budget })).toMatchObject({ status: "ok", optimal: false });
  });

  test("the model prefers what it was taught", () => {
    const modified = (text) => {
      const { predicates } = ask(garden, { text }).parses[0].meaning;
      return predicates.find(({ predicate }) => predicate === "_with_p_rel").arguments.ARG1[0];
    };
    expect(modified("they saw the owl with a torch")).toBe("e");
    expect(modified("the owl chased a worm with a tail")).toBe("x");
  });

  test.each(["rules", "lexicalRules"])(
    "%s that feed each other for ever stop at the budget",
    (kind) => {
      const rule = "grow := sign & [ CAT n, VALUE < #v >, ARGS < [ VALUE #v ] > ].";
      const reply = ask(grammarAt(tiny({ [kind]: rule })), { text: "owl", budget: 200_000 });
      expect(reply).toMatchObject({ status: "budget", optimal: false });
    },
  );

  test("a rule that gives back what it took has infinitely many readings", () => {
    const grammar = grammarAt(tiny({ rules: "again := sign & [ CAT s, ARGS < sign > ]." }));
    expect(ask(grammar, { text: "owl", count: true, k: 3 })).toMatchObject({
      count: "infinite",
      optimal: true,
    });
  });

  test("a cycle that gains score has no best parse", () => {
    const files = { "model.tsv": "[unary rule]\n1\tagain\n" };
    const grammar = grammarAt(tiny({ files, rules: "again := sign & [ CAT s, ARGS < sign > ]." }));
    for (const beam of [false, { size: 2 }]) {
      expect(ask(grammar, { text: "owl", beam, budget: 50_000 })).toMatchObject({
        status: "budget",
        optimal: false,
      });
    }
  });

  test("every budget gets an honest reply", () => {
    const request = { text: attachments(3), beam: false, count: true };
    const best = ask(garden, request);
    for (let budget = 1; budget < best.stats.steps * 2; budget = Math.ceil(budget * 1.15)) {
      const reply = ask(garden, { ...request, budget });
      expect(reply.stats.steps).toBeLessThanOrEqual(budget);
      expect(["ok", "budget"]).toContain(reply.status);
      expect([undefined, "14"]).toContain(reply.count);
      if (reply.optimal) expect(reply.parses).toEqual(best.parses);
    }
  });
});

import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { compile, findSources } from "../../build/compile.ts";
import { Diagnostics } from "../../build/diagnostics.ts";
import { compileGfSource } from "../../build/readers/gf/source/compile.ts";
import { brief, errorsOf, folderWith } from "../readers/folders.ts";
import { ask } from "../support/ask.ts";
import { grammarAt } from "../support/grammars.ts";
import { wordings, writeModules } from "./modules.ts";

const ABSTRACT = "abstract A = {cat S ; N ; fun Use : N -> S ; Dog, Cat : N ;}";

function concrete(...lines) {
  return [
    "concrete C of A = {",
    "lincat S, N = Str ; param Number = Sg | Pl ;",
    ...lines,
    "}",
  ].join("\n");
}

function errorsIn(...modules) {
  return errorsOf(() => compile(writeModules(...modules)));
}

describe("mistakes", () => {
  test.each([
    [`lin Dog = "dog" Cat = "cat" ;`, "C.gf:3:21 syntax", 'expected ";"'],
    [`lin Dog = "dog ;`, "C.gf:3:11 syntax", "does not end"],
    [`oper table = "t" ;`, "C.gf:3:6 syntax", "expected a name"],
    [`lin Use n = nn ;`, "C.gf:3:13 undefined-name", '"nn" is not defined'],
    [`lin Dog = {s = "dog"} ;`, "C.gf:3:11 type", "expected Str, but this is {s : Str}"],
    [`lin Dog x = "dog" ;`, "C.gf:3:9 type", 'no argument for "x"'],
    [
      `oper t : Number => Str = table {Sg => "a"} ;`,
      "C.gf:3:26 missing-case",
      "no case matches Pl",
    ],
    [
      `lin Dog = case "dog" of {_ + "s" => "a"} ;`,
      "C.gf:3:11 missing-case",
      'in lin Dog (C, line 3): no case matches "dog"',
    ],
    [`lin Use n = n + "s" ;`, "C.gf:3:13 run-time-string", "glues at compile time"],
    [`lin Use n = tk 1 n ;`, "C.gf:3:5 run-time-string", "letters of an argument"],
    [`lin Dog = Predef.error "no dogs" ;`, "C.gf:3:5 grammar-error", "no dogs"],
    [`oper a : Str = b ; b : Str = a ;`, "C.gf:3:30 circular-definition", "itself"],
    [`param P = Q P ;`, "C.gf:3:13 circular-definition", "itself"],
    [`lin Dog = "a" ; Dog = "b" ;`, "C.gf:3:17 duplicate-name", "on line 3"],
    [`fun Cow : N ;`, "C.gf:3:5 misplaced-judgement", "concrete"],
    [
      `oper f = overload {f : Str -> Str = id ; f : Str -> Str -> Str = \\_ -> id} ; id : Str -> Str = \\x -> x ; lin Dog = f Sg ;`,
      "C.gf:3:116 overload",
      "Number",
    ],
  ])("%s", (line, where, message) => {
    const errors = errorsIn(ABSTRACT, concrete(line));
    expect(errors.map(brief)).toEqual([where]);
    expect(errors[0].message).toContain(message);
  });

  test("one run reports every stage's mistakes, in every file, and none that follow from them", () => {
    const errors = errorsIn(
      "abstract A = {cat S ; N ; fun Use : N -> S ; Dog, Cat : N ; Odd : Noun ;}",
      concrete(`oper w = ("a" ;`, "lin Dog = w ;", "Cat = one ++ two ;", `Use n = n + "s" ;`),
      "concrete D of A = {lincat N = Str -> Str ;}",
    );
    expect(errors.map(brief).sort()).toEqual([
      "A.gf:1:67 undefined-category",
      "C.gf:3:15 syntax",
      "C.gf:5:14 undefined-name",
      "C.gf:5:7 undefined-name",
      "C.gf:6:9 run-time-string",
      "D.gf:1:31 type",
    ]);
  });

  test.each([
    ["concrete C of A = open SyntaxEng in {}", "C.gf:1:24 needs-resource-library"],
    ["concrete C of A = CI with (Syntax = SyntaxEng) ;", "C.gf:1:19 needs-functors"],
  ])("%s is told to bring a .pgf", (module, where) => {
    const errors = errorsIn(ABSTRACT, module);
    expect(errors.map(brief)).toEqual([where]);
    expect(errors[0].hint).toMatch(/gf -make.*\.pgf/);
  });

  test("missing and circular modules", () => {
    const errors = errorsIn(
      ABSTRACT,
      "concrete C of A = open R, Prelud in {}",
      "resource R = R ** {}",
    );
    expect(errors.map(brief)).toEqual(["R.gf:1:14 circular-module", "C.gf:1:27 missing-module"]);
    expect(errors[1].hint).toContain('"Prelude"');
  });

  test("gaps and a misspelt constructor are warnings", () => {
    const line = `lin Use n = n ; Dgo = "dog" ; Cat = case Sg of {Sing => "cat"} ;`;
    const { warnings } = compile(writeModules(ABSTRACT, concrete(line)));
    const codes = warnings.map(({ code }) => code);
    expect(codes).toEqual(
      expect.arrayContaining(["unused-rule", "variable-pattern", "missing-lin"]),
    );
  });

  test("runaway source is refused, not run", () => {
    const doubling = Array.from({ length: 40 }, (_, n) => `d${n + 1} : Str = d${n} ++ d${n} ;`);
    const huge = concrete(`oper d0 = "a" ;`, ...doubling, "lin Dog = d40 ;");
    expect(errorsIn(ABSTRACT, huge)[0].code).toBe("too-large");
    const deep = concrete(`lin Dog = ${"(".repeat(50_000)}"a"${")".repeat(50_000)} ;`);
    expect(errorsIn(ABSTRACT, deep).map(brief)).toEqual(["C.gf:3:5 too-deep"]);
  });

  test("a source cut off anywhere gives errors with a line, never a crash", () => {
    const whole = concrete(`lin Dog = let t = table {Sg => "a" ; _ => "b"} in t ! (<Pl, Sg>).p1 ;`);
    for (let length = 0; length < whole.length; length += 3) {
      const folder = folderWith({ "A.gf": ABSTRACT, "AEng.gf": whole.slice(0, length) });
      const [first] = errorsOf(() => compile(join(folder, "A.gf")));
      expect(first.place.line, whole.slice(0, length)).toBeGreaterThan(0);
    }
  });
});

describe("files", () => {
  const dog = (word, before = "") => `${before}concrete C of A = {lin Dog = {s = "${word}"} ;}`;

  test.each([
    ["Latin-1", Buffer.from(dog("älg", "--# -coding=latin1\r\n"), "latin1"), "älg"],
    [
      "a declared coding",
      Buffer.from(dog("\xef\xb8\xf1").replace("{lin", "{flags coding = cp1251 ; lin"), "latin1"),
      "пёс",
    ],
    ["UTF-8 under a stale flag", dog("älg", "\uFEFF--# -coding=latin1\n"), "älg"],
    ["UTF-16", Buffer.from(dog("пёс", "\uFEFF"), "utf16le"), "пёс"],
    ["a letter that Unicode would decompose", dog("\u095b"), "\u095b"],
  ])("%s", (_, content, word) => {
    const folder = folderWith({ "A.gf": ABSTRACT, "C.gf": content });
    expect(wordings(grammarAt(folder), "Dog")).toEqual([word]);
  });

  test("gzipped modules, a search path and probabilities", () => {
    const folder = folderWith({
      "A.gf.gz": gzipSync(ABSTRACT),
      "A.probs": "Dog 0.9\n",
      "C.gf": `--# -path=.:lib\nconcrete C of A = open R in {lin Use n = n ; Dog, Cat = pet ;}`,
      "lib/R.gf.gz": gzipSync(`resource R = {oper pet = {s = "pet"} ;}`),
    });
    const { parses } = ask(grammarAt(join(folder, "A.gf.gz"))).parse({ text: "pet", k: 2 });
    expect(parses.map(({ expression }) => expression)).toEqual(["Use Dog", "Use Cat"]);
    expect(parses[0].weight).toBeCloseTo(-Math.log(0.9));
  });

  test("a grammar's languages are the complete concrete syntaxes beside it", () => {
    const folder = folderWith({
      "A.gf": ABSTRACT,
      "B.gf": "abstract B = {cat S ;}",
      "BEng.gf": "concrete BEng of B = { nonsense",
      "Part.gf": `incomplete concrete Part of A = {lin Dog = {s = "dog"} ;}`,
      "AEng.gf": "concrete AEng of A = Part ;",
      "AEng copy.gf": "concrete AEng of A = { stale",
      "ASwe.gf": "concrete ASwe of A = Part ** {}",
    });
    const names = (file) =>
      compile(join(folder, file)).tables.manifest.languages.map(({ name }) => name);
    expect(names("A.gf")).toEqual(["AEng", "ASwe"]);
    expect(names("ASwe.gf")).toEqual(["ASwe"]);
    expect(findSources(folder)).toEqual([join(folder, "A.gf"), join(folder, "B.gf")]);
  });
});

test("a rule is split only on the parameters that it looks at", () => {
  const path = writeModules(
    "abstract A = {cat S ; N ; fun Many : N -> N -> N -> N -> N -> N -> S ; Change : N -> N ; One : N ;}",
    `concrete C of A = {param Digit = D (Ints 9) | None ;
      lincat S = Str ; N = {s : Str ; a, b : Digit} ;
      lin One = {s = "one" ; a, b = None} ;
      Change n = {s = n.s ; a = n.b ; b = case n.a of {None => D 0 ; D 9 => None ; D k => D (plus k 1)}} ;
      Many t u v w x y = case t.a of {None => "a" ; D _ => "b"} ++ t.s ++ u.s ++ v.s ++ w.s ++ x.s ++ y.s ;}`,
  );
  const [{ productions, functions }] = compileGfSource(path, new Diagnostics()).concretes;
  const names = [...productions.values()]
    .flat()
    .map((production) => functions[production.function].name);
  expect(names.filter((name) => name === "Many")).toHaveLength(2);
  // Of 121 combinations, only these can be reached from One.
  expect(names.filter((name) => name === "Change")).toHaveLength(22);
});

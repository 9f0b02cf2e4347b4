import { describe, expect, test } from "vitest";
import { ask } from "../support/ask.ts";
import { grammarAt } from "../support/grammars.ts";
import { wordings, writeModules } from "./modules.ts";

const PARAMETERS = `param Number = Sg | Pl ; Gender = Masc | Fem | Neut ;
  Agreement = One Gender | Many ;`;

/** A term of type Str, further judgements, and all that the term can come to. */
const terms: [string, string, string, string[]][] = [
  ["token lists", `["a b"] ++ [] ++ "" ++ "c  d"`, "", ["a b c d"]],
  ["escapes", String.raw`"\"a\\"`, "", ['"a\\']],
  ["gluing", `"a" ++ "b" + [] + ("c" ++ "d")`, "", ["a bc d"]],
  ["marks", `CAPIT ++ "a" ++ BIND ++ "b" ++ SOFT_SPACE ++ ALL_CAPIT ++ "cd"`, "", ["Ab CD"]],
  ["a form that does not exist", `"a" | nonExist + "s"`, "", ["a"]],
  ["variants, in order", `variants {"b" ; "a"} ++ ("c" | [])`, "", ["b c", "b", "a c", "a"]],
  [
    "an argument keeps its variant",
    `twice ("a" | "b")`,
    "oper twice : Str -> Str = \\x -> x ++ x ;",
    ["a a", "b b"],
  ],
  ["an oper varies at each use", "x + x", `oper x : Str = "a" | "b" ;`, ["aa", "ab", "ba", "bb"]],
  ["an empty variant", `"a" | variants {}`, "", ["a"]],
  [
    "pre",
    `a ++ "egg" ++ a ++ "hen"`,
    `oper a = pre {"e" | "o" => "an" ; _ => "a"} ;`,
    ["an egg a hen"],
  ],
  [
    "the older pre",
    `pre {"a" ; "an" / v} ++ "owl"`,
    `oper v : Strs = strs {"e" ; "o"} ;`,
    ["an owl"],
  ],
  [
    "pre with a macro",
    `pre {#v => "an" ; _ => "a"} ++ "owl"`,
    `oper v : pattern Str = #["eo"] ;`,
    ["an owl"],
  ],
  ["gluing to pre", `"l" + pre {"e" => "'" ; _ => "a"} ++ "eau"`, "", ["l' eau"]],
  ["the first match is the shortest", `case "peter" of {x + "e" + y => y ++ x}`, "", ["ter p"]],
  ["repetition", `case "burgerer" of {x + "er"* => x}`, "", ["burg"]],
  ["one character", `case "a😀" of {x + y@? => y ++ x}`, "", ["😀 a"]],
  ["negation", `case "by" of {_ + c@(-("a" | "e")) + "y" => "ies" ; _ => "s"}`, "", ["ies"]],
  ["several words in a pattern", `case "ice cream" of {x + "cream" => x + "tea"}`, "", ["ice tea"]],
  [
    "nested constructors",
    `case One Fem of {One (Masc | Neut) => "a" ; One _ => "b" ; Many => "c"}`,
    "",
    ["b"],
  ],
  ["tuples", `case <Pl, Fem> of {<Sg, _> => "a" ; <_, g> => show Gender g}`, "", ["Fem"]],
  [
    "tuple types",
    `t ! <Pl, Neut>`,
    `oper t : Number * Gender => Str = table {{p1 = Sg} => "a" ; _ => "b"} ;`,
    ["b"],
  ],
  ["a table of values", `table Agreement ["a" ; "b" ; "c" ; "d"] ! One Neut`, "", ["c"]],
  [
    "integers",
    `t ! plus 1 1`,
    `oper t : Ints 2 => Str = table {0 => "a" ; 1 => "b" ; 2 => "c"} ;`,
    ["c"],
  ],
  ["record update", `({a, b = "x"} ** {b = "y"}).b`, "", ["y"]],
  [
    "hidden fields do not update",
    `({a = "x"} ** r).a`,
    `oper r : {b : Str} = {a, b = "y"} ;`,
    ["x"],
  ],
  [
    "extended types",
    "r.a ++ r.b",
    `oper T = {a : Str} ** {b : Str} ; r : T = {a = "x" ; b = "y"} ;`,
    ["x y"],
  ],
  [
    "let and where",
    `let a = "x" ; b : Str = a + a in (b ++ c where {c = b + "z"})`,
    "",
    ["xx xxz"],
  ],
  ["a type given apart", `f "a"`, `oper f x = x + x ; f : Str -> Str ;`, ["aa"]],
  ["types as arguments", `(if_then_else SS (notB True) (ss "a") (ss "b")).s`, "", ["b"]],
  ["a quoted name", "'a b'", `oper 'a b' = "x" ; {- a comment -}`, ["x"]],
  [
    "Predef",
    `take 1 "abc" ++ drop 1 "abc" ++ tk 1 "abc" ++ Predef.dp 5 "abc" ++ toUpper "é"`,
    "",
    ["a bc ab abc É"],
  ],
  [
    "Predef on types",
    `toStr SS (mapStr SS toUpperFirst (ss "ab")) ++ show Agreement (read Agreement "One Fem")`,
    "",
    ["Ab One Fem"],
  ],
  [
    "overloading by arguments",
    `f "a" ++ f "a" "b" ++ f Pl ++ f (\\\\_ => "t")`,
    `oper f = overload {f : Str -> Str = \\x -> f x x ; f : Str -> Str -> Str = \\x, y -> x + y ;
       f : Number -> Str = show Number ; f : (Number => Str) -> Str = \\t -> t ! Sg} ;`,
    ["aa ab Pl t"],
  ],
  [
    "overloading by result",
    `<f "a" : Str> ++ <f "a" : SS>.s`,
    `oper f = overload {f : Str -> SS = \\x -> ss (x + "1") ; f : Str -> Str = \\x -> x + "2"} ;`,
    ["a2 a1"],
  ],
];

describe("terms", () => {
  test.each(terms)("%s", (_, term, judgements, expected) => {
    const path = writeModules(
      "abstract A = {cat S ; fun It : S ;}",
      `concrete C of A = open Prelude in {lincat S = Str ; lin It = ${term} ; ${PARAMETERS} ${judgements}}`,
    );
    expect(wordings(grammarAt(path), "It")).toEqual(expected);
  });
});

/** Modules, of which the first is compiled, and the wordings of some trees. */
const grammars = [
  {
    name: "agreement, and variants that differ in gender",
    modules: [
      "abstract A = {cat S ; N ; fun The : N -> S ; Car : N ;}",
      `concrete C of A = {${PARAMETERS} lincat S = Str ; N = {s : Str ; g : Gender} ;
        lin The n = table Gender ["der" ; "die" ; "das"] ! n.g ++ n.s ;
        Car = {s = "Auto" ; g = Neut} | {s = "Wagen" ; g = Masc} ;}`,
    ],
    trees: { "The Car": ["der Wagen", "das Auto"] },
  },
  {
    name: "restricted inheritance and a diamond",
    modules: [
      "abstract A = Left, Right - [R] ** {fun New : S ;}",
      "abstract Base = {cat S ; fun B : S ;}",
      "abstract Left = Base ** {fun L : S ;}",
      "abstract Right = Base ** {fun R : S ;}",
      `concrete BaseC of Base = {lincat S = Str ; lin B = "b" ;}`,
      `concrete LeftC of Left = BaseC ** {lin L = "l" ;}`,
      `concrete C of A = LeftC [S, B] ** {lin L = "changed" ; New = B ++ L ;}`,
    ],
    trees: { B: ["b"], L: ["changed"], New: ["b changed"] },
  },
  {
    name: "qualified opens",
    modules: [
      "abstract A = {cat S ; fun It : S ;}",
      `resource P = {param T = X | Y ; oper w = "p" ;}`,
      `resource Q = {oper w = "q" ;}`,
      `concrete C of A = open (R = P), Q in {lin It = {s = w ++ R.w ++ case R.Y of {R.X => "x" ; P.Y => "y"}} ;}`,
    ],
    trees: { It: ["q p y"] },
  },
  {
    name: "a concrete syntax as a resource, with locks that decide overloading",
    modules: [
      "abstract A = {cat S ; fun It : S ;}",
      "abstract Words = {cat N ; V ; fun Dog : N ;}",
      `concrete WordsC of Words = {lincat N, V = {s : Str} ; lin Dog = {s = "dog"} ;}`,
      `concrete C of A = open WordsC in {lincat S = Str ; lin It = f Dog ++ f (lin V {s = "run"}) ;
        oper f = overload {f : V -> Str = \\v -> "to" ++ v.s ; f : N -> Str = \\n -> "the" ++ n.s} ;}`,
    ],
    trees: { It: ["the dog to run"] },
  },
  {
    name: "lists and literals",
    modules: [
      "abstract A = {cat S ; [S] {2} ; fun All : [S] -> S ; N : Int -> S ; Name : String -> S ;}",
      `concrete C of A = {lincat S, [S] = Str ; lin All xs = xs ; N, Name = \\x -> x.s ;
        BaseS x y = x ++ "and" ++ y ; ConsS x xs = x ++ "," ++ xs ;}`,
    ],
    trees: { 'All (ConsS (N 1) (BaseS (N 2) (Name "Bo")))': ["1 , 2 and Bo"] },
  },
  {
    name: "lindef, linref and a missing lin",
    modules: [
      "abstract A = {cat S ; V ; fun Use : V -> S ; Give, Take : V ;}",
      `concrete C of A = {lincat V = {s, particle : Str} ; lin Use v = {s = v.particle ++ v.s} ;
        Give = {s = "give" ; particle = "up"} ; linref V = \\v -> v.s ++ v.particle ;
        lindef V = \\x -> {s = x ; particle = "off"} ; printname fun Give = "give up" ;}`,
    ],
    trees: { Give: ["give up"], "Use Give": ["up give"], "Use Take": ["off [Take]"] },
  },
  {
    name: "dependent types, definitions and bound variables",
    modules: [
      `abstract A = {cat S ; Kind ; Thing (k : Kind) ; data Light : Kind ; fun Lamp : let k = Light in Thing k ;
        On : ({k} : Kind) -> Thing k -> S ; All : (Thing Light -> S) -> S ; Same : S -> S ;
        def Same (On {k} x) = On {k} x ; data S = On | All ;}`,
      `concrete C of A = {lin Light = {s = "light"} ; Lamp = {s = "lamp"} ; Same s = s ;
        On _ x = {s = x.s ++ "on"} ; All p = {s = "all" ++ p.$0 ++ p.s} ;}`,
    ],
    trees: { "On Light Lamp": ["lamp on"], "All (\\x -> On Light x)": ["all x x on"] },
  },
];

describe("grammars", () => {
  test.each(grammars)("$name", ({ modules, trees }) => {
    const grammar = grammarAt(writeModules(...modules));
    for (const [tree, expected] of Object.entries(trees)) {
      expect(wordings(grammar, tree), tree).toEqual(expected);
    }
  });

  test("parsing respects agreement", () => {
    const grammar = grammarAt(writeModules(...grammars[0].modules));
    expect(ask(grammar).parse({ text: "der Wagen" }).parses[0].expression).toBe("The Car");
    expect(ask(grammar).parse({ text: "das Wagen" }).status).toBe("no-parse");
  });
});

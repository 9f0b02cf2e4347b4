/** The modules that come with the compiler. They offer the names that GF's own do. */
import { SourceFile } from "../../../source-file.ts";
import { MARKS } from "../pgf.ts";

/** An oper with no definition here has one in `evaluate/primitives.ts`. */
const PREDEF = String.raw`resource Predef = {
  param PBool = PTrue | PFalse ;
  oper
    Error, Int, Float : Type ;
    Integer : Type = Int ;
    String : Type = {s : Str} ;
    Ints : Int -> PType ;
    error : Str -> Error ;

    ${MARKS.join(", ")} : Str ;

    plus : Int -> Int -> Int ;
    eqInt, lessInt : Int -> Int -> PBool ;

    length : Str -> Int ;
    take, drop, tk, dp : Int -> Str -> Str ;
    toUpper, toLower : Str -> Str ;
    isUpper : Str -> PBool ;
    eqStr, occur, occurs : Str -> Str -> PBool ;

    show, toStr : (T : Type) -> T -> Str ;
    read : (T : Type) -> Str -> T ;
    eqVal : (T : Type) -> T -> T -> PBool ;
    mapStr : (T : Type) -> (Str -> Str) -> T -> T ;
}`;

const PRELUDE = String.raw`resource Prelude = Predef [${MARKS.join(", ")}] ** {
  param
    Bool = False | True ;
    ENumber = E0 | E1 | E2 | Emore ;

  -- Truth and choice
  oper
    if_then_else : (T : Type) -> Bool -> T -> T -> T =
      \_, test, yes, no -> case test of {False => no ; True => yes} ;
    if_then_Str : Bool -> Str -> Str -> Str = if_then_else Str ;
    notB : Bool -> Bool = \test -> case test of {False => True ; True => False} ;
    andB : Bool -> Bool -> Bool = \one, other -> case one of {False => False ; True => other} ;
    orB : Bool -> Bool -> Bool = \one, other -> case one of {False => other ; True => True} ;
    pbool2bool : PBool -> Bool = \test -> case test of {PFalse => False ; PTrue => True} ;
    onlyIf : Bool -> Str -> Str = \test, text -> if_then_Str test text nonExist ;
    ifTok : (T : Type) -> Str -> Str -> T -> T -> T =
      \T, one, other -> if_then_else T (pbool2bool (eqStr one other)) ;
    id : (T : Type) -> T -> T = \_, same -> same ;
    eNext : ENumber -> ENumber = \count -> case count of {E0 => E1 ; E1 => E2 ; _ => Emore} ;
    notYet : Str -> Error = \what -> error ("not implemented:" ++ what) ;

  -- Letters, at compile time
    init : Str -> Str = tk 1 ;
    last : Str -> Str = dp 1 ;
    isNil : Str -> Bool = \text -> case text of {"" => True ; _ => False} ;
    toUpperFirst : Str -> Str = \word -> toUpper (take 1 word) + drop 1 word ;
    toLowerFirst : Str -> Str = \word -> toLower (take 1 word) + drop 1 word ;

  -- Order, spacing and punctuation
    optStr : Str -> Str = \text -> text | [] ;
    strOpt : Str -> Str = \text -> [] | text ;
    bothWays : Str -> Str -> Str = \one, other -> one ++ other | other ++ one ;
    preOrPost : Bool -> Str -> Str -> Str =
      \before, one, other -> if_then_Str before (one ++ other) (other ++ one) ;
    glue : Str -> Str -> Str = \left, right -> left ++ BIND ++ right ;
    glueOpt : Str -> Str -> Str = \left, right -> left ++ optStr BIND ++ right ;
    noglueOpt : Str -> Str -> Str = \left, right -> left ++ strOpt BIND ++ right ;
    capitalize : Str -> Str = \text -> CAPIT ++ text ;
    paren : Str -> Str = \text -> "(" ++ text ++ ")" ;
    PARA : Str = "&-" ;
    bindComma : Str = SOFT_BIND ++ "," ;
    optComma : Str = optStr bindComma ;
    endComma : Str = pre {"," | "." => [] ; "" => bindComma ; _ => []} ;
    embedInCommas : Str -> Str = \text -> bindComma ++ text ++ endComma ;

  -- Records of strings
    SS : Type = {s : Str} ;
    ss : Str -> SS = \text -> {s = text} ;
    ss2 : Str -> Str -> SS = \first, second -> {s = first ++ second} ;
    ss3 : Str -> Str -> Str -> SS = \first, second -> ss2 (first ++ second) ;
    cc2 : SS -> SS -> SS = \first, second -> ss2 first.s second.s ;
    cc3 : SS -> SS -> SS -> SS = \first, second -> cc2 (cc2 first second) ;
    embedSS : Str -> Str -> SS -> SS = \left, right, phrase -> ss3 left phrase.s right ;
    prefixSS : Str -> SS -> SS = \word -> embedSS word [] ;
    postfixSS : Str -> SS -> SS = embedSS [] ;
    infixSS : Str -> SS -> SS -> SS = \word, left, right -> ss3 left.s word right.s ;
    parenss : SS -> SS = embedSS "(" ")" ;
    optCommaSS : SS -> SS = postfixSS optComma ;
    SD2 : Type = {s1 : Str ; s2 : Str} ;
    sd2 : Str -> Str -> SD2 = \first, second -> {s1 = first ; s2 = second} ;

  -- Records with a parameter
    constTable : (P : PType) -> (T : Type) -> T -> P => T = \_, _, value -> \\_ => value ;
    constStr : (P : PType) -> Str -> P => Str = \P -> constTable P Str ;
    SS1 : PType -> Type = \P -> {s : P => Str} ;
    ss1 : (P : PType) -> Str -> SS1 P = \P, text -> {s = constStr P text} ;
    SP1 : Type -> Type = \T -> {s : Str ; p : T} ;
    sp1 : (T : Type) -> Str -> T -> SP1 T = \_, text, value -> {s = text ; p = value} ;
}`;

export const LIBRARY: ReadonlyMap<string, SourceFile> = new Map([
  ["Predef", new SourceFile("Predef.gf", PREDEF)],
  ["Prelude", new SourceFile("Prelude.gf", PRELUDE)],
]);

/** For a name that is not in scope: a hint, if Prelude would bring it. */
export function preludeHint(name: string): string | undefined {
  const defined = [...PRELUDE.matchAll(/^ {4}(\w+) [:=]/gm)].map((found) => found[1]);
  if (![...defined, "True", "False"].includes(name)) return undefined;
  return 'Prelude has it: write "open Prelude in" before the module\'s "{".';
}

/** Whether a file comes with the compiler, so that a user cannot open it. */
export function isBuiltIn(file: SourceFile): boolean {
  return [...LIBRARY.values()].includes(file);
}

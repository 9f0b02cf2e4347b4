/** Small GF grammars for tests: written as source, or encoded as `.pgf` files. */
import { join } from "node:path";
import { Diagnostics } from "../../build/diagnostics.ts";
import { compileGfSource } from "../../build/readers/gf/source/compile.ts";
import { openTables } from "../../build/tables/assemble.ts";
import { perform } from "../../src/operations/dispatch.ts";
import { LOCAL_ALLOWANCE } from "../../src/operations/operation.ts";
import { inScratchFolder } from "../support/folders.ts";
import * as support from "../support/grammars.ts";

export const CAFE = {
  "Cafe.gf": `abstract Cafe = {
    flags startcat = Phrase ;
    cat Phrase ; Item ; Kind ; Address ; Gender ;
    fun
      Want : Item -> Phrase ;
      Offer : Address -> Item -> Phrase ;
      Ready : Gender -> Phrase ;
      Name, Table, Call : String -> Phrase ;
      Price : Float -> Phrase ;
      Room : Int -> Phrase ;
      Hello, Cheers : Phrase ;
      A : Kind -> Item ;
      Several : Int -> Kind -> Item ;
      Apple, Pear, Milk, IceCream : Kind ;
      Formal, Familiar : Address ;
      Male, Female : Gender ;
  }`,
  "CafeEng.gf": `concrete CafeEng of Cafe = open Prelude in {
    param Number = Sg | Pl ;
    lincat Kind = {s : Number => Str} ; Gender = {} ; Phrase, Item, Address = {s : Str} ;
    oper noun : Str -> {s : Number => Str} = \\w -> {s = table {Sg => w ; Pl => w ++ BIND ++ "s"}} ;
    lin
      Want item = ss (("I want" | "I'd like") ++ item.s ++ ".") ;
      Offer address item = ss ("do you want" ++ address.s ++ item.s ++ "?") ;
      Ready _ = ss ("I am ready" ++ ".") ;
      Name name = ss ("my name is" ++ name.s ++ ("." | [])) ;
      Table name = ss ("at" ++ name.s ++ BIND ++ "'s" ++ "table") ;
      Call name = ss ("dear" ++ CAPIT ++ "guest" ++ name.s ++ ALL_CAPIT ++ "wake" ++ BIND ++ "up" ++ "now") ;
      Price price = ss ("it costs" ++ price.s) ;
      Room number = ss ("room" ++ "(" ++ SOFT_BIND ++ number.s ++ SOFT_BIND ++ ")") ;
      Hello = ss "hello" ;
      Cheers = ss "cheers" ;
      A kind = ss (pre {"a" | "i" => "an" ; _ => "a"} ++ kind.s ! Sg) ;
      Several count kind = ss (count.s ++ kind.s ! Pl) ;
      Apple = noun "apple" ;
      Pear = noun "pear" ;
      IceCream = noun ("ice" ++ "cream") ;
      Milk = {s = table {Sg => "milk" ; Pl => nonExist}} ;
      Formal, Familiar = ss [] ;
      Male, Female = <> ;
  }`,
  "CafeFre.gf": `concrete CafeFre of Cafe = open Prelude in {
    param Number = Sg | Pl ; G = Masc | Fem ;
    lincat Kind = {s : Number => Str ; g : G} ; Gender = {g : G} ; Phrase, Item, Address = {s : Str} ;
    oper noun : Str -> G -> {s : Number => Str ; g : G} =
      \\w, g -> {s = table {Sg => w ; Pl => w + "s"} ; g = g} ;
    lin
      Want item = ss ("je voudrais" ++ item.s ++ ".") ;
      Offer address item = ss (address.s ++ item.s ++ "?") ;
      Ready who = ss ("je suis" ++ case who.g of {Masc => "prêt" ; Fem => "prête"} ++ ".") ;
      Name name = ss ("je m'appelle" ++ name.s ++ ".") ;
      Table name = ss ("la table" ++ pre {"a" | "e" => "d'" ++ BIND ; _ => "de"} ++ name.s) ;
      Price price = ss ("ça coûte" ++ price.s) ;
      Room number = ss ("la chambre" ++ number.s) ;
      Hello = ss "bonjour" ;
      A kind = ss (case kind.g of {Masc => "un" ; Fem => "une"} ++ kind.s ! Sg) ;
      Several count kind = ss (count.s ++ kind.s ! Pl) ;
      Apple = noun "pomme" Fem ;
      Pear = noun "poire" Fem ;
      IceCream = noun "glace" Fem ;
      Milk = noun "lait" Masc ;
      Formal = ss "voulez-vous" ;
      Familiar = ss "veux-tu" ;
      Male = {g = Masc} ;
      Female = {g = Fem} ;
  }`,
  "CafeChi.gf": `concrete CafeChi of Cafe = open Prelude in {
    lincat Phrase, Item, Kind, Address, Gender = {s : Str} ;
    lin
      Want item = ss ("我" ++ "要" ++ item.s ++ "。") ;
      Name name = ss ("我" ++ "叫" ++ name.s ++ "。") ;
      A kind = ss ("一" ++ "个" ++ kind.s) ;
      Apple = ss ("苹" ++ "果") ;
  }`,
  "grammar.json": JSON.stringify({
    tags: {
      formal: { functions: ["Form*"], note: "formal address" },
      familiar: { functions: ["Familiar"], note: "familiar address" },
      female: { functions: ["Female"], note: "said by a woman" },
    },
  }),
};

/** The first of the files is the grammar's source. */
export function compileFiles(files) {
  return support.compileFiles(files, Object.keys(files)[0]);
}

export function pgfOf(files) {
  const [source] = Object.keys(files);
  return inScratchFolder(files, (folder) =>
    compileGfSource(join(folder, source), new Diagnostics()),
  );
}

/** The grammar of these files, as a function from an operation and its fields to the reply. */
export function asker(files) {
  const grammar = openTables(compileFiles(files).tables);
  return (op, fields, limits) =>
    perform(grammar, { op, ...fields }, { ...LOCAL_ALLOWANCE, ...limits });
}

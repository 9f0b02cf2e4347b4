-- What French and Spanish have in common.
resource Romance = open Shared in {
  param Gender = Masc | Fem ;

  oper
    byGender : Str -> Str -> Gender => Str = \he, she -> table {Masc => he ; Fem => she} ;

    Word : Type = {s : Str ; gender : Gender} ;    -- for nouns that we need no plural of
    word : Str -> Gender -> Word = \s, gender -> {s = s ; gender = gender} ;

    -- An adjective goes between a noun and its tail: "chambre calme avec balcon".
    Noun : Type = {s : Number => Str ; tail : Str ; gender : Gender} ;
    irregular : Str -> Str -> Gender -> Noun =
      \one, many, gender -> {s = byNumber one many ; tail = [] ; gender = gender} ;
    noun : Str -> Gender -> Noun = \one -> irregular one (one + "s") ;
    modified : Noun -> Str -> Noun = \head, tail -> head ** {tail = tail} ;
    whole : Noun -> Number -> Str = \thing, number -> thing.s ! number ++ thing.tail ;

    Inflected : Type = Gender => Number => Str ;
    invariable : Str -> Inflected = \words -> \\_, _ => words ;
    around : Str -> Inflected -> Str -> Inflected =
      \left, middle, right -> \\gender, number => left ++ middle ! gender ! number ++ right ;

    Quantity : Type = {s : Gender => Str ; number : Number} ;
    several : Str -> Quantity = \words -> {s = \\_ => words ; number = Pl} ;
    counted : Quantity -> Noun -> Str =
      \count, thing -> count.s ! thing.gender ++ whole thing count.number ;
}

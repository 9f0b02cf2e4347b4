-- What the five languages have in common.
resource Shared = open Prelude in {
  param
    Number = Sg | Pl ;
    Polarity = Pos | Neg ;
    Register = Polite | Intimate ;

  oper
    -- The first variant is the one that is written. The others are accepted as input.
    mark : Str -> Str = \sign -> SOFT_BIND ++ sign ;
    comma : Str = mark "," | [] ;
    fullStop : Str = mark "." | mark "!" | [] ;
    exclamationMark : Str = mark "!" | mark "." | [] ;
    questionMark : Str = mark "?" | [] ;

    byNumber : Str -> Str -> Number => Str = \one, many -> table {Sg => one ; Pl => many} ;
    byPolarity : Str -> Str -> Polarity => Str = \yes, no -> table {Pos => yes ; Neg => no} ;
    byRegister : Str -> Str -> Register => Str =
      \polite, intimate -> table {Polite => polite ; Intimate => intimate} ;

    -- A form of address has no words of its own. A rule that uses one still includes its empty
    -- string, because the parser leaves an argument open ("?") if it reads no string of it.
    Addressing : Type = {s : Str ; register : Register} ;
    addressing : Register -> Addressing = \register -> {s = [] ; register = register} ;
    choose : Addressing -> (Register => Str) -> Str =
      \address, forms -> address.s ++ forms ! address.register ;

    Inquiry : Type = {direct, indirect : Str} ;
    Request : Type = {imperative, infinitive : Register => Str} ;

    -- "on Monday", and the "Monday" of "for Monday"
    DayName : Type = {adverb, bare : Str} ;
    dayAdverb : Str -> DayName = \word -> {adverb, bare = word} ;
}

concrete OrdersEng of Orders = open Prelude in {
  param Number = Sg | Pl ;
  lincat
    Phrase, Quality, Hearer = {s : Str} ;
    Kind = {s : Number => Str} ;
    Item = {s : Str ; n : Number} ;
  oper
    noun : Str -> {s : Number => Str} = \word -> {s = table {Sg => word ; Pl => word ++ BIND ++ "s"}} ;
    end : Str -> Str = \mark -> variants {SOFT_BIND ++ mark ; []} ;
  lin
    Want item = ss (("I want" | "I would like") ++ item.s ++ end ".") ;
    Offer hearer item = ss ("do you want" ++ hearer.s ++ item.s ++ end "?") ;
    For item name = ss (item.s ++ case item.n of {Sg => "is" ; Pl => "are"} ++ "for" ++ name.s ++ end ".") ;
    A kind = {s = pre {"a" | "e" => "an" ; _ => "a"} ++ kind.s ! Sg ; n = Sg} ;
    Several count kind = {s = count.s ++ kind.s ! Pl ; n = Pl} ;
    Both one other = {s = one.s ++ "and" ++ other.s ; n = Pl} ;
    Such quality kind = {s = \\n => quality.s ++ kind.s ! n} ;
    One quality = {s = table {Sg => "single one" ; Pl => quality.s ++ "ones"}} ;
    Apple = noun "apple" ;
    Pear = noun "pear" ;
    Coffee = noun "coffee" ;
    Very quality = ss ("very" ++ quality.s) ;
    Ripe = ss "ripe" ;
    Hot = ss "hot" ;
    Formal, Familiar = ss [] ;
}

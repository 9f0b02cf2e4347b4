concrete OrdersFre of Orders = open Prelude in {
  param
    Number = Sg | Pl ;
    Gender = Masc | Fem ;
  lincat
    Phrase = {s : Str} ;
    Kind = {s : Number => Str ; g : Gender} ;
    Quality = {s : Gender => Number => Str} ;
    Item = {s : Str ; n : Number} ;
    Hearer = {verb, pronoun : Str} ;
  oper
    forms : Str -> Number => Str = \word -> table {Sg => word ; Pl => word + "s"} ;
    adjective : Str -> {s : Gender => Number => Str} =
      \word -> {s = table {Masc => forms word ; Fem => forms (word + "e")}} ;
    end : Str -> Str = \mark -> variants {mark ; []} ;
  lin
    Want item = ss ("je voudrais" ++ item.s ++ end ".") ;
    Offer hearer item = ss (hearer.verb ++ BIND ++ "-" ++ BIND ++ hearer.pronoun ++ item.s ++ end "?") ;
    For item name = ss (item.s ++ case item.n of {Sg => "est" ; Pl => "sont"} ++ "pour" ++ name.s ++ end ".") ;
    A kind = {s = case kind.g of {Masc => "un" ; Fem => "une"} ++ kind.s ! Sg ; n = Sg} ;
    Several count kind = {s = count.s ++ kind.s ! Pl ; n = Pl} ;
    Both one other = {s = one.s ++ "et" ++ other.s ; n = Pl} ;
    Such quality kind = {s = \\n => kind.s ! n ++ quality.s ! kind.g ! n ; g = kind.g} ;
    One quality = {s = table {Sg => "seul" ; Pl => "autres" ++ quality.s ! Masc ! Pl} ; g = Masc} ;
    Apple = {s = forms "pomme" ; g = Fem} ;
    Pear = {s = forms "poire" ; g = Fem} ;
    Coffee = {s = forms "café" ; g = Masc} ;
    Very quality = {s = \\g, n => "très" ++ quality.s ! g ! n} ;
    Ripe = adjective "mûr" ;
    Hot = adjective "chaud" ;
    Formal = {verb = "voulez" ; pronoun = "vous"} ;
    Familiar = {verb = "veux" ; pronoun = "tu"} ;
}

concrete CafeEng of Cafe = {
  flags language = en_GB ;
  param Number = Sg | Pl ;
  lincat Order, [Drink] = Str ; Drink = {s : Number => Str} ;
  oper noun : Str -> {s : Number => Str} = \w ->
    {s = table {Sg => w ; Pl => case w of {x + ("é" | "y") => x + "es" ; _ => w ++ BIND ++ "s"}}} ;
  lin Some n ds = n.s ++ ds ++ ("please" | []) ;
      For who d = CAPIT ++ pre {"a" | "e" => "an" ; _ => "a"} ++ d.s ! Sg ++ "for" ++ who.s ;
      BaseDrink d = d.s ! Pl ;
      ConsDrink d ds = d.s ! Pl ++ SOFT_BIND ++ "," ++ ds ;
      Coffee = noun "café" ;
      Ale = noun "ale" ;
}

-- The Worker translates this grammar's examples at startup, to warm its code. It has a little of
-- everything that real grammars have: agreement, coercions, variants, pre, glue, literals, and an
-- argument that only some forms read.
abstract Orders = {
  flags startcat = Phrase ;
  cat Phrase ; Item ; Kind ; Quality ; Hearer ;
  fun
    Want : Item -> Phrase ;
    Offer : Hearer -> Item -> Phrase ;
    For : Item -> String -> Phrase ;
    A : Kind -> Item ;
    Several : Int -> Kind -> Item ;
    Both : Item -> Item -> Item ;
    Such : Quality -> Kind -> Kind ;
    One : Quality -> Kind ;
    Apple, Pear, Coffee : Kind ;
    Very : Quality -> Quality ;
    Ripe, Hot : Quality ;
    Formal, Familiar : Hearer ;
}

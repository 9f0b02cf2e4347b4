-- German inflection and word order.
resource ResGer = open Prelude, Shared in {
  param
    Gender = Masc | Fem | Neut ;
    Case = Nom | Acc ;
    Agreement = Ich | Du | Er | Wir ;              -- "Sie" and plurals agree as "wir" does
    WordOrder = VerbSecond | VerbFirst | VerbLast ;

  -- Nouns
  oper
    byGender : Str -> Str -> Str -> Gender => Str =
      \der, die, das -> table {Masc => der ; Fem => die ; Neut => das} ;

    Word : Type = {s : Str ; gender : Gender} ;    -- for nouns that we need no plural of
    word : Str -> Gender -> Word = \s, gender -> {s = s ; gender = gender} ;

    Noun : Type = {s : Number => Str ; gender : Gender} ;
    noun : Str -> Str -> Gender -> Noun =
      \one, many, gender -> {s = byNumber one many ; gender = gender} ;
    modified : Noun -> Str -> Noun =
      \head, tail -> head ** {s = \\number => head.s ! number ++ tail} ;

    definite : Gender => Str = byGender "der" "die" "das" ;
    toThe : Gender => Str = byGender "zum" "zur" "zum" ;

    -- "ein", "kein" and the possessives
    einWord : Str -> Case -> Gender => Str = \ein, grammaticalCase ->
      byGender (case grammaticalCase of {Nom => ein ; Acc => ein + "en"}) (ein + "e") ein ;

    -- An indefinite object carries the negation: "ein Zimmer", "kein Zimmer".
    Object : Type = Polarity => Str ;
    indefinite : Gender -> Str -> Object = \gender, words ->
      byPolarity (einWord "ein" Acc ! gender ++ words) (einWord "kein" Acc ! gender ++ words) ;
    afterNicht : Str -> Object = \words -> byPolarity words ("nicht" ++ words) ;

    -- The attributive forms are those of the accusative after "ein".
    Property : Type = {predicative : Str ; attributive : Gender => Str} ;
    adjective : Str -> Property = \plain ->
      let stem = case plain of {start + "euer" => start + "eur" ; _ => plain}
      in {predicative = plain ; attributive = byGender (stem + "en") (stem + "e") (stem + "es")} ;

    Quantity : Type = {s : Gender => Str ; number : Number} ;
    several : Str -> Quantity = \word -> {s = \\_ => word ; number = Pl} ;
    counted : Quantity -> Noun -> Str =
      \count, thing -> count.s ! thing.gender ++ thing.s ! count.number ;

    Subject : Type = {s : Str ; agreement : Agreement} ;
    subject : Str -> Agreement -> Subject = \s, agreement -> {s = s ; agreement = agreement} ;
    you : Addressing -> Subject = \address -> subject
      (choose address (byRegister "Sie" "du"))
      (case address.register of {Polite => Wir ; Intimate => Du}) ;

  -- Verbs. A separable one is split in a main clause ("kommt … an") and whole at the end of a
  -- subordinate one ("ankommt").
    Verb : Type = {finite, whole : Agreement => Str ; particle : Str} ;

    verb = overload {
      verb : Str -> Verb = \kommen ->
        let komm = tk 2 kommen ;
            e = case komm of {_ + ("t" | "d" | "fn") => "e" ; _ => []} ;
            s = case komm of {_ + ("s" | "ß") => [] ; _ => "s"}
        in conjugation (komm + "e") (komm + e + s + "t") (komm + e + "t") kommen ;
      verb : (ich, du, er, wir : Str) -> Verb = conjugation ;
    } ;
    conjugation : (ich, du, er, wir : Str) -> Verb = \ich, du, er, wir -> {
      finite, whole = table {Ich => ich ; Du => du ; Er => er ; Wir => wir} ;
      particle = []
    } ;
    separable : Str -> Verb -> Verb = \an, kommen ->
      kommen ** {whole = \\agreement => an + kommen.finite ! agreement ; particle = an} ;
    infinitive : Verb -> Str = \any -> any.whole ! Wir ;

    sein : Verb = verb "bin" "bist" "ist" "sind" ;
    haben : Verb = verb "habe" "hast" "hat" "haben" ;
    haetten : Verb = verb "hätte" "hättest" "hätte" "hätten" ;
    machen : Verb = verb "machen" ;
    koennen : Verb = verb "kann" "kannst" "kann" "können" ;
    moechten : Verb = verb "möchte" "möchtest" "möchte" "möchten" ;
    wollen : Verb = verb "will" "willst" "will" "wollen" ;
    wissen : Verb = verb "weiß" "weißt" "weiß" "wissen" ;
    sprechen : Verb = verb "spreche" "sprichst" "spricht" "sprechen" ;
    fahren : Verb = verb "fahre" "fährst" "fährt" "fahren" ;
    abfahren : Verb = separable "ab" fahren ;
    ankommen : Verb = separable "an" (verb "kommen") ;

    -- Definite objects and times come early, before "nicht". Everything else comes late.
    VerbPhrase : Type = {verb : Verb ; early : Str ; late : Object} ;
    transitive : Verb -> Object -> VerbPhrase =
      \any, object -> {verb = any ; early = [] ; late = object} ;
    phrase : Verb -> Str -> VerbPhrase = \any, words -> transitive any (afterNicht words) ;

    -- A modal verb sends the other one to the end, as an infinitive.
    governed : Verb -> VerbPhrase -> VerbPhrase = \modal, inner -> inner ** {
      verb = modal ;
      late = \\polarity => inner.late ! polarity ++ infinitive inner.verb
    } ;

    -- "Bitte" can stand between a pronoun and the rest: "bringen Sie mir bitte ein Bier".
    Command : Type = {imperative, rest : Register => Str ; pronoun, particle, infinitive : Str} ;
    -- `ruf` is the imperative for "du", without the particle.
    command : Verb -> (ruf, pronoun, rest : Str) -> Command = \any, ruf, pronoun, rest -> {
      imperative = byRegister (any.finite ! Wir ++ "Sie") ruf ;
      pronoun = pronoun ;
      rest = \\_ => rest ;
      particle = any.particle ;
      infinitive = infinitive any
    } ;

  -- Clauses
    Proposition : Type = Polarity => WordOrder => Str ;
    clause : Subject -> VerbPhrase -> Proposition = \who, does -> \\polarity =>
      let finite = does.verb.finite ! who.agreement ;
          middle = does.early ++ does.late ! polarity
      in table {
        VerbSecond => who.s ++ finite ++ middle ++ does.verb.particle ;
        VerbFirst => finite ++ who.s ++ middle ++ does.verb.particle ;
        VerbLast => who.s ++ middle ++ does.verb.whole ! who.agreement
      } ;

    inquiry : Str -> Proposition -> Inquiry = \wo, what -> {
      direct = wo ++ what ! Pos ! VerbFirst ;
      indirect = wo ++ what ! Pos ! VerbLast
    } ;
}

-- Spanish inflection and word order.
resource ResSpa = Romance ** open Prelude, Shared in {
  param
    Agreement = Yo | Tu | El | Nosotros | Ellos ;    -- "usted" agrees as "él" does
    Copula = Ser | Estar ;                           -- what a thing is, or how it is now

  -- Questions and exclamations are marked at both ends.
  oper
    asking : Str -> Str = \words -> optStr ("¿" ++ SOFT_BIND) ++ words ++ questionMark ;
    exclaiming : Str -> Str = \words -> "¡" ++ SOFT_BIND ++ words ++ mark "!" ;
    stating : Str -> Str = \words -> words ++ fullStop | exclaiming words ;

  -- Nouns and adjectives
    definite : Gender => Str = byGender "el" "la" ;
    toThe : Gender => Str = byGender "al" "a la" ;
    un : Gender => Str = byGender "un" "una" ;

    adjective : Str -> Inflected = \masculine ->
      let feminine = case masculine of {stem + "o" => stem + "a" ; _ => masculine}
      in table {
        Masc => byNumber masculine (masculine + "s") ;
        Fem => byNumber feminine (feminine + "s")
      } ;

    Subject : Type = {s : Str ; agreement : Agreement ; gender : Gender ; isPronoun : Bool} ;
    subject : Str -> Agreement -> Gender -> Subject = \s, agreement, gender ->
      {s = s ; agreement = agreement ; gender = gender ; isPronoun = False} ;
    pronoun : Str -> Agreement -> Gender -> Subject =
      \s, agreement, gender -> subject s agreement gender ** {isPronoun = True} ;

    -- A pronoun is left out where the verb shows who is meant.
    you : Gender -> Addressing -> Subject = \gender, address -> pronoun
      (choose address (byRegister (optStr "usted") (strOpt "tú")))
      (case address.register of {Polite => El ; Intimate => Tu})
      gender ;
    numberOf : Agreement -> Number =
      \agreement -> case agreement of {Nosotros | Ellos => Pl ; _ => Sg} ;

  -- Verbs
    Forms : Type = Agreement => Str ;
    forms : (yo, tu, el, nosotros, ellos : Str) -> Forms = \yo, tu, el, nosotros, ellos ->
      table {Yo => yo ; Tu => tu ; El => el ; Nosotros => nosotros ; Ellos => ellos} ;

    Verb : Type = {finite, infinitive : Forms} ;
    verb = overload {
      verb : Str -> Verb = \hablar -> stems hablar (tk 2 hablar) ;
      -- For a stem that changes under stress: "poder", "puedo".
      verb : Str -> Str -> Verb = stems ;
      verb : Str -> Forms -> Verb = \ir, finite -> {finite = finite ; infinitive = \\_ => ir} ;
    } ;
    stems : Str -> Str -> Verb = \hablar, stressed ->
      let habla = stressed + case hablar of {_ + "ar" => "a" ; _ => "e"} in {
        finite = forms (stressed + "o") (habla + "s") habla (init hablar + "mos") (habla + "n") ;
        infinitive = \\_ => hablar
      } ;

    -- The pronoun precedes a finite verb and is joined to an infinitive: "me quedo", "quedarme".
    reflexive : Verb -> Verb = \plain ->
      let self = forms "me" "te" "se" "nos" "se" in {
        finite = \\agreement => self ! agreement ++ plain.finite ! agreement ;
        infinitive = \\agreement => plain.infinitive ! agreement + self ! agreement
      } ;

    copula : Copula => Forms = table {
      Ser => forms "soy" "eres" "es" "somos" "son" ;
      Estar => forms "estoy" "estás" "está" "estamos" "están"
    } ;
    tener : Forms = forms "tengo" "tienes" "tiene" "tenemos" "tienen" ;
    querer : Forms = (verb "querer" "quier").finite ;
    quisiera : Forms = forms "quisiera" "quisieras" "quisiera" "quisiéramos" "quisieran" ;
    costar : Forms = (verb "costar" "cuest").finite ;
    salir : Forms = forms "salgo" "sales" "sale" "salimos" "salen" ;
    ir : Verb = verb "ir" (forms "voy" "vas" "va" "vamos" "van") ;

    Head : Type = {verb : Polarity => Forms} ;
    head : Forms -> Forms -> Head =
      \affirmed, denied -> {verb = table {Pos => affirmed ; Neg => denied}} ;

    VerbPhrase : Type = Head ** {rest : Polarity => Agreement => Gender => Str} ;
    withObject : Head -> (Polarity => Str) -> VerbPhrase =
      \first, object -> first ** {rest = \\polarity, _, _ => object ! polarity} ;
    phrase : Forms -> Str -> VerbPhrase =
      \finite, words -> withObject (head finite finite) (\\_ => words) ;
    being : Copula -> Inflected -> VerbPhrase = \kind, property ->
      head (copula ! kind) (copula ! kind)
      ** {rest = \\_, agreement, gender => property ! gender ! numberOf agreement} ;

    Activity : Type = Verb ** {object : Str} ;
    activity : Verb -> Str -> Activity = \any, words -> any ** {object = words} ;

    Auxiliary : Type = Head ** {link : Str} ;
    governed : Auxiliary -> Activity -> VerbPhrase = \modal, inner -> modal ** {
      rest = \\_, agreement, _ => modal.link ++ inner.infinitive ! agreement ++ inner.object
    } ;

    -- A joined pronoun can move the written accent, so each form is given whole.
    request : (usted, tu, infinitive, rest : Str) -> Request = \usted, tu, infinitive, rest -> {
      imperative = byRegister (usted ++ rest) (tu ++ rest) ;
      infinitive = \\_ => infinitive ++ rest
    } ;

  -- Clauses. In a question a pronoun follows the verb. After a question word, a noun comes last.
    Proposition : Type = {stated : Polarity => Str ; asked, afterWord : Str} ;
    clause : Subject -> VerbPhrase -> Proposition = \who, does ->
      let finite : Polarity => Str = \\polarity => does.verb ! polarity ! who.agreement ;
          rest : Polarity => Str = \\polarity => does.rest ! polarity ! who.agreement ! who.gender ;
          affirmed = who.s ++ finite ! Pos ++ rest ! Pos ;
          inverted = finite ! Pos ++ who.s ++ rest ! Pos
      in {
        stated = byPolarity affirmed (who.s ++ "no" ++ finite ! Neg ++ rest ! Neg) ;
        asked = if_then_Str who.isPronoun inverted affirmed ;
        afterWord = if_then_Str who.isPronoun inverted (finite ! Pos ++ rest ! Pos ++ who.s)
      } ;

    inquiry : Str -> Proposition -> Inquiry =
      \donde, what -> {direct, indirect = donde ++ what.afterWord} ;
}

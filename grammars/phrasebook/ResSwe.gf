-- Swedish inflection and word order.
resource ResSwe = open Prelude, Shared in {
  param
    Gender = En | Ett ;
    Agreement = Singular Gender | Plural ;     -- only adjectives agree; verbs do not
    WordOrder = Main | Inverted | Subordinate ;

  -- Nouns. The definite article is an ending: "ett rum", "rummet".
  oper
    byGender : Str -> Str -> Gender => Str = \en, ett -> table {En => en ; Ett => ett} ;
    article : Gender => Str = byGender "en" "ett" ;

    Word : Type = {s, definite : Str ; gender : Gender} ;    -- for nouns that we need no plural of
    word : Str -> Str -> Word =
      \rum, rummet -> {s = rum ; definite = rummet ; gender = genderOf rummet} ;
    genderOf : Str -> Gender = \definite -> case definite of {_ + "t" => Ett ; _ => En} ;

    -- A serving may differ in gender from the stuff itself: "en kaffe", but "kaffet".
    Noun : Type = {s, definite : Number => Str ; gender, serving : Gender} ;
    noun : (bil, bilen, bilar, bilarna : Str) -> Noun = \bil, bilen, bilar, bilarna -> {
      s = byNumber bil bilar ;
      definite = byNumber bilen bilarna ;
      gender, serving = genderOf bilen
    } ;
    modified : Noun -> Str -> Noun = \head, tail -> head ** {
      s = \\number => head.s ! number ++ tail ;
      definite = \\number => head.definite ! number ++ tail
    } ;

    -- After "inte", the indefinite article becomes "någon" or "något".
    Object : Type = Polarity => Str ;
    indefinite : Gender -> Str -> Object = \gender, words ->
      byPolarity (article ! gender ++ words) (byGender "någon" "något" ! gender ++ words) ;

    Inflected : Type = Agreement => Str ;
    adjective = overload {
      adjective : Str -> Inflected = \dyr -> inflected dyr (dyr + "t") (dyr + "a") ;
      adjective : (liten, litet, sma : Str) -> Inflected = inflected ;
    } ;
    inflected : (liten, litet, sma : Str) -> Inflected = \liten, litet, sma ->
      table {Singular gender => byGender liten litet ! gender ; Plural => sma} ;

    Quantity : Type = {s : Gender => Str ; number : Number} ;
    several : Str -> Quantity = \words -> {s = \\_ => words ; number = Pl} ;
    counted : Quantity -> Noun -> Str =
      \count, thing -> count.s ! thing.serving ++ thing.s ! count.number ;

    Subject : Type = {s : Str ; agreement : Agreement} ;
    subject : Str -> Agreement -> Subject = \s, agreement -> {s = s ; agreement = agreement} ;

    -- Swedes say "du" to everyone. "Ni" is accepted as a formal address.
    you : Addressing -> Subject =
      \address -> subject (choose address (byRegister ("du" | "ni") "du")) (Singular En) ;

  -- Verbs. A particle stays with the rest, so that "inte" can come between: "checkar inte in".
    VerbPhrase : Type = {verb : Polarity => Str ; rest : Polarity => Inflected} ;
    transitive : Str -> Object -> VerbPhrase =
      \har, object -> {verb = \\_ => har ; rest = \\polarity, _ => object ! polarity} ;
    phrase : Str -> Str -> VerbPhrase = \har, words -> transitive har (\\_ => words) ;
    being : Inflected -> VerbPhrase = \property -> {verb = \\_ => "är" ; rest = \\_ => property} ;

    Activity : Type = {present, infinitive : Str ; object : Object} ;
    activity : Str -> Str -> Str -> Activity =
      \betala, betalar, words -> {infinitive = betala ; present = betalar ; object = \\_ => words} ;

    -- "skulle vilja" has a finite part and a link to the infinitive.
    Auxiliary : Type = {verb, link : Polarity => Str} ;
    auxiliary : Str -> Str -> Auxiliary =
      \affirmed, denied -> {verb = byPolarity affirmed denied ; link = \\_ => []} ;
    governed : Auxiliary -> Activity -> VerbPhrase = \modal, inner -> {
      verb = modal.verb ;
      rest = \\polarity, _ => modal.link ! polarity ++ inner.infinitive ++ inner.object ! polarity
    } ;

    request : Str -> Str -> Str -> Request =
      \ring, ringa, rest -> {imperative = \\_ => ring ++ rest ; infinitive = \\_ => ringa ++ rest} ;

  -- Clauses. "Inte" follows the verb in a main clause, and precedes it in a subordinate one.
    Proposition : Type = Polarity => WordOrder => Str ;
    clause : Subject -> VerbPhrase -> Proposition = \who, does -> \\polarity =>
      let verb = does.verb ! polarity ;
          inte = byPolarity [] "inte" ! polarity ;
          rest = does.rest ! polarity ! who.agreement
      in table {
        Main => who.s ++ verb ++ inte ++ rest ;
        Inverted => verb ++ who.s ++ inte ++ rest ;
        Subordinate => who.s ++ inte ++ verb ++ rest
      } ;

    inquiry : Str -> Proposition -> Inquiry = \var, what -> {
      direct = var ++ what ! Pos ! Inverted ;
      indirect = var ++ what ! Pos ! Subordinate
    } ;
}

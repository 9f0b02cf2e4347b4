-- French inflection, elision and word order.
resource ResFre = Romance ** open Prelude, Shared in {
  param Agreement = Je | Tu | Il | Nous | Vous | Ils ;    -- "vous" is one person, politely

  -- Elision depends on the next word, which may come from anywhere in the tree. `pre` chooses
  -- once the whole sentence is known.
  oper
    vowel : pattern Str = #(["aeéiouAEÉIOU"] | "hô") ;
    beforeVowel : Str -> Str -> Str =
      \usual, special -> pre {"onze" => usual ; #vowel => special ; _ => usual} ;
    elided : Str -> Str = \full -> beforeVowel full (init full + "'" ++ BIND) ;
    de : Str = elided "de" ;
    que : Str = elided "que" ;
    estCeQue : Str = "est-ce" ++ que ;

    -- A space goes before these marks.
    spaced : Str -> Str = \sign -> SOFT_SPACE ++ sign ;

  -- Nouns and adjectives
    definite : Gender -> Number -> Str = \gender, number ->
      byNumber (byGender (elided "le") (elided "la") ! gender) "les" ! number ;
    toThe : Gender -> Number -> Str = \gender, number -> case <gender, number> of {
      <Masc, Sg> => beforeVowel "au" ("à l'" ++ BIND) ;
      <Fem, Sg> => "à" ++ elided "la" ;
      <_, Pl> => "aux"
    } ;
    un : Gender => Str = byGender "un" "une" ;

    -- The indefinite article becomes "de" under negation: "pas de chambre".
    Object : Type = Polarity => Str ;
    indefinite : Gender -> Str -> Object =
      \gender, words -> byPolarity (un ! gender ++ words) (de ++ words) ;

    adjective : Str -> Inflected = \masculine ->
      let feminine = case masculine of {
            _ + "e" => masculine ;
            _ + ("ien" | "on") => masculine + "ne" ;
            stem + "er" => stem + "ère" ;
            _ => masculine + "e"
          }
      in table {
        Masc => byNumber masculine (masculine + "s") ;
        Fem => byNumber feminine (feminine + "s")
      } ;

    -- `full` is not elided, for use after the verb.
    Subject : Type = {s, full : Str ; agreement : Agreement ; gender : Gender} ;
    subject : Str -> Agreement -> Gender -> Subject =
      \s, agreement, gender -> {s, full = s ; agreement = agreement ; gender = gender} ;
    you : Gender -> Addressing -> Subject = \gender, address -> subject
      (choose address (byRegister "vous" "tu"))
      (case address.register of {Polite => Vous ; Intimate => Tu})
      gender ;
    numberOf : Agreement -> Number = \agreement -> case agreement of {Nous | Ils => Pl ; _ => Sg} ;

  -- Verbs
    Forms : Type = Agreement => Str ;
    forms : (je, tu, il, nous, vous, ils : Str) -> Forms = \je, tu, il, nous, vous, ils ->
      table {Je => je ; Tu => tu ; Il => il ; Nous => nous ; Vous => vous ; Ils => ils} ;

    -- The infinitive agrees too, if it is reflexive: "je voudrais m'enregistrer".
    Verb : Type = {finite, infinitive : Forms} ;
    verb = overload {
      verb : Str -> Verb = \parler -> stems parler (tk 2 parler) ;
      -- For a stem that changes under stress: "acheter", "j'achète".
      verb : Str -> Str -> Verb = stems ;
      verb : Str -> Forms -> Verb =
        \aller, finite -> {finite = finite ; infinitive = \\_ => aller} ;
    } ;
    stems : Str -> Str -> Verb = \parler, stressed ->
      let parl = tk 2 parler ;
          ons = case parl of {_ + "g" => "eons" ; _ => "ons"}
      in {
        finite = forms (stressed + "e") (stressed + "es") (stressed + "e")
                       (parl + ons) (parl + "ez") (stressed + "ent") ;
        infinitive = \\_ => parler
      } ;
    reflexive : Verb -> Verb = \plain ->
      let self = forms (elided "me") (elided "te") (elided "se") "nous" "vous" (elided "se") in {
        finite = \\agreement => self ! agreement ++ plain.finite ! agreement ;
        infinitive = \\agreement => self ! agreement ++ plain.infinitive ! agreement
      } ;

    etre : Forms = forms "suis" "es" "est" "sommes" "êtes" "sont" ;
    avoir : Forms = forms "ai" "as" "a" "avons" "avez" "ont" ;
    vouloir : Forms = forms "veux" "veux" "veut" "voulons" "voulez" "veulent" ;
    voudrais : Forms = forms "voudrais" "voudrais" "voudrait" "voudrions" "voudriez" "voudraient" ;
    partir : Verb = verb "partir" (forms "pars" "pars" "part" "partons" "partez" "partent") ;
    descendre : Verb =
      verb "descendre" (\\agreement => "descend" + forms "s" "s" [] "ons" "ez" "ent" ! agreement) ;
    likePrendre : Str -> Verb = \com ->
      let prends = forms "prends" "prends" "prend" "prenons" "prenez" "prennent"
      in verb (com + "prendre") (\\agreement => com + prends ! agreement) ;
    sAppeler : Verb = reflexive (verb "appeler" "appell") ;

    -- `puis` marks "pouvoir", the one verb here that inverts with "je": "puis-je".
    Head : Type = {verb : Polarity => Forms ; puis : Bool} ;
    head : Forms -> Forms -> Head =
      \affirmed, denied -> {verb = table {Pos => affirmed ; Neg => denied} ; puis = False} ;

    VerbPhrase : Type = Head ** {rest : Polarity => Agreement => Gender => Str} ;
    withObject : Head -> Object -> VerbPhrase =
      \first, object -> first ** {rest = \\polarity, _, _ => object ! polarity} ;
    transitive : Forms -> Object -> VerbPhrase = \finite -> withObject (head finite finite) ;
    phrase : Forms -> Str -> VerbPhrase = \finite, words -> transitive finite (\\_ => words) ;
    being : Inflected -> VerbPhrase = \property ->
      head etre etre ** {rest = \\_, agreement, gender => property ! gender ! numberOf agreement} ;

    Activity : Type = Verb ** {object : Object} ;
    activity : Verb -> Str -> Activity = \any, words -> any ** {object = \\_ => words} ;

    Auxiliary : Type = Head ** {link : Polarity => Str} ;
    auxiliary : Head -> Auxiliary = \first -> first ** {link = \\_ => []} ;
    governed : Auxiliary -> Activity -> VerbPhrase = \modal, inner -> modal ** {
      rest = \\polarity, agreement, _ =>
        modal.link ! polarity ++ inner.infinitive ! agreement ++ inner.object ! polarity
    } ;

    -- Pronouns follow an imperative and precede an infinitive, so each form is given whole.
    request : (vous, tu, infinitive, rest : Str) -> Request = \vous, tu, infinitive, rest -> {
      imperative = byRegister (vous ++ rest) (tu ++ rest) ;
      infinitive = \\_ => infinitive ++ rest
    } ;

  -- Clauses. A question inverts "tu" and "vous", and otherwise begins with "est-ce que".
    Proposition : Type = {stated : Polarity => Str ; asked : Str} ;
    clause : Subject -> VerbPhrase -> Proposition = \who, does ->
      let finite : Polarity => Str = \\polarity => does.verb ! polarity ! who.agreement ;
          rest : Polarity => Str = \\polarity => does.rest ! polarity ! who.agreement ! who.gender ;
          affirmed = who.s ++ finite ! Pos ++ rest ! Pos ;
          inverted : Str -> Str = \first -> glue (glue first "-") who.full ++ rest ! Pos
      in {
        stated = byPolarity affirmed (who.s ++ elided "ne" ++ finite ! Neg ++ "pas" ++ rest ! Neg) ;
        asked = case <who.agreement, does.puis> of {
          <Tu | Vous, _> => inverted (finite ! Pos) ;
          <Je, True> => inverted "puis" ;
          _ => estCeQue ++ affirmed
        }
      } ;

    inquiry : Str -> Proposition -> Inquiry = \ou, what -> {
      direct = ou ++ (what.asked | estCeQue ++ what.stated ! Pos) ;
      indirect = ou ++ what.stated ! Pos
    } ;

    -- A noun follows its verb in either kind of question: "où est la gare".
    nounInquiry : Str -> Forms -> Subject -> Inquiry =
      \ou, finite, what -> {direct, indirect = ou ++ finite ! what.agreement ++ what.s} ;
}

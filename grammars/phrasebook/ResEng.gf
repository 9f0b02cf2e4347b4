-- English inflection and word order.
resource ResEng = open Prelude, Shared in {
  param
    Agreement = Am | Is | Are ;
    Length = Full | Short ;      -- "I am", "I'm"

  -- Nouns
  oper
    Noun : Type = Number => Str ;
    noun = overload {
      noun : Str -> Noun = \word -> byNumber word (plural word) ;
      noun : Str -> Str -> Noun = \head, tail -> byNumber (head ++ tail) (plural head ++ tail) ;
    } ;
    plural : Str -> Str = \word -> case word of {
      _ + ("s" | "ch" | "sh") => word + "es" ;
      _ => word + "s"
    } ;

    indefinite : Str = pre {"a" | "e" | "i" | "o" => "an" ; _ => "a"} ;

    Subject : Type = {s : Str ; agreement : Agreement} ;
    subject : Str -> Agreement -> Subject = \s, agreement -> {s = s ; agreement = agreement} ;
    person : Str -> Str -> Agreement -> Subject ** {possessive : Str} =
      \she, her, agreement -> subject she agreement ** {possessive = her} ;

    Quantity : Type = {s : Str ; number : Number} ;
    quantity : Str -> Number -> Quantity = \s, number -> {s = s ; number = number} ;
    counted : Quantity -> Noun -> Str = \count, thing -> count.s ++ thing ! count.number ;

  -- Verbs
    byAgreement : Str -> Str -> Str -> Agreement => Str =
      \am, is, are -> table {Am => am ; Is => is ; Are => are} ;

    -- A question puts the auxiliary before the subject, and the rest after it.
    VerbPhrase : Type = {
      stated : Polarity => Length => Agreement => Str ;
      auxiliary : Agreement => Str ;
      rest : Str
    } ;

    be : VerbPhrase =
      let full = byAgreement "am" "is" "are" in {
        stated = table {
          Pos => table {
            Full => full ;
            Short => \\agreement => BIND ++ byAgreement "'m" "'s" "'re" ! agreement
          } ;
          Neg => table {
            Full => \\agreement => full ! agreement ++ "not" ;
            Short => byAgreement (BIND ++ "'m not") "isn't" "aren't"
          }
        } ;
        auxiliary = full ;
        rest = []
      } ;

    can : VerbPhrase = {
      stated = table {
        Pos => \\_, _ => "can" ;
        Neg => table {Full => \\_ => "cannot" ; Short => \\_ => "can't"}
      } ;
      auxiliary = \\_ => "can" ;
      rest = []
    } ;

    -- An ordinary verb needs "do" to be denied or asked.
    verb : Str -> Str -> VerbPhrase = \speak, speaks ->
      let do = byAgreement "do" "does" "do" in {
        stated = table {
          Pos => \\_ => byAgreement speak speaks speak ;
          Neg => table {
            Full => \\agreement => do ! agreement ++ "not" ++ speak ;
            Short => \\agreement => do ! agreement + "n't" ++ speak
          }
        } ;
        auxiliary = do ;
        rest = speak
      } ;

    regular : Str -> VerbPhrase = \speak -> verb speak (plural speak) ;
    have : VerbPhrase = verb "have" "has" ;

    -- The opposite of "I would like" is "I don't want".
    wouldLike : VerbPhrase = {
      stated = table {
        Pos => table {Full => \\_ => "would like" ; Short => \\_ => BIND ++ "'d like"} ;
        Neg => (regular "want").stated ! Neg
      } ;
      auxiliary = \\_ => "would" ;
      rest = "like"
    } ;

    followedBy : VerbPhrase -> Str -> VerbPhrase = \phrase, more -> phrase ** {
      stated =
        \\polarity, length, agreement => phrase.stated ! polarity ! length ! agreement ++ more ;
      rest = phrase.rest ++ more
    } ;

    Activity : Type = {base, progressive : Str} ;
    activity : Str -> Str -> Str -> Activity =
      \go, going, rest -> {base = go ++ rest ; progressive = going ++ rest} ;

    request : Str -> Request = \words -> {imperative, infinitive = \\_ => words} ;

  -- Clauses
    Proposition : Type = {stated : Polarity => Length => Str ; asked : Str} ;
    clause : Subject -> VerbPhrase -> Proposition = \who, phrase -> {
      stated = \\polarity, length => who.s ++ phrase.stated ! polarity ! length ! who.agreement ;
      asked = phrase.auxiliary ! who.agreement ++ who.s ++ phrase.rest
    } ;

    inquiry : Str -> Proposition -> Inquiry = \word, what -> {
      direct = word ++ what.asked ;
      indirect = word ++ what.stated ! Pos ! Full
    } ;
}

resource Res = {
  param Gender = Masc | Fem ; Agr = Ag Gender Predef.PBool ;
  oper Noun : Type = {s : Str ; g : Gender} ;
       vowel : pattern Str = #("a" | "E") ;
       mk = overload {
         mk : Str -> Noun = \s -> {s = s ; g = case s of {#vowel + ?* => Fem ; _ => Masc}} ;
         mk : Str -> Gender -> Noun = \s, g -> let t = Predef.tk 1 s in {s = t} ** {g = g}
       } ;
       article : Agr => Str = table {Ag Masc _ => "der" ; Ag g@Fem _ => variants {"die" ; nonExist}} ;
}

--# -path=.:lib
concrete BirdsGer of Birds = open (R = Res) in {
  lincat S = {s : Str} ; N = R.Noun ;
  lindef N = \s -> {s = s ; g = R.Masc} ;
  {- A comment. -}
  lin Owl = R.mk "Eule" ;
      Sings n = {s = R.article ! R.Ag n.g PTrue ++ n.s ++ verb.p1} where {verb = <"flötet", 2>} ;
      All b = {s = "alle" ++ b.$0 ++ <\\_ => b.s : R.Gender => Str> ! R.Fem} ;
}

abstract Birds = Base - [Lark] ** {
  fun Sings : N -> S ;
      All : (N -> S) -> S ;
}

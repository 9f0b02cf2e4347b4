abstract Cafe = {
  flags startcat = Order ;
  cat Order ; Drink ; [Drink] {1} ;
  fun Some : Int -> [Drink] -> Order ; -- a comment
      For : String -> Drink -> Order ;
      Coffee, Ale : Drink ;
}

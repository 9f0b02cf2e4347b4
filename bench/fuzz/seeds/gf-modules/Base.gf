abstract Base = { cat S ; N ; fun Owl, Lark : N ; }

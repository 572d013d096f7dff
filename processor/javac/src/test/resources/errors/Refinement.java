class Refinement {
  sealed interface Expr<T> {}
  record Lit(int n) implements Expr<Integer> {}
  record Truth(boolean b) implements Expr<Boolean> {}
  record Same<A>(Expr<A> left, Expr<A> right) implements Expr<Boolean> {}
  sealed interface Equal<A, B> {}
  record Refl<A>() implements Equal<A, A> {}
  sealed interface Any {}
  record Box<A>(A value) implements Any {}

  @Typed(system = GADT)
  interface Terms {
    Term CAST = term("fun proof x -> match proof with Refl -> x"); // => Undecided
    @Typed(type = "Expr<a> -> a")
    Term WRONG_ARM = term("function Lit n -> n | Truth b -> 1 | Same _ _ -> true"); // => Untypable
    Term NO_GUESS = term("rec eval = function Lit n -> n | Truth b -> b | Same x _ -> eval x"); // => Undecided
    Term NOTHING_IN_COMMON = term("function Lit _ -> true | Truth _ -> 1 | Same _ _ -> 1"); // => Undecided
    Term IN_A_SLICE = term("function Lit n -> not n | _ -> true"); // => Untypable
    Term MISSING = term("function Lit n -> n | Truth b -> b"); // => Match
    Term IMPOSSIBLE = term("fun (e : Expr<int>) -> match e with Lit n -> n | Truth _ -> 0"); // => Untypable
    Term ESCAPES = term("function Box v -> v"); // => Untypable
    Term THROUGH_A_CELL = term("let r = ref [] in match Box 1 with Box v -> r := [v]"); // => Untypable
    Term SELECTED = term("(Box 1).value"); // => Unresolved
    @Typed(system = BR) Term HIDDEN = term("function Same x y -> x == y | _ -> false"); // => Unsupported
    @Typed(system = BR) Term INDEXED = term("function Lit n -> n | Truth b -> b | Same _ _ -> true"); // => Untypable
  }
}

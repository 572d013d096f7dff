package demo;

@Typed(system = BR)
public interface Lists {
  /** Applies {@code f} to every element. */
  Term MAP = rec(map -> lam((f, xs) ->
      when(isNull(xs)).then(nil()).otherwise(cons(f.apply(hd(xs)), map.apply(f, tl(xs))))));

  /**
   * Uses {@link #MAP}.
   *
   * @return the squares
   */
  Term SQUARE_ALL = MAP.apply(lam(x -> x.times(x)));

  @Typed(type = "int list -> int")
  Term SUM = term("rec sum = fun xs -> case xs of [] -> 0 | x :: rest -> x + sum rest");

  Term GCD = term("fun a b -> if b == 0 then a else GCD b (a % b)");
  Term EVEN = term("fun n -> n == 0 || ODD (n - 1)");
  Term ODD = term("fun n -> n != 0 && EVEN (n - 1)");

  @Typed(system = INTERSECTION)
  Term BOTH = term("fun f -> (f 1, f true)");

  @Typed(system = RANK2, type = "(forall a. a -> a) -> int * bool")
  Term POLY = term("fun f -> (f 1, f true)");

  @Typed(system = RECURSIVE)
  Term FROM = term("rec from n = {head = n, tail = self s. from (n + 1)}");
}

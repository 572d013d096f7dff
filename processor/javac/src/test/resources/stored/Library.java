package lib;

@Typed(name = "Shelf")
public interface Library {
  sealed interface Nest<A> {
    record One<A>(A value) implements Nest<A> {}
    record More<A>(Nest<Pair<A, A>> pairs) implements Nest<A> {}
  }

  Term DEPTH = term("fun nest -> case nest of Nest.One _ -> 0 | Nest.More pairs -> 1 + DEPTH pairs");
  Term MAP = term("fun f xs -> if null xs then [] else f (hd xs) :: MAP f (tl xs)");
  Term ANSWER = term("6 * 7");
  Term EVEN = term("fun n -> n == 0 || ODD (n - 1)");
  Term ODD = term("fun n -> n != 0 && EVEN (n - 1)");
  @Typed(system = INTERSECTION) Term BOTH = term("fun f -> (f 1, f true)");
  @Typed(system = ML_PRIME) Term OPEN = term("(?y + 1, not ?y)");
  @Typed(system = RANK2, type = "(forall a. a -> a) -> int * bool") Term POLY = term("fun f -> (f 1, f true)");
  @Typed(system = RANK1) Term K = term("fun x y -> x");
  @Typed(system = RECURSIVE) Term FROM = term("rec from n = {head = n, tail = self s. from (n + 1)}");
}

package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Terms {
  /** Only BR types this: the recursive call is at a type of pairs. */
  Term LEAVES = term("rec leaves n x = if n == 0 then 1 else 2 * leaves (n - 1) (x, x)");

  Term SHARE = term("""
      fun n ->
        let whole = 100 in
        whole / n""");

  Term ALL = lam(n -> Prelude.MAP.apply(lam(i -> LEAVES.apply(i, unit())), Prelude.RANGE.apply(lit(0), n)));
}

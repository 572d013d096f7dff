package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Terms {
  Term FINE = lit(1);

  Term SUM = term("""
      rec sum xs = case xs of
        | [] -> 0
        | x :: rest -> x + sum rest + true
      """);
}

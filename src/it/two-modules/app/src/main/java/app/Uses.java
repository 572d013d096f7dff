package app;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;
import library.*;

@Typed
public interface Uses {
  Term TOTAL = term("case Pairs.BOTH of Pairs.Twice a b -> a + b");

  Term SHARE = lam(n -> lit(100)
      .div(n));
}

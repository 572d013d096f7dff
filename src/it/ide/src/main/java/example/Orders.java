package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

/** Only its texts name Stock and Box, so Java's compiler sees no use of them here. */
@Typed
public interface Orders {
  Term TOTAL = term("sum Stock.COUNTS + 1");

  Term WEIGHT = term("fun n -> sum (Box [n]).weights + 1");
}

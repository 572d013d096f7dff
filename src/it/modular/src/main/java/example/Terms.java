package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
interface Terms {
  Term SWAPPED = Prelude.SWAP.apply(pair(lit(1), list(lit("a"))));
}

package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Stock {
  Term COUNTS = term("[1, 2]");
}

package library;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Base {
  Term SEED = term("21");
}

package library;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Pairs {
  record Twice<A>(A first, A second) {}

  Term BOTH = term("Twice Base.SEED Base.SEED");
}

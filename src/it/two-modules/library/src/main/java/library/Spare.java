package library;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;

@Typed
public interface Spare {
  Term UNUSED = term("0");
}

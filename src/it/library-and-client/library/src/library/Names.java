package library;

import static dev.bimorph.Dsl.*;
import static dev.bimorph.TypeSystem.*;

import dev.bimorph.*;

/** Each entry point is named after its field, whatever the typed method is called. */
@Typed(name = "Renamed")
public interface Names {
  Term lower = term("fun n -> n + 1");
  Term HASH_CODE = lit(2);
  Term EQUALS = term("fun x -> (x, 3)");
  Term DEFAULT = term("fun n -> n + 4");
  Term NEW_INSTANCE = lit(5);
  @Typed(name = "other") Term ORIGINAL = term("fun n -> n + 6");

  // These two fields ask for the same name, and the second gets a number.
  Term SAME_NAME = term("fun n -> n + 7");
  @Typed(name = "different") Term sameName = term("fun n -> n + 8");

  // A definition that is not exported uses up a name as well.
  @Typed(export = false) Term TAKEN = term("fun n -> n + 9");
  Term taken = term("fun n -> TAKEN n + 1");
}

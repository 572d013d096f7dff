package example;

import static dev.bimorph.Dsl.*;

import dev.bimorph.*;
import java.util.List;

/** The IDE checks and completes the Java lambda, and the processor reads it. */
@Typed
public interface Packing {
  Term HEAVY = lam(names -> {
    return names.filter((String name) -> name.length() > 1).size();
  });

  static void main(String[] arguments) {
    System.out.println(TypedPacking.INSTANCE.heavy(List.of("a", "bc", "def")));
  }
}

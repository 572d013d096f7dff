package example;

import static dev.bimorph.Dsl.term;

import dev.bimorph.Term;
import dev.bimorph.Typed;

/** Error Prone would refuse each of these in Java that a person wrote. */
@Typed
public interface Terms {
  Term IGNORES = term("fun s -> String.trim s; 1");
  Term SAME = term("fun n -> n + 0 == n && n == n");
  Term BY_ZERO = term("fun n -> n / 0");
}

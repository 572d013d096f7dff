package dev.bimorph.language.api;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.bimorph.TypeSystem;
import org.junit.jupiter.api.Test;

/** The manual's example, which ManualTest holds to this text. */
class GradingTest {
  record Box<A>(A content) {}

  @Test
  void theAnswerNeedsPolymorphicRecursion() {
    String answer = "rec wrap n x = if n == 0 then 0 else 1 + wrap (n - 1) (Box x)";
    Scope scope = Scope.standard().with(Box.class);

    Result result = Inference.in(TypeSystem.BR, scope).infer(answer);
    Result.Typed typed = assertInstanceOf(Result.Typed.class, result, result::toString);
    assertTrue(Type.parse("int -> a -> int").isInstanceOf(typed.type()), typed::explanation);

    Result inMl = Inference.in(TypeSystem.ML, scope).infer(answer);
    assertEquals("Untypable", assertInstanceOf(Result.Refused.class, inMl).code());
  }
}

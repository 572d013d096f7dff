package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.testing.Build;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** One function is the same wherever it is named, whichever way the compiler makes its value. */
class SameFunctionTest {
  private static final String JAVA =
      """
      class Bus {
        static String nothing(boolean flag) { return null; }
        static int notes;
        static int note() { return ++notes; }
        static <T> boolean same(Function<T, T> a, Function<T, T> b, T x) { return a.equals(b); }
        static <T> boolean heard(Consumer<T> a, Consumer<T> b, T x) { a.accept(x); return a.equals(b); }
      }
      """;

  @ParameterizedTest
  @EnumSource(names = {"ML", "BR", "RECURSIVE"})
  void aGenericHelperEqualsItselfAtAnyType(TypeSystem system) {
    List<String> equal =
        List.of(
            "Bus.same TWICE TWICE 1.5",
            "Bus.same Other.HALF Other.HALF 1L",
            "Bus.same abs abs 1L",
            "Bus.heard LISTENER LISTENER 2L",
            "SELF 1.5 == 3.0",
            "let twice x = x + x in Bus.same twice twice 1L && Bus.same twice twice 1.5",
            "let rec f x = if Bus.same f f x then x + x else x in (f 1, f 1.5) == (2, 3.0)",
            "let g = rec f = fun x -> if Bus.same f f x then x + x else x in (g 1, g 1.5) == (2, 3.0)",
            "not (Bus.same TWICE Other.HALF 1.5)",
            "let make n = let add x = if n then x + x else x in (add 1, Bus.same add, add)"
                + " in let (_, same, _) = make true in let (_, _, other) = make false in not (same other 1L)");
    Build build =
        Build.of(
            JAVA,
            "@Typed interface Other {" + Build.field("HALF", "fun x -> x / 2") + "}",
            "@Typed(system = "
                + system
                + ") interface A {"
                + Build.field("TWICE", "fun x -> x + x")
                + Build.field("LISTENER", "fun x -> Bus.nothing (x > 1)")
                + Build.field("SELF", "rec f = fun x -> if Bus.same f f x then x + x else x - x")
                + Build.field("X", "[(" + String.join("), (", equal) + ")]")
                + "}");
    assertThat(build.clean().call("TypedA", "x"))
        .isEqualTo(Collections.nCopies(equal.size(), true));
  }

  @Test
  void anotherClasssFunctionIsOneValueForAllConjuncts() {
    Build build =
        Build.of(
            JAVA,
            "@Typed interface Other {" + Build.field("SAME", "fun x -> x") + "}",
            """
            @Typed(system = INTERSECTION) interface A {
              Term NOTED = term("fun x -> Bus.note (); x");
              Term BOTH = term("fun f -> let g = NOTED f in (g 1, g true)");
              @Typed(arity = 1) Term GET = term("fun () -> Other.SAME");

              static int run() {
                TypedA a = TypedA.INSTANCE;
                a.both(a.<Integer>get(Unit.UNIT), a.<Boolean>get(Unit.UNIT));
                return Bus.notes;
              }
            }""");
    assertThat(build.clean().call("A", "run")).isEqualTo(1);
  }
}

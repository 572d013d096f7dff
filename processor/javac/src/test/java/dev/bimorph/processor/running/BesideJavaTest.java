package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static org.junit.jupiter.api.Assertions.assertThrows;

import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A term does what a Java programmer reads in it. Each file in {@code beside} checks its own
 * results in {@code run}, and is built once with each kind of engine.
 */
class BesideJavaTest {
  private static final String CHECKS =
      """
      class Checks {
        static void is(Object actual, String expected) {
          if (!String.valueOf(actual).equals(expected)) {
            throw new AssertionError("expected " + expected + " but got " + actual);
          }
        }
        static void fails(java.util.concurrent.Callable<?> action, String expected) {
          try {
            action.call();
          } catch (Exception e) {
            is((e.getClass().getSimpleName() + ": " + e.getMessage()).replaceFirst(" [(]\\\\w+[.]java:\\\\d+[)]$", ""), expected);
            return;
          }
          throw new AssertionError("expected " + expected);
        }
      }
      """;

  static Stream<Arguments> programs() throws IOException {
    return Golden.list("beside", ".java").stream()
        .flatMap(
            file ->
                Stream.of("BR", "ML_PRIME", "RANK1", "RANK2", "RANK_N", "INTERSECTION")
                    .map(system -> Arguments.of(file.getFileName().toString(), system)));
  }

  @ParameterizedTest(name = "{0} in {1}")
  @MethodSource("programs")
  void programRuns(String file, String system) throws IOException {
    String source = Files.readString(Golden.RESOURCES.resolve("beside").resolve(file));
    Build.of(source.replace("system = BR", "system = " + system), CHECKS)
        .clean()
        .call(file.replace(".java", ""), "run");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
      let f = fun x -> x + 1 in f == f            # Unsupported
      fun (f : int -> int) -> [(1, Some f)] != [] # (int -> int) -> bool
      fun (f : int -> int) -> [Some f] != [None]  # Unsupported
      contains abs [abs]                          # Unsupported
      map ((==) not) []                           # Unsupported
      {a = 1} == {a = 1}                          # Unsupported
      fun (s : Set<int -> int>) -> s == s         # Set<int -> int> -> bool
      try 1 with IllegalStateException a | NumberFormatException b -> 2 # Syntax
      try 1 with IllegalStateException when 1 -> 2 # Untypable
      try 1 finally abs                           # Untypable
      """)
  void whatCannotWorkIsRefused(String term, String outcome) {
    assertThat(
            Build.of("@Typed(system = RECURSIVE) interface A {" + Build.field("X", term) + "}")
                .outcomes())
        .containsExactly("A.X", outcome);
  }

  @Test
  void aValueMayWaitForOtherThreadsThatNeedAValueOfItsCycle() {
    Build build =
        Build.of(
            """
        @Typed interface A {
          static int elsewhere(IntSupplier work) throws Exception {
            return java.util.concurrent.CompletableFuture.supplyAsync(work::getAsInt).get(1, java.util.concurrent.TimeUnit.MINUTES);
          }
          Term TOTAL = term("elsewhere (fun () -> RATE) + ((range 0 100).parallelStream.mapToInt (fun n -> RATE)).sum");
          Term RATE = term("if Math.abs 1 > 0 then 2 else TOTAL");
        }""");

    assertThat(build.clean().call("TypedA", "total")).isEqualTo(202);
  }

  @Test
  void codeForAnotherOrderOfComponentsSaysToBuildAgain(@TempDir Path folder) throws IOException {
    Build.of("package lib; public record Account(int balance, int limit) {}").writeClasses(folder);
    Build client =
        Build.with(
            List.of(),
            List.of(folder),
            List.of(),
            "@Typed interface A {"
                + Build.field("X", "{lib.Account 1 1 with limit = 9}.limit")
                + "}");
    Build.of("package lib; public record Account(int limit, int balance) {}").writeClasses(folder);

    assertThat(assertThrows(IncompatibleClassChangeError.class, () -> client.call("TypedA", "x")))
        .hasMessageThat()
        .contains("[balance, limit], and now it has [limit, balance]. Build it again");
  }

  @Test
  void aMethodCannotDeclareAPrivateException() {
    Build build =
        Build.of(
            """
        class A {
          @SuppressWarnings("serial") private static class Hidden extends Exception {}
          @Typed(throwing = Hidden.class) static final Term X = term("1");
        }""");

    assertThat(build.outcomes()).containsExactly("A.X", "Unsupported");
  }
}

package dev.bimorph.processor.oracle;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.bimorph.processor.oracle.RandomExpressions.Expression;
import dev.bimorph.processor.testing.Build;
import dev.bimorph.processor.testing.Golden;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import javax.tools.Diagnostic;
import org.junit.jupiter.api.Test;

/**
 * Compiles random expressions both as Java and as terms of the same spelling. A term gives Java's
 * value, effects and exception, or it is refused with a reason. The refusals are written to {@code
 * target/oracle-refusals.txt}, for reading.
 *
 * <p>These are all the differences that the manual orders:
 *
 * <ol>
 *   <li>{@code ==} compares values, and numbers as {@code <=} and {@code >=} do. Java's side is
 *       spelled with {@code equals} or {@code compareTo}.
 *   <li>No value of a term is null, so a term that reads one throws there: {@link #stopsAtANull}.
 *   <li>An array is a list, so no array is the result, or is passed as an {@code Object}.
 * </ol>
 */
class JavacOracleTest {
  private static final long SEED = Long.getLong("bimorph.seed", 1);
  private static final int COUNT = Integer.getInteger("bimorph.terms", 500);
  private static final int MOST_REFUSED_PERCENT = 8;

  private static final String IMPORTS =
      "import java.math.*; import java.util.stream.*; import oracle.Probe.*; ";
  private static final String JAVA_PARAMETERS =
      "Probe p, String s, int n, BigDecimal d, List<String> xs, Optional<String> o, Item item";
  private static final String TERM_PARAMETERS =
      "(p : Probe) (s : string) (n : int) (d : BigDecimal) (xs : string list)"
          + " (o : Optional<string>) (item : Item)";

  /** Calls one method of {@code Java} or of the terms, and tells all that can be seen of it. */
  private static final String RUNNER =
      """
      class Runner {
        static List<Object> run(boolean isTerm, String name) throws Exception {
          Probe p = new Probe();
          Object[] arguments = {
            p, "a,bb", 3, new BigDecimal("-9.90"), List.of("cc", "a"), Optional.of("b"), new Item("tea", BigDecimal.ONE)
          };
          Probe.LOG.clear();
          Object target = isTerm ? TypedTerms.INSTANCE : new Java();
          var method = Stream.of((isTerm ? TypedTerms.class : Java.class).getMethods())
              .filter(each -> each.getName().equals(name)).findAny().orElseThrow();
          String outcome;
          try {
            Object value = method.invoke(target, arguments);
            boolean isNumber = value instanceof Number || value instanceof Character;
            outcome = value + (isNumber ? " : " + value.getClass().getSimpleName() : "");
          } catch (java.lang.reflect.InvocationTargetException thrown) {
            outcome = "throws " + thrown.getCause();
          }
          return List.of(outcome, List.copyOf(Probe.LOG), p.toString());
        }
      }
      """;

  /** What a run returned or threw, the calls that it made, and the state that it left. */
  private record Run(String outcome, List<?> calls, Object state) {
    static Run of(Build build, boolean isTerm, int number) {
      List<?> seen = (List<?>) build.call("oracle.Runner", "run", isTerm, "e" + number);
      return new Run((String) seen.get(0), (List<?>) seen.get(1), seen.get(2));
    }
  }

  @Test
  void aTermDoesWhatJavaDoesOrIsRefused() throws IOException {
    List<Expression> bodies = bodies();
    List<Integer> all = IntStream.range(0, COUNT).boxed().toList();
    Build checked =
        Build.with(
            List.of("-Abimorph.generate=false"), List.of(), List.of(), probe(), terms(bodies, all));
    Map<Integer, String> refusals = new TreeMap<>();
    Set<Integer> refusedByJavac = new HashSet<>();
    for (String error : checked.errors()) {
      assertThat(error).containsMatch("^\\[Bimorph/(Untypable|Unresolved|Unsupported)] Terms.E");
      refusals.put(Integer.valueOf(error.replaceFirst("(?s).*? Terms.E(\\d+) .*", "$1")), error);
    }
    for (Diagnostic<?> error : Build.of(probe(), java(bodies, all)).compilation().errors()) {
      int number = (int) error.getLineNumber() - 2; // The first stands on line 2.
      refusedByJavac.add(number);
      if (error.getCode().equals("compiler.err.ref.ambiguous")) {
        assertWithMessage("%s", error).that(refusals.containsKey(number)).isTrue();
      }
    }
    List<Integer> accepted =
        all.stream().filter(i -> !refusals.containsKey(i) && !refusedByJavac.contains(i)).toList();
    Build both =
        Build.of(probe(), terms(bodies, accepted), java(bodies, accepted), inPackage(RUNNER));
    List<String> differences = new ArrayList<>();
    int nulls = 0;
    for (int i : accepted) {
      Run java = Run.of(both, false, i);
      Run term = Run.of(both, true, i);
      if (stopsAtANull(term, java)) {
        nulls++;
      } else if (!term.equals(java)) {
        differences.add("\n" + bodies.get(i).term() + "\n  Java: " + java + "\n  term: " + term);
      }
    }
    refusals.keySet().removeAll(refusedByJavac);
    String summary =
        "Of %d that javac takes, %d are refused and %d stop at a null."
            .formatted(COUNT - refusedByJavac.size(), refusals.size(), nulls);
    Files.writeString(
        Files.createDirectories(Path.of("target")).resolve("oracle-refusals.txt"),
        refusals.entrySet().stream()
            .map(refusal -> bodies.get(refusal.getKey()).term() + "\n" + refusal.getValue())
            .collect(joining("\n\n", summary + "\n\n", "\n")));
    differences.sort(Comparator.comparingInt(String::length));
    assertWithMessage("seed %s, %s differences", SEED, differences.size())
        .that(differences.stream().limit(20).toList())
        .isEmpty();
    assertWithMessage(summary)
        .that(refusals.size() + nulls)
        .isAtMost(COUNT * MOST_REFUSED_PERCENT / 100);
  }

  /** The term names the source of a null, and has made Java's calls up to there. */
  private static boolean stopsAtANull(Run term, Run java) {
    return term.outcome.startsWith("throws java.lang.NullPointerException: null from ")
        && term.calls.size() <= java.calls.size()
        && term.calls.equals(java.calls.subList(0, term.calls.size()));
  }

  /** Every fourth has a statement before its value. */
  private static List<Expression> bodies() throws IOException {
    RandomExpressions random = new RandomExpressions(SEED);
    List<Expression> bodies = new ArrayList<>();
    for (int i = 0; i < COUNT; i++) {
      Expression value = random.value(1 + i % 3);
      Expression first = i % 4 == 0 ? random.statement(2) : null;
      bodies.add(
          new Expression(
              (first == null ? "" : first.java() + "; ") + "return " + value.java() + ";",
              (first == null ? "" : first.term() + "; ") + value.term()));
    }
    return bodies;
  }

  private static String inPackage(String source) {
    return "package oracle; " + IMPORTS + source;
  }

  private static String probe() throws IOException {
    return "package oracle; " + Files.readString(Golden.RESOURCES.resolve("oracle/Probe.java"));
  }

  private static String java(List<Expression> bodies, List<Integer> numbers) {
    return inPackage(
        numbers.stream()
            .map(
                i ->
                    "public Object e"
                        + i
                        + "("
                        + JAVA_PARAMETERS
                        + ") { "
                        + bodies.get(i).java()
                        + " }")
            .collect(joining("\n", "class Java {\n", "\n}")));
  }

  private static String terms(List<Expression> bodies, List<Integer> numbers) {
    return inPackage(
        numbers.stream()
            .map(
                i -> Build.field("E" + i, "fun " + TERM_PARAMETERS + " -> " + bodies.get(i).term()))
            .collect(joining("", "@Typed interface Terms {\n", "}")));
  }
}

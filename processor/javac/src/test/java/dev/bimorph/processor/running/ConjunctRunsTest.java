package dev.bimorph.processor.running;

import dev.bimorph.TypeSystem;
import dev.bimorph.processor.running.Program.Definition;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** How often the parts of random terms run, when their types have conjuncts. */
class ConjunctRunsTest {
  private static final int PROGRAMS = Integer.getInteger("bimorph.terms", 120);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);

  /** Each is a computation, which must run once however many conjuncts it is given for. */
  private static final Map<String, String> ARGUMENTS =
      Map.of(
          "f", "(Effects.next 1001; fun x -> Effects.next 1002; x)",
          "k", "(Effects.next 1003; fun m -> Effects.next 1004; fun x -> x)",
          "n", "(Effects.next 1005)");

  /** These programs keep no state between calls, so the tests can share one build of them. */
  private static final Map<TypeSystem, List<Compiled>> BUILT = new EnumMap<>(TypeSystem.class);

  private final Comparison comparison = new Comparison();

  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "INTERSECTION_ML", "ML_PRIME"})
  void oneValueForAllConjunctsRunsAsTheUntypedTerm(TypeSystem system) {
    for (Compiled compiled : withConjuncts(system)) {
      if (Comparison.convertsAlike(compiled)) {
        Run run = comparison.exactly(compiled, 1).get(0);
        comparison.count("five effects or more", run.log().size() >= 5);
        comparison.count("recursion", compiled.program().mentions("rec "));
      }
    }
    comparison.assertNoDifference(PROGRAMS / 40);
  }

  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "INTERSECTION_ML", "ML_PRIME"})
  void differentValuesRepeatOnlyWhatDependsOnThem(TypeSystem system) {
    for (Compiled compiled : withConjuncts(system)) {
      List<Long> repetitions = comparison.withinBounds(compiled, conjunct -> conjunct);
      comparison.withinBounds(compiled, conjunct -> conjunct % 2);
      comparison.withinBounds(compiled, conjunct -> 0);
      comparison.count("an effect that must not be repeated", repetitions.contains(0L));
      comparison.count("an effect that may be repeated", repetitions.stream().anyMatch(n -> n > 0));
      comparison.count("three conjuncts or more", mostConjuncts(compiled) >= 3);
      comparison.count("recursion", compiled.program().mentions("rec "));
      comparison.count("a local group", compiled.program().mentions(" and "));
    }
    comparison.assertNoDifference(PROGRAMS / 40);
  }

  /** A term passes one value for all conjuncts, however Java would convert them. */
  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "INTERSECTION_ML"})
  void aCallFromATermRunsAsTheUntypedTerm(TypeSystem system) {
    List<Program> programs =
        withConjuncts(system).stream()
            .map(Compiled::program)
            .filter(program -> !program.mentions("?"))
            .map(ConjunctRunsTest::calledByATerm)
            .filter(Interpreted::hasVerdict)
            .toList();
    for (Compiled compiled : Compiled.mostOf("system = " + system, programs)) {
      Run run = comparison.exactly(compiled, 1).get(0);
      comparison.count("five effects or more", run.log().size() >= 5);
      comparison.count("recursion", compiled.program().mentions("rec "));
    }
    comparison.assertNoDifference(PROGRAMS / 40);
  }

  private static Program calledByATerm(Program callee) {
    String call =
        callee.parameters().stream()
            .map(ARGUMENTS::get)
            .collect(Collectors.joining(" ", "CALLEE ", ""));
    return new Program(
        List.of(new Definition("CALLEE", callee.entry().text()), new Definition("MAIN", call)),
        List.of());
  }

  private static List<Compiled> withConjuncts(TypeSystem system) {
    return BUILT.computeIfAbsent(
        system,
        unused ->
            Compiled.mostOf(
                    "system = " + system, new RandomPrograms(system, SEED).withConjuncts(PROGRAMS))
                .stream()
                .filter(compiled -> mostConjuncts(compiled) > 1)
                .toList());
  }

  private static int mostConjuncts(Compiled compiled) {
    return compiled.conjuncts().values().stream().mapToInt(List::size).max().orElseThrow();
  }
}

package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.language.base.types.Type;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;

/** Runs compiled programs beside the evaluator, and collects the differences. */
final class Comparison {
  private final Map<String, String> differences = new HashMap<>();
  private final Map<String, Integer> met = new TreeMap<>();
  private int programs;

  /** Counts the kinds of program that the test met, so that it cannot pass by meeting none. */
  void count(String kind, boolean isOne) {
    met.merge(kind, isOne ? 1 : 0, Integer::sum);
  }

  /**
   * Whether one object is the same value for all conjuncts of a parameter. That needs Java types
   * that are converted alike, which they are if they differ only in scalars and variables.
   */
  static boolean convertsAlike(Compiled compiled) {
    return compiled.conjuncts().values().stream()
        .allMatch(types -> types.stream().map(Comparison::outline).distinct().count() == 1);
  }

  private static String outline(Type type) {
    return type.parts().isEmpty()
        ? "_"
        : type.head() + type.parts().stream().map(Comparison::outline).toList().toString();
  }

  /** Calls with one object for each parameter, and wants the evaluator's value and whole log. */
  List<Run> exactly(Compiled compiled, int calls) {
    programs++;
    Interpreted reference = new Interpreted(compiled.program());
    List<Run> runs = new ArrayList<>();
    // What a definition does after it has failed once is not specified.
    while (runs.size() < calls && runs.stream().noneMatch(Run::fails)) {
      EffectLog log = EffectLog.counting();
      Run wanted = reference.run(log, name -> argument(compiled, log, name));
      Run found = run(compiled, EffectLog.counting(), conjunct -> 0);
      runs.add(wanted);
      if (!found.equals(wanted)) {
        differs(compiled, "call " + runs.size(), wanted, found);
      }
    }
    return runs;
  }

  /**
   * Calls with objects that behave alike, of which {@code objectFor} picks one for each conjunct.
   * The value and the order of first runs must be the evaluator's, and {@link Repeats} bounds the
   * rest. Returns how many repetitions each effect was allowed.
   */
  List<Long> withinBounds(Compiled compiled, IntUnaryOperator objectFor) {
    programs++;
    Interpreted reference = new Interpreted(compiled.program());
    Repeats repeats = new Repeats(reference.terms());
    Map<String, Long> most = new TreeMap<>();
    EffectLog log = EffectLog.repeatable();
    log.listen(entry -> most.merge(entry, repeats.atMost(reference.running()), Long::sum));
    Run wanted = reference.run(log, name -> argument(compiled, log, name));
    Run found = run(compiled, EffectLog.repeatable(), objectFor);
    if (!found.outcome().equals(wanted.outcome())) {
      differs(compiled, "the value", wanted, found);
    } else if (!firstRuns(found).equals(firstRuns(wanted))) {
      differs(compiled, "the order of first runs", wanted, found);
    }
    List<Long> allowed = new ArrayList<>();
    most.forEach(
        (entry, limit) -> {
          int least = Collections.frequency(wanted.log(), entry);
          int times = Collections.frequency(found.log(), entry);
          allowed.add(limit - least);
          if (times < least || times > limit) {
            differs(
                compiled, entry + " must run " + least + " to " + limit + " times", wanted, found);
          }
        });
    return allowed;
  }

  private static List<String> firstRuns(Run run) {
    return run.log().stream().distinct().toList();
  }

  private static Run run(Compiled compiled, EffectLog log, IntUnaryOperator objectFor) {
    Map<String, Object> objects = new HashMap<>();
    BiFunction<String, Integer, Object> arguments =
        (name, conjunct) ->
            objects.computeIfAbsent(
                name + objectFor.applyAsInt(conjunct), key -> argument(compiled, log, name));
    try {
      return compiled.run(log, arguments);
    } catch (RuntimeException wrong) {
      return new Run(wrong.toString(), log.entries());
    }
  }

  /** A {@code BiFunction} would log later than the evaluator's curried function, so none logs. */
  private static Object argument(Compiled compiled, EffectLog log, String name) {
    return log.argument(name, compiled.takesABiFunction() ? "" : name);
  }

  private void differs(Compiled compiled, String what, Run wanted, Run found) {

    differences.putIfAbsent(
        compiled.program() + "\n  : " + compiled.typing(),
        "\n  " + what + "\n  evaluator: " + wanted + "\n  compiled:  " + found);
  }

  /** Shows the smallest programs that differ. Each kind must have been met {@code floor} times. */
  void assertNoDifference(int floor) {

    assertWithMessage("the kinds met, of %s", met)
        .that(Collections.min(met.values()))
        .isAtLeast(floor);
    List<String> smallest =
        differences.keySet().stream()
            .sorted(Comparator.comparing(String::length).thenComparing(Comparator.naturalOrder()))
            .limit(3)
            .map(program -> program + differences.get(program))
            .toList();
    assertWithMessage("programs that differ, of %s:\n%s", programs, String.join("\n\n", smallest))
        .that(differences.size())
        .isEqualTo(0);
  }
}

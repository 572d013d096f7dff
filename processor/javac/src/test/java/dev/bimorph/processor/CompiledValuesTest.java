package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.EvaluationException;
import dev.bimorph.TypeSystem;
import dev.bimorph.language.systems.Systems;
import dev.bimorph.language.testing.Evaluator;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.language.types.Head;
import dev.bimorph.processor.testing.Build;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Accepted random terms compile without a warning, and give the reference evaluator's value. */
class CompiledValuesTest {
  private static final int TERMS = Integer.getInteger("bimorph.terms", 120);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);
  private static final List<String> ARGUMENTS =
      List.of(
          "0",
          "2",
          "true",
          "[]",
          "[1, 2]",
          "(1, true)",
          "(inl 1)",
          "(fun i -> i)",
          "(fun i -> [i])",
          "(fun i -> 1)");

  @ParameterizedTest
  @EnumSource(TypeSystem.class)
  void pureTerms(TypeSystem system) {
    Form[] forms = {Form.REC, Form.GROUP, Form.DATA, Form.CASE, Form.OBJECT};
    agree(
        Typer.of(system),
        new RandomTerms(
            SEED + system.name().hashCode(),
            Arrays.copyOf(forms, system == TypeSystem.RECURSIVE ? 5 : 4)),
        "");
  }

  @ParameterizedTest
  @EnumSource(names = {"ML", "RANK1"})
  void termsWithReferences(TypeSystem system) {
    agree(
        Typer.of(system).withReferences(),
        new RandomTerms(SEED, Form.REC, Form.DATA, Form.CASE, Form.REFERENCE),
        "ref");
  }

  /**
   * Where types are principal, the function is a definition of its own, and the use calls its entry
   * point.
   */
  private static void agree(Typer typer, RandomTerms terms, String mustMention) {
    Random random = new Random(SEED);
    boolean principal =
        Systems.rulesOf(typer.system()).choiceOfType().isEmpty()
            && !Set.of(TypeSystem.RECURSIVE, TypeSystem.BRNI).contains(typer.system());
    StringBuilder source =
        new StringBuilder(
            "@Typed(system = "
                + typer.system()
                + ", imperative = "
                + typer.imperative()
                + ") interface R {\n");
    Map<String, String> expected = new LinkedHashMap<>();
    while (expected.size() < TERMS) {
      String term = terms.next(18);
      String use =
          term.contains(mustMention) && typer.types(term) ? saturated(typer, term, random) : null;
      String value = use == null ? null : reference(term + use);
      if (value != null && expected.putIfAbsent(term + use, value) == null) {
        String function = "F" + expected.size();
        source.append(Build.field(function, term));
        source.append(Build.field("V" + expected.size(), (principal ? function : term) + use));
      }
    }
    Build build = Build.of(source + "}");
    assertThat(build.errors()).isEmpty();
    assertThat(
            build.warnings().stream().filter(warning -> !warning.contains("can never be reached")))
        .isEmpty();
    int index = 0;
    for (Map.Entry<String, String> entry : expected.entrySet()) {
      String method = "v" + ++index;
      assertWithMessage("%s", entry.getKey())
          .that(outcome(() -> build.call("TypedRImpl", method)))
          .isEqualTo(entry.getValue());
    }
    assertThat(expected.keySet().stream().filter(term -> term.contains("rec")).count())
        .isAtLeast(TERMS / 10);
  }

  /** Arguments that leave no function, or null if none were found. */
  private static String saturated(Typer typer, String term, Random random) {
    for (int attempt = 0; attempt < 12; attempt++) {
      StringBuilder use = new StringBuilder();
      String type = typer.outcome(term);
      for (int i = 0; i < 4 && isFunction(type); i++) {
        use.append(' ').append(ARGUMENTS.get(random.nextInt(ARGUMENTS.size())));
        type = typer.outcome(term + use);
      }
      if (!Character.isUpperCase(type.charAt(0)) && !isFunction(type)) {
        return use.toString();
      }
    }
    return null;
  }

  private static boolean isFunction(String outcome) {
    return !Character.isUpperCase(outcome.charAt(0)) && Typer.typing(outcome).type().is(Head.ARROW);
  }

  private static String reference(String term) {
    try {
      return outcome(() -> Evaluator.valueOf(Typer.parse(term)));
    } catch (Evaluator.NoVerdict unknown) {
      return null;
    }
  }

  private static String outcome(Supplier<Object> value) {
    try {
      return Evaluator.show(value.get());
    } catch (EvaluationException failure) {
      return "fails:" + failure.getMessage().substring(failure.getMessage().indexOf(':') + 1);
    }
  }
}

package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.testing.Evaluator;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Build;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Java gives each conjunct a value of its own. Here each value checks that it is used at its own
 * type only, and each result is checked against the inferred type.
 */
class ConjunctsTest {
  private static final int TERMS = Integer.getInteger("bimorph.terms", 150);
  private static final long SEED = Long.getLong("bimorph.seed", 2026);

  private static final String NO_TYPE_ERROR = ".*(out of fuel|an empty list|before it had a value)";

  /** The only value of a type variable. */
  private record Atom(Type variable) {}

  @ParameterizedTest
  @EnumSource(names = {"INTERSECTION", "INTERSECTION_ML", "ML_PRIME", "ITERATED"})
  void eachUseGetsTheConjunctThatTypesIt(TypeSystem system) {
    RandomTerms random =
        new RandomTerms(SEED, Form.REC, Form.GROUP, Form.DATA, Form.CASE, Form.FREE);
    List<String> terms =
        Stream.generate(() -> random.next(16))
            .filter(
                term ->
                    Typer.of(system)
                        .outcome(term)
                        .contains(system == TypeSystem.ITERATED ? "|-" : "&"))
            .distinct()
            .limit(TERMS)
            .toList();
    List<String> outcomes = outcomes(system, terms);
    List<String> failures = outcomes.stream().filter(o -> o.startsWith("fails: ")).toList();
    assertThat(outcomes.size() - failures.size()).isAtLeast(TERMS / 4);
    assertThat(failures.stream().filter(failure -> !failure.matches(NO_TYPE_ERROR))).isEmpty();
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "/conjuncts.tsv", delimiter = '\t')
  void termsThatOnceWentWrong(TypeSystem system, String term, String outcome) {
    assertThat(outcomes(system, List.of(term))).containsExactly(outcome);
  }

  private static List<String> outcomes(TypeSystem system, List<String> terms) {
    Build build =
        Build.of(
            IntStream.range(0, terms.size())
                .mapToObj(i -> "@Typed(arity = 0) " + Build.field("T" + i, fuelled(terms.get(i))))
                .collect(
                    Collectors.joining("", "@Typed(system = " + system + ") interface R {", FUEL)));
    Map<String, String> types = build.outcomes();
    List<String> outcomes = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Typing typing = Typer.typing(types.get("R.T" + i));
      Object[] free =
          typing.assumptions().stream()
              .flatMap(type -> type.conjuncts().stream())
              .map(ConjunctsTest::parameter)
              .toArray();
      String method = "t" + i;
      try {
        build.call("R", "refuel");
        outcomes.add(
            Run.outcomeOf(() -> check(build.call("TypedR", method, free), typing.result())));
      } catch (RuntimeException wrong) {
        throw new AssertionError(terms.get(i) + " : " + typing, wrong);
      }
    }
    return outcomes;
  }

  private static final String FUEL =
      """
      int[] LEFT = {0};
      static void refuel() { LEFT[0] = 200; }
      static int burn() { if (--LEFT[0] < 0) { throw new EvaluationException("R", "out of fuel"); } return 0; }
      }""";

  /** Random terms often loop, so each function and each {@code rec} spends fuel. */
  private static String fuelled(String term) {
    return term.replaceAll("(fun \\w+ ->) ", "$1 burn; ");
  }

  @SuppressWarnings("unchecked")
  private static Object parameter(Type type) {
    if (type.is(Head.ARROW)
        && type.part(1).is(Head.ARROW)
        && !type.part(1).part(1).is(Head.ARROW)) {
      return (BiFunction<Object, Object, Object>)
          (a, b) -> ((Function<Object, Function<Object, Object>>) sample(type)).apply(a).apply(b);
    }
    return sample(type);
  }

  private static Object sample(Type type) {
    if (type.is(Head.ARROW)) {
      return (Function<Object, Object>)
          argument -> {
            check(argument, type.part(0));
            return sample(type.part(1));
          };
    } else if (type.is(Head.PRODUCT)) {
      return new Pair<>(sample(type.part(0)), sample(type.part(1)));
    } else if (type.is(Head.LIST) || type.is(Head.SUM)) {
      return type.is(Head.LIST)
          ? List.of(sample(type.part(0)))
          : new Either.Left<>(sample(type.part(0)));
    }
    return type.is(Head.INT) ? (Object) 1 : type.is(Head.BOOL) ? (Object) true : new Atom(type);
  }

  /** Shows the value too: a function by its result on samples, and an atom as {@code _}. */
  private static String check(Object value, Type type) {
    if (type.is(Head.ARROW)) {
      Object result = value;
      for (Type conjunct : type.part(0).conjuncts()) {
        result = Evaluator.apply(result, sample(conjunct));
      }
      return "fun -> " + check(result, type.part(1));
    } else if (type.is(Head.PRODUCT)) {
      Pair<?, ?> pair = (Pair<?, ?>) value;
      return "("
          + check(pair.first(), type.part(0))
          + ", "
          + check(pair.second(), type.part(1))
          + ")";
    } else if (type.is(Head.LIST)) {
      return ((List<?>) value).stream().map(x -> check(x, type.part(0))).toList().toString();
    } else if (type.is(Head.SUM)) {
      return value instanceof Either.Left<?, ?> left
          ? "inl " + check(left.value(), type.part(0))
          : "inr " + check(((Either.Right<?, ?>) value).value(), type.part(1));
    } else if (type.is(Head.VARIABLE)
        ? !value.equals(new Atom(type))
        : value.getClass() != sample(type).getClass()) {
      throw new ClassCastException(value + " is no " + type);
    }
    return value instanceof Atom ? "_" : value.toString();
  }
}

package dev.bimorph.processor;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.Either;
import dev.bimorph.EvaluationException;
import dev.bimorph.Pair;
import dev.bimorph.TypeSystem;
import dev.bimorph.language.testing.RandomTerms;
import dev.bimorph.language.testing.RandomTerms.Form;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import dev.bimorph.processor.testing.Build;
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
    assertThat(finishedRuns(system, terms)).isAtLeast(TERMS / 4);
  }

  @ParameterizedTest(name = "{0}: {1}")
  @CsvFileSource(resources = "/conjuncts.tsv", delimiter = '\t')
  void termsThatOnceWentWrong(TypeSystem system, String term, int finishes) {
    assertThat(finishedRuns(system, List.of(term))).isEqualTo(finishes);
  }

  private static int finishedRuns(TypeSystem system, List<String> terms) {
    Build build =
        Build.of(
            IntStream.range(0, terms.size())
                .mapToObj(i -> "@Typed(arity = 0) " + Build.field("T" + i, fuelled(terms.get(i))))
                .collect(
                    Collectors.joining("", "@Typed(system = " + system + ") interface R {", FUEL)));
    Map<String, String> types = build.outcomes();
    int finished = 0;
    for (int i = 0; i < terms.size(); i++) {
      Typing typing = Typer.typing(types.get("R.T" + i));
      Object[] free =
          typing.assumptions().stream()
              .flatMap(type -> type.conjuncts().stream())
              .map(ConjunctsTest::parameter)
              .toArray();
      try {
        build.call("R", "refuel");
        check(build.call("TypedR", "t" + i, free), typing.result());
        finished++;
      } catch (EvaluationException fails) {
        // That is no type error.
      } catch (RuntimeException | StackOverflowError wrong) {
        throw new AssertionError(terms.get(i) + " : " + typing, wrong);
      }
    }
    return finished;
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

  @SuppressWarnings("unchecked")
  private static void check(Object value, Type type) {
    if (type.is(Head.ARROW)) {
      Object result = value;
      for (Type conjunct : type.part(0).conjuncts()) {
        result = ((Function<Object, Object>) result).apply(sample(conjunct));
      }
      check(result, type.part(1));
    } else if (type.is(Head.PRODUCT)) {
      check(((Pair<?, ?>) value).first(), type.part(0));
      check(((Pair<?, ?>) value).second(), type.part(1));
    } else if (type.is(Head.LIST)) {
      ((List<?>) value).forEach(element -> check(element, type.part(0)));
    } else if (type.is(Head.SUM)) {
      boolean isLeft = value instanceof Either.Left;
      check(
          isLeft ? ((Either.Left<?, ?>) value).value() : ((Either.Right<?, ?>) value).value(),
          type.part(isLeft ? 0 : 1));
    } else if (type.is(Head.VARIABLE)
        ? !value.equals(new Atom(type))
        : value.getClass() != sample(type).getClass()) {
      throw new ClassCastException(value + " is no " + type);
    }
  }
}

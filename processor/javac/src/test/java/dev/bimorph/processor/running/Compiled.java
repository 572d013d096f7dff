package dev.bimorph.processor.running;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;

import dev.bimorph.Either;
import dev.bimorph.Pair;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.testing.Evaluator;
import dev.bimorph.language.testing.Typer;
import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A program as a Java client calls it, through the generated interface. */
record Compiled(Program program, Build build, String method, Typing typing) {
  private static final Pattern NAME = Pattern.compile("\\b[A-Z]+\\b");

  private static final String EFFECTS =
      """
      final class Effects {
        private static IntUnaryOperator log;
        static void logTo(IntUnaryOperator newLog) { log = newLog; }
        static int next(int label) { return log.applyAsInt(label); }
      }""";

  /** Compiles the programs in one class with these attributes, and asserts that all have types. */
  static List<Compiled> all(String attributes, List<Program> programs) {
    return of(build(attributes, programs), programs);
  }

  /** The same, but a fifth of the programs may be beyond the system, and are left out. */
  static List<Compiled> mostOf(String attributes, List<Program> programs) {
    Build build = build(attributes, programs);
    if (build.errors().isEmpty()) {
      return of(build, programs);
    }
    assertThat(build.errors().stream().filter(e -> !e.matches("(?s).Bimorph/(Untypable|Limit)].*")))
        .isEmpty();
    Map<String, String> outcomes = build.outcomes();
    List<Program> typed =
        IntStream.range(0, programs.size())
            .filter(
                i ->
                    programs.get(i).definitions().stream()
                        .allMatch(d -> isType(outcomes.get("R." + d.name() + i))))
            .mapToObj(programs::get)
            .toList();
    assertWithMessage("typed programs").that(typed.size()).isAtLeast(programs.size() * 4 / 5);
    return all(attributes, typed);
  }

  private static boolean isType(String outcome) {
    return outcome != null && !Character.isUpperCase(outcome.charAt(0));
  }

  /** The names of each program end in its index, to keep them apart. */
  private static Build build(String attributes, List<Program> programs) {
    StringBuilder source = new StringBuilder("@Typed(" + attributes + ") interface R {\n");
    for (int i = 0; i < programs.size(); i++) {
      String index = Integer.toString(i);
      for (Program.Definition definition : programs.get(i).definitions()) {
        String text = NAME.matcher(definition.text()).replaceAll(name -> name.group() + index);
        source
            .append("@Typed(" + definition.attributes() + ") ")
            .append(Build.field(definition.name() + index, text));
      }
    }
    return Build.of(source + "}", EFFECTS);
  }

  private static List<Compiled> of(Build build, List<Program> programs) {
    assertThat(build.errors()).isEmpty();
    assertThat(build.warnings().stream().filter(w -> !w.contains("can never be reached")))
        .isEmpty();
    Map<String, String> types = build.outcomes();
    List<Compiled> compiled = new ArrayList<>();
    for (Program program : programs) {
      String field = program.entry().name() + compiled.size();
      Typing typing = Typer.typing(types.get("R." + field));
      compiled.add(new Compiled(program, build, field.toLowerCase(Locale.ROOT), typing));
    }
    return compiled;
  }

  /** The conjuncts of each free variable and then of each parameter, in Java's order. */
  Map<String, List<Type>> conjuncts() {
    List<String> names = new ArrayList<>(typing.free());
    names.addAll(program.parameters());
    Map<String, List<Type>> conjuncts = new LinkedHashMap<>();
    Type rest = typing.type();
    for (String name : names) {
      conjuncts.put(name, rest.body().part(0).conjuncts());
      rest = rest.body().part(1);
    }
    return conjuncts;
  }

  /** A {@code BiFunction} is not called until it has both arguments, unlike a curried function. */
  boolean takesABiFunction() {
    return parameterTypes().contains(BiFunction.class);
  }

  private List<Class<?>> parameterTypes() {
    try {
      return Arrays.stream(build.load("TypedR").getMethods())
          .filter(candidate -> candidate.getName().equals(method))
          .map(found -> List.of(found.getParameterTypes()))
          .findFirst()
          .orElseThrow();
    } catch (IOException | ClassNotFoundException e) {
      throw new LinkageError(method, e);
    }
  }

  /** {@code arguments} gives a value for a name and the index of one of its conjuncts. */
  Run run(EffectLog log, BiFunction<String, Integer, Object> arguments) {
    List<Object> values = new ArrayList<>();
    conjuncts()
        .forEach(
            (name, types) ->
                IntStream.range(0, types.size())
                    .forEach(i -> values.add(arguments.apply(name, i))));
    List<Class<?>> types = parameterTypes();
    IdentityHashMap<Object, BiFunction<Object, Object, Object>> uncurried = new IdentityHashMap<>();
    Object[] direct = values.subList(0, types.size()).toArray();
    for (int i = 0; i < direct.length; i++) {
      if (types.get(i) == BiFunction.class) {
        direct[i] =
            uncurried.computeIfAbsent(
                direct[i], f -> (a, b) -> Evaluator.apply(Evaluator.apply(f, a), b));
      }
    }
    build.call("Effects", "logTo", (IntUnaryOperator) log::next);
    return Run.of(
        log,
        () -> {
          Object result = build.call("TypedR", method, direct);
          for (Object value : values.subList(direct.length, values.size())) {
            result = Evaluator.apply(result, value);
          }
          return unfolded(result);
        });
  }

  /** Data of a recursive type reaches Java behind an interface, which this takes away. */
  private static Object unfolded(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Compiled::unfolded).toList();
    } else if (value instanceof Pair<?, ?> pair) {
      return new Pair<>(unfolded(pair.first()), unfolded(pair.second()));
    } else if (value instanceof Either.Left<?, ?> left) {
      return new Either.Left<>(unfolded(left.value()));
    } else if (value instanceof Either.Right<?, ?> right) {
      return new Either.Right<>(unfolded(right.value()));
    }
    try {
      Method unfold = value.getClass().getMethod("unfold");
      unfold.setAccessible(true);
      return unfolded(unfold.invoke(value));
    } catch (NoSuchMethodException plain) {
      return value;
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("unfold", e);
    }
  }
}

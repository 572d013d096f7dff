package dev.bimorph.processor.choices;

import static com.google.common.truth.Truth.assertThat;
import static com.google.common.truth.Truth.assertWithMessage;
import static java.util.stream.Collectors.joining;

import dev.bimorph.processor.testing.Build;
import java.io.IOException;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.GenericArrayType;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.math.BigDecimal;
import java.time.Duration;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/**
 * How many of the public members of everyday classes a term can call. It writes a call of each, and
 * compiles them.
 */
class ReachTest {
  private static final List<Class<?>> CLASSES =
      List.of(
          String.class,
          Math.class,
          BigDecimal.class,
          LocalDate.class,
          Duration.class,
          Optional.class,
          List.class,
          Map.class,
          Set.class,
          Comparator.class,
          Stream.class,
          Collectors.class);

  @Test
  void nineteenInTwentyCanBeCalled() throws IOException, ClassNotFoundException {
    Map<String, Member> members = new LinkedHashMap<>();
    Map<String, String> fields = new LinkedHashMap<>();
    for (Class<?> type : CLASSES) {
      Stream.of(type.getMethods(), type.getConstructors(), type.getFields())
          .<Member>flatMap(Arrays::stream)
          .filter(member -> !member.isSynthetic() && member.getDeclaringClass() != Object.class)
          .sorted(Comparator.comparing(Object::toString))
          .forEach(
              member -> {
                String name = "M" + members.size();
                members.put(name, member);
                fields.put(name, Build.field(name, callOf(type, member)));
              });
    }
    Map<String, String> refused = new TreeMap<>();
    Build.of(source(fields))
        .outcomes()
        .forEach(
            (name, outcome) -> {
              String field = name.substring("Calls.".length());
              if (outcome.matches("Untypable|Unresolved|Unsupported|Signature|Syntax|Internal")) {
                Member member = members.get(field);
                refused.put(
                    member + " " + fields.remove(field) + outcome,
                    member.getDeclaringClass().getSimpleName() + "." + member.getName());
              }
            });

    Build.of(source(fields)).load("TypedCallsImpl");
    assertWithMessage("%s", refused.keySet()).that(refused.values()).isEmpty();
    assertThat(fields.size() * 100).isAtLeast(95 * members.size());
    assertThat(members.size()).isAtLeast(500);
  }

  private static String source(Map<String, String> fields) {
    return "@Typed interface Calls {\n" + String.join("", fields.values()) + "}";
  }

  /**
   * A function that passes parameters of just the member's types, with {@code string} for each type
   * variable.
   */
  private static String callOf(Class<?> owner, Member member) {
    String name =
        owner.getName() + "." + (member instanceof Constructor<?> ? "new" : member.getName());
    if (!(member instanceof Executable executable)) {
      return name;
    }
    List<String> types = new ArrayList<>();
    if (member instanceof Method && !Modifier.isStatic(member.getModifiers())) {
      types.add(
          spelled(
              owner,
              Arrays.stream(owner.getTypeParameters()).map(each -> "string").toList(),
              true));
    }
    Arrays.stream(executable.getGenericParameterTypes())
        .forEach(type -> types.add(spelled(type, Map.of(), true)));
    String binders =
        IntStream.range(0, types.size())
            .mapToObj(i -> " (x" + i + " : " + types.get(i) + ")")
            .collect(joining());
    String arguments = IntStream.range(0, types.size()).mapToObj(i -> " x" + i).collect(joining());
    // A list that is no literal would be one element of `T...`.
    String call =
        name
            + (executable.isVarArgs() && executable.getTypeParameters().length > 0
                ? arguments.replaceFirst("(x\\d+)$", "[hd $1]")
                : arguments);
    Type result = member instanceof Method method ? method.getGenericReturnType() : owner;
    boolean isGeneric = result instanceof ParameterizedType;
    return "fun ()"
        + binders
        + " -> "
        + (isGeneric ? "(" + call + " : " + spelled(result, Map.of(), true) + ")" : call);
  }

  /**
   * {@code isOutermost} is whether values are converted there, so that an interface may be a
   * function.
   */
  private static String spelled(Type type, Map<Type, Type> arguments, boolean isOutermost) {
    if (type instanceof TypeVariable<?> variable) {
      Type bound = variable.getBounds()[0];
      boolean takesString =
          bound == Object.class || bound.getTypeName().startsWith("java.lang.Comparable");
      return arguments.containsKey(type)
          ? spelled(arguments.get(type), Map.of(), isOutermost)
          : takesString ? "string" : spelled(bound, arguments, false);
    } else if (type instanceof WildcardType wildcard) {
      Type bound =
          wildcard.getLowerBounds().length > 0
              ? wildcard.getLowerBounds()[0]
              : wildcard.getUpperBounds()[0];
      return bound == Object.class ? "?" : spelled(bound, arguments, isOutermost);
    } else if (type instanceof GenericArrayType array) {
      return "(" + spelled(array.getGenericComponentType(), arguments, true) + ") list";
    }
    Class<?> raw =
        (Class<?>) (type instanceof ParameterizedType generic ? generic.getRawType() : type);
    List<Type> given =
        type instanceof ParameterizedType generic
            ? List.of(generic.getActualTypeArguments())
            : List.of();
    if (raw.isArray()) {
      return spelled(raw.getComponentType(), arguments, true) + " list";
    } else if (raw.isPrimitive()) {
      return raw == boolean.class ? "bool" : raw == void.class ? "unit" : raw.getName();
    } else if (isOutermost && raw.isAnnotationPresent(FunctionalInterface.class)) {
      Map<Type, Type> inner = new HashMap<>();
      IntStream.range(0, given.size())
          .forEach(
              i ->
                  inner.put(
                      raw.getTypeParameters()[i],
                      arguments.getOrDefault(given.get(i), given.get(i))));
      return function(raw, inner);
    }
    return spelled(
        raw, given.stream().map(each -> spelled(each, arguments, false)).toList(), isOutermost);
  }

  private static String spelled(Class<?> raw, List<String> arguments, boolean isOutermost) {
    if (raw == Comparator.class && isOutermost) {
      return "string -> string -> int";
    }
    return raw.getCanonicalName()
        + (arguments.isEmpty() ? "" : "<" + String.join(", ", arguments) + ">");
  }

  private static String function(Class<?> type, Map<Type, Type> arguments) {
    Method method =
        Arrays.stream(type.getMethods())
            .filter(
                each ->
                    Modifier.isAbstract(each.getModifiers()) && !each.getName().equals("equals"))
            .findAny()
            .orElseThrow();
    // An inherited method, such as that of BinaryOperator, has the one argument everywhere.
    for (Type variable : method.getDeclaringClass().getTypeParameters()) {
      arguments.putIfAbsent(variable, arguments.values().iterator().next());
    }
    Stream<Type> parameters =
        method.getParameterCount() == 0
            ? Stream.of(void.class)
            : Arrays.stream(method.getGenericParameterTypes());
    return Stream.concat(parameters, Stream.of(method.getGenericReturnType()))
        .map(each -> "(" + spelled(each, arguments, true) + ")")
        .collect(joining(" -> "));
  }
}

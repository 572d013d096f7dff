package dev.bimorph.language.java.rules;

import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaSlot;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A functional interface at some type arguments, as a function.
 *
 * @param parameters with each wildcard of the interface replaced by its bound, as in JLS 9.9
 */
public record FunctionShape(
    ClassDeclaration declaration,
    MemberDeclaration method,
    List<JavaType> parameters,
    JavaType result,
    List<JavaType> thrown) {

  /** Null unless a term's function can stand for the type. A list is never taken for one. */
  public static @Nullable FunctionShape of(JavaType type, JavaType object) {
    return of(type, object, List.of());
  }

  /**
   * For an interface whose one method is generic: that method at new variables, which are added to
   * {@code variables}. Null for any other type.
   */
  public static @Nullable FunctionShape ofGeneric(
      JavaType type, JavaType object, List<JavaType.Variable> variables) {
    MemberDeclaration method =
        type instanceof JavaType.Named named ? named.declaration().functionalMethod() : null;
    if (method == null || method.variables().isEmpty()) {
      return null;
    }
    method
        .variables()
        .forEach(variable -> variables.add(new JavaType.Variable(variable.toString())));
    return of(type, object, variables);
  }

  private static @Nullable FunctionShape of(
      JavaType type, JavaType object, List<JavaType.Variable> own) {
    MemberDeclaration method =
        type instanceof JavaType.Named named && !named.isRaw() && !type.is("java.lang.Iterable")
            ? named.declaration().functionalMethod()
            : null;
    if (method == null || method.variables().size() != own.size()) {
      return null;
    }
    Map<JavaType.Variable, JavaType> arguments = ((JavaType.Named) type).substitution();
    arguments.replaceAll(
        (variable, argument) ->
            argument instanceof JavaType.Wildcard wildcard
                ? Objects.requireNonNullElse(wildcard.bound(), object)
                : argument);
    for (int i = 0; i < own.size(); i++) {
      arguments.put(method.variables().get(i), own.get(i));
    }
    return new FunctionShape(
        method.owner(),
        method,
        method.parameters().stream().map(parameter -> parameter.substitute(arguments)).toList(),
        method.result().substitute(arguments),
        method.thrown().stream()
            .map(each -> each.substitute(arguments) instanceof JavaType.Named known ? known : each)
            .toList());
  }

  /** Whether it reads as a function wherever it stands, and not just as a parameter. */
  public boolean isMeantAsFunction() {
    return declaration.isMarkedFunctional();
  }

  /**
   * Whether the method names a class in this place itself. An interface that comes up again there
   * is a class like any other, or reading it would never end.
   *
   * @param index of a parameter, or -1 for the result
   */
  public boolean mayRecurAt(int index) {
    return !((index < 0 ? method.result() : method.parameters().get(index))
        instanceof JavaType.Variable);
  }

  /** How values cross, given those of the parameters and of the result. */
  public Crossing.Callback crossing(
      List<Crossing> ofParameters, Crossing ofResult, Erasures erasures) {
    JavaSlot returned = new JavaSlot(erasures.of(method.result()), ofResult);
    List<ErasedType> exceptions =
        thrown.stream()
            .filter(
                each ->
                    !(each instanceof JavaType.Named named) || named.declaration().isAccessible())
            .map(erasures::of)
            .toList();
    Function<MemberDeclaration, Crossing.Method> erased =
        declared ->
            new Crossing.Method(
                method.name(),
                IntStream.range(0, ofParameters.size())
                    .mapToObj(
                        i -> new JavaSlot(erasures.ofParameter(declared, i), ofParameters.get(i)))
                    .toList(),
                returned,
                exceptions);
    Crossing.Method call = erased.apply(method);
    ClassDeclaration declarer = declaration;
    Map<List<ErasedType>, Crossing.Method> bridges = new LinkedHashMap<>();
    for (MemberDeclaration other : declaration.overriddenByFunctionalMethod()) {
      MemberDeclaration itsOwn = other.declarer().functionalMethod();
      if (other.declarer().isAccessible() && itsOwn != null && itsOwn.name().equals(other.name())) {
        declarer = other.declarer();
      }
      Crossing.Method bridge = erased.apply(other);
      bridges.put(typesOf(bridge), bridge);
    }
    bridges.remove(typesOf(call));
    return new Crossing.Callback(
        erasures.accessible(declaration), call, declarer.name(), List.copyOf(bridges.values()));
  }

  private static List<ErasedType> typesOf(Crossing.Method method) {
    return method.parameters().stream().map(JavaSlot::type).toList();
  }
}

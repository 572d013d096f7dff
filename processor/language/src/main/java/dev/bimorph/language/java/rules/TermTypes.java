package dev.bimorph.language.java.rules;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypeArgument;
import dev.bimorph.language.java.model.Boxes;
import dev.bimorph.language.java.model.ClassDeclaration;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.ErasedType;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import dev.bimorph.language.messages.MemberErrors;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Reads the Java types in one member's signature as the term's own, and refuses what would be
 * unsound.
 */
public final class TermTypes {
  /** Which way values move at some place in a signature. */
  public enum Flow {
    TO_JAVA,
    FROM_JAVA,
    /** Both ways, inside a class that nothing can convert. */
    BOTH;

    Flow reversed() {
      return this == BOTH ? BOTH : this == TO_JAVA ? FROM_JAVA : TO_JAVA;
    }
  }

  /** A term's type, and how Java's values become its values. */
  public record Reading(Type type, Crossing crossing) {}

  private final JavaType object;
  private final MemberErrors errors;
  private final Erasures erasures;
  private final Map<JavaType.Variable, Type> variables = new LinkedHashMap<>();

  /** The functional interfaces whose methods are being read. */
  private final Deque<ClassDeclaration> enclosing = new ArrayDeque<>();

  public TermTypes(JavaClasses java, MemberErrors errors) {
    this.object = KnownClasses.object(java);
    this.errors = errors;
    this.erasures = new Erasures(errors);
  }

  /** The term's variable for each of Java's that has been read. It may be filled in beforehand. */
  public Map<JavaType.Variable, Type> variables() {
    return variables;
  }

  /** For a part of the methods of these functional interfaces. */
  public TermTypes inside(List<ClassDeclaration> interfaces) {
    enclosing.addAll(interfaces);
    return this;
  }

  public Reading read(JavaType written, Flow flow) {
    JavaType type = flow == Flow.FROM_JAVA ? Supertypes.withoutCaptures(written, object) : written;
    if (type.mentions(Supertypes::isCapture)) {
      throw errors.passesAtWildcard();
    } else if (type instanceof JavaType.Primitive primitive) {
      return same(Type.of(primitive.scalar()));
    } else if (type instanceof JavaType.Variable variable) {
      return same(variables.computeIfAbsent(variable, key -> Type.variable()));
    } else if (type instanceof JavaType.ArrayOf array) {
      return array(array, flow);
    } else if (type instanceof JavaType.Named named) {
      return named(named, flow);
    }
    throw errors.missingClass(type.toString());
  }

  private Reading array(JavaType.ArrayOf type, Flow flow) {
    if (flow == Flow.BOTH) {
      throw errors.arrayInsideClass(type.toString());
    } else if (flow == Flow.TO_JAVA && !type.variables().isEmpty()) {
      throw errors.arrayOfVariable(type.toString());
    }
    Reading element = read(type.element(), flow);
    ErasedType made = flow == Flow.TO_JAVA ? erasures.of(type.element()) : ErasedType.OBJECT;
    return new Reading(
        Type.of(Head.LIST, element.type()), new Crossing.ArrayOf(made, element.crossing()));
  }

  private Reading named(JavaType.Named type, Flow flow) {
    String name = type.declaration().name().qualifiedName();
    Head scalar = Boxes.scalarOf(name);
    boolean out = flow == Flow.TO_JAVA;
    if (scalar != null) {
      return same(Type.of(scalar));
    } else if (name.equals("java.lang.Void") && flow != Flow.BOTH) {
      return new Reading(Type.UNIT, Crossing.Discarded.RESULT);
    } else if (type.isRaw()) {
      throw errors.rawType(type.toString());
    } else if (out && (type.equals(object) || name.equals("java.lang.CharSequence"))) {
      return same(type.equals(object) ? Type.variable() : Type.STRING);
    } else if (name.equals("java.util.List") || (out && KnownClasses.takesList(type))) {
      Reading element = element(type, 0, flow);
      return new Reading(
          Type.of(Head.LIST, element.type()), new Crossing.ListOf(element.crossing()));
    } else if (name.equals("dev.bimorph.Pair") || name.equals("dev.bimorph.Either")) {
      Reading a = element(type, 0, flow);
      Reading b = element(type, 1, flow);
      return name.endsWith("Pair")
          ? new Reading(
              Type.of(Head.PRODUCT, a.type(), b.type()),
              new Crossing.PairOf(a.crossing(), b.crossing()))
          : new Reading(
              Type.of(Head.SUM, a.type(), b.type()),
              new Crossing.EitherOf(a.crossing(), b.crossing()));
    }
    FunctionShape function = FunctionShape.of(type, object);
    return function != null && readsAsFunction(type, function, flow)
        ? function(type, function, flow)
        : dataOrOpaque(type, flow);
  }

  /** A function that comes from Java can be called only if its wildcards allow that. */
  private boolean readsAsFunction(JavaType.Named type, FunctionShape function, Flow flow) {
    if (!type.is("java.util.function.Function")
        && (flow == Flow.BOTH
            || !function.isMeantAsFunction()
            || enclosing.contains(type.declaration()))) {
      return false;
    } else if (flow == Flow.TO_JAVA) {
      return true;
    }
    MemberDeclaration method = function.method();
    for (Map.Entry<JavaType.Variable, JavaType> argument : type.substitution().entrySet()) {
      if (argument.getValue() instanceof JavaType.Wildcard wildcard) {
        JavaType variable = argument.getKey();
        boolean isInside =
            Stream.concat(method.parameters().stream(), Stream.of(method.result()))
                .anyMatch(part -> !part.equals(variable) && part.mentions(variable::equals));
        if (isInside || (method.parameters().contains(variable) && wildcard.lower() == null)) {
          return false;
        }
      }
    }
    return method.thrown().isEmpty();
  }

  private Reading function(JavaType.Named type, FunctionShape function, Flow flow) {
    List<Type> parameters = new ArrayList<>();
    List<Crossing> crossings = new ArrayList<>();
    for (int i = 0; i < function.parameters().size(); i++) {
      Reading parameter = partOf(function, i, function.parameters().get(i), flow.reversed());
      parameters.add(parameter.type());
      crossings.add(parameter.crossing());
    }
    JavaType returned = function.method().result().substitute(type.substitution());
    Reading result =
        partOf(
            function,
            -1,
            returned instanceof JavaType.Wildcard ? readAt(returned, flow) : function.result(),
            flow);
    return new Reading(
        Type.arrows(parameters.isEmpty() ? List.of(Type.UNIT) : parameters, result.type()),
        function.crossing(crossings, result.crossing(), erasures));
  }

  private Reading partOf(FunctionShape function, int index, JavaType part, Flow flow) {
    if (!function.mayRecurAt(index)) {
      return read(part, flow);
    }
    enclosing.push(function.declaration());
    Reading reading = read(part, flow);
    enclosing.pop();
    return reading;
  }

  private Reading dataOrOpaque(JavaType.Named type, Flow flow) {
    List<JavaType.Named> tops = SealedTypes.topmost(type);
    String name = type.declaration().name().nestedName();
    if (tops.size() > 1) {
      throw errors.twoSealedInterfaces(name, tops.get(0).toString(), tops.get(1).toString());
    } else if (tops.get(0).declaration().equals(type.declaration())) {
      return opaque(type, flow);
    } else if (flow != Flow.FROM_JAVA) {
      throw errors.takesOneForm(name, tops.get(0).declaration().name().simpleName());
    }
    return read(tops.get(0), flow);
  }

  /**
   * A class as itself. Java accepts {@code C<T>} for {@code C<? extends T>}, but not the reverse.
   */
  private Reading opaque(JavaType.Named type, Flow flow) {
    ClassDeclaration declaration = type.declaration();
    List<TypeArgument> given = new ArrayList<>();
    List<Type> parts = new ArrayList<>();
    for (JavaType argument : type.arguments()) {
      JavaType.Wildcard wildcard = argument instanceof JavaType.Wildcard w ? w : null;
      JavaType part = wildcard == null ? argument : wildcard.bound();
      boolean isExact =
          wildcard == null
              || flow == Flow.TO_JAVA
              || (wildcard.upper() != null && Mutability.isOnlyRead(declaration));
      boolean widens =
          part instanceof JavaType.Named named
              && SealedTypes.isForm(named.declaration())
              && flow == Flow.FROM_JAVA;
      if (widens && (wildcard == null || wildcard.upper() != null)) {
        // `Set<Circle>` is a `Set<? extends Shape>`, which a term has a type for.
        given.add(Mutability.isOnlyRead(declaration) ? TypeArgument.EXACT : TypeArgument.EXTENDS);
        parts.add(read(requireNonNull(part), flow).type());
      } else if (part == null && !isExact) {
        given.add(TypeArgument.ANY);
      } else if (wildcard == null
          && flow != Flow.TO_JAVA
          && isListOfSome(argument)
          && !Mutability.isOnlyRead(declaration)) {
        // A term has no type for `List<? extends Shape>`. This keeps it from adding to such a list.
        given.add(TypeArgument.EXTENDS);
        parts.add(read(argument, Flow.BOTH).type());
      } else {
        given.add(
            isExact
                ? TypeArgument.EXACT
                : requireNonNull(wildcard).upper() != null
                    ? TypeArgument.EXTENDS
                    : TypeArgument.SUPER);
        parts.add(part == null ? Type.variable() : read(part, Flow.BOTH).type());
      }
    }
    Head head = Head.of(erasures.accessible(declaration), given);
    return same(
        Type.of(type.is("dev.bimorph.Ref") && !head.hasWildcards() ? Head.REF : head, parts));
  }

  /** Whether it is a list whose elements may have a narrower class than it says, or holds one. */
  private static boolean isListOfSome(JavaType type) {
    return type instanceof JavaType.Named list
        && list.is("java.util.List")
        && list.arguments().stream()
            .anyMatch(
                element ->
                    element instanceof JavaType.Wildcard wildcard
                        ? !(wildcard.upper() instanceof JavaType.Named bound
                            && bound.declaration().name().isFinal())
                        : isListOfSome(element));
  }

  private Reading element(JavaType.Named container, int index, Flow flow) {
    return read(readAt(container.arguments().get(index), flow), flow);
  }

  /** What a value is known to be that is taken out at a type argument. */
  private JavaType readAt(JavaType argument, Flow flow) {
    return argument instanceof JavaType.Wildcard wildcard
        ? Objects.requireNonNullElse(
            flow == Flow.TO_JAVA ? wildcard.bound() : wildcard.upper(), object)
        : argument;
  }

  private static Reading same(Type type) {
    return new Reading(type, Crossing.Same.VALUE);
  }
}

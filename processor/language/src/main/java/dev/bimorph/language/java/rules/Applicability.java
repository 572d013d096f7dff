package dev.bimorph.language.java.rules;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.java.model.JavaType;
import dev.bimorph.language.java.model.MemberDeclaration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Whether one member can take some arguments, as in JLS 15.12.2.2 and 15.12.2.3. A term's scalar is
 * a primitive here, and its function is a lambda whose parameters have their types written.
 */
public final class Applicability {
  /** The phases, in which a member is looked for only if the earlier ones found none. */
  enum Phase {
    STRICT,
    BOXING,
    /** Variable arity: the member is a {@link MemberDeclaration#spread}. */
    SPREAD,
    /** Beyond Java: a list for varargs, and a list of a subtype for a list. */
    LISTS,
    /** Beyond Java: a list for an array. */
    ARRAYS
  }

  private final JavaClasses java;
  private final JavaType object;
  private final Subtyping types;

  Applicability(JavaClasses java, Subtyping types) {
    this.java = java;
    this.object = KnownClasses.object(java);
    this.types = types;
  }

  /** Whether a value could go to a parameter at all, whatever the variables in that stand for. */
  public static boolean mayPass(JavaClasses java, JavaType argument, JavaType parameter) {
    Map<JavaType.Variable, JavaType> unknown = new HashMap<>();
    parameter.variables().forEach(variable -> unknown.put(variable, JavaType.Unknown.TYPE));
    return new Applicability(java, new Subtyping(List.of(), unknown))
        .passes(argument, parameter, Phase.ARRAYS);
  }

  boolean passesAll(List<JavaType> arguments, MemberDeclaration member, Phase phase) {
    if (member.spreadFrom() != null ? phase.compareTo(Phase.SPREAD) < 0 : phase == Phase.SPREAD) {
      return false;
    }
    for (int i = 0; i < arguments.size(); i++) {
      boolean spreads = member.has(MemberDeclaration.Trait.VARARGS) && i == arguments.size() - 1;
      if (!passes(
          arguments.get(i),
          member.parameters().get(i),
          spreads && phase == Phase.LISTS ? Phase.ARRAYS : phase)) {
        return false;
      }
    }
    return true;
  }

  private boolean passes(JavaType argument, JavaType written, Phase phase) {
    JavaType parameter = types.resolved(written);
    if (argument == JavaType.Null.TYPE) {
      return !(parameter instanceof JavaType.Primitive);
    } else if (argument instanceof JavaType.ArrayOf array) {
      // Where Java would refuse an array, it is still a list to the term.
      return phase.compareTo(Phase.LISTS) < 0
          ? types.isSubtype(argument, parameter)
          : passes(
              new JavaType.Named(
                  KnownClasses.named(java, List.class),
                  List.of(KnownClasses.boxed(java, array.element()))),
              written,
              phase);
    } else if (parameter instanceof JavaType.ArrayOf array) {
      return phase == Phase.ARRAYS
          && (argument == JavaType.Unknown.TYPE
              ? types.assume()
              : argument.is("java.util.List")
                  && passesPart(argument.parts().get(0), array.element(), phase));
    } else if (argument == JavaType.Unknown.TYPE) {
      return types.takesAnything(parameter) || types.assume();
    } else if (parameter instanceof JavaType.Primitive) {
      return types.isSubtype(
          phase == Phase.STRICT ? argument : KnownClasses.unboxed(argument), parameter);
    } else if (argument instanceof JavaType.Primitive) {
      return phase != Phase.STRICT
          && types.isSubtype(KnownClasses.boxed(java, argument), parameter);
    }
    FunctionShape function = isFunction(argument) ? FunctionShape.of(written, object) : null;
    if (function != null) {
      return passesFunction(argument, function);
    } else if (phase.compareTo(Phase.LISTS) >= 0 && convertsParts(argument, written)) {
      return IntStream.range(0, argument.parts().size())
          .allMatch(i -> passesPart(argument.parts().get(i), written.parts().get(i), phase));
    }
    return types.isSubtype(argument, parameter);
  }

  /** Whether it is a list, a pair or a sum, whose parts can be converted one by one. */
  public static boolean convertsParts(JavaType argument, JavaType parameter) {
    return argument.parts().size() == parameter.parts().size()
        && ((argument.is("java.util.List") && KnownClasses.takesList(parameter))
            || Stream.of("dev.bimorph.Pair", "dev.bimorph.Either")
                .anyMatch(name -> argument.is(name) && parameter.is(name)));
  }

  private boolean passesPart(JavaType part, JavaType wanted, Phase phase) {
    JavaType bound = wanted instanceof JavaType.Wildcard wildcard ? wildcard.bound() : wanted;
    return bound == null || passes(KnownClasses.unboxed(part), bound, phase);
  }

  static boolean isFunction(JavaType argument) {
    return argument.is("java.util.function.Function")
        && argument.parts().stream().noneMatch(JavaType.Wildcard.class::isInstance);
  }

  private boolean passesFunction(JavaType argument, FunctionShape function) {
    List<JavaType> parameters =
        function.parameters().isEmpty()
            ? List.of(new JavaType.Primitive(Head.UNIT))
            : function.parameters();
    JavaType rest = argument;
    for (JavaType parameter : parameters) {
      if (!isFunction(rest)) {
        return rest == JavaType.Unknown.TYPE && types.assume();
      } else if (!receives(
          rest.parts().get(0), types.resolved(KnownClasses.boxed(java, parameter)))) {
        return false;
      }
      rest = rest.parts().get(1);
    }
    return function.result().isVoid() || passesPart(rest, function.result(), Phase.ARRAYS);
  }

  /** A function's parameter has the very type that Java's value reads as, so its class decides. */
  private boolean receives(JavaType own, JavaType given) {
    if (!(own instanceof JavaType.Named taken)) {
      return own != JavaType.Unknown.TYPE || given instanceof JavaType.Variable || types.assume();
    } else if (given instanceof JavaType.Named named) {
      return taken.declaration().equals(SealedTypes.topOf(named.declaration()))
          || (isFunction(own) && named.declaration().isMarkedFunctional());
    }
    return given instanceof JavaType.ArrayOf
        ? own.is("java.util.List")
        : types.isSubtype(given, own);
  }
}

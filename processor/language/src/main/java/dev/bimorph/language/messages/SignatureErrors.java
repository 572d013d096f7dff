package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.java.model.JavaType;

/** The words for a type that cannot be declared, or cannot be given to Java. */
public final class SignatureErrors {
  private SignatureErrors() {}

  public static Rejection polymorphicUnderMu(Span span, Head constructor) {
    return Rejection.of(
        Code.SIGNATURE,
        span,
        "`" + constructor.name() + "` cannot stand under `mu` or in an object.");
  }

  public static Rejection conjunctsInAscription(Span span) {
    return Rejection.unsupported(
        span,
        "An ascription takes a type without `&`.",
        "Declare such a type for the whole definition, with " + Audience.TYPE_SETTING + ".");
  }

  public static Rejection parameterMakesContainer(Span span, Type parameter) {
    return Rejection.unsupported(
        span,
        "The parameter `" + parameter + "` hands out a generic container that may be mutable.",
        "A `let` could then use one container at two types. Take one parameter for each type instead.");
  }

  public static Rejection arityTooLarge(Span span, int wanted, int arrows) {
    return Rejection.of(
        Code.SIGNATURE,
        span,
        "`arity = " + wanted + "` asks for more parameters than the " + arrows + " of its type.");
  }

  public static Rejection hiddenClass(Span span, JavaClass name) {
    return Rejection.unsupported(
        span,
        "Its type mentions "
            + name.qualifiedName()
            + ", which is not public, so this package cannot name it.",
        "Make that class public, or keep this definition to its class with @Typed(export = false).");
  }

  public static Rejection inconvertibleArgument(Span span, JavaClass name) {
    return Rejection.unsupported(
        span,
        "Its type has a recursive or object type inside "
            + name.simpleName()
            + ", where nothing can convert it.",
        "Keep this definition to its class with @Typed(export = false).");
  }

  public static Rejection wrongNumberOfTypeArguments(
      Span span, String name, int needed, int given) {
    return Rejection.syntax(
        span, name + " takes " + needed + " type arguments, but has " + given + " here.");
  }

  public static Rejection breaksBound(Span span, Type type, JavaType.Variable variable) {
    return Rejection.of(
        Code.SIGNATURE,
        span,
        "Its type has `"
            + TypePrinter.forMessage().print(type)
            + "`, which Java cannot write: "
            + variable
            + " must extend "
            + variable.bounds().get(0)
            + ".",
        "Declare a type that keeps the bound, or keep this definition to its class with @Typed(export = false).");
  }
}

package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Escapes;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;

/** The words for a generated method or class that cannot have its name, or cannot be written. */
public final class OutputErrors {
  private OutputErrors() {}

  public static Rejection generatedTwice(Span span, JavaClass name, JavaClass otherOwner) {
    return nameTaken(span, name, "generated for " + otherOwner.nestedName() + " too");
  }

  public static Rejection usersOwnClass(Span span, JavaClass name) {
    return nameTaken(span, name, "a class of your own");
  }

  private static Rejection nameTaken(Span span, JavaClass name, String how) {
    return Rejection.of(
        Code.NAME,
        span,
        "It needs the name " + name.simpleName() + ", which is " + how + ".",
        "Choose another with @Typed(name = \"...\") on the class.");
  }

  public static Rejection badMethodName(Span span, String given) {
    return Rejection.of(
        Code.NAME, span, Escapes.quote(given, '"') + " cannot be the name of a method.");
  }

  public static Rejection sameMethodName(Span span, String name, String otherDefinition) {
    return Rejection.of(
        Code.NAME,
        span,
        "Its method would be called `" + name + "`, as that of " + otherDefinition + " is.",
        "Rename one of the fields, or give one @Typed(name = \"...\").");
  }

  public static Rejection badInterfaceName(Span span, String given) {
    return Rejection.of(
        Code.NAME, span, Escapes.quote(given, '"') + " cannot be the name of an interface.");
  }

  public static Rejection notWritten(Span span, String name, String reason) {
    return Rejection.unsupported(span, name + " could not be written: " + reason);
  }

  public static Rejection staleFile(Span span, String className) {
    return Rejection.of(
        Code.NAME,
        span,
        className
            + ".java, left over from an earlier build, is among the sources, and is out of date.",
        "Delete it, and keep generated files out of the list of sources.");
  }
}

package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.java.model.JavaType;
import java.util.List;
import java.util.stream.Collectors;

/** The words for a Java member or class that a term cannot use. */
public record MemberErrors(Span span, String subject) {
  private Rejection because(String reason, String... advice) {
    return Rejection.unsupported(
        span, "`" + subject + "` cannot be used in a term: " + reason + ".", advice);
  }

  private Rejection needsWrapper(String reason) {
    return because(
        reason, "Call it from a static Java method with a simpler signature, and use that.");
  }

  public Rejection hiddenClass(JavaClass hidden) {
    return because(
        "the generated code cannot name " + hidden.qualifiedName(),
        "Make that class and those around it public, or package-private in this package.");
  }

  public Rejection arrayInsideClass(String type) {
    return needsWrapper(
        "it has the array "
            + type
            + " inside a class's type arguments, where nothing can convert it");
  }

  public Rejection arrayOfVariable(String type) {
    return because(
        "the class of the elements of its "
            + type
            + " is not known here, so no such array can be made",
        "Ascribe the list's type.");
  }

  public Rejection passesAtWildcard() {
    return because(
        "it would be given a value where the type has a `?`, and nothing is known to fit there");
  }

  public Rejection unreadableComponent() {
    return because(
        "terms have no type for it", "Match it with `_`, or leave it out of a pattern with names.");
  }

  public Rejection argumentDoesNotFit(Type found, String parameter) {
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "`"
            + subject
            + "` takes Java's "
            + parameter
            + ", which `"
            + TypePrinter.forMessage().print(found)
            + "` does not fit.");
  }

  public Rejection breaksBound(Type found, List<JavaType.Variable> bounded) {
    String bounds =
        bounded.stream()
            .map(
                each ->
                    each
                        + " extends "
                        + each.bounds().stream()
                            .map(Object::toString)
                            .collect(Collectors.joining(" & ")))
            .collect(Collectors.joining(", "));
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "`"
            + subject
            + "` needs "
            + bounds
            + ", and `"
            + TypePrinter.forMessage().print(found)
            + "` does not keep that bound.");
  }

  public Rejection hiddenMember() {
    return because(
        "the generated code has no access to it",
        "Make it public, or package-private in this package.");
  }

  public Rejection missingClass(String type) {
    return Rejection.unresolved(
        span, "`" + subject + "` mentions the class " + type + ", which does not exist.");
  }

  public Rejection rawType(String type) {
    return needsWrapper("it mentions the raw type " + type);
  }

  public Rejection signaturePolymorphic() {
    return because(
        "Java gives it another signature at each call",
        "Use `invokeWithArguments`, or call it from a static Java method.");
  }

  public Rejection noInstances() {
    return because("its class has no instances of its own");
  }

  public Rejection twoSealedInterfaces(String type, String first, String second) {
    return because(
        type + " has two topmost sealed interfaces, " + first + " and " + second,
        "In a term a value has one type, so it can belong to one of them only.");
  }

  public Rejection takesOneForm(String record, String sealedInterface) {
    return because(
        "it takes just "
            + record
            + ", and in a term that is one of the forms of "
            + sealedInterface,
        "Take the value apart with a pattern, or make the " + record + " right in the argument.");
  }
}

package dev.bimorph.language.diagnostics;

import dev.bimorph.language.source.Span;
import dev.bimorph.language.types.JavaClass;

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

  public Rejection boundedVariable(String variable, String bound) {
    return needsWrapper(
        "its type variable " + variable + " has the bound " + bound + ", which cannot be checked");
  }

  public Rejection hiddenClass(JavaClass hidden, boolean inSamePackage) {
    return because(
        "the generated code cannot name " + hidden.qualifiedName(),
        inSamePackage
            ? "Remove `private` from that class and those around it."
            : "Make that class public.");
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

  public Rejection array(String type) {
    return needsWrapper("terms have no arrays, and it mentions " + type);
  }

  public Rejection oddType(String type) {
    return needsWrapper("it mentions the type " + type);
  }

  public Rejection rawType(String type) {
    return needsWrapper("it mentions the raw type " + type);
  }

  public Rejection innerClassOfGeneric(String type) {
    return needsWrapper(type + " is an inner class of a generic one");
  }

  public Rejection innerConstructor() {
    return needsWrapper("it is the constructor of an inner class");
  }

  public Rejection noInstances() {
    return because("its class has no instances of its own");
  }

  public Rejection wildcard(String type) {
    return needsWrapper("no one type can stand for the wildcard in " + type);
  }

  public Rejection checkedException(String thrown) {
    return needsWrapper("it throws the checked exception " + thrown);
  }

  public Rejection unusableCallback(String type) {
    return needsWrapper("the method of " + type + " is generic or throws a checked exception");
  }

  public Rejection twoSealedInterfaces(String type, String first, String second) {
    return because(
        type + " has two topmost sealed interfaces, " + first + " and " + second,
        "Terms have no subtyping, so a value has one of them only.");
  }

  public Rejection takesOneForm(String record, String sealedInterface) {
    return because(
        "it takes just "
            + record
            + ", and in a term that is one of the forms of "
            + sealedInterface,
        "Terms have no subtyping. Take the value apart with `case`.");
  }

  public Rejection existentialVariable(String variable) {
    return because("it has the type variable " + variable + ", which its sealed interface lacks");
  }
}

package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.types.Typing;
import java.util.List;
import java.util.stream.Collectors;

/** The words for a definition that its system, its attributes or its neighbours rule out. */
public final class DefinitionErrors {
  private DefinitionErrors() {}

  public static Rejection noRecursiveTypes(Span span, TypeSystem system, List<TypeSystem> others) {
    return lacks(span, system, "recursive types", others);
  }

  public static Rejection noObjectTypes(Span span, TypeSystem system, List<TypeSystem> others) {
    return lacks(span, system, "objects", others);
  }

  public static Rejection noObjects(Span span, TypeSystem system, List<TypeSystem> others) {
    return Rejection.unsupported(
        span,
        system + " has no objects.",
        "They exist in " + listed(others) + ".",
        "For data with names, declare a Java record.");
  }

  private static Rejection lacks(
      Span span, TypeSystem system, String what, List<TypeSystem> others) {
    return Rejection.unsupported(
        span, system + " has no " + what + ".", "They exist in " + listed(others) + ".");
  }

  public static Rejection notImperative(Span span, TypeSystem system, List<TypeSystem> others) {
    return Rejection.unsupported(
        span, system + " has no `imperative = true`.", "It exists in " + listed(others) + ".");
  }

  static String listed(List<TypeSystem> systems) {
    return systems.stream().map(TypeSystem::name).collect(Collectors.joining(", "));
  }

  public static Rejection missingCase(
      Span span, List<String> values, boolean hasMore, boolean hasGuards, boolean endsInOpenCase) {
    return Rejection.of(
        Code.MATCH,
        span,
        "No pattern here matches `"
            + String.join("`, `", values)
            + (hasMore ? "`, and more." : "`."),
        (hasGuards ? "An arm with a guard covers nothing. " : "")
            + (endsInOpenCase
                ? "The `case` in the last arm takes all the arms after it; put it in brackets. Or add"
                : "Add")
            + (values.size() == 1 ? " an arm for it, or for `_`." : " arms for them, or for `_`."));
  }

  public static Rejection usesUntypable(Span span, String definition) {
    return Rejection.of(
        Code.UNTYPABLE, span, "`" + definition + "` has no type, as its @Untypable says.");
  }

  public static Rejection cycleWithOtherAttributes(Span span, String other) {
    return Rejection.unsupported(
        span,
        "It and " + other + " depend on each other, so they are typed together.",
        "Give them the same `system`, `iterations` and `imperative`.");
  }

  public static Rejection typeOfAnotherSystem(
      Span span, String definition, Typing typing, TypeSystem here, TypeSystem there) {
    return Rejection.unsupported(
        span,
        "`"
            + definition
            + "` has a type that "
            + here
            + " lacks: "
            + TypePrinter.forMessage().print(typing),
        "Use " + there + " here too, or declare a simpler type for it.");
  }

  public static Rejection notStaticFinalTerm(Span span, String field) {
    return Rejection.unsupported(
        span,
        "Only a `static final Term` field can be a definition.",
        "Declare it as `static final Term " + field + " = ...;`.");
  }

  public static Rejection noInitialiser(Span span, String field) {
    return Rejection.unsupported(
        span,
        "Its term is not written at the field, and initialiser blocks are not read.",
        "Write `" + field + " = ...` in the declaration.");
  }

  public static Rejection attributeMissing(Span span) {
    return Rejection.unresolved(
        span, "An attribute of its @Typed names a constant that does not exist.");
  }

  public static Rejection negativeIterations(Span span) {
    return Rejection.unsupported(span, "`iterations` cannot be negative.");
  }

  /** {@code field} is read while it is still null, whichever class Java initialises first. */
  public static Rejection cannotBeInitialised(Span span, JavaClass owner, String field) {
    return Rejection.unsupported(
        span,
        "This makes Java initialise "
            + owner.nestedName()
            + ", which fails: its fields and another class's call methods on each other, so `"
            + field
            + "` is still null when it is used.",
        "Use `"
            + field
            + "` inside a lambda or a text term, or move this member to a class without terms.");
  }

  public static Rejection comparesCode(Span span, Type compared, boolean areObjects) {
    return Rejection.unsupported(
        span,
        (areObjects ? "Objects" : "Functions")
            + " cannot be compared, and this compares values of type `"
            + compared
            + "`.",
        areObjects
            ? "Compare their fields instead."
            : "Compare their results, or names that you keep beside them.");
  }
}

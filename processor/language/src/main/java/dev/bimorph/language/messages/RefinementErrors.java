package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import java.util.List;

/** The words for patterns that tell about types. */
public final class RefinementErrors {
  private RefinementErrors() {}

  public static Rejection hiddenComponent(
      Span span, JavaClass record, String component, TypeSystem system, List<TypeSystem> others) {
    return Rejection.unsupported(
        span,
        "The type of `"
            + component
            + "` has a variable that "
            + record.simpleName()
            + "'s interface lacks, and "
            + system
            + " has no such hidden types.",
        "They exist in "
            + DefinitionErrors.listed(others)
            + ". In any other system, match that component with `_`.");
  }

  public static Rejection impossibleArm(Span span, JavaClass record, Type own, Type matched) {
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "This pattern can never match: every "
            + record.simpleName()
            + " is of type `"
            + TypePrinter.forMessage().print(own)
            + "`, and the value here is of type `"
            + TypePrinter.forMessage().print(matched)
            + "`.",
        "Remove the arm.");
  }

  public static Rejection escapes(Span span, Span pattern, JavaClass record) {
    return Rejection.of(
            Code.UNTYPABLE,
            span,
            "This arm lets out a type that "
                + record.simpleName()
                + " hides, and that may be another for each value.",
            "Use that component only inside the arm, or declare a type whose index tells what it is.")
        .alsoAt(pattern, "hides it");
  }

  public static Rejection lessGeneral(Span span, Type type) {
    return Rejection.of(
        Code.UNTYPABLE,
        span,
        "This does not have the type `"
            + TypePrinter.forMessage().print(type)
            + "` for all values of its variables, since one of them belongs to a name from outside.");
  }
}

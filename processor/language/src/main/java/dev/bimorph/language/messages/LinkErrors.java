package dev.bimorph.language.messages;

import dev.bimorph.language.base.source.Span;

/** The words for a definition from an earlier build that cannot be read. */
public final class LinkErrors {
  /** How a stored signature can be one that no release has written. */
  public enum Damage {
    UNKNOWN_SYSTEM("its system is not known"),
    UNKNOWN_NODE("it has a node that is not known"),
    MISSING_NODE("a node is missing"),
    TOO_FEW_PARTS("a node has too few parts"),
    TOO_DEEP("it is nested too deeply"),
    NO_FREE_VARIABLE_TYPE("it lacks the type of a free variable"),
    POLYMORPHIC_CYCLE("a recursive type holds a quantifier or an intersection"),
    QUANTIFIES_NO_VARIABLE("a quantifier binds no variable"),
    WRONG_LABELS("an object's labels do not fit its members"),
    CLASS_CHANGED("a class in its type has changed since"),
    WRONG_COLUMNS("it has too few parts, or too many"),
    WRONG_METHOD("it does not fit its method");

    private final String phrase;

    Damage(String phrase) {
      this.phrase = phrase;
    }
  }

  private LinkErrors() {}

  public static Rejection damaged(Span span, String definition, Damage damage) {
    return Rejection.unsupported(
        span,
        "The stored signature of `" + definition + "` cannot be read: " + damage.phrase + ".",
        "Build its jar again.");
  }

  public static Rejection notCompiled(Span span, String definition) {
    return Rejection.unresolved(
        span,
        "`" + definition + "` has no compiled form on the class path.",
        "Build its class with the Bimorph processor first, or list its source file in this compilation.");
  }

  /** {@code jar} is a jar or a folder of classes. */
  public static Rejection otherFormat(Span span, String jar, boolean isLater) {
    return Rejection.unsupported(
        span,
        jar
            + " was built by "
            + (isLater ? "a later" : "an earlier")
            + " release of Bimorph, whose class files this one does not read.",
        "Build it again with the release that this build uses.");
  }

  public static Rejection missingClass(Span span, String definition, String name) {
    return Rejection.unresolved(
        span,
        "The type of `" + definition + "` mentions " + name + ", which is not on the class path.");
  }

  public static Rejection noKnownType(Span span, String definition) {
    return Rejection.unresolved(
        span,
        "`" + definition + "` is a term whose type is not known here.",
        "Its class must have been built with the Bimorph processor, which exports it.");
  }
}

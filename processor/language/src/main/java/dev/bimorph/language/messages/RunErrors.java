package dev.bimorph.language.messages;

import dev.bimorph.EvaluationException;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.runtime.Failures;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for a run that gives no value. */
public final class RunErrors {
  private RunErrors() {}

  public static Rejection outOfReach(Span span, String member, JavaClass declarer) {
    return Rejection.unsupported(
        span,
        "A run cannot reach `" + member + "`.",
        declarer.packageName().startsWith("java")
            ? "Of the JDK it has only the classes of values: no file, process, thread, socket or reflection. A build has all of it."
            : "It reaches only the classes that its caller has named, with --import or in the Scope: here that would be "
                + declarer.qualifiedName()
                + ".");
  }

  public static Rejection notAvailable(Span span, String member) {
    return Rejection.unsupported(
        span, "`" + member + "` has a type here, but no code to run.", "A build can run it.");
  }

  public static Rejection onlyDeclared(Span span, String member) {
    return Rejection.unsupported(
        span,
        "This needs the Java code of `" + member + "`, and a run has only its declaration.",
        "Write it as a definition, or compile the class and name it with --import or in the Scope.");
  }

  public static Rejection isOpen(Span span, List<String> free) {
    return Rejection.unsupported(
        span,
        "It cannot run without a value for ?" + String.join(" and ?", free) + ".",
        "Link one with `let ?" + free.get(0) + " = ... in`.");
  }

  public static Rejection objectFromBuild(Span span, String definition) {
    return Rejection.unsupported(
        span, "A run cannot share objects with `" + definition + "`, which a build has compiled.");
  }

  /** {@code origin} is the part that threw, if that is known. */
  public static String failure(String definition, Throwable thrown, @Nullable Span origin) {
    Object original = Failures.original(thrown);
    return "[Bimorph/Failure] "
        + definition
        + " fails.\n"
        + (origin == null ? "" : String.join("\n", Excerpt.of(origin, "")) + "\n")
        + (original instanceof EvaluationException own ? own.getMessage() : original);
  }

  public static String outOfSteps(String definition, long steps) {
    return limit(definition, "Its run has not ended after " + steps + " steps.");
  }

  public static String outOfMemory(String definition) {
    return limit(
        definition,
        "Its run keeps more in memory than a run may. A recursion without end does that too.");
  }

  public static String outOfStack(String definition) {
    return limit(definition, "Its run recurs too deeply through a method of Java's.");
  }

  public static String outOfTime(String definition, long seconds) {
    return limit(definition, "Its run has spent " + seconds + " seconds inside Java's methods.");
  }

  private static String limit(String definition, String what) {
    return "[Bimorph/Limit] " + definition + " is past a limit.\n" + what;
  }
}

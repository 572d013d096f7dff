package dev.bimorph.language.run;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.General;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A definition that can be run. It is compiled when a run first needs it, and holds no value, so
 * runs and threads can share it.
 */
public final class Executable {
  /**
   * A checked definition with all that its code may name.
   *
   * @param linker gives the other definitions
   */
  public record Source(
      Verdict.Accepted definition,
      Function<Binder, Executable> linker,
      JavaAccess access,
      DeclaredForms declared,
      Reach reach) {}

  private final Supplier<Routine> compiler;
  private @Nullable Routine routine;

  private Executable(Supplier<Routine> compiler) {
    this.compiler = compiler;
  }

  public static Executable of(Supplier<Source> source) {
    return new Executable(() -> compiled(source.get()));
  }

  /** A definition of a class that a build has compiled, whose code gives its value. */
  public static Executable ofGenerated(Supplier<Object> value) {
    return new Executable(
        () -> Routine.of(0, slots -> Evaluator.of(slots).inJava(none -> value.get(), slots, null)));
  }

  private static Routine compiled(Source source) {
    Definition definition = source.definition.definition();
    JavaCalls java = new JavaCalls(definition.java(), source.access, source.declared, source.reach);
    // A definition and its general version look up classes in one place, which is not thread-safe.
    synchronized (definition.java()) {
      return Rejection.contain(
          definition.span(),
          () ->
              Compiler.compile(
                  General.withoutSuffix(definition.name()),
                  source.definition.core(),
                  source.linker,
                  java));
    }
  }

  /** Throws a rejection if the definition uses something that a run cannot reach. */
  synchronized Routine routine() {
    if (routine == null) {
      routine = compiler.get();
    }
    return routine;
  }
}

package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A fact that explains how a problem came about. */
public sealed interface Note {
  /**
   * A choice that the types left open took its default.
   *
   * @param what its operator or name
   * @param definition where it stands, if that is not the definition with the error
   */
  record DefaultTaken(Span span, String what, Type type, @Nullable String definition)
      implements Note {}

  /** The rounds of an iterating system did not settle, so its last rule was tried. */
  record RoundsRanOut(int rounds) implements Note {}

  /** A recursive group has more members than BR reads as nested. */
  record GroupTooLarge(int members, int mostNested) implements Note {}

  /** A recursive definition is less general in its system than in {@code others}. */
  record Narrowed(
      String name, TypeSystem system, Typing narrow, Typing general, List<TypeSystem> others)
      implements Note {}

  /**
   * {@code name} can keep state at a type variable, so the definition is under the value
   * restriction.
   */
  record Imperative(Span span, String name, Cause cause) implements Note {
    /** What {@code name} is. */
    public enum Cause {
      REFERENCE,
      JAVA,
      DEFINITION
    }
  }

  /**
   * The definition was checked at the type {@code whole}, and after this pattern each of some
   * variables had a value.
   */
  record Equations(Span pattern, Type whole, List<Type> variables, List<Type> values)
      implements Note {}

  /** The term compares something with the constant {@code null}. */
  record ComparedWithNull() implements Note {}
}

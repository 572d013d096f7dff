package dev.bimorph.language.messages;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A change that has been tried, and gives a faulty definition a type. */
public sealed interface Hint {
  /** What becomes of a definition's declared type in another system. */
  enum DeclaredType {
    NONE,
    HOLDS,
    FAILS
  }

  /**
   * Choose another system.
   *
   * @param forWholeCycle whether other definitions must change with this one
   */
  record OtherSystem(TypeSystem system, Typing typing, DeclaredType declared, boolean forWholeCycle)
      implements Hint {}

  /** Stay in the system, with more rounds. */
  record MoreIterations(int iterations, Typing typing) implements Hint {}

  /**
   * Write {@code rewritten} for the {@code rec} of {@code name}, and use BR.
   *
   * @param isLetRec whether that is a {@code let rec}, which must then become a plain {@code let}
   */
  record NestedRec(String name, Span replaced, boolean isLetRec, String rewritten, Typing typing)
      implements Hint {}

  /** Why a value is not converted by itself. */
  enum Lack {
    WIDENING,
    INEXACT,
    NARROWING,
    FRACTION,
    ROUNDING,
    REMAINDER,
    ABSENT,
    PRESENT
  }

  /** Write {@code rewritten} for the part that it contains. */
  record Conversion(Lack lack, String rewritten) implements Hint {}

  /** The slips that are easy to make in a call. */
  enum Slip {
    SWAPPED,
    SWAPPED_OPERANDS,
    UNBRACKETED,
    NEGATIVE_ARGUMENT,
    /** {@code !f x}, which is {@code (!f) x}. */
    NEGATED_CALL,
    COMMAS,
    /** A value stands where a function of {@code ()} is wanted, as for a {@code Supplier}. */
    NOT_DELAYED,
    /** A string is joined with something else by {@code ^} or {@code +}. */
    JOINED,
    EXTRA,
    MISSING;

    public boolean changesNumberOfArguments() {
      return this == EXTRA || this == MISSING;
    }
  }

  /**
   * Write {@code rewritten} for a call.
   *
   * @param first the first argument that changes, from 0
   * @param second the last
   * @param rewritten null for a fluent call that can only be described
   * @param missing the type of the argument that is missing, if one is
   * @param places the parts that it concerns, unless the error shows just those
   */
  record Repair(
      Slip slip,
      int first,
      int second,
      @Nullable String rewritten,
      @Nullable Type missing,
      List<Span> places)
      implements Hint {}
}

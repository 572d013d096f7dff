package dev.bimorph.backend.lower;

import dev.bimorph.language.interop.Deconstructor;
import dev.bimorph.language.interop.Slot;
import dev.bimorph.language.syntax.Constant;

/** What a node of {@link Flat} code does with its operands. */
public sealed interface Op {
  /** A literal or {@code ()}. */
  record Literal(Object value) implements Op {}

  /** Reads a local. */
  record Read(Local local) implements Op {}

  /** A constant of the core language that evaluates all its operands first. */
  record Strict(Constant constant) implements Op {}

  /** Calls a routine with all its arguments. */
  record Call(Routine routine) implements Op {}

  /** A routine as a function value; the operands are its first arguments. */
  record Closure(Routine routine) implements Op {}

  /** Gives a local the first operand's value, and goes on with the second. */
  record Bind(Local local) implements Op {}

  /** Whether the operand is this record or enum constant. */
  record Is(Deconstructor variant) implements Op {}

  /** A component of the operand, which is this record. */
  record Component(Deconstructor variant, int index) implements Op {}

  /** An empty cell for a recursive value. */
  record NewCell(String name) implements Op {}

  /** A parameter of a typed method, converted. */
  record FromJava(String parameter, Slot slot, String source) implements Op {}

  /** The operations that need no data of their own. */
  enum Basic implements Op {
    /** Applies a function value to one or two arguments. */
    INVOKE,
    IF,
    /** The first operand that does not fall through. The last one never does. */
    FIRST_OF,
    /** The second operand if the first is true; otherwise it falls through. */
    WHEN,
    HEAD,
    TAIL,
    IS_LEFT,
    LEFT_VALUE,
    RIGHT_VALUE,
    /** Joins a list of lists. */
    CONCAT,
    READ_CELL,
    FILL_CELL
  }
}

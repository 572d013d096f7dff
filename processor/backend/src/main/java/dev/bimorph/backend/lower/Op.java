package dev.bimorph.backend.lower;

import dev.bimorph.backend.passes.WalkMode;
import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.java.model.Deconstructor;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.List;

/** What a node of {@link FlatCode} code does with its operands. */
public sealed interface Op {
  /** A literal or {@code ()}. */
  record Literal(Object value) implements Op {}

  /** Reads a local. */
  record Read(Local local) implements Op {}

  /** A constant of the core language that evaluates all its operands first. */
  record Strict(Symbol constant) implements Op {}

  /** Calls a routine with all its arguments. */
  record Call(Routine routine) implements Op {}

  /** A routine as a function value; the operands are its first arguments. */
  record Closure(Routine routine) implements Op {}

  /** Gives a local the first operand's value, and goes on with the second. */
  record Bind(Local local) implements Op {}

  /** Whether the operand is this record or enum constant. */
  record Is(Deconstructor variant) implements Op {}

  /** Whether the operand is an instance of this class. */
  record IsInstance(JavaClass type) implements Op {}

  /**
   * The first operand; or if that throws an exception, the second, for which the local holds it.
   */
  record Catch(Local local) implements Op {}

  /** A component of the operand, which is this record. It comes in through {@code slot}. */
  record Component(Deconstructor variant, int index, JavaSlot slot) implements Op {}

  /** An empty cell for a recursive value. */
  record NewCell(String name) implements Op {}

  /**
   * Looks up the cell for the memoised value of a subterm. The operands are the table, the
   * subterm's number and its keys.
   */
  record MemoCell(String name) implements Op {}

  /** The parameters of a typed method that are the conjuncts of one, converted and bundled. */
  record BundleFromJava(List<FromJava> conjuncts) implements Op {}

  /** A parameter of a typed method, converted. */
  record FromJava(String parameter, JavaSlot slot, String source) implements Op {}

  /**
   * A parameter of a typed method that is only walked through, by a method of the runtime's {@code
   * Walk}.
   */
  record WalkFromJava(FromJava list, WalkMode mode) implements Op {}

  /** The operations that need no data of their own. */
  enum Basic implements Op {
    /** Applies a function value to one or two arguments. */
    INVOKE,
    /**
     * The first operand, as a function that equals any other with the same further operands: a
     * general version and its dictionaries.
     */
    AT_TYPES,
    IF,
    /** Evaluates the first operand for its effects, and goes on with the second. */
    THEN,
    /** The first operand; the second runs after it, even if it throws. */
    FINALLY,
    /** The first operand that does not fall through. The last one never does. */
    FIRST_OF,
    /** The second operand if the first is true; otherwise it falls through. */
    WHEN,
    HEAD,
    TAIL,
    IS_LEFT,
    LEFT_VALUE,
    RIGHT_VALUE,
    /** What is in an {@code Optional}, or null. Only the next two look at that. */
    OR_NULL,
    IS_NULL,
    CONTENT,
    /** The checked exception that a caught one carries, or else the caught one. */
    ORIGINAL_EXCEPTION,
    /** Joins a list of lists. */
    CONCAT,
    /** A {@code StringBuilder} that begins with a string. The next two work on one. */
    NEW_TEXT,
    APPEND_TEXT,
    WHOLE_TEXT,
    READ_CELL,
    /** The function in a cell, or if that is still empty, one that reads it when it is called. */
    FUNCTION_IN_CELL,
    FILL_CELL,
    /** Keeps an exception in a cell, and has it as its value. */
    FAIL_CELL,
    /** Whether the cell is still to be filled, and by this caller. */
    CLAIM_CELL,
    NEW_TABLE,

    BUNDLE,
    /** The value that a bundle has at an index. */
    PICK
  }
}

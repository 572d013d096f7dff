package dev.bimorph.language.base.vocabulary;

import dev.bimorph.language.java.model.OverloadSet;
import java.util.List;

/** A part of a term whose meaning depends on types that are not known yet. No engine sees one. */
public sealed interface Placeholder extends Symbol {
  /** A Java method or constructor that is named without brackets, before its overload is chosen. */
  record Overloaded(OverloadSet members) implements Placeholder {
    @Override
    public int arity() {
      return 0;
    }
  }

  /**
   * <code>Math.max(a, b)</code>: the same with its arguments in Java's brackets.
   *
   * @param passesNull whether another call's null goes to it unchecked, as in a Java lambda
   */
  record Call(OverloadSet members, @Override int arity, boolean passesNull)
      implements Placeholder {}

  /** <code>e.name(a, b)</code>. The receiver is the first operand. */
  record MethodCall(String name, @Override int arity, boolean passesNull) implements Placeholder {}

  /** <code>{e with l1 = e1, ...}</code>, before {@code e} is known to be a record or an object. */
  record Copy(List<String> labels) implements Placeholder {
    @Override
    public int arity() {
      return 1 + labels.size();
    }
  }

  /** The forms whose meaning a type decides. */
  enum ByType implements Placeholder {
    /** An arm or an argument, which is widened if it is a narrower number than is wanted. */
    WIDENED,
    /** {@code let* x = e in b}, as {@code e} and {@code fun x -> b}. */
    BIND,
    /** {@code c ? a : b} in a Java lambda, which promotes numbers. */
    JAVAS_CONDITIONAL;

    @Override
    public int arity() {
      return switch (this) {
        case WIDENED -> 1;
        case BIND -> 2;
        case JAVAS_CONDITIONAL -> 3;
      };
    }
  }

  /** {@code ???}. A term with one is never accepted. */
  enum Hole implements Placeholder {
    HOLE;

    @Override
    public int arity() {
      return 0;
    }
  }
}

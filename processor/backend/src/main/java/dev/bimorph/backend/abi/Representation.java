package dev.bimorph.backend.abi;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;

/** How generated code holds a value. */
public enum Representation {
  INT,
  BOOL,
  LONG,
  DOUBLE,
  CHAR,
  LIST,
  OBJECT;

  public boolean isPrimitive() {
    return this != LIST && this != OBJECT;
  }

  /** A value of several conjuncts is unboxed only if all of them agree. */
  public static Representation of(Type type) {
    Representation common = of(type.is(Head.INTERSECTION) ? type.part(0).head() : type.head());
    for (Type conjunct : type.conjuncts()) {
      if (of(conjunct.head()) != common) {
        return OBJECT;
      }
    }
    return common;
  }

  public static Representation of(Head head) {
    if (head.equals(Head.INT)) {
      return INT;
    } else if (head.equals(Head.LONG)) {
      return LONG;
    } else if (head.equals(Head.DOUBLE)) {
      return DOUBLE;
    } else if (head.equals(Head.CHAR)) {
      return CHAR;
    }
    return head.equals(Head.BOOL) ? BOOL : head.equals(Head.LIST) ? LIST : OBJECT;
  }

  /** The number of slots that it takes among a method's parameters. */
  public int slots() {
    return this == LONG || this == DOUBLE ? 2 : 1;
  }
}

package dev.bimorph.language.model;

import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;

/** How generated code holds a value. */
public enum Representation {
  INT,
  BOOL,
  LIST,
  OBJECT;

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
    }
    return head.equals(Head.BOOL) ? BOOL : head.equals(Head.LIST) ? LIST : OBJECT;
  }
}

package dev.bimorph.language.model;

import dev.bimorph.language.types.Head;

/** How generated code holds a value. */
public enum Kind {
  INT,
  BOOL,
  LIST,
  OBJECT;

  public static Kind of(Head head) {
    if (head.equals(Head.INT)) {
      return INT;
    }
    return head.equals(Head.BOOL) ? BOOL : head.equals(Head.LIST) ? LIST : OBJECT;
  }
}

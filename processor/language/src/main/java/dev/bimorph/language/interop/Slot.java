package dev.bimorph.language.interop;

/** A parameter or result in Java: its type there, and how a term's value gets in or out. */
public record Slot(Erased type, Crossing crossing) {
  public static final Slot OBJECT = new Slot(Erased.OBJECT, Crossing.Same.VALUE);
}

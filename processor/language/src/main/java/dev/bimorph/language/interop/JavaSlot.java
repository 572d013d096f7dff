package dev.bimorph.language.interop;

/** A parameter or result in Java: its type there, and how a term's value gets in or out. */
public record JavaSlot(ErasedType type, Crossing crossing) {
  public static final JavaSlot OBJECT = new JavaSlot(ErasedType.OBJECT, Crossing.Same.VALUE);
}

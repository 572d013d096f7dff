package dev.bimorph;

/** The type {@code unit}. */
public enum Unit {
  /** Its only value, written {@code ()}. */
  UNIT
}

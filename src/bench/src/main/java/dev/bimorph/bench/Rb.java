package dev.bimorph.bench;

/** A red-black tree of ints. */
sealed interface Rb {
  record E() implements Rb {}

  record T(boolean red, Rb left, int key, Rb right) implements Rb {}
}

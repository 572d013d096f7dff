package dev.bimorph;

/** A value of type {@code a * b}. */
public record Pair<A, B>(A first, B second) {}

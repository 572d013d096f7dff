package dev.bimorph;

import java.io.Serializable;

/** A value of type {@code a * b}. */
public record Pair<A, B>(A first, B second) implements Serializable {}

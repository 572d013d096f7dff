package dev.bimorph.runtime;

import java.util.function.Function;

/** A function made by a term. Unlike one from Java, it never returns null. */
@FunctionalInterface
public interface Fn extends Function<Object, Object> {}

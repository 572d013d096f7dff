package dev.bimorph.language.java.model;

/**
 * One of the forms that values of a type can have, for the coverage check.
 *
 * @param key tells it from the other forms
 * @param name as a pattern would write it
 */
public record Variant(Object key, String name, int arity) {}

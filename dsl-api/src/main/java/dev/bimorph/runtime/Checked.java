package dev.bimorph.runtime;

/** A function that has been wrapped at the boundary, and needs no second wrapper. */
@FunctionalInterface
public interface Checked extends Fn {}

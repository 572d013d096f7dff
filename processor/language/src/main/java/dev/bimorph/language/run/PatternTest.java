package dev.bimorph.language.run;

/** Tells whether a value fits a pattern, and stores the parts that the pattern names. */
@FunctionalInterface
interface PatternTest {
  boolean passes(Object value, Object[] slots);
}

/** Bimorph's annotations, fluent DSL and prelude, and what generated code calls. */
module dev.bimorph {
  requires static org.jspecify;

  exports dev.bimorph;
  exports dev.bimorph.runtime;
}

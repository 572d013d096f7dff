/** Bimorph's annotations, fluent DSL and prelude, and what generated code calls. */
module dev.bimorph {
  requires static org.jspecify;
  // The jar has its own copy, in a package that it does not export.
  requires static org.pcollections;

  exports dev.bimorph;
  exports dev.bimorph.runtime;
}

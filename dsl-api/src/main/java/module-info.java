/** Bimorph's annotations, fluent DSL and prelude, and what generated code calls. */
module dev.bimorph {
  // The jar has its own copies of both, in packages that it does not export.
  requires static org.jspecify;
  requires static org.pcollections;

  exports dev.bimorph;
  exports dev.bimorph.runtime;
}

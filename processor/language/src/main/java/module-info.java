/** Bimorph's type inference as a library. */
module dev.bimorph.language {
  requires transitive dev.bimorph;
  requires static org.jspecify;

  exports dev.bimorph.language.api;
}

package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.JavaClass;

/**
 * Tells which members of a record the compiler has written itself. Those only store or read a
 * component, while one with a body may do anything. Only a source of the present compilation can
 * tell: a record in a jar may be given a body without its clients being built again.
 */
@FunctionalInterface
public interface PlainRecords {
  /** The name of any constructor. */
  String CONSTRUCTOR = "<init>";

  /** The name of all the code that runs when a class, of any sort, is initialised. */
  String INITIALISER = "<clinit>";

  /** Whether the record declares no constructor, no initialiser, or no accessor of that name. */
  boolean isImplicit(JavaClass record, String member);
}

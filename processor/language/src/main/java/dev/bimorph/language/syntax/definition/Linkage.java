package dev.bimorph.language.syntax.definition;

import dev.bimorph.language.base.types.JavaClass;
import java.util.List;

/**
 * How the code of a definition in another class is called.
 *
 * @param home the class that has its static methods, or inherits them
 */
public record Linkage(JavaClass home, String method, Convention convention, Bridge bridge) {
  /** What the methods of that name take. */
  public sealed interface Convention {}

  /**
   * Format 2. One method gives the definition's value, and another takes all the arguments that its
   * type has.
   *
   * @param atOnce how many arguments its body took before it did any work, when it was built
   * @param tailCalls whether it could then end in a call of a function value
   */
  public record ByType(int atOnce, boolean tailCalls) implements Convention {}

  /**
   * Format 1. One method takes the parameters that the body begins with, one for each conjunct.
   *
   * @param packed whether the arguments come in one array
   */
  public record ByBody(List<Representation> parameters, Representation result, boolean packed)
      implements Convention {}

  /**
   * What release 0.1 took a call with that many arguments to return. Callers' bridges depend on it.
   */
  public record Bridge(int arguments, Representation result) {}
}

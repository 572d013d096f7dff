package dev.bimorph.language.syntax.definition;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.JavaClass;
import java.util.List;

/**
 * The attributes in force for one definition.
 *
 * @param name the method's name, or "" to derive it
 * @param arity negative for all arrows
 * @param untypableIn the systems in which it is asserted to have no type
 * @param throwing the exceptions that its method declares
 */
public record Settings(
    TypeSystem system,
    int iterations,
    boolean imperative,
    String name,
    int arity,
    boolean exported,
    List<TypeSystem> untypableIn,
    List<JavaClass> throwing) {

  public Settings(
      TypeSystem system,
      int iterations,
      boolean imperative,
      String name,
      int arity,
      boolean exported,
      List<TypeSystem> untypableIn) {
    this(system, iterations, imperative, name, arity, exported, untypableIn, List.of());
  }

  public static final int DEFAULT_ITERATIONS = 3;

  public static Settings of(TypeSystem system) {
    return new Settings(system, DEFAULT_ITERATIONS, false, "", -1, true, List.of());
  }

  public Settings withIterations(int rounds) {
    return new Settings(system, rounds, imperative, name, arity, exported, untypableIn, throwing);
  }

  public boolean assertsUntypable() {
    return untypableIn.contains(system);
  }

  public boolean typesLike(Settings other) {
    return system == other.system
        && iterations == other.iterations
        && imperative == other.imperative;
  }
}

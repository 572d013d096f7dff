package dev.bimorph.language.infer;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.limits.Budget;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.vocabulary.Binder;
import java.util.List;
import java.util.Map;

/**
 * What an engine needs beside the terms.
 *
 * @param definitions the other definitions that the terms name
 * @param isTentative whether choices are still open in the terms, which may yet close their types
 */
public record InferenceContext(
    Map<Binder, Imported> definitions,
    int iterations,
    boolean imperative,
    boolean isTentative,
    Budget budget) {
  /**
   * Another definition, within this system.
   *
   * @param type with one leading parameter for each of its free variables
   */
  public record Imported(Type type, List<Binder> free) {}

  public Imported imported(Binder definition) {
    return requireNonNull(definitions.get(definition));
  }
}

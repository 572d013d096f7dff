package dev.bimorph.language.infer;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.solve.Trace;
import java.util.Map;

/**
 * What an engine needs beside the terms.
 *
 * @param definitions the types of the other definitions that the terms name; an open one takes its
 *     free variables first
 * @param isTentative whether choices are still open in the terms, which may yet close their types
 */
public record InferenceContext(
    Map<Binder, Type> definitions,
    int iterations,
    boolean imperative,
    boolean isTentative,
    Budget budget,
    Trace trace) {

  public Type imported(Binder definition) {
    return requireNonNull(definitions.get(definition));
  }

  /** For a run whose steps are not those that led to the verdict. */
  public InferenceContext untraced() {
    return new InferenceContext(
        definitions, iterations, imperative, isTentative, budget, Trace.OFF);
  }
}

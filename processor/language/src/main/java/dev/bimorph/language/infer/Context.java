package dev.bimorph.language.infer;

import dev.bimorph.language.source.Budget;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.types.Type;
import java.util.Map;

/**
 * What an engine needs beside the terms.
 *
 * @param definitions the types of the other definitions that the terms name, within this system
 */
public record Context(
    Map<Binder, Type> definitions, int iterations, boolean imperative, Budget budget, Facts facts) {

  /** The same, for another run whose facts nobody needs. */
  public Context withoutFacts() {
    return new Context(definitions, iterations, imperative, budget, new Facts(false));
  }

  /** The same, for a run that only the report needs, and that must not change any verdict. */
  public Context withBudgetOfItsOwn() {
    return new Context(definitions, iterations, imperative, new Budget(budget.steps()), facts);
  }
}

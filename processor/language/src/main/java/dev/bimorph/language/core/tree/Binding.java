package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.vocabulary.Binder;
import java.util.List;

/**
 * A name and its definition, whose type under {@code over} is the name's scheme.
 *
 * @param witnesses uses that never run. A definition runs even if nothing names it, so one of these
 *     then shows that its needs can be met.
 * @param evaluations the arguments with which it runs where it stands, if it has parameters
 */
public record Binding(
    Binder binder,
    Abstraction over,
    Core definition,
    List<Core.Variable> witnesses,
    List<List<Core.Variable>> evaluations) {
  public Binding(Binder binder, Abstraction over, Core definition) {
    this(binder, over, definition, List.of(), List.of());
  }

  public Binding with(Core other) {
    return new Binding(binder, over, other, witnesses, evaluations);
  }
}

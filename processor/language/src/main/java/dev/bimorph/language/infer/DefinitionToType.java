package dev.bimorph.language.infer;

import dev.bimorph.language.core.TypedGroup;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.term.Expr;
import dev.bimorph.language.types.Typing;
import dev.bimorph.language.vocabulary.Binder;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A definition to type.
 *
 * @param declared already known to lie within the system's grammar
 */
public record DefinitionToType(Binder binder, Expr term, @Nullable Declared declared) {
  public static List<Expr.Binding> bindings(List<DefinitionToType> group) {
    List<Expr.Binding> bindings = new ArrayList<>();
    for (DefinitionToType goal : group) {
      bindings.add(new Expr.Binding(goal.binder(), goal.term()));
    }
    return bindings;
  }

  /** The declared typing if there is one, and else the inferred one. */
  public TypedGroup.Published publish(Typing inferred) {
    return new TypedGroup.Published(
        binder, declared == null ? inferred : declared.typing(), binder);
  }
}

package dev.bimorph.language.infer;

import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.java.model.JavaClasses;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A definition to type.
 *
 * @param declared already known to lie within the system's grammar
 * @param java the classes that its choices are made among; no engine looks at them
 */
public record DefinitionToType(
    Binder binder, Expr term, @Nullable Declared declared, JavaClasses java) {
  public DefinitionToType with(Expr other) {
    return new DefinitionToType(binder, other, declared, java);
  }

  public DefinitionToType declaring(@Nullable Declared other) {
    return new DefinitionToType(binder, term, other, java);
  }

  public static List<DefinitionToType> mapTerms(
      List<DefinitionToType> group, UnaryOperator<Expr> rewrite) {
    List<DefinitionToType> rewritten = new ArrayList<>(group.size());
    for (DefinitionToType goal : group) {
      rewritten.add(goal.with(rewrite.apply(goal.term())));
    }
    return rewritten;
  }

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

package dev.bimorph.language.core.tree;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Pattern;
import java.util.List;
import java.util.function.BiConsumer;

/**
 * A pattern with the type of the values that it is tried on.
 *
 * @param variables for a name, those that its scheme quantifies, which only RANK1 has. For a record
 *     that refines, the new variables that stand for its own, in their order in its type.
 * @param equations what a value that fits tells about type variables, for the rest of the arm
 */
public record TypedPattern(
    Pattern pattern,
    List<Type> variables,
    Type type,
    List<TypedPattern> parts,
    List<Equation> equations) {
  /**
   * {@code variable = type}, such as {@code a = int} after {@code Lit n} has matched an {@code
   * Expr<a>}.
   */
  public record Equation(Type variable, Type type) {}

  public TypedPattern(Pattern pattern, List<Type> variables, Type type, List<TypedPattern> parts) {
    this(pattern, variables, type, parts, List.of());
  }

  /** Gives each name that it binds with its scheme. */
  public void forEachName(BiConsumer<Binder, Type> action) {
    if (pattern instanceof Pattern.Name name) {
      action.accept(name.binder(), Type.forall(variables, type));
    }
    parts.forEach(part -> part.forEachName(action));
  }
}

package dev.bimorph.language.api;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.types.TypeComparison;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A type in the manual's notation. That of an open term also has the types of its free variables,
 * as in {@code ?f: int -> a |- a}.
 *
 * <p>Two types are equal if they differ only in the names of their variables, in the order of
 * conjuncts, or in how far a recursive type is unfolded.
 */
@SuppressWarnings("exports") // JSpecify stays optional for users.
public final class Type {
  private final Typing typing;
  private final Scope scope;

  Type(Typing typing, Scope scope) {
    this.typing = typing;
    this.scope = scope;
  }

  /**
   * Reads a type in the {@linkplain Scope#standard standard scope}.
   *
   * @throws InvalidTextException if it is none
   */
  public static Type parse(String text) {
    return parse(text, Scope.standard());
  }

  /**
   * Reads a type that may name the classes of a scope.
   *
   * @throws InvalidTextException if it is none
   */
  public static Type parse(String text, Scope scope) {
    SourceFile file = CallerTexts.type(text);
    return new Type(
        CallerTexts.read(
            file,
            scope,
            () ->
                TypeResolver.resolve(
                    TypeParser.typing(text, file), scope.definitionsFor(new Library()).world())),
        scope);
  }

  /**
   * Whether simple types for the variables of {@code general} give this type. A parameter may have
   * further conjuncts here, and a quantifier of rank 1 counts as if it stood in front. A quantified
   * parameter must be the same in both.
   *
   * @throws IllegalStateException if the conjuncts are too many to be matched within the default
   *     budget
   */
  public boolean isInstanceOf(Type general) {
    return compared(general, () -> TypeComparison.isInstance(typing, general.typing));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Type that
        && compared(that, () -> TypeComparison.isRenaming(typing, that.typing));
  }

  private boolean compared(Type other, Supplier<Boolean> comparison) {
    try {
      return scope.run(Math.max(typing.type().size(), other.typing.type().size()), comparison);
    } catch (Budget.Exhausted exhausted) {
      throw new IllegalStateException("These types are too large to compare.", exhausted);
    }
  }

  @Override
  public int hashCode() {
    return typing.free().hashCode() * 31 + typing.result().conjuncts().get(0).head().hashCode();
  }

  /**
   * The type with its variables named {@code a}, {@code b} and so on. One of more than 2,000 parts
   * is abbreviated.
   */
  @Override
  public String toString() {
    return scope.run(typing.type().size(), typing::toString);
  }
}

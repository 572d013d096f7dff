package dev.bimorph.language.infer;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A type system, as the rest of the processor sees it.
 *
 * @param grammar puts a type in the form that the engine takes; null if the system lacks it
 * @param choosesParameters whether it has no principal types, and picks those of the parameters
 */
public record SystemRules(
    Engine engine, Set<Extension> extensions, Grammar grammar, boolean choosesParameters) {
  /** What only some systems allow in a term. */
  public enum Extension {
    /**
     * Its engine keeps what a term assumes of free variables. Any other types the closure under
     * {@code fun}.
     */
    ASSUMPTIONS,
    REFERENCES,
    OBJECTS,
    RECURSIVE_TYPES,
    /** Quantifiers in ascriptions, and with them Java's generic methods. */
    ANY_RANK,
    /** A pattern may tell what a type variable is, and name a component of a hidden type. */
    REFINEMENT,
    /** Its rule for recursion takes a number of rounds. */
    ITERATIONS
  }

  /** The types of a system. */
  @FunctionalInterface
  public interface Grammar {
    @Nullable Type admit(Typing typing, Budget budget);
  }

  /** No quantifiers inside, no intersections, and only those extensions that are named. */
  public static SystemRules simple(Engine engine, Extension... extensions) {
    return of(
        engine, (typing, budget) -> typing.type().isSimple() ? typing.type() : null, extensions);
  }

  public static SystemRules of(Engine engine, Grammar grammar, Extension... extensions) {
    return new SystemRules(engine, Set.of(extensions), grammar, false);
  }

  public SystemRules choosingParameters() {
    return new SystemRules(engine, extensions, grammar, true);
  }

  public boolean has(Extension extension) {
    return extensions.contains(extension);
  }

  /** A typing in the form that the engine takes, or null if this system lacks it. */
  public @Nullable Typing admit(Typing typing, Budget budget) {
    Type type = typing.type();
    if ((type.has(Type.Feature.CYCLE) && !has(Extension.RECURSIVE_TYPES))
        || (type.has(Type.Feature.OBJECT) && !has(Extension.OBJECTS))) {
      return null;
    }
    Type admitted = grammar.admit(typing, budget);
    return admitted == null
        ? null
        : admitted.equals(type) ? typing : new Typing(typing.free(), admitted);
  }
}

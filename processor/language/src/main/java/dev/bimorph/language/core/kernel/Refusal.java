package dev.bimorph.language.core.kernel;

import dev.bimorph.language.core.tree.Core;
import org.jspecify.annotations.Nullable;

/** The kernel does not accept a core. Whoever made the core has a bug. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** What a core must satisfy. */
  public enum Rule {
    /** Each name is bound. */
    SCOPE,
    /** An occurrence has an instance of its name's scheme, or of its constant's type. */
    INSTANCE,
    /** A node's type follows from those of its parts. */
    TYPE,
    /** A function's arguments have the types of its parameters. */
    ARGUMENT,
    /** A pattern fits the value that it is tried on. */
    PATTERN,
    /** An arm's equation does not follow from its record's declaration. */
    EQUATION,
    /** A hidden type is taken for one that is known outside its arm. */
    ESCAPE,
    /** A form that the matched type allows has no arm. */
    MISSING_ARM,
    /** No variable of the environment is quantified. */
    GENERALISATION,
    /** With references, only values are polymorphic; without, nothing can make one. */
    VALUE_RESTRICTION,
    /** Whatever runs has its needs met by some use. */
    NEEDS,
    /** The published typing is an instance of the definition's scheme. */
    PUBLISHED_TYPE,
    /** The kernel's own budget ran out, so it has no verdict. */
    BUDGET
  }

  private final Rule rule;
  private final transient @Nullable Core where;

  Refusal(Rule rule, @Nullable Core where) {
    super(rule.name(), null, false, false);
    this.rule = rule;
    this.where = where;
  }

  public Rule rule() {
    return rule;
  }

  /** The node that breaks the rule, unless it was the budget. */
  public @Nullable Core where() {
    return where;
  }
}

package dev.bimorph.language.base.vocabulary;

/**
 * What a term can apply to operands, other than a function. Each pass leaves fewer kinds: choosing
 * replaces every {@link Placeholder}, and inference turns every {@link Form} into a node of its
 * own. So the core holds only {@link Constant}s.
 */
public sealed interface Symbol permits Constant, Form, Placeholder {
  /** How many arguments it takes before it does anything. */
  int arity();

  /** Whether, applied to values in full, it is a value under the value restriction. */
  default boolean isConstructor() {
    return false;
  }
}

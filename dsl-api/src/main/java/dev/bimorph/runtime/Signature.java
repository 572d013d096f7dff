package dev.bimorph.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What later builds need to know of a definition. It stands on the method that gives its value; the
 * manual's page on architecture describes the format.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.METHOD)
public @interface Signature {
  /** The version of this format. */
  int format();

  /** The definition's field. */
  String field();

  /** The name of its {@link dev.bimorph.TypeSystem}. */
  String system();

  boolean imperative() default false;

  /** How many arguments its body takes before it does any work. */
  int arguments();

  /** The free variables of an open term, whose types are the type's first parameters. */
  String[] free() default {};

  /** The names of the term's outermost binders. */
  String[] parameters() default {};

  /** The type as a table of shared nodes, cut into chunks that fit a class file. */
  String[] type();

  /** The classes that the table names by number. Tools that rename a class rename it here too. */
  Class<?>[] classes() default {};

  /** Whether a call with all its arguments may end in a tail call of a function value. */
  boolean tailCalls() default false;
}

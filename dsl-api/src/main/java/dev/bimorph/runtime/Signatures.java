package dev.bimorph.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * What later builds need to know of a class's definitions. It stands on the class that implements
 * them; the manual's page on architecture describes the format.
 */
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.TYPE)
public @interface Signatures {
  /** The version of this format. */
  int format();

  /** A line for each definition. A long one is cut into chunks that fit a class file. */
  String[] table() default {};

  /** The classes that the table names by number. Tools that rename a class rename it here too. */
  Class<?>[] classes() default {};
}

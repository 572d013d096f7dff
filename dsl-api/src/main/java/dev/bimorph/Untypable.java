package dev.bimorph;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Asserts that a term has no type; the build fails if it has one. Running out of a bound does not
 * satisfy the assertion.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target(ElementType.FIELD)
public @interface Untypable {
  /**
   * The systems in which the term has no type; by default the field's own. The field stays an
   * ordinary definition unless its own system is among them.
   */
  TypeSystem[] in() default {};
}

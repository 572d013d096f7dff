package dev.bimorph;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes {@code static final} {@link Term} fields definitions: javac infers their types, and
 * generates an interface that runs them.
 *
 * <pre>{@code
 * @Typed(system = BR)
 * interface Lists {
 *   Term SUM = term("rec sum = fun xs -> case xs of [] -> 0 | x :: rest -> x + sum rest");
 * }
 *
 * int six = TypedLists.INSTANCE.sum(List.of(1, 2, 3));
 * }</pre>
 *
 * <p>On a class it covers all such fields. On a field it covers that one, and each attribute
 * written there overrides the class's.
 */
@Documented
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.TYPE, ElementType.FIELD})
public @interface Typed {
  /** The type system. */
  TypeSystem system() default TypeSystem.BR;

  /**
   * A declared type, such as {@code "int list -> int"}. It must be derivable for the term, and then
   * stands for the definition everywhere. By default the type is inferred.
   */
  String type() default "";

  /** How many rounds {@code ITERATED} and both {@code INTERSECTION}s give a {@code rec}. */
  int iterations() default 3;

  /** Allows references and turns on the value restriction. For {@code ML} and {@code RANK1}. */
  boolean imperative() default false;

  /**
   * On a class the name of the generated interface, on a field that of its method. By default
   * {@code Lists} gives {@code TypedLists}, and {@code SQUARE_ALL} gives {@code squareAll}.
   */
  String name() default "";

  /** How many outermost arrows become parameters; the rest is a returned function. -1 means all. */
  int arity() default -1;

  /** If false, the definition is checked and usable in its class, but gets no method. */
  boolean export() default true;

  /**
   * The checked exceptions that the generated method declares, and that leave it as themselves. Any
   * other is the cause of an {@link EvaluationException}.
   */
  Class<? extends Exception>[] throwing() default {};
}

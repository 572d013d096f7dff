package dev.bimorph.language.api;

import java.util.Optional;
import java.util.function.Function;

/**
 * The classes that a {@linkplain Scope#selfContained(JavaTable) self-contained scope} knows, for a
 * platform without reflection. The playground generates one. Classes go by their binary names.
 */
public interface JavaTable {
  /** A method, a constructor or the reading of a field. */
  @FunctionalInterface
  interface Member {
    /**
     * Calls it. A receiver comes first.
     *
     * @throws Exception whatever the member throws
     */
    Object call(Object[] operands) throws Exception;
  }

  /** The classes, as Java declares them. Each {@code package} line holds up to the next. */
  String declarations();

  /**
   * By a key such as {@code java.lang.String.charAt(int)}, {@code java.lang.String.new()} or {@code
   * java.lang.Math.PI}.
   */
  Optional<Member> member(String key);

  /** The class with this name. */
  Optional<Class<?>> type(String name);

  /** An object of a functional interface, whose method hands its arguments to {@code body}. */
  Object implement(String name, Function<Object[], Object> body);
}

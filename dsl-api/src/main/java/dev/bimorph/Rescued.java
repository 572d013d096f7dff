package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * A {@code try} with at least one handler, begun by {@link Dsl#attempt}. The first handler that
 * fits is taken.
 */
public final class Rescued extends Term {
  private final Term body;
  private final List<Consumer<Notation>> handlers;

  Rescued(Term body, List<Consumer<Notation>> handlers) {
    super(Level.OPEN, out -> write(body, handlers, out));
    this.body = body;
    this.handlers = handlers;
  }

  /**
   * The handler for a class of exceptions, which its lambda names. Its body may be a {@link
   * Dsl#guard}.
   */
  public Rescued rescue(Class<? extends Exception> type, Binders.Of1<?> handler) {
    return naming(List.of(type), handler);
  }

  /** The handler for a class of exceptions, which does not look at the exception. */
  public Rescued rescue(Class<? extends Exception> type, Object handler) {
    return ignoring(List.of(type), handler);
  }

  /** One handler for two classes. Its lambda gets their common superclass. */
  public Rescued rescue(
      Class<? extends Exception> first, Class<? extends Exception> second, Binders.Of1<?> handler) {
    return naming(List.of(first, second), handler);
  }

  /** One handler for two classes, which does not look at the exception. */
  public Rescued rescue(
      Class<? extends Exception> first, Class<? extends Exception> second, Object handler) {
    return ignoring(List.of(first, second), handler);
  }

  /** One handler for three classes. Its lambda gets their common superclass. */
  public Rescued rescue(
      Class<? extends Exception> first,
      Class<? extends Exception> second,
      Class<? extends Exception> third,
      Binders.Of1<?> handler) {
    return naming(List.of(first, second, third), handler);
  }

  /** One handler for three classes, which does not look at the exception. */
  public Rescued rescue(
      Class<? extends Exception> first,
      Class<? extends Exception> second,
      Class<? extends Exception> third,
      Object handler) {
    return ignoring(List.of(first, second, third), handler);
  }

  private Rescued naming(List<Class<?>> types, Binders.Of1<?> handler) {
    return adding(
        out -> {
          Term exception = out.freshVariables(1).get(0);
          Term result = Term.of(handler.body(exception));
          out.text(alternatives(types) + " " + exception);
          if (result instanceof Guarded guarded) {
            out.text(" when ").term(guarded.condition, Level.ASSIGN);
            result = guarded.body;
          }
          out.text(" -> ").term(result, Level.ASSIGN);
        });
  }

  private Rescued ignoring(List<Class<?>> types, Object handler) {
    return adding(
        out -> out.text(alternatives(types) + " _ -> ").term(Term.of(handler), Level.ASSIGN));
  }

  private static String alternatives(List<Class<?>> types) {
    return types.stream().map(Spelling::type).collect(Collectors.joining(" | "));
  }

  private Rescued adding(Consumer<Notation> handler) {
    List<Consumer<Notation>> more = new ArrayList<>(handlers);
    more.add(handler);
    return new Rescued(body, more);
  }

  private static void write(Term body, List<Consumer<Notation>> handlers, Notation out) {
    out.text("try ").term(body, Level.ASSIGN);
    for (int i = 0; i < handlers.size(); i++) {
      handlers.get(i).accept(out.text(i == 0 ? " with " : " | "));
    }
  }
}

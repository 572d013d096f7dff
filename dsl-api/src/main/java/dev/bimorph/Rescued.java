package dev.bimorph;

import dev.bimorph.Notation.Level;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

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

  /** One more handler, for a class of exceptions, which its lambda names. */
  public Rescued rescue(Class<? extends Exception> type, Binders.Of1<?> handler) {
    return adding(
        out -> {
          Term exception = out.freshVariables(1).get(0);
          out.text(Spelling.type(type) + " " + exception + " -> ")
              .term(Term.of(handler.body(exception)), Level.ASSIGN);
        });
  }

  /** One more handler, which needs no name for the exception. */
  public Rescued rescue(Class<? extends Exception> type, Object handler) {
    return adding(
        out -> out.text(Spelling.type(type) + " _ -> ").term(Term.of(handler), Level.ASSIGN));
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

package dev.bimorph.processor.running;

import dev.bimorph.language.testing.Evaluator;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;

/** The effects of one call: what {@code Effects.next} and the functions from Java were given. */
final class EffectLog {
  /** Ends a run that repeats its work beyond all reason, so that no test needs a clock. */
  static final class Full extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private static final int LONGEST = 20_000;

  private final List<String> entries = new ArrayList<>();
  private final boolean counts;
  private Consumer<String> listener = entry -> {};
  private int counter;

  private EffectLog(boolean counts) {
    this.counts = counts;
  }

  /** {@code Effects.next} returns 1, 2, 3 and so on. */
  static EffectLog counting() {
    return new EffectLog(true);
  }

  /** {@code Effects.next} returns its label, so a part that runs again gives the same value. */
  static EffectLog repeatable() {
    return new EffectLog(false);
  }

  void listen(Consumer<String> newListener) {
    listener = newListener;
  }

  int next(int label) {
    add(Integer.toString(label));
    return counts ? ++counter : label;
  }

  /**
   * A new object for the parameter or free variable of this name: {@code n} is 2, {@code k} has the
   * type {@code int -> a -> a}, and any other is the identity. A function logs its first argument
   * under {@code label}, unless that is empty.
   */
  Object argument(String name, String label) {
    if (name.equals("n")) {
      return 2;
    }
    return (Function<Object, Object>)
        x -> {
          if (!label.isEmpty()) {
            add(label + "(" + Evaluator.show(x) + ")");
          }
          return name.equals("k") ? Function.identity() : x;
        };
  }

  List<String> entries() {
    return List.copyOf(entries);
  }

  private void add(String entry) {
    if (entries.size() == LONGEST) {
      throw new Full();
    }
    entries.add(entry);
    listener.accept(entry);
  }
}

package dev.bimorph.language.run;

import dev.bimorph.runtime.Boundary;
import dev.bimorph.runtime.Fn;
import dev.bimorph.runtime.Order;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A term's function. Java can call it too, since it may reach Java inside a generic class. */
abstract sealed class FunctionValue implements Fn {
  abstract Evaluator evaluator();

  @Override
  public final Object apply(Object argument) {
    return Demand.WHOLE.on(evaluator().call(this, Boundary.present(argument, "an argument")));
  }

  @Override
  public final String toString() {
    return ValuePrinter.FUNCTION;
  }

  /** A routine with the values of the outer names that it uses. */
  static final class Closure extends FunctionValue {
    final Routine routine;
    final Object[] captured;
    private final Evaluator evaluator;

    Closure(Routine routine, Evaluator evaluator, Object... captured) {
      this.routine = routine;
      this.evaluator = evaluator;
      this.captured = captured;
    }

    @Override
    Evaluator evaluator() {
      return evaluator;
    }

    /** The closure whose call has these slots. */
    static Closure running(Object[] slots) {
      return (Closure) slots[0];
    }
  }

  /** A closure that still lacks arguments, as the first slots of its call. */
  static final class Partial extends FunctionValue {
    final Object[] slots;

    Partial(Object[] slots) {
      this.slots = slots;
    }

    @Override
    Evaluator evaluator() {
      return Evaluator.of(slots);
    }

    /** A general version at the same types is one function, however often it is named. */
    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Partial that
              && Arrays.stream(slots).skip(1).allMatch(Order.class::isInstance)
              && Arrays.equals(slots, that.slots));
    }

    @Override
    public int hashCode() {
      return slots[0].hashCode();
    }
  }

  /**
   * Holds a recursive definition, while and after it is computed. If that is to be a function, the
   * cell can stand in for it before it is full.
   */
  static final class Cell extends FunctionValue {
    private final Evaluator evaluator;
    private final String name;
    private final Site site;
    @Nullable Object value;

    Cell(Evaluator evaluator, String name, Site site) {
      this.evaluator = evaluator;
      this.name = name;
      this.site = site;
    }

    @Override
    Evaluator evaluator() {
      return evaluator;
    }

    Object read() {
      if (value == null) {
        throw tooEarly();
      }
      return value;
    }

    RuntimeException tooEarly() {
      return site.readTooEarly(evaluator, name);
    }
  }
}

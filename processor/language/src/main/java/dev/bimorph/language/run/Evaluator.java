package dev.bimorph.language.run;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.runtime.Failures;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Runs definitions, one run after the other. It keeps the value of each that it has computed, so a
 * reference lasts from one run to the next.
 */
public final class Evaluator {
  /** How often Java may call back into a term that has called it. Each time takes Java's stack. */
  private static final int DEEPEST_CALLBACK = 5_000;

  private final Map<Executable, Delayed> values = new ConcurrentHashMap<>();
  private Budget budget = new Budget(0);
  private int callbacks;
  private volatile boolean isInJava;
  private @Nullable Throwable lastThrown;
  private @Nullable Span origin;

  /** That of the call which has these slots. */
  static Evaluator of(Object[] slots) {
    return FunctionValue.Closure.running(slots).evaluator();
  }

  /**
   * The value of a definition, written as a term. It throws what the term throws, a rejection for
   * what a run cannot reach, and the budget's own exceptions.
   */
  public String run(Executable definition, Span place, Budget steps, JavaAccess java) {
    budget = steps;
    callbacks = 0;
    isInJava = false;
    Machine machine = new Machine(this, steps);
    machine.slots = new Object[] {valueOf(definition)};
    return ValuePrinter.print(
        machine.run(new Instruction.Force(0, new Site("term", place), Target.CALLER)), this, java);
  }

  /** Whether the run is inside a method of Java's, where it counts no steps. Any thread may ask. */
  public boolean isInJava() {
    return isInJava;
  }

  /** The part of a term at which an exception of the last run arose, if that is known. */
  public @Nullable Span originOf(Throwable thrown) {
    return thrown.equals(lastThrown) ? origin : null;
  }

  void noteOrigin(Throwable thrown, Span span) {
    if (!thrown.equals(lastThrown)) {
      lastThrown = thrown;
      origin = span;
    }
  }

  Delayed valueOf(Executable definition) {
    Delayed known = values.get(definition);
    if (known == null) {
      known = new Delayed(new FunctionValue.Closure(definition.routine(), this));
      values.put(definition, known);
    }
    return known;
  }

  void spend(long steps) {
    budget.spend(steps);
  }

  /** Calls Java. A checked exception comes out as the cause of an unchecked one. */
  Object inJava(JavaAccess.Call call, Object[] operands, @Nullable Site site) {
    boolean before = isInJava;
    isInJava = true;
    try {
      return call.with(operands);
    } catch (Exception thrown) {
      throw site == null
          ? Failures.unchecked(thrown, Failures.site("Java", "", 0))
          : site.thrown(this, thrown);
    } finally {
      isInJava = before;
    }
  }

  /** Applies a term's function for Java. The result is still subject to its consumer's demand. */
  Object call(Object function, Object... arguments) {
    if (callbacks >= DEEPEST_CALLBACK) {
      throw new StackOverflowError();
    }
    List<Operand> operands = new ArrayList<>(arguments.length);
    for (Object argument : arguments) {
      operands.add(Operand.constant(argument));
    }
    boolean before = isInJava;
    isInJava = false;
    callbacks++;
    try {
      return new Machine(this, budget)
          .run(new Instruction.Call(Operand.constant(function), operands, Target.CALLER));
    } finally {
      callbacks--;
      isInJava = before;
    }
  }
}

package dev.bimorph.language.run;

import static java.util.Objects.requireNonNull;

import dev.bimorph.Unit;
import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.messages.Rejection;
import org.jspecify.annotations.Nullable;

/** Executes instructions. Its stack is a list on the heap, so recursion is as deep as its data. */
final class Machine {
  /** A call that waits. {@code progress} is the instruction's own note of how far it has come. */
  @SuppressWarnings("ArrayRecordComponent") // Frames are never compared.
  private record Frame(
      Instruction.Suspending waiting, int progress, Object[] slots, @Nullable Frame below) {}

  private static final Object[] NO_SLOTS = {};

  final Evaluator evaluator;
  final Budget budget;

  /** Those of the present call. */
  Object[] slots = NO_SLOTS;

  private @Nullable Frame top;
  private Object result = Unit.UNIT;

  Machine(Evaluator evaluator, Budget budget) {
    this.evaluator = evaluator;
    this.budget = budget;
  }

  Object run(Instruction first) {
    Instruction next = first;
    while (next != null) {
      try {
        while (next != null) {
          budget.spend(1);
          next = next.execute(this);
        }
      } catch (Budget.Exhausted | Budget.Cancelled | Rejection | VirtualMachineError end) {
        // No handler of a term sees these, and the frames must go before anything is allocated.
        top = null;
        slots = NO_SLOTS;
        throw end;
      } catch (RuntimeException | Error thrown) {
        next = handlerFor(thrown);
        if (next == null) {
          throw thrown;
        }
      }
    }
    return result;
  }

  private @Nullable Instruction handlerFor(Throwable thrown) {
    Instruction handler = null;
    while (handler == null && top != null) {
      handler = pop().waiting.unwind(this, thrown);
    }
    return handler;
  }

  void push(Instruction.Suspending waiting, int progress) {
    top = new Frame(waiting, progress, slots, top);
  }

  Frame pop() {
    Frame frame = requireNonNull(top);
    top = frame.below;
    slots = frame.slots;
    return frame;
  }

  /** Begins a routine that takes no argument. */
  Instruction enter(FunctionValue.Closure closure) {
    slots = new Object[closure.routine.size()];
    slots[0] = closure;
    return closure.routine.start();
  }

  @Nullable Instruction returning(Object value) {
    if (top == null) {
      result = value;
      return null;
    }
    Frame frame = pop();
    return frame.waiting.resume(this, value, frame.progress);
  }

  /** The same as a step of its own, so that a chain of returns takes none of Java's stack. */
  Instruction returningLater(Object value) {
    result = value;
    return machine -> machine.returning(machine.result);
  }

  /** Any value of a function type as a closure, with or without its first arguments. */
  Object callable(Object value) {
    Object function = Demand.WHOLE.on(value);
    while (function instanceof FunctionValue.Cell cell) {
      budget.spend(1);
      function = cell.read();
    }
    return function instanceof FunctionValue ? function : JavaCalls.closureOf(function, evaluator);
  }
}

package dev.bimorph.language.run;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One step of a routine. The instructions form a graph without cycles, in which the branches of a
 * conditional share what follows them. Only a call leaves a frame, and a tail call none.
 */
@FunctionalInterface
interface Instruction {
  /** Returns the next instruction, or null once the machine has its result. */
  @Nullable Instruction execute(Machine machine);

  /** One that leaves a frame, to which the machine comes back with a value or an exception. */
  interface Suspending extends Instruction {
    Instruction resume(Machine machine, Object value, int progress);

    /** Returns a handler, or null to pass the exception on. */
    default @Nullable Instruction unwind(Machine machine, Throwable thrown) {
      return null;
    }
  }

  /** Computes a value, and keeps it. */
  record Store(int slot, Operand value, Instruction next) implements Instruction {
    @Override
    public Instruction execute(Machine machine) {
      Object[] slots = machine.slots;
      slots[slot] = value.of(slots);
      return next;
    }
  }

  /** Ends the routine. */
  record Return(Operand value) implements Instruction {
    @Override
    public @Nullable Instruction execute(Machine machine) {
      return machine.returning(value.of(machine.slots));
    }
  }

  /** Tries a value on a pattern, or a condition on {@code true}. */
  record Branch(Operand value, PatternTest test, Instruction then, Instruction otherwise)
      implements Instruction {
    static Branch on(Operand condition, Instruction then, Instruction otherwise) {
      return new Branch(condition, (value, slots) -> (Boolean) value, then, otherwise);
    }

    @Override
    public Instruction execute(Machine machine) {
      Object[] slots = machine.slots;
      return test.passes(value.of(slots), slots) ? then : otherwise;
    }
  }

  /**
   * {@code f a b} is {@code (f a) b}, so it computes only the arguments that the function takes
   * before it runs, and the others once that has returned.
   */
  record Call(Operand function, List<Operand> arguments, Target target) implements Suspending {
    @Override
    public Instruction execute(Machine machine) {
      return resume(machine, function.of(machine.slots), 0);
    }

    @Override
    public Instruction resume(Machine machine, Object value, int applied) {
      if (applied == arguments.size()) {
        return target.deliver(machine, value);
      }
      Object callee = value instanceof FunctionValue.Closure ? value : machine.callable(value);
      Object[] given = callee instanceof FunctionValue.Partial partial ? partial.slots : null;
      Routine routine = ((FunctionValue.Closure) (given == null ? callee : given[0])).routine;
      int from = given == null ? 1 : given.length;
      int full = 1 + routine.parameters().size();
      int until = Math.min(full, from + arguments.size() - applied);
      Object[] slots = new Object[until < full ? until : routine.size()];
      for (int i = 0; i < from; i++) {
        slots[i] = given == null ? callee : given[i];
      }
      int next = applied;
      for (int i = from; i < until; i++) {
        Object argument = arguments.get(next++).of(machine.slots);
        slots[i] =
            argument instanceof Demand.Unchecked
                ? routine.parameters().get(i - 1).on(argument)
                : argument;
      }
      if (until < full) {
        return target.deliver(machine, new FunctionValue.Partial(slots));
      } else if (next < arguments.size() || target.next() != null) {
        machine.push(this, next);
      }
      machine.slots = slots;
      return routine.start();
    }
  }

  /** Reads the {@link Delayed} value in a slot, and computes it if nothing has yet. */
  record Force(int slot, Site site, Target target) implements Suspending {
    @Override
    public Instruction execute(Machine machine) {
      Delayed delayed = (Delayed) machine.slots[slot];
      if (delayed.value != null) {
        return target.deliver(machine, delayed.value);
      } else if (machine.budget.equals(delayed.computedUnder)) {
        throw site.readTooEarly(machine.evaluator, "it");
      }
      delayed.computedUnder = machine.budget;
      machine.push(this, 0);
      return machine.enter(delayed.computation);
    }

    @Override
    public Instruction resume(Machine machine, Object value, int progress) {
      Delayed delayed = (Delayed) machine.slots[slot];
      delayed.computedUnder = null;
      delayed.value = Demand.WHOLE.on(value);
      return target.deliver(machine, delayed.value);
    }

    @Override
    public @Nullable Instruction unwind(Machine machine, Throwable thrown) {
      ((Delayed) machine.slots[slot]).computedUnder = null;
      return null;
    }
  }

  /**
   * Runs {@code body}, which ends in {@link #end}. An exception from it goes into the slot, and the
   * run on to {@code handler}.
   */
  record Try(Instruction body, int slot, Instruction handler) implements Suspending {
    static Instruction end(Instruction next) {
      return machine -> {
        machine.pop();
        return next;
      };
    }

    @Override
    public Instruction execute(Machine machine) {
      machine.push(this, 0);
      return body;
    }

    @Override
    public Instruction resume(Machine machine, Object value, int progress) {
      throw new AssertionError("The body of a try makes no tail call.");
    }

    @Override
    public Instruction unwind(Machine machine, Throwable thrown) {
      machine.slots[slot] = thrown;
      return handler;
    }
  }
}

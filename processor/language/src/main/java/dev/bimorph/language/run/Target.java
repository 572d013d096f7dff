package dev.bimorph.language.run;

import org.jspecify.annotations.Nullable;

/**
 * Where the value of a term goes: into a slot, and the run on to {@code next}; or, without that,
 * back to the caller.
 */
record Target(int slot, Demand demand, @Nullable Instruction next) {
  static final Target CALLER = new Target(0, Demand.OF_CALLER, null);

  Instruction taking(Operand value) {
    return next == null ? new Instruction.Return(value) : new Instruction.Store(slot, value, next);
  }

  /** Takes the result of a call. */
  Instruction deliver(Machine machine, Object value) {
    if (next == null) {
      return machine.returningLater(value);
    }
    machine.slots[slot] = demand.on(value);
    return next;
  }
}

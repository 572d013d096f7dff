package dev.bimorph.language.run;

import java.util.List;

/**
 * A term that calls no function of a term's. It is computed in one step, on Java's stack, which it
 * takes no more of than its text is deep.
 */
@FunctionalInterface
interface Operand {
  /**
   * {@code slots} belong to one call of a {@link Routine}. The result, like a slot, is null only
   * where the {@link Demand} on it allows that.
   */
  Object of(Object[] slots);

  static Operand constant(Object value) {
    return slots -> value;
  }

  static Operand slot(int slot) {
    return slots -> slots[slot];
  }

  static Object[] all(List<Operand> operands, Object[] slots) {
    Object[] values = new Object[operands.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = operands.get(i).of(slots);
    }
    return values;
  }
}

package dev.bimorph.language.run;

import java.util.Collections;
import java.util.List;

/**
 * The code of a function. A call has an array of slots: the closure, then the arguments, and then
 * the names and intermediate values of the body.
 *
 * @param parameters what the body asks of each argument
 * @param size the number of slots
 */
record Routine(List<Demand> parameters, int size, Instruction start) {
  /** One whose body is a single operand, and reads all its arguments. */
  static Routine of(int arity, Operand body) {
    return new Routine(
        Collections.nCopies(arity, Demand.WHOLE), 1 + arity, new Instruction.Return(body));
  }
}

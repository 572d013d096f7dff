package dev.bimorph.language.run;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.vocabulary.Binder;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The slots of one routine while it is compiled, and the names that its closure must capture. */
final class Layout {
  /**
   * A name in scope.
   *
   * @param storage whether its slot holds the value, or a cell
   * @param parameters those of its lambdas, if it is known to be a function
   */
  record Name(Layout owner, int slot, Storage storage, List<Binder> parameters) {}

  /** What the slot of a name holds. */
  enum Storage {
    VALUE,
    CELL,
    /** A cell that may be passed on while it is empty, as a link between two definitions is. */
    FUNCTION_CELL
  }

  private final @Nullable Layout outer;
  private final Map<Name, Integer> captured = new LinkedHashMap<>();
  private int size = 1;

  Layout(@Nullable Layout outer) {
    this.outer = outer;
  }

  int newSlot() {
    return size++;
  }

  int size() {
    return size;
  }

  /** What is in a name's slot, which may be that of a routine around this one. */
  Operand contentOf(Name name) {
    if (name.owner.equals(this)) {
      return Operand.slot(name.slot);
    }
    int index = captured.computeIfAbsent(name, key -> captured.size());
    return slots -> FunctionValue.Closure.running(slots).captured[index];
  }

  /** Makes the closure, in the routine around this one. This one must be complete. */
  Operand closureOf(Routine routine) {
    List<Operand> values =
        captured.keySet().stream().map(requireNonNull(outer)::contentOf).toList();
    return slots ->
        new FunctionValue.Closure(routine, Evaluator.of(slots), Operand.all(values, slots));
  }
}

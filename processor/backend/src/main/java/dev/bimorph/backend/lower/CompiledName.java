package dev.bimorph.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What a name of the core has been lowered to. */
sealed interface CompiledName {
  /**
   * The name applied, or by itself if there are no arguments.
   *
   * @param choice its arguments for conjuncts, if its definition has parameters for them
   */
  FlatCode applied(List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit);

  /** Code that is cheap to repeat. */
  record Value(FlatCode code) implements CompiledName {
    @Override
    public FlatCode applied(
        List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
      return Invocations.of(code, arguments, fit);
    }
  }

  /**
   * A routine that is called directly, so that a tail call to it can be a jump.
   *
   * @param given atoms for its first parameters
   * @param alone what stands for it where it is not applied, if not a new closure
   */
  record Direct(Routine routine, List<FlatCode> given, @Nullable CompiledName alone)
      implements CompiledName {
    Direct(Routine routine) {
      this(routine, List.of(), null);
    }

    @Override
    public FlatCode applied(
        List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
      if (alone != null && arguments.isEmpty()) {
        return alone.applied(choice, arguments, fit);
      }
      List<FlatCode> all = new ArrayList<>(given);
      all.addAll(choice);
      all.addAll(arguments);
      return routine.applied(all, fit);
    }
  }

  /**
   * A definition that is no function and has parameters for conjuncts.
   *
   * @param ready in a group, the cell that is filled once its turn has come
   */
  record Chosen(Routine routine, @Nullable FlatCode ready, Local ignored) implements CompiledName {
    @Override
    public FlatCode applied(
        List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
      FlatCode value = routine.applied(choice);
      return Invocations.of(
          ready == null ? value : FlatCode.bind(ignored, ready, value), arguments, fit);
    }
  }

  /**
   * A definition of another class. Its body may change, so a call with fewer arguments than its
   * type has goes through its value, which does whatever work they cause.
   *
   * @param atOnce the arguments that may be evaluated before it is applied to any
   */
  record Linked(Routine value, Routine entry, int atOnce) implements CompiledName {
    @Override
    public FlatCode applied(
        List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
      int all = entry.parameters().size();
      boolean keepsOrder =
          all <= arguments.size()
              && arguments.subList(Math.min(atOnce, all), all).stream()
                  .allMatch(Invocations::isInert);
      return (keepsOrder ? entry : value).applied(arguments, fit);
    }
  }
}

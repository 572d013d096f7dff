package dev.bimorph.backend.lower;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * How a name of the core is compiled where it is used: as a variable, a direct call, or a call of
 * another class.
 */
sealed interface NameMeaning {
  /**
   * The name applied, or by itself if there are no arguments.
   *
   * @param choice its arguments for conjuncts, if its definition has parameters for them
   */
  FlatCode applied(List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit);

  /** A variable, a literal or the reading of a cell, which may be repeated at each use. */
  record Value(FlatCode code) implements NameMeaning {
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
  record Direct(Routine routine, List<FlatCode> given, @Nullable NameMeaning alone)
      implements NameMeaning {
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
   * A value that depends on a choice of conjuncts. Its routine takes that choice, and memoises the
   * result.
   *
   * @param ready in a group, reads a cell that is empty until this member has been computed
   */
  record Chosen(Routine routine, @Nullable FlatCode ready) implements NameMeaning {
    @Override
    public FlatCode applied(
        List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
      FlatCode value = routine.applied(choice);
      return Invocations.of(ready == null ? value : FlatCode.then(ready, value), arguments, fit);
    }
  }

  /**
   * A definition of another class. Its body may change, so a call with fewer arguments than its
   * type has goes through its value, which does whatever work they cause.
   *
   * @param atOnce the arguments that may be evaluated before it is applied to any
   * @param onlyWaits whether it is sure to do nothing until it has them all, as in the prelude
   */
  record Linked(Routine value, Routine entry, int atOnce, boolean onlyWaits)
      implements NameMeaning {
    @Override
    public FlatCode applied(
        List<FlatCode> choice, List<FlatCode> arguments, UnaryOperator<FlatCode> fit) {
      int all = entry.parameters().size();
      boolean keepsOrder =
          all <= arguments.size()
              && arguments.subList(Math.min(atOnce, all), all).stream()
                  .allMatch(Invocations::isInert);
      return (keepsOrder || (onlyWaits && !arguments.isEmpty()) ? entry : value)
          .applied(arguments, fit);
    }
  }
}

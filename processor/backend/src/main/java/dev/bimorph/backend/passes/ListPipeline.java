package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls of the prelude, each on the list that the one before it gives, that can run element by
 * element.
 *
 * @param stages from the first to run. All but the last are {@code map} or {@code filter}, but one
 *     may be {@code flatMap} if the last only adds to a total.
 * @param source the list that the first is called on
 */
record ListPipeline(List<Stage> stages, Core source) {

  /** A call, and what its function does with one element. */
  record Stage(PreludeFunction function, PreludeCalls.Call call, Effects.Level level) {
    boolean givesList() {
      return function == PreludeFunction.MAP || function == PreludeFunction.FILTER;
    }

    boolean searches() {
      return function == PreludeFunction.ANY || function == PreludeFunction.ALL;
    }

    /** Whether it adds each element to a total, such as a sum or the groups. */
    boolean totals() {
      return switch (function) {
        case FOLD_LEFT, SUM, SUM_ON, COUNT, LENGTH, GROUP_BY -> true;
        default -> false;
      };
    }

    boolean takes() {
      return function == PreludeFunction.TAKE;
    }

    boolean nests() {
      return function == PreludeFunction.FLAT_MAP;
    }

    /** Its arguments before the list. */
    List<Core> leadingArguments() {
      return call.arguments().subList(0, call.arguments().size() - 1);
    }
  }

  private static final int MOST_STAGES = 12;

  Stage last() {
    return stages.get(stages.size() - 1);
  }

  /** Whether the loop might throw another failure than the stages would, one after the other. */
  boolean mayFailOutOfOrder() {
    return stages.stream().filter(stage -> stage.level != Effects.Level.NONE).count() > 1;
  }

  boolean hasEffect() {
    return stages.stream().anyMatch(stage -> stage.level == Effects.Level.ANY);
  }

  /**
   * Whether the loop itself can look for a null in Java's list: it reaches each element, and can
   * run again.
   */
  boolean findsNull() {
    return !hasEffect() && !stopsEarly();
  }

  /** A loop may end at its answer only if that spares no earlier stage a failure or an effect. */
  boolean stopsEarly() {
    return (last().searches() || last().takes())
        && stages.subList(0, stages.size() - 1).stream()
            .allMatch(stage -> stage.level == Effects.Level.NONE);
  }

  /** An effect must not pass another, nor a failure. */
  private boolean keepsOrderOfEffects() {
    return !(hasEffect() && mayFailOutOfOrder());
  }

  /** Finds pipelines in one definition. */
  record Finder(PreludeCalls prelude, Effects effects) {
    @Nullable ListPipeline in(Core term) {
      return in(term, MOST_STAGES, false);
    }

    /** {@code mayNest} is whether the later stages allow a {@code flatMap}. */
    private @Nullable ListPipeline in(Core term, int room, boolean mayNest) {
      if (room == 0) {
        return null;
      } else if (term instanceof Core.Let let) {
        return piped(let, room, mayNest);
      }
      PreludeCalls.Call call = prelude.callOf(term);
      PreludeFunction function = call == null ? null : call.function();
      if (call == null
          || function == null
          || !(FusedLoop.STAGES.contains(function)
              || (mayNest && function == PreludeFunction.FLAT_MAP))) {
        return null;
      }
      Effects.Level level =
          call.arguments().size() == 1 || function == PreludeFunction.TAKE
              ? Effects.Level.NONE
              : effects.ofCalling(
                  call.arguments().get(0), function == PreludeFunction.FOLD_LEFT ? 2 : 1);
      if (function == PreludeFunction.GROUP_BY) {
        level = level.and(effects.ofComparing(call.type().part(0)));
      }
      return extended(
          new ListPipeline(List.of(new Stage(function, call, level)), call.last()), room, mayNest);
    }

    /**
     * {@code let xs = e in map f xs}, which is also what {@code e |> map f} means. {@code e} may
     * run after {@code f} if nobody could tell.
     */
    private @Nullable ListPipeline piped(Core.Let let, int room, boolean mayNest) {
      Core list = let.binding().definition();
      Binder name = let.binding().binder();
      ListPipeline rest =
          list.type().is(Head.LIST)
                  && list.type().isSimple()
                  && let.binding().over().equals(Abstraction.NONE)
              ? in(let.body(), room - 1, mayNest)
              : null;
      boolean isOnlyUse =
          rest != null
              && rest.source instanceof Core.Variable use
              && use.binder().equals(name)
              && rest.stages.stream()
                  .flatMap(stage -> stage.leadingArguments().stream())
                  .allMatch(
                      argument ->
                          !Cores.mentions(argument, name)
                              && effects.of(argument) == Effects.Level.NONE);
      return rest != null && isOnlyUse
          ? extended(new ListPipeline(rest.stages, list), room, mayNest)
          : null;
    }

    private ListPipeline extended(ListPipeline outer, int room, boolean mayNest) {
      ListPipeline inner =
          in(
              outer.source,
              room - 1,
              (mayNest || outer.last().totals()) && outer.stages.stream().noneMatch(Stage::nests));
      if (inner == null || !(inner.last().givesList() || inner.last().nests())) {
        return outer;
      }
      ListPipeline both =
          new ListPipeline(
              Stream.concat(inner.stages.stream(), outer.stages.stream()).toList(), inner.source);
      boolean isOneLoop =
          both.stages.size() <= MOST_STAGES
              && both.keepsOrderOfEffects()
              && (!both.last().takes() || both.stopsEarly());
      return isOneLoop ? both : outer;
    }
  }
}

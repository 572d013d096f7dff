package dev.bimorph.backend.passes;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Calls of the prelude, each on the list that the one before it gives, that can run element by
 * element.
 *
 * @param stages from the first to run. All but the last are {@code map} or {@code filter}.
 * @param source the list that the first is called on
 */
record ListPipeline(List<Stage> stages, Core source) {
  /** The functions of the prelude that a loop can stand for. */
  enum Kind {
    MAP,
    FILTER,
    FOLD_LEFT,
    SUM,
    SUM_ON,
    COUNT,
    LENGTH,
    GROUP_BY,
    ANY,
    ALL;

    boolean givesList() {
      return this == MAP || this == FILTER;
    }

    boolean searches() {
      return this == ANY || this == ALL;
    }
  }

  /** A call, and what its function does with one element. */
  record Stage(Kind kind, PreludeCalls.Call call, Effects.Level level) {
    /** Its arguments before the list. */
    List<Core> settings() {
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

  /** A search may end at its answer only if that spares no earlier stage a failure or an effect. */
  boolean stopsEarly() {
    return last().kind.searches()
        && stages.subList(0, stages.size() - 1).stream()
            .allMatch(stage -> stage.level == Effects.Level.NONE);
  }

  /** An effect must not pass another, nor a failure. */
  private boolean keepsItsMeaning() {
    return !(hasEffect() && mayFailOutOfOrder());
  }

  /** Finds pipelines in one definition. */
  record Finder(PreludeCalls prelude, Effects effects) {
    @Nullable ListPipeline in(Core term) {
      return in(term, MOST_STAGES);
    }

    private @Nullable ListPipeline in(Core term, int room) {
      if (room == 0) {
        return null;
      } else if (term instanceof Core.Let let) {
        return piped(let, room);
      }
      PreludeCalls.Call call = prelude.callOf(term);
      Kind kind =
          call == null
              ? null
              : Arrays.stream(Kind.values())
                  .filter(each -> each.name().equals(call.field()))
                  .findFirst()
                  .orElse(null);
      if (call == null || kind == null) {
        return null;
      }
      Effects.Level level =
          call.arguments().size() == 1
              ? Effects.Level.NONE
              : effects.ofCalling(call.arguments().get(0), kind == Kind.FOLD_LEFT ? 2 : 1);
      return extended(
          new ListPipeline(
              List.of(
                  new Stage(
                      kind,
                      call,
                      kind == Kind.GROUP_BY ? level.and(Effects.Level.MAY_FAIL) : level)),
              call.last()),
          room);
    }

    /**
     * {@code let xs = e in map f xs}, which is also what {@code e |> map f} means. {@code e} may
     * run after {@code f} if nobody could tell.
     */
    private @Nullable ListPipeline piped(Core.Let let, int room) {
      Core list = let.binding().definition();
      Binder name = let.binding().binder();
      ListPipeline rest =
          list.type().is(Head.LIST)
                  && list.type().isSimple()
                  && let.binding().over().equals(Abstraction.NONE)
              ? in(let.body(), room - 1)
              : null;
      boolean isOnlyUse =
          rest != null
              && rest.source instanceof Core.Variable use
              && use.binder().equals(name)
              && rest.stages.stream()
                  .flatMap(stage -> stage.settings().stream())
                  .allMatch(
                      setting ->
                          !Cores.mentions(setting, name)
                              && effects.of(setting) == Effects.Level.NONE);
      return rest != null && isOnlyUse ? extended(new ListPipeline(rest.stages, list), room) : null;
    }

    private ListPipeline extended(ListPipeline outer, int room) {
      ListPipeline inner = in(outer.source, room - 1);
      if (inner == null || !inner.last().kind.givesList()) {
        return outer;
      }
      ListPipeline both =
          new ListPipeline(
              Stream.concat(inner.stages.stream(), outer.stages.stream()).toList(), inner.source);
      return both.stages.size() <= MOST_STAGES && both.keepsItsMeaning() ? both : outer;
    }
  }
}

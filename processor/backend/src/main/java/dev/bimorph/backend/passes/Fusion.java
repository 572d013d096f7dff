package dev.bimorph.backend.passes;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.PreludeFunction;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.java.model.Crossing;
import dev.bimorph.language.java.model.JavaMember;
import dev.bimorph.language.java.model.JavaSlot;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes each pipeline one loop.
 *
 * <pre>
 * before: xs |> filter p |> map f |> sum
 * after:  let f' = f in let p' = p in
 *         (rec loop rest total = if null rest then total else
 *            let x = hd rest in if p' x then loop (tl rest) (total + f' x) else loop (tl rest) total) xs 0
 * </pre>
 *
 * <p>If two stages may fail, the loop might meet the wrong failure first. Neither has an effect
 * then, so after a failure the stages run again, one after the other. The stages' functions are
 * written once, and keep their lines. All else is scaffolding, which coverage leaves out, since no
 * run takes all its ways.
 */
public final class Fusion implements Optimisation {
  /**
   * What lowering needs to know beside the core.
   *
   * @param walked the parameters that are only walked through, so that Java's list needs no copy
   * @param scaffolding the functions and handlers that this pass has made, which nobody has written
   */
  public record Notes(Map<Binder, WalkMode> walked, Set<Binder> scaffolding) {
    public Notes() {
      this(new HashMap<>(), new HashSet<>());
    }
  }

  /** By themselves these need no walk through a list. */
  private static final Set<PreludeFunction> READ_IN_PLACE =
      EnumSet.of(PreludeFunction.LENGTH, PreludeFunction.TAKE);

  private final PreludeCalls prelude;
  private final Effects effects;
  private final ListPipeline.Finder finder;
  private final boolean isCalledByJava;
  private final Notes notes = new Notes();

  /** The parameters that are assumed to be only walked through, each with its walks so far. */
  private final Map<Binder, Integer> walks = new HashMap<>();

  /** Whether the definition has any other stage. */
  private boolean walksElements;

  public Fusion(PreludeCalls prelude, Effects effects, boolean isCalledByJava) {
    this.prelude = prelude;
    this.effects = effects;
    this.finder = new ListPipeline.Finder(prelude, effects);
    this.isCalledByJava = isCalledByJava;
  }

  /** They hold only for the core that this pass has returned. */
  public Notes notes() {
    return notes;
  }

  @Override
  public boolean appliesTo(Core subterm) {
    PreludeCalls.Call call = prelude.callOf(subterm);
    return call != null && FusedLoop.STAGES.contains(call.function());
  }

  @Override
  public Core rewrite(Core written) {
    Core definition = Cores.hasNeeds(written) ? written : withoutAliases(written, new HashMap<>());
    effects.learn(definition);
    Cores.forEach(
        definition,
        part ->
            walksElements |=
                appliesTo(part)
                    && !READ_IN_PLACE.contains(requireNonNull(prelude.callOf(part)).function()));
    Core body = Erasure.of(definition);
    Binder last = null;
    for (; isCalledByJava && body instanceof Core.Lambda lambda; body = Erasure.of(lambda.body())) {
      last = lambda.parameter();
      if (lambda.parameterType().is(Head.LIST)) {
        walks.put(lambda.parameter(), 0);
      }
    }
    Core fused = fuse(definition);
    Core whole = body;
    if (walks.entrySet().removeIf(walk -> uses(whole, walk.getKey(), true) != walk.getValue())) {
      fused = fuse(definition);
    }
    walks.values().removeIf(count -> count == 0);
    boolean hasEffect = !walks.isEmpty() && effects.of(body) == Effects.Level.ANY;
    for (Binder parameter : walks.keySet()) {
      boolean mayChange = hasEffect || uses(body, parameter, false) != uses(body, parameter, true);
      boolean findsNull = !mayChange && parameter.equals(last) && beginsByWalking(body, parameter);
      notes
          .walked()
          .put(
              parameter,
              mayChange ? WalkMode.SNAPSHOT : findsNull ? WalkMode.UNCHECKED : WalkMode.VIEW);
    }
    return fused;
  }

  /**
   * An ascribed parameter is bound again by a {@code let}, which would hide that it is only walked
   * through.
   */
  private static Core withoutAliases(Core term, Map<Binder, Binder> originals) {
    if (term instanceof Core.Let let
        && let.binding().over().equals(Abstraction.NONE)
        && let.binding().definition() instanceof Core.Operation ascribed
        && ascribed.constant() instanceof Constant.Ascription
        && ascribed.type().is(Head.LIST)
        && ascribed.operands().get(0) instanceof Core.Variable original
        && original.binder().is(Binder.Provenance.LOCAL)
        && original.binder().name().equals(let.binding().binder().name())
        && original.binder().place() == null) {
      originals.put(let.binding().binder(), original.binder());
      return withoutAliases(let.body(), originals);
    }
    return term instanceof Core.Variable use
        ? originals.containsKey(use.binder())
            ? new Core.Variable(use.span(), originals.get(use.binder()), use.type())
            : use
        : Cores.mapChildren(term, child -> withoutAliases(child, originals));
  }

  private static int uses(Core term, Binder name, boolean alsoInFunctions) {
    if (term instanceof Core.Variable use) {
      return use.binder().equals(name) ? 1 : 0;
    }
    return term instanceof Core.Lambda && !alsoInFunctions
        ? 0
        : Cores.children(term).stream().mapToInt(child -> uses(child, name, alsoInFunctions)).sum();
  }

  /**
   * Whether the first thing that a body does is a walk that finds any null in this parameter, as
   * its conversion would have.
   */
  private boolean beginsByWalking(Core body, Binder parameter) {
    ListPipeline pipeline = finder.in(body);
    if (pipeline != null && pipeline.source() instanceof Core.Variable list) {
      return list.binder().equals(parameter)
          && pipeline.findsNull()
          && pipeline.stages().stream()
              .flatMap(stage -> stage.leadingArguments().stream())
              .allMatch(argument -> effects.of(argument) == Effects.Level.NONE);
    }
    List<Core> parts =
        body instanceof Core.Let || body instanceof Core.If || body instanceof Core.Operation
            ? Cores.children(body)
            : List.of();
    return pipeline == null && !parts.isEmpty() && beginsByWalking(parts.get(0), parameter);
  }

  private Core fuse(Core term) {
    ListPipeline pipeline = finder.in(term);
    return pipeline != null && gains(pipeline)
        ? withArguments(pipeline, pipeline.stages().size() - 1, List.of())
        : Cores.mapChildren(term, this::fuse);
  }

  /** One call with an unknown function on a term's own list is as fast in the prelude. */
  private boolean gains(ListPipeline pipeline) {
    Core source = pipeline.source();
    if (pipeline.stages().size() == 1 && READ_IN_PLACE.contains(pipeline.last().function())) {
      // `length` does count as a walk beside others, which would else need a copy.
      return rangeOf(source) != null
          || (isWalked(source) && walksElements && !pipeline.last().takes());
    }
    return pipeline.stages().size() > 1
        || (pipeline.last().level() != Effects.Level.ANY
            && !pipeline.last().leadingArguments().isEmpty())
        || pipeline.last().leadingArguments().stream()
            .anyMatch(argument -> Erasure.of(argument) instanceof Core.Lambda)
        || rangeOf(source) != null
        || isWalked(source)
        || givesPlainList(source);
  }

  private boolean isWalked(Core source) {
    return source instanceof Core.Variable use && walks.containsKey(use.binder());
  }

  private PreludeCalls.@Nullable Call rangeOf(Core source) {
    PreludeCalls.Call call = prelude.callOf(source);
    return call != null && call.function() == PreludeFunction.RANGE ? call : null;
  }

  /** The outermost call's arguments are evaluated first, and the list last. */
  private Core withArguments(ListPipeline pipeline, int stage, List<List<Core>> later) {
    if (stage < 0) {
      return withSource(
          pipeline,
          new FusedLoop(
              new CoreFactory(pipeline.stages().get(0).call().span()),
              pipeline,
              later,
              notes.scaffolding(),
              null));
    }
    ListPipeline.Stage next = pipeline.stages().get(stage);
    return new CoreFactory(next.call().span())
        .letAll(
            switch (next.function()) {
              case MAP -> "map";
              case FILTER -> "filter";
              case FOLD_LEFT -> "fold";
              case TAKE -> "count";
              default -> "each";
            },
            next.leadingArguments().stream()
                .map(this::fuse)
                .map(argument -> next.nests() ? givingAWalk(argument) : argument)
                .toList(),
            names ->
                withArguments(
                    pipeline, stage - 1, Stream.concat(Stream.of(names), later.stream()).toList()));
  }

  private Core withSource(ListPipeline pipeline, FusedLoop loop) {
    CoreFactory make = loop.make();
    Core source = pipeline.source();
    PreludeCalls.Call range = rangeOf(source);
    if (range != null) {
      return make.letAll(
          "bound",
          range.arguments().stream().map(this::fuse).toList(),
          bounds ->
              pipeline.mayFailOutOfOrder()
                  ? loop.scaffold(
                      "from",
                      bounds.get(0),
                      from ->
                          loop.orStageByStage(
                              loop.overIndexes(from, bounds.get(1), index -> index),
                              range.with(make, bounds)))
                  : loop.overIndexes(bounds.get(0), bounds.get(1), index -> index));
    } else if (isWalked(source)) {
      walks.merge(((Core.Variable) source).binder(), 1, Integer::sum);
      return overWalk(
          make.call(RuntimeMethod.WALK_OF, RuntimeMethod.walk(source.type().part(0)), source),
          loop);
    } else if (givesPlainList(source)) {
      WalkMode mode =
          pipeline.hasEffect()
              ? WalkMode.SNAPSHOT
              : pipeline.findsNull() ? WalkMode.UNCHECKED : WalkMode.VIEW;
      return overWalk(walkOf((Core.Operation) Cores.mapChildren(source, this::fuse), mode), loop);
    }
    return pipeline.mayFailOutOfOrder()
        ? loop.scaffold(
            "list", fuse(source), list -> loop.orStageByStage(loop.overCells(list), list))
        : make.let("list", fuse(source), loop::overCells);
  }

  private static boolean givesPlainList(Core term) {
    return term instanceof Core.Operation operation
        && operation.constant() instanceof Constant.Foreign java
        && java.member().result().crossing().isPlainList();
  }

  /** The result of a call of Java, without the copy that its conversion would make. */
  private static Core walkOf(Core.Operation call, WalkMode mode) {
    JavaMember member = ((Constant.Foreign) call.constant()).member();
    JavaMember uncopied =
        member.with(member.parameters(), new JavaSlot(member.result().type(), Crossing.Same.VALUE));
    CoreFactory make = new CoreFactory(call.head());
    return make.call(
        mode.method,
        RuntimeMethod.walk(call.type().part(0)),
        new Core.Operation(
            call.span(), call.head(), new Constant.Foreign(uncopied), call.operands(), call.type()),
        make.literal(member.spelling()));
  }

  /** A function such as {@code fun o -> o.lines}, which then gives Java's list without a copy. */
  private static Core givingAWalk(Core function) {
    if (!(function instanceof Core.Lambda lambda)) {
      return function;
    }
    Core walk = asWalk(lambda.body());
    return walk == null
        ? function
        : new Core.Lambda(
            lambda.span(),
            lambda.parameter(),
            walk,
            Type.arrow(lambda.parameterType(), walk.type()));
  }

  private static @Nullable Core asWalk(Core list) {
    if (list instanceof Core.Let let) {
      Core walk = asWalk(let.body());
      return walk == null ? null : new Core.Let(let.span(), let.binding(), walk);
    }
    return givesPlainList(list) ? walkOf((Core.Operation) list, WalkMode.VIEW) : null;
  }

  private static Core overWalk(Core source, FusedLoop loop) {
    return loop.scaffold(
        "walk",
        source,
        walk -> {
          Core either = loop.overWalk(walk);
          return loop.pipeline().mayFailOutOfOrder() || loop.pipeline().findsNull()
              ? loop.orStageByStage(either, loop.linked(walk))
              : either;
        });
  }
}

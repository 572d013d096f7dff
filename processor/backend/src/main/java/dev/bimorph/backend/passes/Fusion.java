package dev.bimorph.backend.passes;

import java.lang.Integer;
import java.lang.String;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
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
final class Fusion {
  private final PreludeCalls prelude;
  private final Effects effects;
  private final ListPipeline.Finder finder;
  private final Set<Binder> scaffolding;

  /**
   * The parameters that are taken to be only walked through, with the times that they have been.
   */
  private final Map<Binder, Integer> walks = new HashMap<>();

  /** The functions that it makes are added to {@code scaffolding}. */
  Fusion(PreludeCalls prelude, Effects effects, Set<Binder> scaffolding) {
    this.prelude = prelude;
    this.effects = effects;
    this.finder = new ListPipeline.Finder(prelude, effects);
    this.scaffolding = scaffolding;
  }

  /** If Java calls the definition, this adds to {@code walked} the parameters that need no copy. */
  Core rewrite(Core written, boolean isCalledByJava, Map<Binder, String> walked) {
    Core definition = hasNeeds(written) ? written : withoutAliases(written, new HashMap<>());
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
    for (Binder parameter : walks.keySet()) {
      boolean staysAsItIs =
          effects.of(body) != Effects.Level.ANY
              && uses(body, parameter, false) == uses(body, parameter, true);
      walked.put(
          parameter,
          !staysAsItIs
              ? "snapshot"
              : parameter.equals(last) && beginsByWalking(body, parameter) ? "unchecked" : "view");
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

  private static boolean hasNeeds(Core term) {
    List<Core.Variable> uses = new ArrayList<>();
    Cores.forEach(
        term,
        part -> {
          uses.addAll(part instanceof Core.Conjunction all ? all.conjuncts() : Cores.usesAt(part));
          if (part instanceof Core.Let let) {
            uses.addAll(let.binding().witnesses());
          }
        });
    return uses.stream().anyMatch(use -> !use.needs().isEmpty());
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
              .flatMap(stage -> stage.settings().stream())
              .allMatch(setting -> effects.of(setting) == Effects.Level.NONE);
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
        ? withSettings(pipeline, pipeline.stages().size() - 1, List.of())
        : Cores.mapChildren(term, this::fuse);
  }

  /** One call with an unknown function on a term's own list is as fast in the prelude. */
  private boolean gains(ListPipeline pipeline) {
    Core source = pipeline.source();
    return pipeline.stages().size() > 1
        || (pipeline.last().level() != Effects.Level.ANY && !pipeline.last().settings().isEmpty())
        || pipeline.last().settings().stream()
            .anyMatch(setting -> Erasure.of(setting) instanceof Core.Lambda)
        || rangeOf(source) != null
        || isWalked(source)
        || Members.givesPlainList(source);
  }

  private boolean isWalked(Core source) {
    return source instanceof Core.Variable use && walks.containsKey(use.binder());
  }

  private PreludeCalls.@Nullable Call rangeOf(Core source) {
    PreludeCalls.Call call = prelude.callOf(source);
    return call != null && call.field().equals("RANGE") ? call : null;
  }

  /** The outermost call's arguments are evaluated first, and the list last. */
  private Core withSettings(ListPipeline pipeline, int stage, List<List<Core>> later) {
    if (stage < 0) {
      return withSource(
          pipeline,
          new FusedLoop(
              new CoreFactory(pipeline.stages().get(0).call().span()),
              pipeline,
              later,
              scaffolding));
    }
    ListPipeline.Stage next = pipeline.stages().get(stage);
    return new CoreFactory(next.call().span())
        .letAll(
            next.kind() == ListPipeline.Kind.FOLD_LEFT
                ? "fold"
                : next.kind().givesList() ? next.kind().name().toLowerCase(Locale.ROOT) : "each",
            next.settings().stream().map(this::fuse).toList(),
            names ->
                withSettings(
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
                          loop.inOrder(
                              loop.overIndexes(from, bounds.get(1), index -> index),
                              range.again().apply(make, bounds)))
                  : loop.overIndexes(bounds.get(0), bounds.get(1), index -> index));
    } else if (isWalked(source)) {
      walks.merge(((Core.Variable) source).binder(), 1, Integer::sum);
      return overWalk(Members.walkOfParameter(make, source), loop);
    } else if (Members.givesPlainList(source)) {

      return overWalk(
          Members.walkOfResult(
              make,
              (Core.Operation) Cores.mapChildren(source, this::fuse),
              pipeline.hasEffect() ? "snapshot" : pipeline.findsNull() ? "unchecked" : "view"),
          loop);
    }
    return pipeline.mayFailOutOfOrder()
        ? loop.scaffold("list", fuse(source), list -> loop.inOrder(loop.overCells(list), list))
        : make.let("list", fuse(source), loop::overCells);
  }

  private Core overWalk(Core source, FusedLoop loop) {
    CoreFactory make = loop.make();
    return loop.scaffold(
        "walk",
        source,
        walk -> {
          Core indexed =
              make.let(
                  "items",
                  Members.items(make, walk),
                  items ->
                      make.let(
                          "size",
                          Members.size(make, items),
                          size ->
                              loop.overIndexes(
                                  make.literal(0),
                                  size,
                                  index -> Members.get(make, items, index))));
          Core either =
              make.choose(
                  Members.isLinked(make, walk),
                  loop.overCells(Members.linked(make, walk)),
                  indexed);
          return loop.pipeline().mayFailOutOfOrder() || loop.pipeline().findsNull()
              ? loop.inOrder(either, Members.linked(make, walk))
              : either;
        });
  }
}

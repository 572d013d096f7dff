package dev.bimorph.backend.entry;

import dev.bimorph.TypeSystem;
import dev.bimorph.backend.conjuncts.Bundles;
import dev.bimorph.backend.lower.EntryDescriptor;
import dev.bimorph.backend.lower.FlatCode;
import dev.bimorph.backend.lower.Local;
import dev.bimorph.backend.lower.Lowered;
import dev.bimorph.backend.lower.Routine;
import dev.bimorph.backend.optimise.ManifestFunction;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.registry.Systems;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.Representation;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The static methods that callers compiled by release 0.1 link against. Each only passes its
 * arguments on.
 *
 * <p>That release took an entry point's parameters from the lambdas that the body begins with, and
 * gave each conjunct a parameter. With conjuncts it also added or moved lambdas, in ways that
 * depended on its derivation. Java can overload on parameters, so there is then a bridge for each
 * that it may have chosen.
 */
final class ReleasedBridges {
  /** Each doubles the number of bridges. */
  private static final int MOST_DOUBTFUL_PARAMETERS = 3;

  private final Lowered code;
  private final TypeSystem system;
  private final Type type;
  private final TypedGroup core;
  private final Binding own;
  private final Function<Binder, Linkage.Bridge> others;
  private final List<Core.Lambda> lambdas;

  ReleasedBridges(Lowered code, Function<Binder, Linkage.Bridge> others) {
    this.code = code;
    this.others = others;
    this.system = code.source().export().system();
    this.type = code.source().export().typing().type();
    this.core = code.source().group().core();
    Binder binder = code.source().definition().binder();
    this.own =
        core.bindings().stream()
            .filter(binding -> binding.binder().equals(binder))
            .findFirst()
            .orElseThrow();
    ManifestFunction function = ManifestFunction.of(own.definition());
    this.lambdas = function == null ? List.of() : function.lambdas();
  }

  /** The release knew the types of no binder in a term that it had rewritten, or inferred again. */
  private boolean wasAllBoxed() {
    return isIntersection()
        ? !type.isSimple()
        : Systems.rulesOf(system).choosesParameters()
            && !type.isSimple()
            && code.source().definition().declared() == null;
  }

  /** Whether its kinds may differ from those that another member of its group has found. */
  boolean standsApart() {
    return isIntersection()
        && core.published().stream().anyMatch(member -> !member.typing().type().isSimple());
  }

  private boolean isIntersection() {
    return system == TypeSystem.INTERSECTION || system == TypeSystem.INTERSECTION_ML;
  }

  /** The kinds of a whole group, with these binders boxed as well. */
  ReleasedRepresentations representations(Set<Binder> boxed) {
    ReleasedRepresentations representations =
        new ReleasedRepresentations(others, system, wasAllBoxed() ? name -> true : boxed::contains);
    representations.group(core.bindings(), core.bindings().size() > 1);
    return representations;
  }

  /** {@code usual} is what {@link #representations} gives with no binder boxed. */
  List<Routine> routines(ReleasedRepresentations usual) {
    Map<List<Representation>, Routine> bridges = new LinkedHashMap<>();
    for (Set<Binder> boxed : doubtfulChoices()) {
      ReleasedRepresentations representations = boxed.isEmpty() ? usual : representations(boxed);
      boolean mayHaveAddedLambdas = isIntersection() && (!type.isSimple() || namesConjuncts());
      int last =
          mayHaveAddedLambdas
              ? Math.max(lambdas.size(), EntryDescriptor.of(type).parameters().size())
              : lambdas.size();
      for (int arity = mayHaveAddedLambdas ? 0 : fewestParameters(); arity <= last; arity++) {
        Routine bridge = bridge(arity, representations);
        bridges.putIfAbsent(
            bridge.parameters().stream().map(Local::representation).toList(), bridge);
      }
    }
    return List.copyOf(bridges.values());
  }

  /**
   * A member of an open group could take just the free variables, and return the whole group's
   * result.
   */
  private int fewestParameters() {
    int free = code.source().export().typing().free().size();
    return free > 0 && core.published().size() > 1 ? free : lambdas.size();
  }

  private boolean namesConjuncts() {
    return code.source().group().premises().definitions().values().stream()
            .anyMatch(other -> !other.isSimple())
        || core.published().stream().anyMatch(member -> !member.typing().type().isSimple());
  }

  /**
   * The release boxed a parameter that was used at a variable beside its real type. The core has
   * since filled that variable in, so any parameter with several conjuncts may have been one.
   */
  private List<Set<Binder>> doubtfulChoices() {
    List<Set<Binder>> choices = new ArrayList<>(List.of(Set.of()));
    for (Core.Lambda lambda : wasAllBoxed() ? List.<Core.Lambda>of() : lambdas) {
      if (lambda.parameterType().hasConjuncts()
          && Representation.of(lambda.parameterType()).stored() != Representation.OBJECT
          && choices.size() < 1 << MOST_DOUBTFUL_PARAMETERS) {
        for (Set<Binder> without : List.copyOf(choices)) {
          choices.add(
              Stream.concat(without.stream(), Stream.of(lambda.parameter()))
                  .collect(Collectors.toSet()));
        }
      }
    }
    return choices;
  }

  private Routine bridge(int arity, ReleasedRepresentations representations) {
    List<Integer> widths = Bundles.widths(type);
    List<Representation> parameters = new ArrayList<>();
    for (int i = 0; i < arity; i++) {
      Representation representation =
          i < lambdas.size()
              ? representations.of(lambdas.get(i).parameter(), lambdas.get(i).parameterType())
              : Representation.OBJECT;
      parameters.addAll(Collections.nCopies(i < widths.size() ? widths.get(i) : 1, representation));
    }
    return Routine.of(
        code.main().name(),
        parameters,
        (arity == 0 || arity < EntryDescriptor.of(type).parameters().size())
            ? Representation.OBJECT
            : representations.resultOf(own, arity),
        given ->
            FlatCode.regrouped(
                code.main().applied(FlatCode.bundles(given, widths)), widths, arity, false));
  }
}

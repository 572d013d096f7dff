package dev.bimorph.backend.passes;

import java.lang.String;

import dev.bimorph.language.base.types.JavaClass;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.CheckedGroup;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/** Runs the passes on each group of one compilation, after those that it names. */
public final class Optimiser {
  /**
   * A group as it will run.
   *
   * @param walked the parameters that are only walked through, each with the method of the
   *     runtime's {@code Walk} that takes it from Java
   * @param scaffolding the functions that nobody has written
   */
  public record Optimised(TypedGroup core, Map<Binder, String> walked, Set<Binder> scaffolding) {}

  private final Library library;

  /**
   * The definitions so far that are not recursive in each other. A class's own are compiled with
   * it, so their bodies can be relied on.
   */
  private final Map<JavaClass, Map<Binder, Core>> earlier = new HashMap<>();

  public Optimiser(Library library) {
    this.library = library;
  }

  public Optimised optimise(CheckedGroup group, Definition first) {
    TypedGroup core = group.core();
    Map<Binder, Core> neighbours = earlier.computeIfAbsent(first.owner(), owner -> new HashMap<>());
    if (core.bindings().size() == 1) {
      neighbours.put(first.binder(), core.bindings().get(0).definition());
    }
    // The parts of a definition with conjuncts are told apart by identity, so they must stay.
    if (core.published().stream()
        .anyMatch(member -> member.typing().type().has(Type.Feature.INTERSECTION))) {
      return new Optimised(core, Map.of(), Set.of());
    }
    Map<Binder, String> walked = new HashMap<>();
    CheckedGroup checked = pass(group, Untupling.class, Untupling::applies, Untupling::rewrite);
    PreludeCalls prelude = new PreludeCalls(library, group.premises().definitions());
    checked =
        pass(
            checked,
            Inlining.class,
            part -> prelude.callOf(part) != null,
            term -> new Inlining(prelude).rewrite(term));
    CheckedGroup before = checked;
    Set<Binder> scaffolding = new HashSet<>();
    checked =
        pass(
            before,
            Fusion.class,
            part -> prelude.callOf(part) != null,
            term ->
                new Fusion(prelude, new Effects(prelude, neighbours, term), scaffolding)
                    .rewrite(
                        term, core.bindings().size() == 1 && first.settings().exported(), walked));
    return new Optimised(checked.core(), checked.equals(before) ? Map.of() : walked, scaffolding);
  }

  /**
   * The kernel checks what a pass makes. If either fails, users get the slower code, and tests get
   * an error.
   */
  private static CheckedGroup pass(
      CheckedGroup group, Class<?> pass, Predicate<Core> mayApply, UnaryOperator<Core> rewrite) {
    TypedGroup core = group.core();
    if (core.bindings().stream().noneMatch(binding -> anyPart(binding.definition(), mayApply))) {
      return group;
    }
    try {
      return Rejection.contain(
          core.bindings().get(0).definition().span(),
          () ->
              CheckedGroup.of(
                  new TypedGroup(
                      core.bindings().stream()
                          .map(binding -> binding.with(rewrite.apply(binding.definition())))
                          .toList(),
                      core.published()),
                  group.premises(),
                  pass.getSimpleName()));
    } catch (Rejection refused) {
      if (Optimiser.class.desiredAssertionStatus() && refused.problem().code() == Code.INTERNAL) {
        throw refused;
      }
      return group;
    }
  }

  private static boolean anyPart(Core term, Predicate<Core> test) {
    if (test.test(term)) {
      return true;
    }
    for (Core child : term instanceof Core.Variable ? List.<Core>of() : Cores.children(term)) {
      if (anyPart(child, test)) {
        return true;
      }
    }
    return false;
  }
}

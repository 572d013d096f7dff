package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.Representations;
import dev.bimorph.backend.passes.Fusion;
import dev.bimorph.backend.passes.PlainRecords;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.ManifestFunction;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lowers the definitions of one recursive group, each with a {@link Lowering} of its own. */
public record GroupLowering(
    List<Verdict.Accepted> group,
    Function<Definition, TermClass> classes,
    OtherDefinitions others,
    PlainRecords records) {

  /** {@code core} is the group's, after all passes. The result has no entry points yet. */
  public List<Lowered> lower(
      TypedGroup core, Fusion.Notes notes, Usage usage, Representations types) {
    Map<Binder, Definition> definitions = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      definitions.put(core.published().get(i).definition(), group.get(i).definition());
      definitions.put(core.published().get(i).binding(), group.get(i).definition());
    }
    boolean spansClasses =
        definitions.values().stream().map(Definition::owner).distinct().count() > 1;
    Map<Binder, NameMeaning> members = new HashMap<>();
    Map<Binder, List<Routine>> routines = new HashMap<>();
    Map<Binder, Routine> mains = new HashMap<>();
    List<Runnable> bodies = new ArrayList<>();
    for (Binding binding : core.bindings()) {
      Definition definition = requireNonNull(definitions.get(binding.binder()));
      Lowering lowering =
          new Lowering(
              definition,
              routines.computeIfAbsent(definition.binder(), key -> new ArrayList<>()),
              notes,
              usage,
              records,
              spansClasses ? new Representations(definition.java(), true) : types,
              name ->
                  members.containsKey(name)
                      ? members.get(name)
                      : others.nameFor(
                          name,
                          definition,
                          spansClasses ? new Representations(definition.java()) : types));

      Routine main = declare(binding, lowering, bodies);
      mains.put(binding.binder(), main);
      main.isDefinition = true;
      if (spansClasses && binding.binder().equals(definition.binder())) {
        main.cycleMember =
            new Routine.CycleMember(
                classes.apply(definition).code(), definition.field() + "$member");
      } else if (!main.isLazy()) {
        main.haveOneClosure(lowering.routines);
      }
      members.put(binding.binder(), new NameMeaning.Direct(main));
    }
    Map<Binder, NameMeaning> declared = Map.copyOf(members);
    for (Binding binding : core.bindings()) {
      // A call through another name for a function is a tail call like any other.
      if (Erasure.of(binding.definition()) instanceof Core.Variable other
          && declared.get(other.binder()) instanceof NameMeaning.Direct same
          && !same.routine().isLazy()) {
        members.put(binding.binder(), same);
      }
    }
    bodies.forEach(Runnable::run);

    List<Lowered> results = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Definition definition = group.get(i).definition();
      results.add(
          new Lowered(
              group.get(i),
              classes.apply(definition).code(),
              requireNonNull(mains.get(core.published().get(i).binding())),
              requireNonNull(routines.get(definition.binder())),
              null));
    }
    return results;
  }

  /** All members are declared before any body is lowered, since the bodies name each other. */
  private static Routine declare(Binding binding, Lowering lowering, List<Runnable> bodies) {
    String name = binding.binder().simpleName();
    ManifestFunction function = ManifestFunction.of(binding.definition());
    Routine routine =
        function == null
            ? lowering.add(Routine.lazy(name))
            : lowering.definitions().declare(name, List.of(), function);
    bodies.add(
        function == null
            ? () -> routine.define(lowering.whole(binding.definition()))
            : () -> lowering.definitions().define(routine, List.of(), function));
    return routine;
  }
}

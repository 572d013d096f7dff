package dev.bimorph.backend.lower;

import java.lang.String;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.EntryPoint;
import dev.bimorph.backend.abi.Representation;
import dev.bimorph.backend.passes.Optimiser;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.check.Verdict;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.ManifestFunction;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Linkage;
import dev.bimorph.language.syntax.definition.TermClass;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Lowers the definitions of one compilation, and links them to each other. */
public final class ProgramLowering {
  private final Library library;

  private final Map<Binder, Lowered> lowered = new HashMap<>();

  public ProgramLowering(Library library) {
    this.library = library;
  }

  /**
   * Lowers a recursive group, after all that it names. {@code classes} gives the class that a
   * definition stands in.
   */
  public List<Lowered> lower(
      List<Verdict.Accepted> group,
      Optimiser.Optimised optimised,
      Function<Definition, TermClass> classes) {
    TypedGroup core = optimised.core();
    Map<Binder, Definition> definitions = new HashMap<>();
    for (int i = 0; i < group.size(); i++) {
      definitions.put(core.published().get(i).definition(), group.get(i).definition());
      definitions.put(core.published().get(i).binding(), group.get(i).definition());
    }
    boolean spansClasses =
        group.stream()
            .anyMatch(
                member -> !member.definition().owner().equals(group.get(0).definition().owner()));
    Map<Binder, CompiledName> members = new HashMap<>();
    Map<Binder, Lowering> lowerings = new LinkedHashMap<>();
    List<Runnable> bodies = new ArrayList<>();
    for (Binding binding : core.bindings()) {
      Definition definition = requireNonNull(definitions.get(binding.binder()));
      Lowering lowering =
          new Lowering(
              definition.span().file(),
              optimised,
              name -> members.containsKey(name) ? members.get(name) : outside(name, definition));
      lowerings.put(binding.binder(), lowering);
      Routine main = declare(binding, lowering, bodies);
      if (spansClasses && binding.binder().equals(definition.binder())) {
        main.shared =
            new Routine.Shared(classes.apply(definition).code(), definition.field() + "$member");
      }
      members.put(binding.binder(), new CompiledName.Direct(main));
    }
    Map<Binder, CompiledName> declared = Map.copyOf(members);
    for (Binding binding : core.bindings()) {
      // A call through another name for a function is a tail call like any other.
      if (Erasure.of(binding.definition()) instanceof Core.Variable other
          && declared.get(other.binder()) instanceof CompiledName.Direct same
          && !same.routine().isLazy()) {
        members.put(binding.binder(), same);
      }
    }
    bodies.forEach(Runnable::run);
    List<Routine> all = new ArrayList<>();
    for (Lowering lowering : lowerings.values()) {
      Captures.compute(lowering.routines, lowering.locals);
      all.addAll(lowering.routines);
    }
    TailCalls.find(all);
    List<Lowered> results = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      TypedGroup.Published published = core.published().get(i);
      List<Routine> routines =
          new ArrayList<>(requireNonNull(lowerings.get(published.binding())).routines);
      if (!published.binding().equals(published.definition())) {
        routines.addAll(requireNonNull(lowerings.get(published.definition())).routines);
      }
      Routine main = routines.get(0);
      Lowered.Entries entries =
          group.get(i).definition().settings().exported()
              ? entries(main, published.typing().type(), routines)
              : null;
      results.add(
          new Lowered(
              group.get(i),
              classes.apply(group.get(i).definition()).code(),
              main,
              routines,
              all.get(0),
              entries));
    }
    results.forEach(code -> lowered.put(code.source().definition().binder(), code));
    return results;
  }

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

  private static Lowered.Entries entries(Routine main, Type type, List<Routine> routines) {
    EntryPoint descriptor = EntryPoint.of(type);
    Routine value =
        main.isLazy() && main.shared == null
            ? main
            : forwarding(main, new EntryPoint(List.of(), Representation.OBJECT), routines);
    if (descriptor.parameters().isEmpty()) {
      return new Lowered.Entries(value, value);
    }
    return new Lowered.Entries(
        value,
        descriptor.equals(
                    new EntryPoint(
                        main.parameters().stream().map(Local::representation).toList(),
                        main.result()))
                && main.shared == null
            ? main
            : forwarding(main, descriptor, routines));
  }

  private static Routine forwarding(Routine main, EntryPoint descriptor, List<Routine> routines) {
    Routine routine =
        Routine.of(main.name(), descriptor.parameters(), descriptor.result(), main::applied);
    routines.add(routine);
    return routine;
  }

  /**
   * Another class may be built again by itself, so even one of this compilation is linked by type.
   */
  private CompiledName outside(Binder definition, Definition caller) {
    Lowered known = lowered.get(definition);
    if (known != null && known.source().definition().owner().equals(caller.owner())) {
      return new CompiledName.Direct(known.main());
    }
    Linkage linkage =
        known == null
            ? library.linkageOf(definition)
            : known.stored().linkage(known.home(), definition.simpleName());
    Type type = requireNonNull(library.exportOf(definition)).typing().type();
    EntryPoint entry = EntryPoint.of(type);
    Routine value = Routine.linked(linkage, List.of(), Representation.OBJECT);
    Routine call = Routine.linked(linkage, entry.parameters(), entry.result());
    boolean isOpenEnded =
        linkage.tailCalls() || (takesCode(type, entry) && !library.isOfPrelude(definition));
    return new CompiledName.Linked(
        value,
        isOpenEnded && !entry.parameters().isEmpty() ? call.withTailCallsThrough(value) : call,
        linkage.atOnce());
  }

  /**
   * Whatever its body is today, a definition that is given a function or an object may end in a
   * call of it.
   */
  private static boolean takesCode(Type type, EntryPoint entry) {
    Type rest = type;
    for (int i = 0; i < entry.parameters().size(); i++, rest = rest.part(1).body()) {
      if (rest.part(0).nodes().stream()
          .anyMatch(node -> node.is(Head.ARROW) || node.head().isObject())) {
        return true;
      }
    }
    return false;
  }
}

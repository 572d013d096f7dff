package dev.bimorph.language.explain;

import dev.bimorph.TypeSystem;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Rewrites a core so that recursive calls are assumptions of the context, as the papers on ML, BR,
 * BRNI and ML_PRIME have them. In the core the recursive name has its scheme instead, so an inner
 * {@code let} may generalise the variables of a call.
 *
 * <p>Take {@code rec f = fun x -> let g = fun y -> f y in g x}. Before: {@code g : forall a b. a ->
 * b}. After: {@code g : a -> b}, or in ML_PRIME {@code g : forall a b. <f : a -> b; a -> b>}.
 */
final class CallsInContexts {
  /**
   * The type of a definition after those of its needs, and the calls that it makes at that type.
   */
  private record Copied(Type type, List<Abstraction.Need> calls) {}

  private final TypeSystem system;
  private final Set<Binder> recursive = new HashSet<>();
  private final Map<Binder, Copied> copied = new HashMap<>();

  /** Those of the innermost definition so far. */
  private List<Abstraction.Need> calls = new ArrayList<>();

  private CallsInContexts(TypeSystem system) {
    this.system = system;
  }

  static Core of(Core term, TypeSystem system) {
    return switch (system) {
      case ML, BR, BRNI, ML_PRIME -> new CallsInContexts(system).rewrite(term);
      default -> term;
    };
  }

  private Core rewrite(Core term) {
    if (term instanceof Core.Variable use) {
      return use(use);
    } else if (term instanceof Core.Let let) {
      Group alone = group(new Group(Abstraction.NONE, List.of(let.binding())), false);
      Binding binding = alone.members().get(0);
      return new Core.Let(
          let.span(),
          new Binding(
              binding.binder(),
              alone.shared().around(binding.over()),
              binding.definition(),
              binding.witnesses(),
              List.of()),
          rewrite(let.body()));
    } else if (term instanceof Core.Rec rec) {
      return new Core.Rec(rec.span(), group(rec.group(), true), use(rec.result()));
    } else if (term instanceof Core.LetRec let) {
      return new Core.LetRec(let.span(), group(let.group(), true), rewrite(let.body()));
    }
    return Cores.mapChildren(term, this::rewrite);
  }

  private Core.Variable use(Core.Variable use) {
    if (recursive.contains(use.binder())) {
      calls.add(new Abstraction.Need(use.binder(), use.type()));
    }
    Copied definition = copied.get(use.binder());
    if (definition == null) {
      return use;
    }
    Map<Type, Type> images = Substitutions.of(definition.type, CoreBindings.typeWithNeeds(use));
    List<Type> needs = new ArrayList<>();
    for (Abstraction.Need call : definition.calls) {
      needs.add(Quantifiers.substitute(call.type(), images));
      calls.add(new Abstraction.Need(call.name(), needs.get(needs.size() - 1)));
    }
    needs.addAll(use.needs());
    return new Core.Variable(use.span(), use.binder(), needs, use.arguments(), use.type());
  }

  private Group group(Group group, boolean isRecursive) {
    List<Binder> names = group.members().stream().map(Binding::binder).toList();
    if (isRecursive && (names.size() == 1 || Paper.of(system) != Paper.TATSUTA_DAMIANI)) {
      recursive.addAll(names);
    }
    List<Abstraction.Need> outer = calls;
    calls = new ArrayList<>();
    List<Core> definitions =
        group.members().stream().map(member -> rewrite(member.definition())).toList();
    names.forEach(recursive::remove);
    List<Abstraction.Need> made =
        calls.stream().filter(call -> recursive.contains(call.name())).distinct().toList();
    calls = outer;

    Set<Type> assumed = new HashSet<>();
    made.forEach(call -> assumed.addAll(call.type().freeVariables()));
    boolean areNeeds =
        system == TypeSystem.ML_PRIME
            && group.members().stream()
                .anyMatch(member -> member.over().variables().stream().anyMatch(assumed::contains));
    if (!areNeeds) {
      calls.addAll(made);
    }
    List<Binding> members = new ArrayList<>();
    for (Binding member : group.members()) {
      Core definition = definitions.get(members.size());
      Abstraction over =
          new Abstraction(
              member.over().variables().stream()
                  .filter(variable -> areNeeds || !assumed.contains(variable))
                  .toList(),
              member.over().needs(),
              List.of());
      if (areNeeds) {
        copied.put(
            member.binder(),
            new Copied(
                CoreBindings.typeWithNeeds(group.shared().around(over), definition.type()), made));
      }
      members.add(
          new Binding(
              member.binder(),
              over,
              definition,
              member.witnesses().stream().map(this::use).toList(),
              List.of()));
    }
    return new Group(
        areNeeds
            ? new Abstraction(List.of(), made, List.of()).around(group.shared())
            : group.shared(),
        members,
        group.rule());
  }
}

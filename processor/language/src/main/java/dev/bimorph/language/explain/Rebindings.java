package dev.bimorph.language.explain;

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
import java.util.List;
import java.util.Map;

/**
 * Removes the {@code let f = f} with which Damiani's engines begin the body of a {@code let rec},
 * since the user did not write it.
 *
 * <p>Before: {@code let rec f = e in let f = f in f 1}. After: {@code let rec f = e in f 1}. It
 * stays where the typing rests on it: at several conjuncts, or if an inner definition needs it.
 */
final class Rebindings {
  private final Map<Binder, Binding> rebound = new HashMap<>();

  private Rebindings() {}

  static Core removedFrom(Core term) {
    return new Rebindings().rewrite(term);
  }

  private Core rewrite(Core term) {
    if (term instanceof Core.Variable use) {
      return direct(use);
    } else if (!(term instanceof Core.LetRec)) {
      return Cores.mapChildren(term, this::rewrite);
    }
    Core.LetRec group = (Core.LetRec) term;
    List<Binding> members = new ArrayList<>(group.group().members());
    members.replaceAll(member -> member.with(rewrite(member.definition())));
    Core body = group.body();
    while (body instanceof Core.Let let
        && let.binding().definition() instanceof Core.Variable member
        && member.binder().equals(let.binding().binder())
        && !isNeededIn(let.body(), member.binder())) {
      rebound.put(member.binder(), let.binding());
      // What a member needs counts even if the body never uses it.
      List<Core.Variable> witnesses =
          let.binding().over().equals(Abstraction.NONE)
              ? List.of(member)
              : let.binding().witnesses().stream().map(this::direct).toList();
      members.replaceAll(
          each ->
              each.binder().equals(member.binder())
                  ? new Binding(each.binder(), each.over(), each.definition(), witnesses, List.of())
                  : each);
      body = let.body();
    }
    return new Core.LetRec(
        group.span(),
        new Group(group.group().shared(), members, group.group().rule()),
        rewrite(body));
  }

  private Core.Variable direct(Core.Variable use) {
    Binding binding = rebound.get(use.binder());
    if (binding == null) {
      return use;
    }
    Core.Variable member = (Core.Variable) binding.definition();
    Map<Type, Type> images =
        Substitutions.of(
            CoreBindings.typeWithNeeds(binding.over(), member.type()),
            CoreBindings.typeWithNeeds(use));
    return new Core.Variable(
        use.span(),
        use.binder(),
        member.needs().stream().map(need -> Quantifiers.substitute(need, images)).toList(),
        List.of(),
        use.type());
  }

  private static boolean isNeededIn(Core term, Binder name) {
    return CoreBindings.bindingsOf(term).stream()
            .flatMap(binding -> CoreBindings.outerNeeds(term, binding).stream())
            .anyMatch(need -> need.name().equals(name))
        || Cores.children(term).stream().anyMatch(child -> isNeededIn(child, name));
  }
}

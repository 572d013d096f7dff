package dev.bimorph.language.explain;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Renames the type variables inside a core to those of the definition's published type, so that a
 * reader sees one letter for one variable.
 *
 * <p>A {@code let} or a {@code rec} generalises, and so has variables of its own. If it has only
 * one use, they get the letters of that use. In {@code fun x -> let id = fun y -> y in id x}, of
 * type {@code a -> a}, the binder {@code y} is shown as {@code a} and not as {@code b}.
 */
final class PublishedVariables {
  /** What each variable is in the published type, and each node that has been copied for that. */
  private final Map<Type, Type> published = new HashMap<>();

  /** The same where a variable is only called otherwise. */
  private final Map<Type, Type> renamed = new HashMap<>();

  /** The variables that the core quantifies and the heading does not, as in {@code RANK1}. */
  private final Set<Type> opened = new HashSet<>();

  PublishedVariables(Core whole, Type heading) {
    Map<Binder, List<Core.Variable>> uses = new HashMap<>();
    collectOuterUses(whole, new HashSet<>(), uses);
    Map<Type, Type> images = Substitutions.of(whole.type(), heading);
    Set<Type> stillBound = boundIn(heading);
    opened.addAll(boundIn(whole.type()));
    opened.removeIf(
        variable ->
            !Collections.disjoint(images.getOrDefault(variable, variable).nodes(), stillBound));
    images.forEach(
        (variable, image) -> {
          boolean isRenaming =
              image.isVariable() && Collections.frequency(images.values(), image) == 1;
          if (isRenaming) {
            renamed.put(variable, image);
          }
          // A variable that a quantifier binds must stay a variable.
          if (isRenaming || opened.contains(variable) || !whole.type().has(Type.Feature.FORALL)) {
            published.put(variable, image);
          }
        });
    Cores.forEach(
        whole,
        part ->
            CoreBindings.bindingsOf(part)
                .forEach(binding -> tie(binding, uses.getOrDefault(binding.binder(), List.of()))));
  }

  private static Set<Type> boundIn(Type type) {
    return type.nodes().stream().flatMap(node -> node.bound().stream()).collect(Collectors.toSet());
  }

  Type asPublished(Type type) {
    return Quantifiers.substitute(opened.isEmpty() ? type : open(type, new HashMap<>()), published);
  }

  private Type open(Type type, Map<Type, Type> done) {
    if (!type.has(Type.Feature.FORALL) || type.has(Type.Feature.CYCLE) || done.containsKey(type)) {
      return done.getOrDefault(type, type);
    }
    Type copy =
        type.is(Head.FORALL)
            ? Type.forall(
                type.bound().stream().filter(each -> !opened.contains(each)).toList(),
                open(type.body(), done))
            : Type.of(type.head(), type.parts().stream().map(part -> open(part, done)).toList());
    done.put(type, copy);
    return copy;
  }

  Type renamed(Type type) {
    return Quantifiers.substitute(type, renamed);
  }

  private void tie(Binding binding, List<Core.Variable> uses) {
    if (uses.size() != 1) {
      return;
    }
    Core.Variable use = uses.get(0);
    List<Type> needs = binding.over().needs().stream().map(Abstraction.Need::type).toList();
    if (use.needs().size() < needs.size()) {
      return;
    }
    List<Type> met = use.needs().subList(use.needs().size() - needs.size(), use.needs().size());
    Map<Type, Type> images =
        Substitutions.of(
            Type.arrows(needs, binding.definition().type()), Type.arrows(met, use.type()));
    if (images.values().stream().allMatch(Type::isVariable)
        && new HashSet<>(images.values()).size() == images.size()) {
      images.forEach(
          (variable, image) -> {
            renamed.putIfAbsent(variable, renamed.getOrDefault(image, image));
            published.putIfAbsent(variable, published.getOrDefault(image, image));
          });
    }
  }

  /** The uses of each name outside its own group. */
  private static void collectOuterUses(
      Core term, Set<Binder> defining, Map<Binder, List<Core.Variable>> uses) {
    for (Core.Variable use : CoreBindings.ownUses(term)) {
      if (!defining.contains(use.binder())) {
        uses.computeIfAbsent(use.binder(), name -> new ArrayList<>()).add(use);
      }
    }
    List<Binding> bindings = CoreBindings.bindingsOf(term);
    List<Core> children = Cores.children(term);
    bindings.forEach(binding -> defining.add(binding.binder()));
    children.subList(0, bindings.size()).forEach(child -> collectOuterUses(child, defining, uses));
    bindings.forEach(binding -> defining.remove(binding.binder()));
    children
        .subList(bindings.size(), children.size())
        .forEach(child -> collectOuterUses(child, defining, uses));
  }
}

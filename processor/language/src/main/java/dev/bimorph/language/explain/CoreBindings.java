package dev.bimorph.language.explain;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Abstraction;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Group;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What one node of the core binds, defines and generalises. */
final class CoreBindings {
  private CoreBindings() {}

  static @Nullable Group groupOf(Core term) {
    return term instanceof Core.Rec rec
        ? rec.group()
        : term instanceof Core.LetRec let ? let.group() : null;
  }

  /** The definitions that a node holds. They are the first of its children. */
  static List<Binding> bindingsOf(Core term) {
    Group group = groupOf(term);
    if (group != null) {
      return group.members();
    }
    return term instanceof Core.Let let
        ? List.of(let.binding())
        : term instanceof Core.Conjunction conjunction ? List.of(conjunction.binding()) : List.of();
  }

  /** The needs of a definition as a use outside its group sees them. */
  static List<Abstraction.Need> outerNeeds(Core term, Binding binding) {
    Group group = groupOf(term);
    return (group == null ? binding.over() : group.shared().around(binding.over())).needs();
  }

  /** The uses of names that a node holds itself, outside its children. */
  static List<Core.Variable> ownUses(Core term) {
    return term instanceof Core.Conjunction all ? all.conjuncts() : Cores.usesAt(term);
  }

  static List<Binder> boundBy(Core term) {
    List<Binder> bound = new ArrayList<>();
    bindingsOf(term).forEach(binding -> bound.add(binding.binder()));
    if (term instanceof Core.Lambda lambda) {
      bound.add(lambda.parameter());
    } else if (term instanceof Core.Match match) {
      match.arms().forEach(arm -> bound.addAll(arm.pattern().pattern().binders()));
    } else if (term instanceof Core.Try attempt) {
      attempt.handlers().forEach(handler -> bound.add(handler.binder()));
    } else if (term instanceof Core.ObjectLiteral object) {
      object.slots().stream().map(Core.Slot::self).filter(Objects::nonNull).forEach(bound::add);
    } else if (term instanceof Core.Update update && update.slot().self() != null) {
      bound.add(update.slot().self());
    }
    return bound;
  }

  static List<Type> generalisedAt(Core term) {
    return term instanceof Core.Generalisation general
        ? general.variables()
        : bindingsOf(term).stream().flatMap(each -> each.over().variables().stream()).toList();
  }

  static Type schemeOf(Binding binding) {
    return Type.forall(binding.over().variables(), binding.definition().type());
  }

  /**
   * A definition's type after those of its needs. A use's {@link #typeWithNeeds} instantiates it.
   */
  static Type typeWithNeeds(Abstraction over, Type type) {
    return Type.arrows(over.needs().stream().map(Abstraction.Need::type).toList(), type);
  }

  static Type typeWithNeeds(Core.Variable use) {
    return Type.arrows(use.needs(), use.type());
  }
}

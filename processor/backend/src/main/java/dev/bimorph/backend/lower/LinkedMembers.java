package dev.bimorph.backend.lower;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Binding;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.core.tree.Group;
import java.util.List;

/**
 * Lets the members of {@code let rec ?f = A.F and ?g = B.G} run as if the bodies of those
 * definitions stood there. Each is a definition applied to its free variables, and reading those at
 * once would read them before they have values.
 *
 * <p>Before: {@code f = A.F g}, where {@code A.F} is a function. After: {@code f = fun x -> A.F g
 * x}.
 */
final class LinkedMembers {
  private LinkedMembers() {}

  static Group asFunctions(Group group, Lowering lowering) {
    if (group.members().stream().noneMatch(LinkedMembers::isLinkedFunction)) {
      return group;
    }
    return new Group(
        group.shared(),
        group.members().stream()
            .map(
                member ->
                    waitsForAnArgument(member, lowering)
                        ? member.with(expanded(member.definition()))
                        : member)
            .toList());
  }

  static boolean isLinkedFunction(Binding member) {
    return member.binder().is(Binder.Provenance.LINKED)
        && member.definition().type().is(Head.ARROW);
  }

  private static boolean waitsForAnArgument(Binding member, Lowering lowering) {
    int given = 0;
    Core function = isLinkedFunction(member) ? lowering.formOf(member.definition()) : null;
    while (function instanceof Core.Application call
        && call.arguments().stream()
            .allMatch(
                argument ->
                    Erasure.of(argument) instanceof Core.Variable name
                        && !name.binder().is(Binder.Provenance.DEFINITION))) {
      given += call.arguments().size();
      function = lowering.formOf(call.function());
    }
    NameMeaning callee =
        given > 0
                && function instanceof Core.Variable name
                && name.binder().is(Binder.Provenance.DEFINITION)
            ? lowering.lookUp(name.binder())
            : null;
    return callee instanceof NameMeaning.Linked linked
        ? linked.atOnce() > given
        : callee instanceof NameMeaning.Direct direct
            && direct.routine().parameters().size() > given;
  }

  private static Core expanded(Core function) {
    Binder x = Binder.local("x");
    Type type = function.type();
    Core call =
        new Core.Application(
            function.span(),
            function,
            List.of(new Core.Variable(function.span(), x, type.part(0))),
            type.part(1));
    return new Core.Lambda(function.span(), x, call, type);
  }
}

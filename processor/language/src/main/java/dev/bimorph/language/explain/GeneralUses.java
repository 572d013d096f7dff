package dev.bimorph.language.explain;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Dictionary;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.syntax.definition.General;
import java.util.List;

/**
 * Shows a use of a general version as the definition that the user wrote, at the type of that use.
 * Before: {@code sum$general Division.LONG xs}. After: {@code sum xs}.
 */
final class GeneralUses {
  private GeneralUses() {}

  /** A core without these, and without the names that an engine binds again. */
  static Core asWritten(Core term) {
    return hidden(Rebindings.removedFrom(term));
  }

  private static Core hidden(Core term) {
    if (!(term instanceof Core.Application call
        && Erasure.of(call.function()) instanceof Core.Variable use
        && !General.withoutSuffix(use.binder().name()).equals(use.binder().name()))) {
      return Cores.mapChildren(term, GeneralUses::hidden);
    }
    List<Core> arguments =
        call.arguments().stream()
            .filter(each -> Dictionary.of(each.type()) == null)
            .map(GeneralUses::hidden)
            .toList();
    Core written =
        new Core.Variable(
            use.span(),
            new Binder(Binder.Provenance.DEFINITION, General.withoutSuffix(use.binder().name())),
            Type.arrows(Cores.typesOf(arguments), call.type()));
    return arguments.isEmpty()
        ? written
        : new Core.Application(call.span(), written, arguments, call.type());
  }

  /** The type of a function after its dictionaries. */
  static Type withoutDictionaries(Type type) {
    return type.is(Head.ARROW) && Dictionary.of(type.part(0)) != null
        ? withoutDictionaries(type.part(1))
        : type;
  }
}

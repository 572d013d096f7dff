package dev.bimorph.backend.lower;

import static java.util.Objects.requireNonNull;

import dev.bimorph.backend.abi.EntryPoint;
import dev.bimorph.backend.abi.Representations;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.definition.Definition;
import dev.bimorph.language.syntax.definition.Library;
import dev.bimorph.language.syntax.definition.Linkage;
import java.util.Map;

/**
 * Says how a definition outside the present group is called.
 *
 * @param lowered the definitions of this compilation so far; any other is in the library
 */
public record OtherDefinitions(Library library, Map<Binder, Lowered> lowered) {
  /**
   * Another class may be built again by itself, so even one of this compilation is linked by type.
   */
  NameMeaning nameFor(Binder definition, Definition caller, Representations types) {
    Lowered known = lowered.get(definition);
    if (known != null && known.source().definition().owner().equals(caller.owner())) {
      return new NameMeaning.Direct(known.main());
    }
    Linkage linkage =
        known == null
            ? library.linkageOf(definition)
            : known.stored().linkage(known.home(), definition.simpleName());
    Type type = requireNonNull(library.exportOf(definition)).typing().type();
    EntryPoint entry = EntryPoint.of(type, types);
    Routine value = Routine.linked(linkage, EntryPoint.VALUE);
    if (entry.parameters().isEmpty() || !entry.isCallable()) {
      return new NameMeaning.Linked(value, value, linkage.atOnce(), false);
    }
    Routine call = Routine.linked(linkage, entry);
    boolean isOfPrelude = library.isOfPrelude(definition);
    call.isGivenCode = takesCode(type, entry);
    call.callsUnknownCode = call.isGivenCode || !isOfPrelude;
    boolean isOpenEnded = linkage.tailCalls() || (call.isGivenCode && !isOfPrelude);
    return new NameMeaning.Linked(
        value,
        isOpenEnded ? call.withTailCallsThrough(value) : call,
        linkage.atOnce(),
        isOfPrelude && !isOpenEnded);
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

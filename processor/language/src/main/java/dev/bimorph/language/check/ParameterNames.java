package dev.bimorph.language.check;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Erasure;
import dev.bimorph.language.syntax.definition.Export;
import dev.bimorph.language.syntax.definition.Library;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The names that a definition gives its outermost parameters, for its Java method. They are
 * followed through {@code let}s and partial applications: {@code foldLeft (+) 0} has the one that
 * {@code foldLeft} calls its third.
 */
public final class ParameterNames {
  private final Library library;
  private final Map<Binder, Core> lets = new HashMap<>();
  private final List<String> names = new ArrayList<>();

  private ParameterNames(Library library) {
    this.library = library;
  }

  /** The core takes the {@code free} variables first, and those are left out. */
  public static List<String> of(Core term, int free, Library library) {
    ParameterNames search = new ParameterNames(library);
    search.collect(term, free);
    return search.names;
  }

  /** {@code given} parameters have arguments already. */
  private void collect(Core typed, int given) {
    Core term = Erasure.of(typed);
    if (term instanceof Core.Lambda lambda) {
      if (given == 0) {
        names.add(lambda.parameter().name());
      }
      collect(lambda.body(), Math.max(0, given - 1));
    } else if (term instanceof Core.Rec rec) {
      collect(rec.binding().definition(), given);
    } else if (term instanceof Core.Let let) {
      lets.put(let.binding().binder(), let.binding().definition());
      collect(let.body(), given);
    } else if (term instanceof Core.LetRec let) {
      let.group().members().forEach(member -> lets.put(member.binder(), member.definition()));
      collect(let.body(), given);
    } else if (term instanceof Core.Application call) {
      collect(call.function(), given + call.arguments().size());
    } else if (term instanceof Core.Operation fix && fix.constant() == Builtin.FIX) {
      collect(fix.operands().get(0), given + 1);
    } else if (term instanceof Core.Variable use) {
      Export other = library.exportOf(use.binder());
      Core local = lets.remove(use.binder());
      if (local != null) {
        collect(local, given);
      } else if (other != null) {
        other.parameterNames().stream()
            .skip(Math.max(0, given - other.typing().free().size()))
            .forEach(names::add);
      }
    }
  }
}

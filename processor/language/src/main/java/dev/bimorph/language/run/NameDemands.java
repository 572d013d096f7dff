package dev.bimorph.language.run;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Cores;
import dev.bimorph.language.core.tree.Erasure;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * What the uses of each name in a definition ask of its value. In {@code let items = cart.items in
 * items.add "tea"}, the name goes only to Java, and so stands for the cart's own list.
 */
final class NameDemands {
  /** The functions of the prelude that only read the front of their last argument, by arity. */
  private static final Map<String, Integer> READERS =
      Map.of("Prelude.LENGTH", 1, "Prelude.FIRST", 1, "Prelude.NTH", 2, "Prelude.TAKE", 2);

  private final Map<Binder, Demand> demands = new HashMap<>();

  Demand of(Binder name) {
    return demands.getOrDefault(name, Demand.ANYTHING);
  }

  void add(Core term) {
    add(term, Demand.WHOLE);
  }

  private void add(Core typed, Demand demand) {
    Core term = Erasure.of(typed);
    if (term instanceof Core.Variable use) {
      demands.merge(use.binder(), demand, Demand::and);
      return;
    }
    List<Core> children = Cores.children(term);
    for (int i = 0; i < children.size(); i++) {
      add(children.get(i), onChild(term, i));
    }
  }

  private static Demand onChild(Core term, int index) {
    if (term instanceof Core.Operation operation) {
      return Demand.of(operation.constant(), index);
    }
    return term instanceof Core.Application call
            && Erasure.of(call.function()) instanceof Core.Variable callee
            && READERS.getOrDefault(callee.binder().name(), -1) == index
        ? Demand.LENT
        : Demand.WHOLE;
  }
}

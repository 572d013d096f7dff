package dev.bimorph.language.infer;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.core.tree.Group;
import dev.bimorph.language.infer.solve.Freezable;
import java.util.List;

/**
 * A core whose types are still nodes of the graph, which later inference may refine. An engine
 * builds one beside each type, and an attempt that it abandons just drops its drafts.
 */
@FunctionalInterface
public interface Draft {
  Core finish(CoreBuilder builder);

  /**
   * A definition.
   *
   * @param isPolymorphic whether its scheme quantifies every variable that the environment lacks
   * @param needs what it leaves to its uses of the types of outer names
   * @param witnesses uses that show that the needs can be met, if nothing else may
   */
  record Definition(
      Binder binder,
      Freezable type,
      Draft term,
      boolean isPolymorphic,
      List<Assumption> needs,
      List<Draft> witnesses) {
    public Definition(Binder binder, Freezable type, Draft term, boolean isPolymorphic) {
      this(binder, type, term, isPolymorphic, List.of(), List.of());
    }

    public Definition needing(List<Assumption> others) {
      return new Definition(binder, type, term, isPolymorphic, others, witnesses);
    }

    public Definition witnessedBy(Draft use) {
      return new Definition(binder, type, term, isPolymorphic, needs, List.of(use));
    }
  }

  /**
   * Recursive definitions, and the needs that are fixed inside them but open to the uses outside.
   */
  record Recursion(List<Assumption> sharedNeeds, List<Definition> members, Group.Rule rule) {
    public Recursion(List<Assumption> sharedNeeds, List<Definition> members) {
      this(sharedNeeds, members, Group.Rule.OTHER);
    }

    public Recursion(List<Definition> members) {
      this(List.of(), members);
    }
  }
}

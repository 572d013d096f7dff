package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Core;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Keeps one mutable container from being used at two types. Either the term is imperative and only
 * values are polymorphic, or anything is polymorphic and nothing can make such a container.
 */
final class Purity {
  private final Premises premises;
  private final Set<Core> knownValues = Collections.newSetFromMap(new IdentityHashMap<>());

  Purity(Premises premises) {
    this.premises = premises;
  }

  boolean mayGeneralise(Core term) {
    return !premises.imperative() || isValue(term);
  }

  boolean mayUse(Constant constant) {
    return premises.imperative() || !makesContainer(constant);
  }

  /**
   * Java could pass a maker of containers for a polymorphic parameter, so it must hand out none.
   */
  boolean mayTake(Type parameter) {
    return premises.imperative()
        || parameter.nodes().stream()
            .noneMatch(
                node ->
                    Quantifiers.handsOut(
                        node, head -> head.equals(Head.REF) || premises.mutable().contains(head)));
  }

  private static boolean makesContainer(Constant constant) {
    return constant == Builtin.REF
        || (constant instanceof Constant.Foreign java && java.member().needsImperative());
  }

  /** Whether running it makes nothing mutable, and calls nothing that could. */
  private boolean isValue(Core term) {
    if (term instanceof Core.Generalisation typed) {
      return isValue(typed.term());
    } else if (term instanceof Core.Instance typed) {
      return isValue(typed.term());
    } else if (term instanceof Core.Rec rec) {
      return isValue(rec.binding().definition());
    } else if (term instanceof Core.Operation operation) {
      return knownValues.contains(term) || (constructs(operation) && knownValues.add(term));
    }
    return term instanceof Core.Variable
        || term instanceof Core.Lambda
        || term instanceof Core.Primitive;
  }

  private boolean constructs(Core.Operation operation) {
    Constant constant = operation.constant();
    return !makesContainer(constant)
        && (constant.isConstructor() || constant.arity() == 0)
        && operation.operands().stream().allMatch(this::isValue);
  }
}

package dev.bimorph.language.core.kernel;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.java.model.JavaMember;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.Set;

/**
 * Keeps one mutable container from being used at two types. Either the term is imperative and only
 * values are polymorphic, or anything is polymorphic and nothing can make such a container.
 */
final class Purity {
  private static final Set<Constant> CONSTRUCTORS =
      Set.of(Builtin.PAIR, Builtin.CONS, Builtin.INL, Builtin.INR, Builtin.SOME);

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
   * Java could pass a maker of containers for a polymorphic parameter. Given {@code make : forall
   * a. unit -> a list ref}, the term {@code let r = make ()} would be one reference of every type.
   */
  boolean mayTake(Type parameter) {
    return premises.imperative()
        || parameter.isSimple()
        || parameter.nodes().stream().noneMatch(this::yieldsContainer);
  }

  /**
   * Whether a quantified type has a container of its own variables in a positive position. One that
   * is only lent to a callback cannot escape unless the result has a variable.
   */
  private boolean yieldsContainer(Type quantified) {
    if (!quantified.is(Head.FORALL)) {
      return false;
    }
    Set<Type> positive = new HashSet<>();
    collectPositive(quantified, positive, new HashSet<>());
    boolean mayEscape =
        resultOf(quantified, new HashSet<>()).nodes().stream().anyMatch(Type::isVariable);
    return mayEscape
        && positive.stream()
            .filter(node -> node.is(Head.REF) || premises.mutable().contains(node.head()))
            .anyMatch(
                container -> container.nodes().stream().anyMatch(quantified.bound()::contains));
  }

  /** Adds a node to {@code same} and sorts its parts: a function's parameter changes sides. */
  private static void collectPositive(Type node, Set<Type> same, Set<Type> opposite) {
    if (same.add(node)) {
      for (int i = 0; i < node.parts().size(); i++) {
        boolean flips = i == 0 && node.is(Head.ARROW);
        collectPositive(node.part(i), flips ? opposite : same, flips ? same : opposite);
      }
    }
  }

  private static Type resultOf(Type function, Set<Type> seen) {
    Type body = function.body();
    return body.is(Head.ARROW) && seen.add(body) ? resultOf(body.part(1), seen) : body;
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
        && (onlyHoldsItsOperands(constant) || operation.operands().isEmpty())
        && operation.operands().stream().allMatch(this::isValue);
  }

  /** The kernel's own list, so that a wrong entry in that of the engines is caught here. */
  private static boolean onlyHoldsItsOperands(Constant constant) {
    if (constant instanceof Constant.Foreign java) {
      return java.member().invocation() == JavaMember.Invocation.RECORD_CONSTRUCTOR
          || java.member().invocation() == JavaMember.Invocation.CONVERSION;
    }
    return constant instanceof Constant.ListOf
        || constant instanceof Constant.Ascription
        || CONSTRUCTORS.contains(constant);
  }
}

package dev.bimorph.language.choose;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A choice that works at any type which meets its {@link Demand}s. Such a type may also stay a
 * variable, and the function around the choice then takes a dictionary for it.
 */
abstract class DemandingChoice extends Choice {
  private boolean hasFailed;

  DemandingChoice(Expr source, Span head, Constant.StandIn standIn) {
    super(source, head, standIn);
  }

  abstract List<Demand> demands();

  final boolean isMet() {
    return demands().stream().allMatch(demand -> demand.allows(demand.type(), workList().java));
  }

  @Override
  void advance() {
    demands().stream()
        .filter(demand -> demand.type().isVariable())
        .forEach(demand -> workList().instances.joinUsesOfValue(demand.type()));
    if (!hasFailed && !isMet()) {
      hasFailed = true;
      types().conflict();
    }
  }

  @Override
  List<Node> blockedOn() {
    List<Node> variables = new ArrayList<>();
    demands().forEach(demand -> variables.addAll(demand.unknowns()));
    variables.removeIf(dictionaries()::isOpen);
    return variables;
  }

  @Override
  boolean worksOnOpen(Node variable) {
    return determines().isEmpty() && !isInPattern();
  }

  @Override
  boolean accepts(Node variable, Node shape) {
    return demands().stream()
        .allMatch(
            demand ->
                !demand.unknowns().contains(variable.find())
                    || demand.allows(shape, workList().java));
  }

  @Override
  @Nullable Type guess(Guess kind) {
    for (Demand demand : kind == Guess.OPERATOR ? demands() : List.<Demand>of()) {
      for (Node variable : demand.unknowns()) {
        Head widest = workList().defaultOf(variable);
        if (workList().tryDefault(variable, widest)) {
          return Type.of(widest);
        }
      }
    }
    return null;
  }

  final Dictionaries dictionaries() {
    return workList().dictionaries;
  }
}

package dev.bimorph.language.choose;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.ChoiceErrors;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.General;
import dev.bimorph.language.syntax.term.Expr;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A use of a definition that leaves an operator or a comparison open. At the default types it is
 * the definition itself, and at any others its general version, applied to their dictionaries.
 */
final class DefinitionChoice extends DemandingChoice {
  private final General general;
  private final boolean isOfPrelude;
  private @Nullable List<Demand> demands;

  DefinitionChoice(Expr.Var use, General general, boolean isOfPrelude) {
    super(use, use.span(), new Constant.StandIn(use.binder().name(), general.type(), 0, true));
    this.general = general;
    this.isOfPrelude = isOfPrelude;
  }

  @Override
  List<Demand> demands() {
    if (demands == null) {
      Map<Type, Node> images = new HashMap<>();
      match(standIn().type(), type(), images);
      demands =
          general.parameters().stream()
              .map(
                  each ->
                      new Demand(
                          requireNonNull(images.get(each.variable())),
                          each.kind(),
                          defaultOf(each)))
              .toList();
    }
    return demands;
  }

  private static Head defaultOf(General.Parameter parameter) {
    return parameter.usual().is(Head.LONG) || parameter.usual().is(Head.DOUBLE)
        ? parameter.usual().head()
        : Head.INT;
  }

  private static void match(Type part, Node instance, Map<Type, Node> images) {
    if (images.putIfAbsent(part, instance) == null) {
      for (int i = 0; i < part.parts().size(); i++) {
        match(part.part(i), instance.part(i), images);
      }
    }
  }

  /**
   * The manual has the prelude's functions as operators. Others are read at their printed types
   * first.
   */
  private List<Demand> atPrintedTypes() {
    return IntStream.range(0, isOfPrelude ? 0 : demands().size())
        .filter(i -> general.parameters().get(i).usual().is(demands().get(i).byDefault()))
        .mapToObj(demands()::get)
        .toList();
  }

  @Override
  void restrict(Freedom freedom) {
    if (freedom == Freedom.NONE) {
      atPrintedTypes()
          .forEach(
              demand -> types().unify(demand.type(), types().graph.scalar(demand.byDefault())));
    }
  }

  @Override
  Type defaultType() {
    return Type.of(demands().get(0).byDefault());
  }

  /** A declared variable takes any type, so inference would not object to one without an order. */
  @Override
  @Nullable Rejection failure() {
    return demands().stream()
        .filter(
            demand ->
                !general.comparedVariables().isEmpty()
                    && !demand.allows(demand.type(), workList().java))
        .findFirst()
        .map(
            demand ->
                ChoiceErrors.noOrder(
                    head, standIn().spelling(), new Freezer().freeze(demand.type())))
        .orElse(null);
  }

  /**
   * Where it cannot work, the last inference blames an argument, as far as its printed type can.
   */
  @Override
  Expr finish(Expr open) {
    boolean isUsual =
        IntStream.range(0, demands().size())
            .allMatch(i -> general.parameters().get(i).usual().is(demands().get(i).type().head()));
    if (!isMet()
        || (isUsual
            && demands().stream().allMatch(demand -> demand.type().arity() == 0)
            && general.comparedVariables().isEmpty())) {
      return source;
    }
    return !blockedOn().isEmpty()
        ? open
        : new Expr.App(
            head,
            new Expr.Var(head, general.binder()),
            demands().stream().map(demand -> dictionaries().dictionaryFor(demand, head)).toList());
  }
}

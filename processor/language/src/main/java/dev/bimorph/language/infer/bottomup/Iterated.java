package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.types.Typing;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** ITERATED: Damiani, section 8. A gives each name one simple type, and the last rule is RECML. */
public final class Iterated extends BottomUp {
  private Iterated(Context context) {
    super(context);
  }

  public static Rules rules() {
    return Rules.simple(
        (group, context) -> new Iterated(context).definitions(group),
        Rules.Extension.FREE_VARIABLES);
  }

  @Override
  void joinUses(List<Use> earlier, List<Use> later) {
    Use first = earlier.get(0);
    Use second = later.get(0);
    if (!graph.unify(first.type, second.type)) {
      throw Failures.usesDiffer(
          graph, first.name, false, first.span, first.type, second.span, second.type);
    }
  }

  @Override
  LastRule lastRule() {
    return LastRule.recMl(this);
  }

  /** The paper's {@code let} is a redex, and so monomorphic here. Ours puts the pair in D. */
  @Override
  public PrincipalPair let(Let e) {
    return within(
        List.of(new Binding(e.binder(), e.definition())), List.of(infer(e.definition())), e.body());
  }

  @Override
  public PrincipalPair letRec(LetRec e) {
    return within(e.group(), group(e.group()), e.body());
  }

  private PrincipalPair within(List<Binding> names, List<PrincipalPair> pairs, Expr body) {
    Map<Binder, List<Use>> assumed = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      known.put(names.get(i).binder(), pairs.get(i));
      assumed = join(assumed, pairs.get(i).copy(graph).assumptions);
    }
    try {
      PrincipalPair result = infer(body);
      result.assumptions = join(assumed, result.assumptions);
      return result;
    } finally {
      names.forEach(name -> known.remove(name.binder()));
    }
  }

  @Override
  List<Engine.Inferred> compile(
      List<Engine.Member> group, List<PrincipalPair> pairs, List<Typing> typings) {
    return IntStream.range(0, group.size())
        .mapToObj(
            i -> new Engine.Inferred(typings.get(i), closed(group, group.get(i), pairs.get(i))))
        .toList();
  }
}

package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** ITERATED: Damiani, section 8. A gives each name one simple type, and the last rule is RECML. */
public final class Iterated extends BottomUp {
  private Iterated(InferenceContext context) {
    super(context);
  }

  public static SystemRules rules() {
    return SystemRules.simple(
        (group, context) -> ClassDefinitions.infer(new Iterated(context), group),
        SystemRules.Extension.ASSUMPTIONS,
        SystemRules.Extension.ITERATIONS);
  }

  @Override
  void joinUses(List<Assumption> earlier, List<Assumption> later) {
    Assumption first = earlier.get(0);
    Assumption second = later.get(0);
    if (!graph.unify(first.type(), second.type())) {
      throw Failures.usesDiffer(
          graph, first.name(), false, first.span(), first.type(), second.span(), second.type());
    }
  }

  @Override
  LastRule lastRule() {
    return LastRule.recMl(this);
  }

  /** The paper's {@code let} is a redex, and so monomorphic here. Ours puts the pair in D. */
  @Override
  public PrincipalPair let(Let e) {
    PrincipalPair scheme = infer(e.definition());
    List<Draft.Definition> definition = new ArrayList<>(List.of(scheme.asDefinitionOf(e.binder())));
    PrincipalPair body = within(definition, List.of(scheme), e.body());
    body.draft = Drafts.let(e.span(), definition.get(0), body.draft);
    return body;
  }

  @Override
  public PrincipalPair letRec(LetRec e) {
    TypedRecursion group = group(e.group());
    List<Draft.Definition> members = new ArrayList<>(group.draft().members());
    PrincipalPair body = within(members, group.schemes(), e.body());
    body.draft =
        Drafts.letRec(
            e.span(),
            new Draft.Recursion(group.draft().sharedNeeds(), members, group.draft().rule()),
            body.draft);
    return body;
  }

  /**
   * A definition runs even if it is unused, so one copy of its A joins the body's, as its witness.
   */
  private PrincipalPair within(List<Draft.Definition> names, List<PrincipalPair> pairs, Expr body) {
    Map<Binder, List<Assumption>> assumed = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      known.put(names.get(i).binder(), pairs.get(i));
      PrincipalPair witness = pairs.get(i).useOf(names.get(i).binder(), body.span(), graph);
      names.set(i, names.get(i).witnessedBy(witness.draft));
      assumed = join(assumed, witness.assumptions);
    }
    try {
      PrincipalPair result = infer(body);
      result.assumptions = join(assumed, result.assumptions);
      return result;
    } finally {
      names.forEach(name -> known.remove(name.binder()));
    }
  }
}

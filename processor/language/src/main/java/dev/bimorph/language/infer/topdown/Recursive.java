package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;

/**
 * RECURSIVE: Kfoury and Pericas-Geertsen, section 3. It is ML over regular trees, with objects. A
 * definition of a class keeps its demands open for its declared type; freezing closes them.
 */
public class Recursive extends Ml {
  protected Recursive(InferenceContext context) {
    super(context, true);
  }

  public static SystemRules rules() {
    return SystemRules.of(
        engine(Recursive::new),
        (typing, budget) ->
            Quantifiers.isRank1(typing.type())
                ? Quantifiers.prenex(typing.type(), budget::spendOnType)
                : null,
        SystemRules.Extension.OBJECTS,
        SystemRules.Extension.RECURSIVE_TYPES);
  }

  @Override
  public TypedTerm let(Let e) {
    Draft.Definition definition = bindLet(e.binder(), e.definition());
    graph.closeDemands(schemeOf(e.binder()));
    return within(e, definition, infer(e.body()));
  }

  @Override
  public TypedTerm letRec(LetRec e) {
    Draft.Recursion group = bindGroup(e.group());
    e.group().forEach(member -> graph.closeDemands(schemeOf(member.binder())));
    return within(e, group, infer(e.body()));
  }
}

package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.types.Quantifiers;

/**
 * RECURSIVE: Kfoury and Pericas-Geertsen, section 3. It is ML over regular trees, with objects. A
 * definition of a class keeps its demands open for its declared type; freezing closes them.
 */
public final class Recursive extends Ml {
  private Recursive(Context context) {
    super(context, true);
  }

  public static Rules rules() {
    return Rules.of(
        engine(Recursive::new),
        (typing, budget) ->
            Quantifiers.isRank1(typing.type()) ? Quantifiers.prenex(typing.type(), budget) : null,
        Rules.Extension.OBJECTS,
        Rules.Extension.RECURSIVE_TYPES);
  }

  @Override
  public Node let(Let e) {
    bindLet(e.binder(), e.definition());
    graph.closeDemands(schemeOf(e.binder()));
    return infer(e.body());
  }

  @Override
  public Node letRec(LetRec e) {
    bindGroup(e.group());
    e.group().forEach(member -> graph.closeDemands(schemeOf(member.binder())));
    return infer(e.body());
  }
}

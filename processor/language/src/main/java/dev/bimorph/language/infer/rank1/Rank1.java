package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.infer.rank1.Polytypes.Sides;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.RigidVariables;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Quantifiers;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.List;

/** RANK1 for the definitions of a class: their closed types, and whether declared ones hold. */
public final class Rank1 {
  private final Context context;
  private final Graph graph;
  private final Polytypes polytypes;

  private Rank1(Context context) {
    this.context = context;
    this.graph = new Graph(context.budget(), false);
    this.polytypes = new Polytypes(graph, TypeSteps.UNRECORDED);
  }

  public static Rules rules() {
    return Rules.of(
        (group, context) -> new Rank1(context).definitions(group),
        (typing, budget) -> Quantifiers.isRank1(typing.type()) ? typing.type() : null,
        Rules.Extension.REFERENCES);
  }

  private List<Engine.Inferred> definitions(List<Engine.Member> group) {
    Rank1Inference inference = new Rank1Inference(context, graph, polytypes);
    List<Poly> types =
        group.size() == 1
            ? List.of(inference.closed(group.get(0).term()))
            : inference.group(Engine.Member.bindings(group));
    List<Engine.Inferred> results = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Expr term = group.get(i).term();
      Typing typing = Typing.closed(types.get(i).freeze(new Freezer()));
      if (group.get(i).declared() == null && !polytypes.isClosed(types.get(i))) {
        throw new Rejection(new Problem.LeftOpen(term.span(), typing.type()));
      }
      results.add(new Engine.Inferred(typing, term));
    }
    for (int i = 0; i < group.size(); i++) {
      Declared declared = group.get(i).declared();
      if (declared != null) {
        require(declared, types.get(i), results.get(i).typing());
        results.set(i, new Engine.Inferred(declared.typing(), group.get(i).term()));
      }
    }
    return results;
  }

  /**
   * With references it matters where a quantifier stands; without them all can move to the front.
   */
  private void require(Declared declared, Poly type, Typing inferred) {
    Type wanted = declared.typing().type();
    if (!context.imperative()) {
      wanted = Quantifiers.prenex(wanted, context.budget());
    }
    RigidVariables rigid = new RigidVariables(graph);
    if (!conforms(type, Type.forall(wanted.freeVariables(), wanted), new Importer(graph, rigid))) {
      throw declared.fails(inferred, Reason.NOT_AN_INSTANCE);
    } else if (rigid.escaped()) {
      throw declared.fails(inferred, Reason.VALUE_RESTRICTION);
    }
  }

  /** Walks both types together. Each declared quantifier makes constants of a deeper level. */
  private boolean conforms(Poly inferred, Type declared, Importer importer) {
    if (declared.is(Head.FORALL)) {
      graph.enterLevel();
      declared.bound().forEach(importer::of);
      boolean conforms = conforms(inferred, declared.body(), importer);
      graph.leaveLevel();
      return conforms;
    } else if (declared.isSimple()) {
      return graph.unify(polytypes.mono(inferred), importer.of(declared));
    }
    Sides sides = polytypes.expose(inferred, declared.head());
    return sides != null
        && conforms(sides.left(), declared.part(0), importer)
        && conforms(sides.right(), declared.part(1), importer);
  }
}

package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.rank1.Polytypes.Sides;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.RigidVariables;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Problem.DeclarationFails.Reason;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import java.util.ArrayList;
import java.util.List;

/** RANK1 for the definitions of a class: their closed types, and whether declared ones hold. */
public final class Rank1 {
  private final InferenceContext context;
  private final Graph graph;
  private final Polytypes polytypes;

  private Rank1(InferenceContext context) {
    this.context = context;
    this.graph = new Graph(context.budget(), false, context.trace());
    this.polytypes = new Polytypes(graph);
  }

  public static SystemRules rules() {
    return SystemRules.of(
        (group, context) -> new Rank1(context).definitions(group),
        (typing, budget) -> Quantifiers.isRank1(typing.type()) ? typing.type() : null,
        SystemRules.Extension.REFERENCES);
  }

  private TypedGroup definitions(List<DefinitionToType> group) {
    Rank1Inference inference = new Rank1Inference(context, graph, polytypes);
    List<Draft.Definition> drafts =
        group.size() == 1
            ? List.of(inference.bindLet(group.get(0).binder(), group.get(0).term()))
            : inference.bindGroup(DefinitionToType.bindings(group)).members();
    List<Typing> inferred = new ArrayList<>();
    for (DefinitionToType goal : group) {
      Poly type = inference.typeOf(goal.binder());
      Typing typing = Typing.closed(type.freeze(new Freezer()));
      if (goal.declared() == null && !context.isTentative() && !polytypes.isClosed(type)) {
        throw new Rejection(new Problem.LeftOpen(goal.term().span(), typing.type()));
      }
      inferred.add(typing);
    }
    List<TypedGroup.Published> published = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      DefinitionToType goal = group.get(i);
      if (goal.declared() != null) {
        require(goal.declared(), inference.typeOf(goal.binder()), inferred.get(i));
      }
      published.add(goal.publish(inferred.get(i)));
    }
    return CoreBuilder.finish(drafts, published);
  }

  /**
   * With references it matters where a quantifier stands; without them all can move to the front.
   */
  private void require(Declared declared, Poly type, Typing inferred) {
    Type wanted = declared.typing().type();
    if (!context.imperative()) {
      wanted = Quantifiers.prenex(wanted, context.budget()::spendOnType);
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

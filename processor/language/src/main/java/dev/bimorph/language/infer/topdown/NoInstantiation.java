package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem.DeclarationFails.Reason;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.Rec;
import java.util.ArrayList;
import java.util.List;

/**
 * BRNI: Tatsuta and Damiani, section 5. A {@code rec}'s inequation stays in force while its type
 * meets the context, until the nearest {@code let}. The paper has no {@code let} here.
 */
public final class NoInstantiation extends SharedCalls {
  private final List<Inequation> inForce = new ArrayList<>();

  private NoInstantiation(InferenceContext context) {
    super(context, false);
  }

  public static SystemRules rules() {
    return SystemRules.simple(engine(NoInstantiation::new));
  }

  /** (recni): U, f : s(u) |- e : u gives U |- rec f = e : u. */
  @Override
  public TypedTerm rec(Rec e) {
    List<TypedTerm> u = constrained(e.asGroup());
    return recAt(e, recursion(e.asGroup(), u, true), u.get(0).type());
  }

  /** Levels cannot tell what is fixed, since u later meets outer variables; so list U's types. */
  private List<TypedTerm> constrained(List<Expr.Binding> group) {
    openCalls(group);
    List<TypedTerm> u = inferAll(group);
    List<Inequation.Side> sides = closeCalls(group, u);
    context.budget().spend(monomorphic.size());
    inForce.add(new Inequation(sides, 0, List.copyOf(monomorphic)));
    return u;
  }

  @Override
  protected Draft.Definition bindLet(Binder binder, Expr definition) {
    int mark = inForce.size();
    graph.enterLevel();
    TypedTerm typed = infer(definition);
    solveSince(mark, definition);
    graph.leaveLevel();
    return close(binder, typed, true);
  }

  @Override
  protected Draft.Recursion bindGroup(List<Expr.Binding> group) {
    int mark = inForce.size();
    graph.enterLevel();
    List<TypedTerm> definitions = constrained(group);
    solveSince(mark, group.get(0).definition());
    graph.leaveLevel();
    return closeAll(group, definitions, true);
  }

  private void solveSince(int mark, Expr definition) {
    List<Inequation> inside = inForce.subList(mark, inForce.size());
    Failures.solveOrGiveUp(graph, inside, definition.span());
    inside.clear();
  }

  /**
   * An instance of the inferred type need not be derivable, so solve again with the declared one.
   */
  @Override
  protected TypedGroup definitions(List<DefinitionToType> group) {
    Declared declared = group.get(0).declared();
    if (group.size() > 1 || declared == null) {
      return super.definitions(group);
    }
    Expr term = group.get(0).term();
    TypedTerm typed = infer(term);
    Node type = typed.type();
    Failures.solveOrGiveUp(graph, inForce, term.span());
    Typing inferred = Typing.closed(new Freezer().freeze(type));
    List<Node> variables = new ArrayList<>();
    Importer importer = new Importer(graph, graph::variable);
    declared.typing().type().freeVariables().forEach(v -> variables.add(importer.of(v)));
    if (!graph.unify(type, importer.of(declared.typing().type())) || !areDistinct(variables)) {
      throw declared.fails(inferred, Reason.NOT_AN_INSTANCE);
    } else if (!stillSolvable(term) || !areDistinct(variables)) {
      throw declared.fails(inferred, Reason.NOT_DERIVABLE);
    }
    Draft.Definition definition =
        new Draft.Definition(group.get(0).binder(), type, typed.draft(), true);
    return CoreBuilder.finish(List.of(definition), List.of(group.get(0).publish(inferred)));
  }

  private boolean stillSolvable(Expr term) {
    try {
      Failures.solveOrGiveUp(graph, inForce, term.span());
      return true;
    } catch (Rejection rejection) {
      if (rejection.problem().code() == Code.UNDECIDED) {
        throw rejection;
      }
      return false;
    }
  }

  private static boolean areDistinct(List<Node> variables) {
    return variables.stream().filter(Node::isVariable).map(Node::find).distinct().count()
        == variables.size();
  }
}

package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.List;

/**
 * BRNI: Tatsuta and Damiani, section 5. A {@code rec}'s inequation stays in force while its type
 * meets the context, until the nearest {@code let}. The paper has no {@code let} here.
 */
public final class NoInstantiation extends SharedCalls {
  private final List<Inequation> inForce = new ArrayList<>();

  private NoInstantiation(Context context) {
    super(context, false);
  }

  public static Rules rules() {
    return Rules.simple(engine(NoInstantiation::new));
  }

  /** (recni): U, f : s(u) |- e : u gives U |- rec f = e : u. */
  @Override
  public Node rec(Rec e) {
    return constrained(e.asGroup()).get(0);
  }

  /** Levels cannot tell what is fixed, since u later meets outer variables; so list U's types. */
  private List<Node> constrained(List<Binding> group) {
    openCalls(group);
    List<Node> u = inferAll(group);
    List<Inequation.Side> sides = closeCalls(group, u);
    context.budget().spend(monomorphic.size());
    inForce.add(new Inequation(sides, 0, List.copyOf(monomorphic)));
    return u;
  }

  @Override
  protected void bindLet(Binder binder, Expr definition) {
    int mark = inForce.size();
    graph.enterLevel();
    Node type = infer(definition);
    solveSince(mark, definition);
    graph.leaveLevel();
    close(binder, type, true);
  }

  @Override
  protected void bindGroup(List<Binding> group) {
    int mark = inForce.size();
    graph.enterLevel();
    List<Node> types = constrained(group);
    solveSince(mark, group.get(0).definition());
    graph.leaveLevel();
    for (int i = 0; i < group.size(); i++) {
      close(group.get(i).binder(), types.get(i), true);
    }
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
  protected List<Engine.Inferred> definitions(List<Engine.Member> group) {
    Declared declared = group.get(0).declared();
    if (group.size() > 1 || declared == null) {
      return super.definitions(group);
    }
    Expr term = group.get(0).term();
    Node type = infer(term);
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
    return List.of(new Engine.Inferred(declared.typing(), term));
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

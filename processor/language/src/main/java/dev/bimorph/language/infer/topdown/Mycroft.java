package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Code;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * MYCROFT: full polymorphic recursion, Figueiredo and Camarao's FIX-P and LETREC-P, by
 * semi-unification. Each use of a name that cannot be generalised yet is an inequation of its own.
 */
public final class Mycroft extends TopDown {
  /** A name whose type is not final. {@code age} orders such names by when they were bound. */
  private record Waiting(Node type, int fixedLevel, int age) {}

  private final Map<Binder, Waiting> waiting = new HashMap<>();
  private final List<Inequation> inequations = new ArrayList<>();
  private int nextAge;
  private int oldestUsed = Integer.MAX_VALUE;

  private Mycroft(Context context) {
    super(context, false);
  }

  public static Rules rules() {
    return Rules.simple(Mycroft::inferDefinitions);
  }

  /**
   * A declared type that fits the recursive calls needs no search. One that does not may still
   * hold.
   */
  private static List<Engine.Inferred> inferDefinitions(
      List<Engine.Member> group, Context context) {
    boolean recursive = group.size() > 1 || group.get(0).term() instanceof Rec;
    if (recursive && group.stream().anyMatch(member -> member.declared() != null)) {
      try {
        return new Mycroft(context).assumingDeclaredTypes(group);
      } catch (Rejection rejection) {
        if (rejection.problem().code() == Code.UNDECIDED) {
          throw rejection;
        }
        context.facts().since(0).clear();
      }
    }
    return new Mycroft(context).definitions(group);
  }

  private List<Engine.Inferred> assumingDeclaredTypes(List<Engine.Member> group) {
    List<Binding> bindings =
        group.size() == 1 ? ((Rec) group.get(0).term()).asGroup() : Engine.Member.bindings(group);
    Set<Binder> assumed = new HashSet<>();
    for (int i = 0; i < group.size(); i++) {
      Declared declared = group.get(i).declared();
      if (declared != null) {
        graph.enterLevel();
        Node type = Importer.fresh(graph, declared.typing().type());
        graph.leaveLevel();
        close(bindings.get(i).binder(), type, true);
        assumed.add(bindings.get(i).binder());
      }
    }
    bindGroup(bindings, assumed);
    bind(group.get(0).binder(), schemeOf(bindings.get(0).binder()));
    context.facts().typed(group.get(0).term(), schemeOf(group.get(0).binder()));
    return results(group);
  }

  @Override
  public Node variable(Var e) {
    Waiting name = waiting.get(e.binder());
    if (name == null) {
      return super.variable(e);
    }
    Node u = graph.variable();
    Inequation.Side use = new Inequation.Side(name.type(), u, e.binder().toString(), e.span());
    inequations.add(new Inequation(List.of(use), name.fixedLevel(), List.of()));
    oldestUsed = Math.min(oldestUsed, name.age());
    return u;
  }

  /** FIX-P: {@code rec f = e} is {@code let rec f = e in f}. */
  @Override
  public Node rec(Rec e) {
    bindGroup(e.asGroup());
    return variable(new Var(e.span(), e.binder()));
  }

  /** A definition that uses a waiting name must wait too: its type may yet become more special. */
  @Override
  protected void bindLet(Binder binder, Expr definition) {
    int mark = inequations.size();
    graph.enterLevel();
    Node type = infer(definition);
    graph.leaveLevel();
    if (inequations.size() == mark) {
      close(binder, type, true);
    } else {
      waiting.put(binder, new Waiting(type, graph.level(), nextAge++));
    }
  }

  @Override
  protected void bindGroup(List<Binding> group) {
    bindGroup(group, Set.of());
  }

  /** LETREC-P. The names in {@code assumed} have their schemes already. */
  private void bindGroup(List<Binding> group, Set<Binder> assumed) {
    int mark = inequations.size();
    int firstAge = nextAge;
    int usedOutside = oldestUsed;
    oldestUsed = Integer.MAX_VALUE;
    List<Node> types = inferMembers(group, assumed);
    if (oldestUsed >= firstAge) {
      List<Inequation> own = inequations.subList(mark, inequations.size());
      Failures.solveOrGiveUp(graph, own, group.get(0).definition().span());
      own.clear();
      for (int i = 0; i < group.size(); i++) {
        waiting.remove(group.get(i).binder());
        close(group.get(i).binder(), types.get(i), true);
      }
    }
    oldestUsed = Math.min(oldestUsed, usedOutside);
  }

  private List<Node> inferMembers(List<Binding> group, Set<Binder> assumed) {
    int outer = graph.level();
    graph.enterLevel();
    List<Node> types = new ArrayList<>();
    for (Binding member : group) {
      Node t = graph.variable();
      types.add(t);
      if (!assumed.contains(member.binder())) {
        waiting.put(member.binder(), new Waiting(t, outer, nextAge++));
      }
    }
    for (int i = 0; i < group.size(); i++) {
      graph.unify(types.get(i), infer(group.get(i).definition())); // nothing has bound t yet
      context.facts().recursion(group.get(i), types.get(i));
    }
    graph.leaveLevel();
    return types;
  }
}

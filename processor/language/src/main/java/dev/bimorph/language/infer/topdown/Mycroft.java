package dev.bimorph.language.infer.topdown;

import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * MYCROFT: full polymorphic recursion, Figueiredo and Camarao's FIX-P and LETREC-P, by
 * semi-unification. Each use of a name that cannot be generalised yet is an inequation of its own.
 */
public class Mycroft extends TopDown {
  private final PendingUses pending = new PendingUses(graph);

  /** The recursive names whose calls have their declared schemes. */
  private final Set<Binder> declared = new HashSet<>();

  protected Mycroft(InferenceContext context) {
    super(context, false);
  }

  public static SystemRules rules() {
    return SystemRules.simple(Mycroft::inferDefinitions, SystemRules.Extension.REFERENCES);
  }

  /** VAR: while f : t is being defined, a use of it has a type u with t <= u. */
  @Override
  public TypedTerm variable(Expr.Var e) {
    Node u = pending.use(e);
    return u == null ? super.variable(e) : occurrence(e, u);
  }

  /** FIX-P: {@code rec f = e} is {@code let rec f = e in f}. */
  @Override
  public TypedTerm rec(Expr.Rec e) {
    Draft.Recursion f = bindGroup(e.asGroup());
    return recAt(e, f, variable(new Expr.Var(e.span(), e.binder())).type());
  }

  /** LET: a definition that uses a waiting name waits too, since its type may yet be refined. */
  @Override
  protected Draft.Definition bindLet(Binder binder, Expr definition) {
    int usesBefore = pending.count();
    graph.enterLevel();
    TypedTerm t = infer(definition);
    graph.leaveLevel();
    if (pending.count() == usesBefore || !mayGeneralise(definition)) {
      return close(binder, t, mayGeneralise(definition));
    }
    pending.suspend(binder, t.type(), graph.level());
    return new Draft.Definition(binder, t.type(), t.draft(), true);
  }

  /** LETREC-P: each fi has the closure of ti, in all the definitions as well as after them. */
  @Override
  protected Draft.Recursion bindGroup(List<Expr.Binding> group) {
    if (!mayGeneralise(group)) {
      return bindMonomorphically(group);
    }
    PendingUses.Mark mark = pending.beginGroup();
    int outer = graph.level();
    graph.enterLevel();
    List<Node> t = new ArrayList<>();
    for (Expr.Binding f : group) {
      t.add(graph.variable());
      if (!declared.contains(f.binder())) {
        pending.suspend(f.binder(), t.get(t.size() - 1), outer);
      }
    }
    List<TypedTerm> definitions = inferAll(group);
    for (int i = 0; i < group.size(); i++) {
      graph.unify(
          t.get(i), definitions.get(i).type()); // This cannot fail: only inequations name ti.
    }
    graph.leaveLevel();
    return pending.endGroup(mark, group)
        ? closeAll(group, definitions, true)
        : recursion(group, definitions, true);
  }

  /**
   * An action that forgets the uses of waiting names from here on, for an inference that will be
   * undone.
   */
  protected final Runnable droppingLaterUses() {
    return pending.droppingLaterUses();
  }

  /**
   * Under the value restriction, a group that is not all functions has one type for each member.
   */
  private Draft.Recursion bindMonomorphically(List<Expr.Binding> group) {
    group.forEach(f -> bind(f.binder(), graph.variable()));
    List<TypedTerm> definitions = new ArrayList<>();
    for (Expr.Binding f : group) {
      definitions.add(
          new TypedTerm(schemeOf(f.binder()), check(Blame.ofRecursive(f), schemeOf(f.binder()))));
    }
    return recursion(group, definitions, false);
  }

  /**
   * A declared type that fits the recursive calls needs no search. One that does not may still
   * hold.
   */
  private static TypedGroup inferDefinitions(
      List<DefinitionToType> group, InferenceContext context) {
    boolean recursive = group.size() > 1 || group.get(0).term() instanceof Expr.Rec;
    if (recursive && group.stream().anyMatch(goal -> goal.declared() != null)) {
      try {
        return new Mycroft(context).assumingDeclaredTypes(group);
      } catch (Rejection rejection) {
        if (rejection.problem().code() == Code.UNDECIDED) {
          throw rejection;
        }
      }
    }
    return new Mycroft(context).definitions(group);
  }

  private TypedGroup assumingDeclaredTypes(List<DefinitionToType> group) {
    for (DefinitionToType goal : group) {
      if (goal.declared() != null) {
        Binder name = group.size() == 1 ? ((Expr.Rec) goal.term()).binder() : goal.binder();
        graph.enterLevel();
        Node type = Importer.fresh(graph, goal.declared().typing().type());
        graph.leaveLevel();
        bind(name, graph.generalise(type));
        declared.add(name);
      }
    }
    return definitions(group);
  }
}

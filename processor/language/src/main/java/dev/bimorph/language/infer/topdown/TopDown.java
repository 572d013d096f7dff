package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Constants;
import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Site;
import dev.bimorph.language.infer.Values;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.solve.RigidVariables;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Expr.Visitor;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Damas and Milner's rules for everything but recursion. */
public abstract class TopDown implements Visitor<Node> {
  protected final Context context;
  protected final Graph graph;
  private final Constants constants;
  private final @Nullable Values values;

  /**
   * Binders are unique, so leaving a scope removes nothing. A type with generic nodes is a scheme.
   */
  private final Map<Binder, Node> environment = new HashMap<>();

  /** The types of the enclosing monomorphic binders, outermost first. */
  protected final List<Node> monomorphic = new ArrayList<>();

  protected TopDown(Context context, boolean regular) {
    this.context = context;
    this.graph = new Graph(context.budget(), regular);
    this.constants = new Constants(graph);
    this.values = context.imperative() ? new Values() : null;
  }

  /** Types a recursive group, and makes its names polymorphic from here on. */
  protected abstract void bindGroup(List<Binding> group);

  /** Types definitions of a class. */
  protected List<Engine.Inferred> definitions(List<Engine.Member> group) {
    if (group.size() == 1) {
      bindLet(group.get(0).binder(), group.get(0).term());
    } else {
      bindGroup(Engine.Member.bindings(group));
    }
    return results(group);
  }

  /** The types of definitions that are bound already, or their declared types if those hold. */
  protected final List<Engine.Inferred> results(List<Engine.Member> group) {
    List<Engine.Inferred> results = new ArrayList<>();
    for (Engine.Member member : group) {
      Node scheme = schemeOf(member.binder());
      Typing inferred = Typing.closed(new Freezer().freeze(scheme));
      if (values != null && member.declared() == null && isLeftOpen(scheme)) {
        throw new Rejection(new Problem.LeftOpen(member.term().span(), inferred.type()));
      }
      results.add(new Engine.Inferred(inferred, member.term()));
    }
    for (int i = 0; i < group.size(); i++) {
      Declared declared = group.get(i).declared();
      if (declared != null) {
        requireInstance(schemeOf(group.get(i).binder()), declared, results.get(i).typing());
        results.set(i, new Engine.Inferred(declared.typing(), group.get(i).term()));
      }
    }
    return results;
  }

  private boolean isLeftOpen(Node scheme) {
    return graph.variablesAbove(0, List.of(scheme)).stream()
        .anyMatch(variable -> variable.level() == Graph.OUTERMOST);
  }

  private void requireInstance(Node scheme, Declared declared, Typing inferred) {
    graph.enterLevel();
    RigidVariables rigid = new RigidVariables(graph);
    Node wanted = new Importer(graph, rigid).of(declared.typing().type());
    if (!graph.unify(graph.instantiate(scheme), wanted)) {
      throw declared.fails(inferred, Reason.NOT_AN_INSTANCE);
    } else if (rigid.escaped()) {
      throw declared.fails(inferred, Reason.VALUE_RESTRICTION);
    }
    graph.leaveLevel();
  }

  protected final Node infer(Expr term) {
    context.budget().spend(1);
    Node type = term.accept(this);
    context.facts().typed(term, type);
    return type;
  }

  /** Says that a part of a term has a type other than the one expected of it. */
  @FunctionalInterface
  protected interface Blame {
    Rejection mismatch(Graph graph, Expr part, Node expected, Node found);
  }

  /** Unifies a term's type with {@code expected}. Going under lambdas first sharpens errors. */
  protected final void check(Expr term, Node expected, Blame blame) {
    if (term instanceof Lam lambda && graph.expose(expected, Head.ARROW)) {
      enterMonomorphic(lambda.parameter(), expected.part(0));
      check(lambda.body(), expected.part(1), blame);
      leaveMonomorphic(1);
      context.facts().typed(term, expected);
      return;
    }
    Node found = infer(term);
    if (!graph.unify(expected, found)) {
      throw blame.mismatch(graph, term, expected, found);
    }
  }

  @Override
  public Node variable(Var e) {
    Node scheme = environment.get(e.binder());
    return scheme != null
        ? graph.instantiate(scheme)
        : Importer.fresh(graph, requireNonNull(context.definitions().get(e.binder())));
  }

  @Override
  public final Node constant(Const e) {
    return constants.typeOf(e.constant());
  }

  @Override
  public Node lambda(Lam e) {
    Node parameter = graph.variable();
    enterMonomorphic(e.parameter(), parameter);
    Node result = infer(e.body());
    leaveMonomorphic(1);
    return graph.arrow(parameter, result);
  }

  @Override
  public Node application(App e) {
    // The scrutinee comes first, so that a pattern which does not fit it gets the blame.
    return e.constant() instanceof Constant.Case eliminator
        ? applied(e, 1, constants.armsOf(eliminator, infer(e.argument(0))))
        : applied(e, 0, infer(e.function()));
  }

  /** Gives a function the arguments from {@code first} on, and returns the type of its result. */
  protected final Node applied(App e, int first, Node function) {
    Node rest = function;
    for (int i = first; i < e.arguments().size(); i++) {
      Site site = new Site(e, i);
      if (!graph.expose(rest, Head.ARROW)) {
        throw site.notAFunction(function);
      }
      check(e.argument(i), rest.part(0), site::mismatch);
      rest = rest.part(1);
    }
    return rest;
  }

  @Override
  public Node let(Let e) {
    bindLet(e.binder(), e.definition());
    return infer(e.body());
  }

  @Override
  public Node letRec(LetRec e) {
    bindGroup(e.group());
    return infer(e.body());
  }

  protected void bindLet(Binder binder, Expr definition) {
    graph.enterLevel();
    Node type = infer(definition);
    graph.leaveLevel();
    close(binder, type, values == null || values.isValue(definition));
  }

  /** Generalises a type, unless the value restriction forbids it, and binds a name to it. */
  protected final void close(Binder binder, Node type, boolean isValue) {
    if (isValue) {
      graph.generalise(type);
    } else {
      graph.lower(type, graph.level());
    }
    bind(binder, type);
  }

  protected final void bind(Binder binder, Node type) {
    environment.put(binder, type);
    context.facts().bound(binder, type);
  }

  protected final Node schemeOf(Binder binder) {
    return requireNonNull(environment.get(binder));
  }

  protected final void enterMonomorphic(Binder binder, Node type) {
    bind(binder, type);
    monomorphic.add(type);
  }

  protected final void leaveMonomorphic(int count) {
    for (int i = 0; i < count; i++) {
      monomorphic.remove(monomorphic.size() - 1);
    }
  }
}

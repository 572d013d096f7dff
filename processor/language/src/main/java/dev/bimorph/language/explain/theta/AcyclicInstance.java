package dev.bimorph.language.explain.theta;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.explain.theta.Lambda.Abstraction;
import dev.bimorph.language.explain.theta.Lambda.Application;
import dev.bimorph.language.explain.theta.Lambda.Primitive;
import dev.bimorph.language.explain.theta.Lambda.Variable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.SemiUnifier;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import dev.bimorph.language.syntax.term.TermPrinter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Kfoury and Wells, Algorithms 6.6 and 6.8: labels a term, reduces it, and solves its instance of
 * semi-unification.
 */
public final class AcyclicInstance {
  /** A larger term has too many inequalities for anyone to read. */
  private static final int LARGEST_TERM = 80;

  private final Graph graph = new Graph(new Budget(10 * Limits.HINT_BUDGET), false);
  private final Trace trace;
  private final Span span;
  private final List<Inequation> inequalities = new ArrayList<>();
  private final Map<Variable, Node> beta = new LinkedHashMap<>();
  private final Map<Variable, Node> gamma = new HashMap<>();

  private final Map<Variable, String> names = new HashMap<>();

  private AcyclicInstance(Trace trace, Span span) {
    this.trace = trace;
    this.span = span;
  }

  /**
   * Runs the algorithm on a term, with {@code forall a. a} for each parameter, and writes it down.
   */
  public static Trace of(Trace.Input input) {
    Trace trace = Trace.recording();
    run(input.term(), input.definitions(), trace);
    return trace;
  }

  private static void run(Expr term, Map<Binder, Type> definitions, Trace trace) {
    List<Expr> parts = new ArrayList<>();
    Exprs.forEach(term, parts::add);
    if (parts.size() > LARGEST_TERM || !definitions.values().stream().allMatch(Type::isSimple)) {
      trace.step(
          "Kfoury and Wells' own algorithm is shown only for a term of up to "
              + LARGEST_TERM
              + " parts that uses no definition of rank 2.");
      return;
    }
    trace.under(
        () -> "Kfoury and Wells' own algorithm, run on the same term:",
        () -> {
          try {
            new AcyclicInstance(trace, term.span())
                .run(Translation.of(term, definitions).labelled());
          } catch (Rejection patternsDisagree) {
            trace.step("The patterns of a case have no common type.");
          } catch (Budget.Exhausted exhausted) {
            trace.step("The solution is too large to show.");
          }
          return true;
        });
  }

  private void run(Lambda labelled) {
    trace.step("Labelled: " + print(labelled));
    Lambda body = Theta.normalForm(labelled);
    trace.step("Theta-normal form: " + print(body));
    int parameters = 0;
    for (; body instanceof Abstraction m && m.label() == 2; body = m.body(), parameters++) {
      beta.put(m.x(), graph.variable());
    }
    Lambda inside = body;
    Node delta =
        trace.under(
            () -> "Its acyclic instance, in which t = u abbreviates a -> a <= t -> u:",
            () -> columns(inside, 1));
    SemiUnifier.Failure failure = SemiUnifier.solve(graph, inequalities, new Freezer());
    trace.step(
        failure == null
            ? "Its solution gives the type "
                + "(forall a. a) -> ".repeat(parameters)
                + trace.show(delta)
                + "."
            : "It has no solution, so the term has no type.");
  }

  /** One column for the argument of each redex, and a last one for the body. */
  private Node columns(Lambda term, int column) {
    Theta.Redex redex = Theta.Redex.at(term).orElse(null);
    Node result =
        trace.under(
            () -> "Column " + column + ":", () -> redex == null ? delta(term) : bind(redex));
    return redex == null ? result : columns(redex.body(), column + 1);
  }

  private Node bind(Theta.Redex redex) {
    Node argument = delta(redex.argument());
    beta.replaceAll(
        (x, earlier) -> {
          Node later = graph.variable();
          lessOrEqual(earlier, later);
          return later;
        });
    Node own = graph.variable();
    beta.put(redex.x(), own);
    equal(own, argument);
    return argument;
  }

  private Node delta(Lambda term) {
    Node delta = graph.variable();
    if (term instanceof Primitive c) {
      lessOrEqual(Importer.fresh(graph, c.type()), delta);
    } else if (term instanceof Application m) {
      equal(delta(m.function()), graph.arrow(delta(m.argument()), delta));
    } else if (term instanceof Abstraction m) {
      Node parameter = graph.variable();
      gamma.put(m.x(), parameter);
      equal(graph.arrow(parameter, delta(m.body())), delta);
    } else if (beta.containsKey((Variable) term)) {
      lessOrEqual(requireNonNull(beta.get((Variable) term)), delta);
    } else {
      equal(requireNonNull(gamma.get((Variable) term)), delta);
    }
    return delta;
  }

  private void lessOrEqual(Node tau, Node mu) {
    trace.detail(trace.show(tau) + " <= " + trace.show(mu));
    add(tau, mu);
  }

  private void equal(Node tau, Node mu) {
    trace.detail(trace.show(tau) + " = " + trace.show(mu));
    Node alpha = graph.variable();
    add(graph.arrow(alpha, alpha), graph.arrow(tau, mu));
  }

  private void add(Node tau, Node mu) {
    inequalities.add(new Inequation(List.of(new Inequation.Side(tau, mu, "", span)), 0, List.of()));
  }

  /** The paper's lambda with the label 2 is written {@code fun x^2 ->}. */
  private String print(Lambda term) {
    return TermPrinter.print(asExpr(term), Binder::name);
  }

  private Expr asExpr(Lambda term) {
    if (term instanceof Abstraction m) {
      return new Expr.Lam(span, Binder.local(nameOf(m.x()) + "^" + m.label()), asExpr(m.body()));
    } else if (term instanceof Application m) {
      return new Expr.App(span, asExpr(m.function()), List.of(asExpr(m.argument())));
    }
    return new Expr.Var(
        span, Binder.local(term instanceof Primitive c ? c.spelling() : nameOf((Variable) term)));
  }

  /** Variables of one name get primes. */
  private String nameOf(Variable x) {
    for (String name = x.name; !names.containsKey(x); name += "'") {
      if (!names.containsValue(name)) {
        names.put(x, name);
      }
    }
    return requireNonNull(names.get(x));
  }
}

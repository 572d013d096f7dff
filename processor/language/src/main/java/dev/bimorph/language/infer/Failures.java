package dev.bimorph.language.infer;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.SemiUnifier;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Problem.Occurrence;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns a failed unification into a problem, with the types as they were before it. */
public final class Failures {
  private Failures() {}

  public static Rejection mismatch(
      Graph graph, Span span, Role role, Node expected, Node found, @Nullable Span because) {
    Freezer freezer = new Freezer();
    Clash clash = graph.explain(expected, found, freezer);
    return new Rejection(
        new Problem.Mismatch(
            span, role, freezer.freeze(expected), freezer.freeze(found), clash, because));
  }

  public static Rejection usesDiffer(
      Graph graph, Binder name, boolean recursive, Span first, Node a, Span second, Node b) {
    Freezer freezer = new Freezer();
    Clash clash = graph.explain(a, b, freezer);
    Occurrence firstUse = new Occurrence(first, freezer.freeze(a));
    Occurrence secondUse = new Occurrence(second, freezer.freeze(b));
    return new Rejection(
        new Problem.UsesDiffer(name.toString(), recursive, firstUse, secondUse, clash));
  }

  /** A call that does not unify with {@code definition}, or with a copy of it. */
  public static Rejection callDiffers(
      Graph graph, Inequation.Side call, Node definition, boolean instanceWouldDo) {
    Freezer freezer = new Freezer();
    Clash clash = graph.explain(definition, call.instance(), freezer);
    return callDoesNotFit(call, definition, instanceWouldDo, clash, freezer);
  }

  /** Solves inequations, or says which call is no instance of its definition. */
  public static void solve(Graph graph, List<Inequation> inequations) {
    Freezer freezer = new Freezer();
    reject(SemiUnifier.solve(graph, inequations, freezer), freezer);
  }

  /** Like {@link #solve}, for the systems in which the search need not end. */
  public static void solveOrGiveUp(Graph graph, List<Inequation> inequations, Span span) {
    try {
      solve(graph, inequations);
    } catch (Budget.Exhausted exhausted) {
      throw new Rejection(new Problem.OutOfBudget(Code.UNDECIDED, span, graph.budget().steps()));
    }
  }

  /** Rejects inequations that plainly have no solution, and changes nothing. */
  public static void probe(Graph graph, List<Inequation> inequations) {
    Freezer freezer = new Freezer();
    reject(SemiUnifier.probe(graph, inequations, freezer), freezer);
  }

  private static void reject(SemiUnifier.@Nullable Failure failure, Freezer freezer) {
    if (failure != null) {
      throw callDoesNotFit(
          failure.side(), failure.side().general(), true, failure.clash(), freezer);
    }
  }

  private static Rejection callDoesNotFit(
      Inequation.Side call,
      Node definition,
      boolean instanceWouldDo,
      Clash clash,
      Freezer freezer) {
    Type type = freezer.freeze(definition);
    Occurrence use = new Occurrence(call.span(), freezer.freeze(call.instance()));
    return new Rejection(
        new Problem.CallDoesNotFit(call.name(), type, use, instanceWouldDo, clash));
  }
}

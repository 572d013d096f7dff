package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.Trail;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The systems in which all recursive calls of a name have one type: ML, BR and BRNI.
 *
 * <p>Sharing one node loses which call asked for what. So after a failure, inference runs again
 * with the calls kept apart until their {@code rec} closes, to show two that disagree.
 */
public abstract class SharedCalls extends TopDown {
  /** The calls of one name inside its own definition. */
  protected static final class Calls {
    private final Binder name;
    private final Node type;
    private final int level;
    private final List<Inequation.Side> seen = new ArrayList<>();

    private Calls(Binder name, Node type, int level) {
      this.name = name;
      this.type = type;
      this.level = level;
    }

    /** {@code definition <= b}; null if there is no call. */
    Inequation.@Nullable Side against(Node definition) {
      return seen.isEmpty()
          ? null
          : new Inequation.Side(definition, type, name.toString(), seen.get(0).span());
    }
  }

  private final Map<Binder, Calls> open = new HashMap<>();
  private boolean apart;

  protected SharedCalls(InferenceContext context, boolean regular) {
    super(context, regular);
  }

  /** The engine that runs {@code system}, and again to explain a failure. */
  public static Engine engine(Function<InferenceContext, SharedCalls> system) {
    return (group, context) -> {
      try {
        return system.apply(context).definitions(group);
      } catch (Rejection rejection) {
        throw rejection.problem().code() == Code.UNTYPABLE
            ? explained(rejection, system.apply(context.untraced()), group)
            : rejection;
      }
    };
  }

  private static Rejection explained(
      Rejection first, SharedCalls again, List<DefinitionToType> group) {
    again.apart = true;
    try {
      again.definitions(group);
    } catch (Rejection second) {
      boolean infinite =
          first.problem().withoutNotes() instanceof Problem.Mismatch mismatch
              && mismatch.clash().cause() == Clash.Cause.INFINITE;
      if (second.problem().withoutNotes() instanceof Problem.UsesDiffer
          || (infinite && second.problem().withoutNotes() instanceof Problem.CallDoesNotFit)) {
        return second;
      }
    } catch (Budget.Exhausted exhausted) {
      return first;
    }
    return first;
  }

  protected final boolean keepsCallsApart() {
    return apart;
  }

  @Override
  public TypedTerm variable(Var e) {
    Calls calls = open.get(e.binder());
    if (calls == null) {
      return super.variable(e);
    }
    Node call = apart ? graph.variableAt(calls.level) : calls.type;
    if (apart || calls.seen.isEmpty()) {
      calls.seen.add(new Inequation.Side(calls.type, call, "", e.span()));
    }
    return occurrence(e, call);
  }

  /** Makes a call type {@code b} for each member, and binds the member to it. */
  protected final List<Node> openCalls(List<Expr.Binding> group) {
    List<Node> types = new ArrayList<>();
    for (Expr.Binding member : group) {
      Node b = graph.variable();
      open.put(member.binder(), new Calls(member.binder(), b, graph.level()));
      monomorphic.add(b);
      types.add(b);
    }
    return types;
  }

  /** Ends the scope of the calls, and gives {@code t <= b} for each member that has any. */
  protected final List<Inequation.Side> closeCalls(
      List<Expr.Binding> group, List<TypedTerm> definitions) {
    leaveMonomorphic(group.size());
    List<Inequation.Side> sides = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Calls calls = requireNonNull(open.remove(group.get(i).binder()));
      unifyAll(calls);

      Inequation.Side side = calls.against(definitions.get(i).type());
      if (side != null) {
        sides.add(side);
      }
    }
    return sides;
  }

  /** Types each definition so that it has the very type of its calls. */
  protected final List<TypedTerm> atTheTypeOfItsCalls(List<Expr.Binding> group) {
    List<Node> calls = openCalls(group);
    List<TypedTerm> definitions = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Expr.Binding member = group.get(i);
      definitions.add(
          apart
              ? infer(member.definition())
              : new TypedTerm(calls.get(i), check(Blame.ofRecursive(member), calls.get(i))));
    }
    for (Inequation.Side call : closeCalls(group, definitions)) {
      if (!graph.unify(call.general(), call.instance())) {
        throw Failures.callDiffers(graph, call, call.general(), false);
      }
    }
    return definitions;
  }

  private void unifyAll(Calls calls) {
    for (Inequation.Side call : calls.seen) {
      if (!graph.unify(calls.type, call.instance())) {
        Inequation.Side earlier =
            calls.seen.stream()
                .filter(other -> !unifiable(other.instance(), call.instance()))
                .findFirst()
                .orElse(calls.seen.get(0));
        throw Failures.usesDiffer(
            graph, calls.name, true, earlier.span(), calls.type, call.span(), call.instance());
      }
    }
  }

  private boolean unifiable(Node a, Node b) {
    Trail.Attempt attempt = graph.trail().begin();
    boolean result = graph.unify(a, b);
    graph.trail().undo(attempt);
    return result;
  }

  /** Forgets the calls of an abandoned attempt. */
  protected final void abandonCalls(List<Expr.Binding> group) {
    group.forEach(member -> open.remove(member.binder()));
  }
}

package dev.bimorph.language.infer.rank1;

import static com.google.common.truth.Truth.assertThat;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Facts;
import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Budget;
import dev.bimorph.language.source.Limits;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.types.Type;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;

/** What RANK1 did with a term, read off after inference, when all types are final. */
record Recording(
    Type type, Deque<Step> steps, Map<Binder, FType> parameters, Map<Expr, FType> constants) {
  sealed interface Step {}

  record Abstraction(Object subject, List<FType> variables) implements Step {}

  record Instantiation(FType argument) implements Step {}

  static Recording of(Expr term, boolean imperative) {
    Freezer freezer = new Freezer();
    Function<Freezable, FType> read = type -> FType.of(type.freeze(freezer));
    List<Supplier<Step>> steps = new ArrayList<>();
    TypeSteps recorder =
        new TypeSteps() {
          @Override
          public void abstracted(Object subject, List<Node> variables) {
            steps.add(() -> new Abstraction(subject, variables.stream().map(read).toList()));
          }

          @Override
          public void instantiated(Node argument) {
            steps.add(() -> new Instantiation(read.apply(argument)));
          }
        };
    Facts facts = new Facts(true);
    Budget budget = new Budget(Limits.DEFAULT_BUDGET);
    Graph graph = new Graph(budget, false);
    Context context = new Context(Map.of(), 0, imperative, budget, facts);
    Poly type = new Rank1Inference(context, graph, new Polytypes(graph, recorder)).closed(term);

    Recording recording =
        new Recording(
            type.freeze(freezer), new ArrayDeque<>(), new HashMap<>(), new IdentityHashMap<>());
    steps.forEach(step -> recording.steps.add(step.get()));
    for (Facts.Fact fact : facts.since(0)) {
      if (fact instanceof Facts.Bound bound) {
        // A member of a group is bound twice, and first to its monotype.
        recording.parameters.putIfAbsent(bound.binder(), read.apply(bound.type()));
      } else if (fact instanceof Facts.Typed typed && typed.expression() instanceof Expr.Const) {
        recording.constants.put(typed.expression(), read.apply(typed.type()));
      }
    }
    return recording;
  }

  FType nextArgument() {
    assertThat(steps.peek()).isInstanceOf(Instantiation.class);
    return ((Instantiation) steps.remove()).argument();
  }

  /** The variables of the abstractions that come next and stand on this subject, outermost last. */
  @SuppressWarnings("ReferenceEquality") // equal terms may stand in two places
  List<FType.Variable> nextAbstractions(Object subject) {
    List<FType.Variable> variables = new ArrayList<>();
    while (steps.peek() instanceof Abstraction next && next.subject() == subject) {
      steps.remove();
      for (int i = next.variables().size() - 1; i >= 0; i--) {
        variables.add((FType.Variable) next.variables().get(i));
      }
    }
    return variables;
  }
}

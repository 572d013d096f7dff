package dev.bimorph.language.infer.rank2;

import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What the term at hand will be applied to. Kfoury and Wells sort lambdas by this: one that meets
 * an argument is a lambda-1, one that is outside all arguments is a lambda-2 and takes a parameter
 * of the definition, and any other is a lambda-3 with a simple type.
 */
final class PendingArguments {
  /** An argument that has not been typed yet. Whoever takes it adds its draft to {@code drafts}. */
  record Argument(Expr.App call, int index, List<Draft> drafts) {
    Expr term() {
      return call.argument(index);
    }
  }

  /** The arguments that are written, the next one first. */
  final Deque<Argument> arguments = new ArrayDeque<>();

  /** After those, the types that an enclosing {@code rec} has chosen for its parameters. */
  final Deque<ParameterScheme> chosen = new ArrayDeque<>();

  /** After those, the type of each further parameter of the definition; null inside an argument. */
  private final @Nullable Supplier<ParameterScheme> ofDefinition;

  /** The types of the lambdas that met no argument, and so are left in the type of the whole. */
  final List<ParameterScheme> left = new ArrayList<>();

  PendingArguments(@Nullable Supplier<ParameterScheme> ofDefinition) {
    this.ofDefinition = ofDefinition;
  }

  /** The type for a lambda that meets no argument. */
  ParameterScheme nextParameter(Graph graph) {
    if (!chosen.isEmpty()) {
      return chosen.remove();
    }
    left.add(ofDefinition != null ? ofDefinition.get() : ParameterScheme.simple(graph.variable()));
    return left.get(left.size() - 1);
  }
}

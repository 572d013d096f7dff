package dev.bimorph.language.infer.solve;

import dev.bimorph.language.base.limits.Limits;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.TypePrinter;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * What an engine does, written down while it does it. It reads the graph and never changes it, nor
 * spends from its budget. A build uses {@link #OFF}, so none of the sentences is ever made.
 */
public final class Trace {
  public static final Trace OFF = new Trace(0);

  /** Of details, and again of the steps that matter more. */
  private static final int MOST_STEPS = 300;

  /** One sentence, under the nearest one before it that is less deep. */
  private record Step(int depth, String text) {}

  /** The closed term that an engine was given, and the types of the definitions that it uses. */
  public record Input(Expr term, Map<Binder, Type> definitions) {}

  /**
   * The equations of plain unification, which would drown the other steps of a term that has a
   * type.
   */
  private final Set<Step> equations = Collections.newSetFromMap(new IdentityHashMap<>());

  private final List<Step> steps = new ArrayList<>();
  private final Map<Node, Type> variables = new HashMap<>();
  private final TypePrinter printer = TypePrinter.numbered();
  private int stepsLeft;
  private int detailsLeft;
  private int depth;
  private int constants;
  private String lastFailure = "";
  private @Nullable Input input;

  private Trace(int most) {
    this.stepsLeft = most;
    this.detailsLeft = most;
  }

  public static Trace recording() {
    return new Trace(MOST_STEPS);
  }

  public boolean isOn() {
    return stepsLeft > 0;
  }

  /** Lets an explanation run a paper's own algorithm on the same term. */
  public void noteInput(Expr term, Map<Binder, Type> definitions) {
    if (isOn()) {
      input = new Input(term, definitions);
    }
  }

  public @Nullable Input input() {
    return input;
  }

  public boolean wantsDetails() {
    return isOn() && detailsLeft > 0;
  }

  /** A type as it stands now. A variable keeps its name from one step to the next. */
  public String show(Freezable type) {
    return printer.print(frozen(type));
  }

  public String showInFull(Freezable type) {
    return printer.print(frozen(type), Limits.EXPORTED_TYPE_SIZE);
  }

  public Type frozen(Freezable type) {
    return type.freeze(freezer());
  }

  public String show(Type frozen) {
    return printer.print(frozen);
  }

  /** A freezer whose variables are those that this trace has names for. */
  Freezer freezer() {
    return new Freezer(variables);
  }

  public void step(String text) {
    if (isOn()) {
      steps.add(new Step(depth, --stepsLeft == 0 ? "... (all further steps are left out)" : text));
    }
  }

  public void detail(String text) {
    if (wantsDetails()) {
      steps.add(new Step(depth, --detailsLeft == 0 ? "... (further details are left out)" : text));
    }
  }

  /**
   * A step that says why a problem has no solution. It is kept even when there is no more room for
   * steps.
   */
  void failure(Supplier<String> why) {
    if (!equals(OFF)) {
      lastFailure = why.get();
      step(lastFailure);
    }
  }

  public String lastFailure() {
    return lastFailure;
  }

  /** Does some work, whose steps stand under a heading. */
  public <T> T under(Supplier<String> heading, Supplier<T> work) {
    boolean isShown = enter(heading);
    try {
      return work.get();
    } finally {
      leave(isShown);
    }
  }

  /** Says whether the heading was written, which {@link #leave} must be told. */
  boolean enter(Supplier<String> heading) {
    if (!isOn()) {
      return false;
    }
    step(heading.get());
    depth++;
    return true;
  }

  void leave(boolean isShown) {
    if (isShown) {
      depth--;
    }
  }

  void equation(Node a, Node b) {
    if (equations.size() < MOST_STEPS && !a.find().equals(b.find())) {
      Step step =
          new Step(
              depth,
              equations.size() + 1 == MOST_STEPS
                  ? "... (further equations are left out)"
                  : "Equation: " + show(a) + " = " + show(b));
      equations.add(step);
      steps.add(step);
    }
  }

  /** A step of solving the last equation: a variable is bound, or two types are taken apart. */
  void unifying(Node a, Node b) {
    if (equations.size() < MOST_STEPS - 1 && !equations.isEmpty()) {
      StringJoiner parts = new StringJoiner(" and ");
      for (int i = 0; i < a.arity(); i++) {
        parts.add(show(a.part(i)) + " = " + show(b.part(i)));
      }
      Step step =
          new Step(
              depth + 1,
              a.isVariable() ? "Substitute: " + show(a) + " := " + show(b) : "Decompose: " + parts);
      equations.add(step);
      steps.add(step);
    }
  }

  void constant(Node rigid) {
    if (isOn()) {
      name(rigid, "c" + ++constants);
      Step step =
          new Step(
              depth,
              "A variable of a written type must stay one, so it is the constant c"
                  + constants
                  + ".");
      equations.add(step);
      steps.add(step);
    }
  }

  /** Calls a variable what its user does. */
  public void name(Node variable, String name) {
    printer.name(freezer().freeze(variable), name);
  }

  /** Each step on a line, indented below the one that it is a part of. */
  public List<String> lines(boolean withEquations) {
    return steps.stream()
        .filter(step -> withEquations || !equations.contains(step))
        .map(step -> "  ".repeat(step.depth) + step.text)
        .toList();
  }
}

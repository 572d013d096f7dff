package dev.bimorph.language.api;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Origin;
import dev.bimorph.language.base.source.SourceFile;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.explain.Substitutions;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Inequation;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.SemiUnifier;
import dev.bimorph.language.infer.solve.Trace;
import dev.bimorph.language.messages.SyntaxErrors;
import dev.bimorph.language.syntax.parse.TypeParser;
import dev.bimorph.language.syntax.parse.WrittenType;
import dev.bimorph.language.syntax.resolve.JavaWorld;
import dev.bimorph.language.syntax.resolve.TypeResolver;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;

/**
 * A problem of semi-unification that a caller has written.
 *
 * @param sides the left and the right side of each relation
 */
record PosedProblem(List<Relation> relations, List<Type> sides, Map<String, Type> variables) {
  record Relation(Span span, boolean isEquation) {}

  /** One side's text, within the whole problem. */
  private record Side(@Override SourceFile file, int start) implements Origin {
    @Override
    public int startInFile(int offset) {
      return start + offset;
    }
  }

  static PosedProblem read(SourceFile file, JavaWorld java) {
    List<Relation> relations = new ArrayList<>();
    List<WrittenType> written = new ArrayList<>();
    int start = 0;
    for (String text : file.text().split(";", -1)) {
      Span span = new Span(file, start, start + text.length());
      int sign = text.indexOf('=');
      if (sign >= 0) {
        boolean isEquation = !text.startsWith("<=", sign - 1);
        relations.add(new Relation(span, isEquation));
        written.add(
            TypeParser.type(
                text.substring(0, isEquation ? sign : sign - 1), new Side(file, start)));
        written.add(TypeParser.type(text.substring(sign + 1), new Side(file, start + sign + 1)));
      } else if (!text.isBlank() || (relations.isEmpty() && span.end() == file.text().length())) {
        throw SyntaxErrors.notAnInequation(span);
      }
      start = span.end() + 1;
    }
    Map<String, Type> variables = new TreeMap<>();
    List<Type> sides = TypeResolver.resolveAll(written, java, variables);
    for (int i = 0; i < sides.size(); i++) {
      if (!sides.get(i).isSimple() || sides.get(i).has(Type.Feature.CYCLE)) {
        throw SyntaxErrors.notAnInequation(relations.get(i / 2).span());
      }
    }
    return new PosedProblem(relations, sides, variables);
  }

  SemiUnification solve(Budget budget) {
    Trace trace = Trace.recording();
    try {
      return solve(new Graph(budget, false, trace), trace);
    } catch (Budget.Exhausted | StackOverflowError exhausted) {
      return new SemiUnification.Undecided(trace.lines(true));
    } catch (Budget.Cancelled cancelled) {
      throw new CancellationException();
    }
  }

  private SemiUnification solve(Graph graph, Trace trace) {
    graph.enterLevel();
    Importer importer = new Importer(graph, graph::variable);
    variables.forEach((name, variable) -> trace.name(importer.of(variable), name));
    List<Inequation> inequations = new ArrayList<>();
    for (int i = 0; i < relations.size(); i++) {
      Node left = importer.of(sides.get(2 * i));
      Node right = importer.of(sides.get(2 * i + 1));
      if (!relations.get(i).isEquation()) {
        inequations.add(
            new Inequation(
                List.of(new Inequation.Side(left, right, "", relations.get(i).span())),
                Graph.OUTERMOST,
                List.of()));
      } else if (!graph.unify(left, right)) {
        return new SemiUnification.Unsolvable(
            "No finite types make " + trace.show(left) + " and " + trace.show(right) + " equal.",
            trace.lines(true));
      }
    }
    if (SemiUnifier.solve(graph, inequations, new Freezer()) != null) {
      return new SemiUnification.Unsolvable(trace.lastFailure(), trace.lines(true));
    }
    Map<String, String> substitution = new TreeMap<>();
    variables.forEach(
        (name, variable) -> substitution.put(name, trace.showInFull(importer.of(variable))));
    substitution.entrySet().removeIf(change -> change.getKey().equals(change.getValue()));
    List<String> instances =
        inequations.stream()
            .map(each -> each.sides().get(0))
            .map(
                side ->
                    trace.showInFull(side.general())
                        + " <= "
                        + trace.showInFull(side.instance())
                        + ", by "
                        + Substitutions.print(
                            Substitutions.of(
                                trace.frozen(side.general()), trace.frozen(side.instance())),
                            trace::show))
            .toList();
    return new SemiUnification.Solved(
        Collections.unmodifiableMap(substitution), instances, trace.lines(true));
  }
}

package dev.bimorph.language.infer.gadt;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.PatternDraft;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.RefinementErrors;
import dev.bimorph.language.messages.Role;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;

/**
 * Types the pattern of one arm from left to right, and leaves its equations in force.
 *
 * <p>On an {@code Expr<a>}, the pattern {@code Both x y} gives the record's variables the new rigid
 * types {@code b} and {@code c}. That yields the equation {@code a = b * c}, and the names {@code x
 * : Expr<b>} and {@code y : Expr<c>}.
 */
final class RefiningPattern {
  /** A name, the type of its value, and the type that it gets once all equations are known. */
  private record Name(Pattern.Name pattern, Node given, Node type) {}

  private final Graph graph;
  private final Refinements refinements;
  private final int level;

  /** Each new rigid variable, and the record that it is of. */
  private final Map<Node, Pattern.Foreign> rigid = new LinkedHashMap<>();

  /**
   * A slice takes only the first alternative of an or-pattern, since ML would unify the indices of
   * all.
   */
  private final boolean isOfSlice;

  /** The graph is at the level of the arm. */
  RefiningPattern(Graph graph, Refinements refinements, boolean isOfSlice) {
    this.isOfSlice = isOfSlice;
    this.graph = graph;
    this.refinements = refinements;
    this.level = graph.level();
  }

  /** {@code bind} gets each name with its type. */
  PatternDraft match(Pattern pattern, Node matched, BiConsumer<Binder, Node> bind) {
    List<Name> names = new ArrayList<>();
    PatternDraft draft = whole(pattern, matched, names);
    names.forEach(name -> bind.accept(name.pattern().binder(), name.type()));
    return draft;
  }

  /** A rigid variable has escaped if a variable from outside the arm has come to mention it. */
  void requireNoEscape(Span arm) {
    rigid.forEach(
        (variable, record) -> {
          if (variable.level() < level) {
            throw RefinementErrors.escapes(arm, record.span(), record.deconstructor().owner());
          }
        });
  }

  private PatternDraft whole(Pattern pattern, Node matched, List<Name> names) {
    PatternDraft draft = part(pattern, matched, names);
    names.stream()
        .filter(name -> !name.type().equals(name.given()))
        .forEach(name -> graph.unify(name.type(), refinements.applied(name.given())));
    return draft;
  }

  private PatternDraft part(Pattern pattern, Node given, List<Name> names) {
    Node matched = refinements.applied(given);
    if (pattern instanceof Pattern.Name name) {
      names.add(new Name(name, matched, graph.variable()));
      return new PatternDraft(name, List.of(), names.get(names.size() - 1).type(), List.of());
    } else if (pattern instanceof Pattern.Or) {
      return isOfSlice
          ? part(pattern.parts().get(0), matched, names)
          : alternatives(pattern, matched, names);
    } else if (pattern instanceof Pattern.Wildcard || pattern instanceof Pattern.As) {
      return new PatternDraft(
          pattern,
          List.of(),
          matched,
          pattern.parts().stream().map(each -> part(each, matched, names)).toList());
    }
    List<Node> variables = new ArrayList<>();
    int mark = refinements.mark();
    Node constructor =
        pattern instanceof Pattern.Foreign record && record.deconstructor().refines()
            ? refine(record, matched, variables)
            : unify(pattern, matched);
    List<Map.Entry<Node, Node>> equations = refinements.since(mark);
    List<PatternDraft> parts = new ArrayList<>();
    for (Pattern each : pattern.parts()) {
      parts.add(part(each, constructor.part(0), names));
      constructor = constructor.part(1);
    }
    return new PatternDraft(pattern, variables, matched, parts, equations);
  }

  /** ML's rule. It returns the constructor's type here. */
  private Node unify(Pattern pattern, Node matched) {
    Node constructor = Importer.fresh(graph, pattern.constructorType());
    Node own = constructor.after(pattern.parts().size());
    if (!graph.unifyAt(pattern.span(), matched, own)) {
      throw Failures.mismatch(
          graph, pattern.span(), Role.of(Role.Position.PATTERN), matched, own, null);
    }
    return constructor;
  }

  private Node refine(Pattern.Foreign record, Node matched, List<Node> variables) {
    Node constructor =
        new Importer(
                graph,
                () -> {
                  Node variable = refinements.rigid();
                  variables.add(variable);
                  rigid.put(variable, record);
                  return variable;
                })
            .of(record.constructorType());
    Node own = constructor.after(record.parts().size());
    if (!matched.is(own.head())) {
      // Only an index gets an equation. The value itself must be known to be of this family.
      Node[] indices = new Node[own.arity()];
      Arrays.setAll(indices, i -> graph.variableAt(level - 1));
      if (!graph.unifyAt(record.span(), matched, graph.node(own.head(), indices))) {
        throw Failures.mismatch(
            graph, record.span(), Role.of(Role.Position.PATTERN), matched, own, null);
      }
    }
    Type before = new Freezer().freeze(matched);
    if (!refinements.unify(matched, own)) {
      throw RefinementErrors.impossibleArm(
          record.span(), record.deconstructor().owner(), record.deconstructor().matched(), before);
    }
    return constructor;
  }

  /**
   * The arm has the equations that all alternatives give, so {@code Add x y | Mul x y} knows that
   * {@code a = int}.
   */
  private PatternDraft alternatives(Pattern pattern, Node matched, List<Name> names) {
    int mark = refinements.mark();
    Set<Node> earlier = Set.copyOf(rigid.keySet());
    Predicate<Node> isOwn = variable -> rigid.containsKey(variable) && !earlier.contains(variable);
    List<Map.Entry<Node, Node>> common = null;
    Map<Binder, Name> first = new LinkedHashMap<>();
    List<PatternDraft> parts = new ArrayList<>();
    for (Pattern alternative : pattern.parts()) {
      List<Name> own = new ArrayList<>();
      parts.add(whole(alternative, matched, own));
      own.forEach(
          name -> requireAlike(first.computeIfAbsent(name.pattern().binder(), key -> name), name));
      if (common == null) {
        common = new ArrayList<>(refinements.since(mark));
        common.replaceAll(
            equation -> Map.entry(equation.getKey(), refinements.applied(equation.getValue())));
        common.removeIf(
            equation ->
                isOwn.test(equation.getKey()) || refinements.mentions(equation.getValue(), isOwn));
      }
      common.removeIf(
          equation ->
              !graph.equal(
                  refinements.applied(equation.getKey()),
                  refinements.applied(equation.getValue())));
      refinements.restore(mark);
    }
    requireNonNull(common)
        .forEach(equation -> refinements.assume(equation.getKey(), equation.getValue()));
    first.values().forEach(name -> names.add(new Name(name.pattern(), name.type(), name.type())));
    return new PatternDraft(pattern, List.of(), matched, parts, common);
  }

  private void requireAlike(Name first, Name other) {
    if (!graph.unifyAt(other.pattern().span(), first.type(), other.type())) {
      throw Failures.mismatch(
          graph,
          other.pattern().span(),
          Role.of(Role.Position.ALTERNATIVE, other.pattern().binder().name()),
          first.type(),
          other.type(),
          null);
    }
  }
}

package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.ConstantTypes;
import dev.bimorph.language.infer.ConstructTyping;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Damiani's algorithm PP, Definition 19, for everything but {@code let} and recursion. */
abstract class BottomUp implements Expr.Visitor<PrincipalPair> {
  final InferenceContext context;
  final Graph graph;
  final PairOrder order;

  /** The paper's D. Each use of one of these names renames all variables of its pair. */
  final Map<Binder, PrincipalPair> known = new HashMap<>();

  private final ConstantTypes constants;
  private final IterationRounds rounds;

  BottomUp(InferenceContext context) {
    this.context = context;
    this.graph = new Graph(context.budget(), false, context.trace());
    this.order = new PairOrder(graph);
    this.constants = new ConstantTypes(graph);
    this.rounds = new IterationRounds(this);
  }

  /** Adds {@code later} to {@code earlier}, as what one environment assumes of one name. */
  abstract void joinUses(List<Assumption> earlier, List<Assumption> later);

  /** The rule for a group whose rounds do not settle. */
  abstract LastRule lastRule();

  /** The pair that a recursive name has in every round, or null if the rounds are to find one. */
  @Nullable PrincipalPair declaredPairOf(Binder name) {
    return null;
  }

  /** Types a group whose rounds have run out. {@code last} are the pairs of the last round. */
  TypedRecursion afterRounds(List<Expr.Binding> group, List<PrincipalPair> last) {
    return lastRule().typeOf(group);
  }

  final PrincipalPair infer(Expr term) {
    context.budget().spend(4);
    return term.accept(this);
  }

  final TypedRecursion group(List<Expr.Binding> group) {
    return rounds.typeOf(group);
  }

  /**
   * A name in D has a copy of its pair. Any other has a new variable, which the term then assumes.
   */
  @Override
  public final PrincipalPair variable(Expr.Var e) {
    PrincipalPair scheme = known.get(e.binder());
    if (scheme != null) {
      return scheme.useOf(e.binder(), e.span(), graph);
    } else if (context.definitions().containsKey(e.binder())) {
      return otherDefinition(e, context.imported(e.binder()));
    }
    Node a = graph.variable();
    PrincipalPair pair = PrincipalPair.simple(a, Drafts.variable(e.span(), e.binder(), a));
    pair.assume(new Assumption(e.binder(), a, e.span()));
    return pair;
  }

  private PrincipalPair otherDefinition(Expr.Var e, Type type) {
    PrincipalPair pair = PrincipalPair.imported(graph, type, List.of(), e.span(), Drafts.NONE_YET);
    pair.draft = Drafts.variable(e.span(), e.binder(), pair.type());
    return pair;
  }

  @Override
  public final PrincipalPair constant(Expr.Const e) {
    Node type = constants.typeOf(e.constant());
    return PrincipalPair.simple(type, Drafts.constant(e, type));
  }

  /** Moves the set of {@code x} from A to the left of an arrow. */
  @Override
  public final PrincipalPair lambda(Expr.Lam e) {
    PrincipalPair body = infer(e.body());
    List<Node> conjuncts = discharge(e.parameter(), body);
    body.parameters.add(0, conjuncts);
    body.draft =
        Drafts.lambda(e.span(), e.parameter(), Freezer.intersectionOf(conjuncts), body.draft);
    return body;
  }

  /** Takes the set of {@code x} out of A. If A has none, it is a new variable. */
  final List<Node> discharge(Binder x, PrincipalPair body) {
    List<Node> conjuncts = new ArrayList<>();
    graph.classify(Assumption.types(body.assumedOf(x)), conjuncts);
    body.assumptions.remove(x);
    return conjuncts.isEmpty() ? List.of(graph.variable()) : conjuncts;
  }

  @Override
  public final PrincipalPair application(Expr.App e) {
    PrincipalPair function = infer(e.function());
    Freezable whole = function.type();
    List<Draft> arguments = new ArrayList<>();
    for (int i = 0; i < e.arguments().size(); i++) {
      if (function.parameters.isEmpty() && !function.exposeParameter(graph)) {
        throw Blame.notAFunction(e, i, whole);
      }
      Blame blame = Blame.ofArgument(e, i);
      TypedArgument argument =
          pass(
              infer(e.argument(i)),
              e.argument(i).span(),
              function.parameters.remove(0),
              (wanted, found) -> blame.mismatch(graph, wanted, found));
      function.assumptions = join(function.assumptions, argument.assumptions());
      arguments.add(argument.draft());
    }
    function.draft = Drafts.application(e.span(), function.draft, arguments);
    return function;
  }

  /** An argument at all the conjuncts that are wanted of it, and what it then assumes. */
  record TypedArgument(Map<Binder, List<Assumption>> assumptions, Draft draft) {}

  /** Unifies each conjunct with a collapsed copy of the argument's pair. One needs no copy. */
  final TypedArgument pass(
      PrincipalPair argument,
      Span span,
      List<Node> conjuncts,
      BiFunction<Node, Node, Rejection> blame) {
    Binder name = Binder.local("argument");
    Map<Binder, List<Assumption>> assumed = new LinkedHashMap<>();
    List<Draft> uses = new ArrayList<>();
    for (Node conjunct : conjuncts) {
      PrincipalPair copy = conjuncts.size() == 1 ? argument : argument.copy(graph);
      Node found = collapse(copy, span);
      if (!graph.unifyAt(span, conjunct, found)) {
        throw blame.apply(conjunct, found);
      } else if (conjuncts.size() == 1) {
        return new TypedArgument(argument.assumptions, collapsedDraft(argument, found));
      }
      uses.add(Drafts.variable(span, name, copy.assumed(), found));
      assumed = join(assumed, copy.assumptions);
    }
    return new TypedArgument(assumed, Drafts.conjunction(argument.asDefinitionOf(name), uses));
  }

  static Draft collapsedDraft(PrincipalPair pair, Node simple) {
    return pair.hasConjuncts() ? Drafts.instance(pair.draft, simple) : pair.draft;
  }

  /**
   * The form is a constant of a simple type, so each operand is collapsed, and so are its binders.
   */
  @Override
  public final PrincipalPair construct(Expr.Construct e) {
    ConstructTyping typing = constants.typingOf(e);
    Map<Binder, List<Assumption>> assumed = new LinkedHashMap<>();
    List<Draft> operands = new ArrayList<>();
    Node rest = typing.type();
    for (Expr.Operand operand : e.operands()) {
      PrincipalPair body = infer(operand.body());
      Node wanted = rest.part(0);
      for (Binder x : operand.binders()) {
        requireType(x, wanted.part(0), body);
        wanted = wanted.part(1);
      }
      TypedArgument passed =
          pass(
              body,
              operand.body().span(),
              List.of(wanted),
              (want, found) -> Blame.of(operand).mismatch(graph, want, found));
      assumed = join(assumed, passed.assumptions());
      operands.add(passed.draft());
      rest = rest.part(1);
    }
    return new PrincipalPair(assumed, new ArrayList<>(), rest, typing.draft(operands));
  }

  private void requireType(Binder x, Node type, PrincipalPair body) {
    for (Assumption use : body.assumedOf(x)) {
      if (!graph.unify(type, use.type())) {
        throw Failures.mismatch(
            graph,
            use.span(),
            Role.of(Role.Position.PATTERN_NAME, x.name()),
            type,
            use.type(),
            null);
      }
    }
    body.assumptions.remove(x);
  }

  /** Unifies the conjuncts of each parameter, which leaves a simple type. */
  final Node collapse(PrincipalPair pair, Span span) {
    List<Node> parameters = new ArrayList<>();
    for (List<Node> conjuncts : pair.parameters) {
      Node first = conjuncts.get(0);
      for (Node other : conjuncts) {
        if (!graph.unify(first, other)) {
          Freezer freezer = new Freezer();
          Clash clash = graph.explain(first, other, freezer);
          throw new Rejection(new Problem.NotSimple(span, pair.type().freeze(freezer), clash));
        }
      }
      parameters.add(first);
    }
    return graph.arrows(parameters, pair.result);
  }

  /** A1 & A2. The smaller environment goes into the larger, and uses stay in source order. */
  final Map<Binder, List<Assumption>> join(
      Map<Binder, List<Assumption>> earlier, Map<Binder, List<Assumption>> later) {
    boolean intoEarlier = earlier.size() >= later.size();
    Map<Binder, List<Assumption>> joined = intoEarlier ? earlier : later;
    for (Map.Entry<Binder, List<Assumption>> entry : (intoEarlier ? later : earlier).entrySet()) {
      context.budget().spend(1);
      List<Assumption> other = joined.putIfAbsent(entry.getKey(), entry.getValue());
      if (other != null) {
        List<Assumption> first = intoEarlier ? other : entry.getValue();
        joinUses(first, intoEarlier ? entry.getValue() : other);
        joined.put(entry.getKey(), first);
      }
    }
    return joined;
  }

  @Override
  public final PrincipalPair rec(Expr.Rec e) {
    TypedRecursion f = group(e.asGroup());
    PrincipalPair use = f.use(0, e.span(), graph);
    use.draft = Drafts.rec(e.span(), f.draft(), use.draft);
    return use;
  }
}

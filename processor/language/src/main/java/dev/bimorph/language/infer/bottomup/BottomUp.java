package dev.bimorph.language.infer.bottomup;

import dev.bimorph.language.infer.Constants;
import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Site;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Clash;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Expr.Visitor;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;

/** Damiani's algorithm PP, Definition 19, for everything but {@code let} and recursion. */
abstract class BottomUp implements Visitor<PrincipalPair> {
  final Context context;
  final Graph graph;
  final PairOrder order;

  /** The paper's D. Each use of one of these names renames all variables of its pair. */
  final Map<Binder, PrincipalPair> known = new HashMap<>();

  private final Constants constants;
  private final Rounds rounds;

  BottomUp(Context context) {
    this.context = context;
    this.graph = new Graph(context.budget(), false);
    this.order = new PairOrder(graph);
    this.constants = new Constants(graph);
    this.rounds = new Rounds(this);
  }

  /** Adds {@code later} to {@code earlier}, as what one environment assumes of one name. */
  abstract void joinUses(List<Use> earlier, List<Use> later);

  /** The rule for a group whose rounds do not settle. */
  abstract LastRule lastRule();

  /** The code for definitions whose types are final. */
  abstract List<Engine.Inferred> compile(
      List<Engine.Member> group, List<PrincipalPair> pairs, List<Typing> typings);

  final List<Engine.Inferred> definitions(List<Engine.Member> group) {
    List<PrincipalPair> pairs =
        new ArrayList<>(
            group.size() == 1
                ? List.of(infer(group.get(0).term()))
                : group(Engine.Member.bindings(group)));
    List<Typing> typings = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      PrincipalPair pair = order.smallest(pairs.get(i));
      Declared declared = group.get(i).declared();
      pairs.set(i, declared == null ? pair : specialised(pair, declared, group.get(i).term()));
      typings.add(declared == null ? pair.typing() : declared.typing());
    }
    return compile(group, pairs, typings);
  }

  /** A declared typing holds when the principal pair is {@code <=spc} it. */
  private PrincipalPair specialised(PrincipalPair pair, Declared declared, Expr term) {
    Importer importer = new Importer(graph, graph::variable);
    PrincipalPair wanted = PrincipalPair.imported(declared.typing().result(), importer, term);
    Iterator<Type> assumptions = declared.typing().assumptions().iterator();
    for (Binder name : pair.freeVariables()) {
      assumptions
          .next()
          .conjuncts()
          .forEach(c -> wanted.assume(new Use(name, importer.of(c), term.span())));
    }
    Evidence evidence = order.specialise(pair, wanted);
    if (evidence == null) {
      throw declared.fails(pair.typing(), Reason.NOT_AN_INSTANCE);
    }
    wanted.evidence = evidence;
    return wanted;
  }

  /** A member as a term of its own, with one parameter for each free variable. */
  static Expr closed(List<Engine.Member> group, Engine.Member member, PrincipalPair pair) {
    Span span = member.term().span();
    List<Binder> free = pair.freeVariables();
    return free.isEmpty() || group.size() == 1
        ? Terms.lambda(span, free, member.term())
        : Terms.lambda(
            span,
            free,
            new LetRec(span, Engine.Member.bindings(group), new Var(span, member.binder())));
  }

  final PrincipalPair infer(Expr term) {
    context.budget().spend(4);
    PrincipalPair pair = term.accept(this);
    if (context.facts().isDetailed()) {
      context.facts().typed(term, pair.type());
    }
    return pair;
  }

  final List<PrincipalPair> group(List<Binding> group) {
    return rounds.pairsOf(group);
  }

  @Override
  public final PrincipalPair variable(Var e) {
    PrincipalPair pair = known.get(e.binder());
    Type definition = context.definitions().get(e.binder());
    if (pair != null) {
      return pair.copy(graph);
    } else if (definition != null) {
      return PrincipalPair.imported(definition, new Importer(graph, graph::variable), e);
    }
    Use use = new Use(e.binder(), graph.variable(), e.span());
    PrincipalPair assuming = PrincipalPair.simple(use.type, new Evidence.Name(use, List.of()));
    assuming.assume(use);
    return assuming;
  }

  @Override
  public final PrincipalPair constant(Const e) {
    return PrincipalPair.simple(constants.typeOf(e.constant()), new Evidence.Closed(e, List.of()));
  }

  @Override
  public final PrincipalPair lambda(Lam e) {
    return abstracted(e.parameter(), infer(e.body()));
  }

  /** Moves the set of {@code x} from A to the left of an arrow. */
  final PrincipalPair abstracted(Binder x, PrincipalPair body) {
    List<Use> uses = Objects.requireNonNullElse(body.assumptions.remove(x), List.of());
    List<Node> conjuncts = new ArrayList<>();
    int[] conjunctOfUse = graph.classify(Use.types(uses), conjuncts);
    if (conjuncts.isEmpty()) {
      conjuncts.add(graph.variable());
    }
    conjuncts.forEach(conjunct -> context.facts().bound(x, conjunct));
    body.parameters.add(0, conjuncts);
    body.evidence =
        new Evidence.Lambda(x, uses, Arrays.stream(conjunctOfUse).boxed().toList(), body.evidence);
    return body;
  }

  @Override
  public final PrincipalPair application(App e) {
    PrincipalPair function = infer(e.function());
    Freezable whole = function.type();
    for (int i = 0; i < e.arguments().size(); i++) {
      Site site = new Site(e, i);
      if (function.parameters.isEmpty() && !function.exposeParameter(graph)) {
        throw site.notAFunction(whole);
      }
      Expr argument = e.argument(i);
      Map<Binder, List<Use>> assumed =
          pass(
              function,
              argument,
              infer(argument),
              (want, have) -> site.mismatch(graph, argument, want, have));
      function.assumptions = join(function.assumptions, assumed);
    }
    return function;
  }

  /**
   * Gives a function its first argument: one collapsed copy of the argument's pair for each
   * conjunct. Returns what the copies assume.
   */
  final Map<Binder, List<Use>> pass(
      PrincipalPair function,
      Expr term,
      PrincipalPair argument,
      BiFunction<Node, Node, Rejection> blame) {
    List<Node> conjuncts = function.parameters.remove(0);
    boolean shareable =
        conjuncts.size() > 1 && (known.isEmpty() || Exprs.uses(term, known::containsKey).isEmpty());
    Map<Binder, List<Use>> assumed = new LinkedHashMap<>();
    List<Evidence.Operand> operands = new ArrayList<>();
    for (Node conjunct : conjuncts) {
      PrincipalPair copy = conjuncts.size() == 1 ? argument : argument.copy(graph);
      Node found = collapse(copy, term.span());
      if (!graph.unify(conjunct, found)) {
        throw blame.apply(conjunct, found);
      }
      operands.add(new Evidence.Operand(copy.evidence, shareable ? copy.uses() : null));
      assumed = join(assumed, copy.assumptions);
    }
    function.evidence = new Evidence.Apply(function.evidence, term, operands);
    return assumed;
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
  final Map<Binder, List<Use>> join(Map<Binder, List<Use>> earlier, Map<Binder, List<Use>> later) {
    boolean intoEarlier = earlier.size() >= later.size();
    Map<Binder, List<Use>> joined = intoEarlier ? earlier : later;
    for (Map.Entry<Binder, List<Use>> entry : (intoEarlier ? later : earlier).entrySet()) {
      context.budget().spend(1);
      List<Use> other = joined.putIfAbsent(entry.getKey(), entry.getValue());
      if (other != null) {
        List<Use> first = intoEarlier ? other : entry.getValue();
        joinUses(first, intoEarlier ? entry.getValue() : other);
        joined.put(entry.getKey(), first);
      }
    }
    return joined;
  }

  @Override
  public final PrincipalPair rec(Rec e) {
    return group(e.asGroup()).get(0);
  }
}

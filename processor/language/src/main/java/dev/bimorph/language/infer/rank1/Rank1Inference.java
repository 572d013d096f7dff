package dev.bimorph.language.infer.rank1;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Constants;
import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Site;
import dev.bimorph.language.infer.Values;
import dev.bimorph.language.infer.rank1.Polytypes.Sides;
import dev.bimorph.language.problem.Role;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Expr.Visitor;
import dev.bimorph.language.syntax.Pattern;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Head;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Ohori and Yoshida, Fig. 4, with the count of Fig. 7: {@code n} is the number of arguments that a
 * term meets before it is named, and only a value that meets none is generalised. The paper
 * quantifies just the parameter's variables at a lambda; we quantify all, at every value.
 */
final class Rank1Inference {
  private static final int INFINITY = Integer.MAX_VALUE / 2;

  private final Context context;
  private final Graph graph;
  private final Polytypes polytypes;
  private final Constants constants;
  private final Values values = new Values();
  private final Map<Binder, Poly> environment = new HashMap<>();

  Rank1Inference(Context context, Graph graph, Polytypes polytypes) {
    this.context = context;
    this.graph = graph;
    this.polytypes = polytypes;
    this.constants = new Constants(graph);
  }

  /** The type that a name for this term gets. */
  Poly closed(Expr term) {
    graph.enterLevel();
    Poly type = infer(term, 0);
    graph.leaveLevel();
    return close(type, term, values.isValue(term));
  }

  private Poly close(Poly type, Object subject, boolean isValue) {
    return isValue || !context.imperative()
        ? polytypes.generalise(type, subject)
        : polytypes.restrict(type);
  }

  private Poly infer(Expr term, int n) {
    context.budget().spend(1);
    Poly type;
    if (n == 0 && values.isValue(term)) {
      graph.enterLevel();
      Poly open = term.accept(new Rule(0));
      graph.leaveLevel();
      type = polytypes.generalise(open, term);
    } else {
      type = term.accept(new Rule(n));
    }
    context.facts().typed(term, type);
    return type;
  }

  private Node monotype(Expr term) {
    return polytypes.mono(infer(term, INFINITY));
  }

  private void check(Expr term, Node expected, Site site) {
    Node found = monotype(term);
    if (!graph.unify(expected, found)) {
      throw site.mismatch(graph, term, expected, found);
    }
  }

  private Node bindMonomorphic(Binder binder) {
    Node type = graph.variable();
    bind(binder, Poly.of(type));
    return type;
  }

  private void bind(Binder binder, Poly type) {
    environment.put(binder, type);
    context.facts().bound(binder, type instanceof Poly.Mono mono ? mono.type : graph.variable());
  }

  /** Types a group monomorphically, and binds each member to its closed type. */
  List<Poly> group(List<Binding> group) {
    graph.enterLevel();
    List<Node> monotypes = recursion(group);
    graph.leaveLevel();
    boolean isValue = Values.isValue(group);
    List<Poly> types = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      types.add(close(Poly.of(monotypes.get(i)), group.get(i).binder(), isValue));
      bind(group.get(i).binder(), types.get(i));
    }
    return types;
  }

  private List<Node> recursion(List<Binding> group) {
    List<Node> types = group.stream().map(member -> bindMonomorphic(member.binder())).toList();
    for (int i = 0; i < group.size(); i++) {
      Binding member = group.get(i);
      Node found = monotype(member.definition());
      context.facts().recursion(member, found);
      if (!graph.unify(types.get(i), found)) {
        Role role = Role.of(Role.Kind.RECURSIVE_DEFINITION, member.binder().toString());
        throw Failures.mismatch(graph, member.definition().span(), role, types.get(i), found, null);
      }
    }
    return types;
  }

  private final class Rule implements Visitor<Poly> {
    private final int n;

    Rule(int n) {
      this.n = n;
    }

    @Override
    public Poly variable(Var e) {
      return environment.computeIfAbsent(
          e.binder(), name -> polytypes.imported(requireNonNull(context.definitions().get(name))));
    }

    @Override
    public Poly constant(Const e) {
      return Poly.of(constants.typeOf(e.constant()));
    }

    @Override
    public Poly lambda(Lam e) {
      Node parameter = bindMonomorphic(e.parameter());
      return polytypes.binary(Head.ARROW, Poly.of(parameter), infer(e.body(), Math.max(n - 1, 0)));
    }

    @Override
    public Poly application(App e) {
      Constant constant = Terms.isSaturatedConstant(e) ? e.constant() : null;
      if (constant == Builtin.PAIR) {
        Poly first = infer(e.argument(0), n);
        return polytypes.binary(Head.PRODUCT, first, infer(e.argument(1), n));
      } else if (constant == Builtin.FST || constant == Builtin.SND) {
        Sides sides = pair(e);
        return constant == Builtin.FST ? sides.left() : sides.right();
      } else if (constant == Builtin.INL) {
        return polytypes.binary(Head.SUM, infer(e.argument(0), n), polytypes.bottom());
      } else if (constant == Builtin.INR) {
        return polytypes.binary(Head.SUM, polytypes.bottom(), infer(e.argument(0), n));
      } else if (constant instanceof Constant.Case eliminator) {
        return Poly.of(match(e, eliminator));
      }
      Poly function = infer(e.function(), n + e.arguments().size());
      Poly rest = function;
      for (int i = 0; i < e.arguments().size(); i++) {
        Sides sides = polytypes.expose(rest, Head.ARROW);
        if (sides == null) {
          throw new Site(e, i).notAFunction(function);
        }
        check(e.argument(i), polytypes.mono(sides.left()), new Site(e, i));
        rest = sides.right();
      }
      return rest;
    }

    private Sides pair(App projection) {
      Poly type = infer(projection.argument(0), n);
      Sides sides = polytypes.expose(type, Head.PRODUCT);
      if (sides == null) {
        Node pair = graph.node(Head.PRODUCT, graph.variable(), graph.variable());
        throw new Site(projection, 0)
            .mismatch(graph, projection.argument(0), pair, polytypes.mono(type));
      }
      return sides;
    }

    @Override
    public Poly let(Let e) {
      bind(e.binder(), closed(e.definition()));
      return infer(e.body(), n);
    }

    @Override
    public Poly rec(Rec e) {
      return Poly.of(recursion(e.asGroup()).get(0));
    }

    @Override
    public Poly letRec(LetRec e) {
      group(e.group());
      return infer(e.body(), n);
    }
  }

  /** Every pattern binds polymorphically, and not only the paper's sums. */
  private Node match(App e, Constant.Case eliminator) {
    Poly scrutinee = closed(e.argument(0));
    boolean isValue = values.isValue(e.argument(0));
    Node commonType = graph.variable();
    Node result = graph.variable();
    int index = 1;
    for (Terms.Arm arm : Terms.armsOf(eliminator, e.arguments())) {
      constants.match(arm.pattern(), commonType, new ArrayList<>());
      List<Poly> names = new ArrayList<>();
      graph.enterLevel();
      match(arm.pattern(), scrutinee, names);
      graph.leaveLevel();
      for (int i = 0; i < names.size(); i++) {
        Binder name = arm.binders().get(i);
        bind(name, close(names.get(i), name, isValue));
      }
      Expr guard = arm.guard();
      if (guard != null) {
        check(guard, graph.scalar(Head.BOOL), new Site(e, index++));
      }
      check(arm.body(), result, new Site(e, index++));
    }
    return result;
  }

  private void match(Pattern pattern, Poly type, List<Poly> names) {
    if (pattern instanceof Pattern.Name) {
      names.add(type);
      return;
    } else if (pattern instanceof Pattern.Wildcard) {
      return;
    }
    Builtin constructor = pattern instanceof Pattern.Data data ? data.constructor() : null;
    boolean isSum = constructor == Builtin.INL || constructor == Builtin.INR;
    Sides sides =
        isSum || constructor == Builtin.PAIR
            ? polytypes.expose(type, isSum ? Head.SUM : Head.PRODUCT)
            : null;
    if (sides == null) {
      List<Node> monotypes = new ArrayList<>();
      constants.match(pattern, polytypes.mono(type), monotypes);
      monotypes.forEach(monotype -> names.add(Poly.of(monotype)));
      return;
    }
    match(pattern.parts().get(0), constructor == Builtin.INR ? sides.right() : sides.left(), names);
    if (!isSum) {
      match(pattern.parts().get(1), sides.right(), names);
    }
  }
}

package dev.bimorph.language.infer.rank2;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Site;
import dev.bimorph.language.infer.topdown.Ml;
import dev.bimorph.language.model.Declared;
import dev.bimorph.language.problem.Clash;
import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Problem.DeclarationFails.Reason;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.problem.Role;
import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Importer;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.solve.RigidVariables;
import dev.bimorph.language.solve.Trail;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Head;
import dev.bimorph.language.types.Type;
import dev.bimorph.language.types.Typing;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One inference of a term whose pending arguments are resolved, for one choice of parameter types.
 */
final class Rank2Pass extends Ml {
  /** The schemes of the definition's own parameters, the paper's lambda-2. */
  private final Map<Binder, Node> parameters = new HashMap<>();

  private final Map<Binder, List<Node>> quantifiers = new HashMap<>();

  Rank2Pass(Context context, boolean regular) {
    super(context, regular);
  }

  /** A group has ML's rule, so it has only simple types. */
  List<Engine.Inferred> group(List<Engine.Member> group) {
    bindGroup(Engine.Member.bindings(group));
    for (Engine.Member member : group) {
      Declared declared = member.declared();
      if (declared != null && !declared.typing().type().isSimple()) {
        Typing inferred = Typing.closed(new Freezer().freeze(schemeOf(member.binder())));
        throw declared.fails(inferred, Reason.NOT_DERIVABLE);
      }
    }
    return results(group);
  }

  /** The most general type in which just these parameters have {@code forall a. a}. */
  Typing infer(Expr term, List<Binder> all, Set<Binder> polymorphic) {
    for (Binder parameter : all) {
      Node type = graph.variableAt(graph.level() + (polymorphic.contains(parameter) ? 1 : 0));
      parameters.put(parameter, graph.generalise(type));
      quantifiers.put(parameter, polymorphic.contains(parameter) ? List.of(type) : List.of());
    }
    Node type = infer(term);
    showQuantifiers(term, type);
    Freezer freezer = new Freezer();
    List<Type> types = new ArrayList<>();
    for (Binder parameter : all) {
      types.add(
          quantified(
              requireNonNull(quantifiers.get(parameter)),
              requireNonNull(parameters.get(parameter)),
              freezer));
      type = type.part(1);
    }
    return Typing.closed(Type.arrows(types, freezer.freeze(type)));
  }

  /**
   * The declared typing if it holds. It must read s1 -> ... -> sm -> t with t simple: Lemma 5.9.
   */
  @Nullable Typing declared(Expr term, List<Binder> all, Typing declared) {
    Importer importer = new Importer(graph, graph::rigid);
    declared.type().freeVariables().forEach(importer::of);
    Type rest = declared.type();
    graph.enterLevel(); // also for the nodes of a cycle, which get the present level
    for (Binder parameter : all) {
      if (!rest.is(Head.ARROW)) {
        return null;
      }
      rest.part(0).bound().forEach(v -> importer.bind(v, graph.variable()));
      parameters.put(parameter, importer.of(rest.part(0).body()));
      quantifiers.put(parameter, rest.part(0).bound().stream().map(importer::of).toList());
      rest = rest.part(1);
    }

    graph.leaveLevel();
    all.forEach(parameter -> graph.generalise(requireNonNull(parameters.get(parameter))));
    Node type = infer(term);
    showQuantifiers(term, type);
    for (int i = 0; i < all.size(); i++) {
      type = type.part(1);
    }
    return rest.isSimple() && graph.unify(type, importer.of(rest)) ? declared : null;
  }

  /** The graph has no quantifiers, so the report is told of those of the parameters here. */
  private Freezable showQuantifiers(Expr term, Node type) {
    Freezable shown = type;
    if (context.facts().isDetailed() && Site.resultOf(term) instanceof Lam lambda) {
      Freezable result = showQuantifiers(lambda.body(), type.part(1));
      List<Node> bound = quantifiers.getOrDefault(lambda.parameter(), List.of());
      shown =
          freezer -> Type.arrow(quantified(bound, type.part(0), freezer), result.freeze(freezer));
      for (Expr e = term;
          e instanceof Let || e instanceof LetRec;
          e = e instanceof Let let ? let.body() : ((LetRec) e).body()) {
        context.facts().typed(e, shown);
      }
      context.facts().typed(lambda, shown);
    }
    return shown;
  }

  private static Type quantified(List<Node> bound, Node scheme, Freezer freezer) {
    return Type.forall(bound.stream().map(freezer::freeze).toList(), freezer.freeze(scheme));
  }

  /** The arrows of the parameters are only taken apart again, and never unified. */
  @Override
  public Node lambda(Lam e) {
    Node scheme = parameters.get(e.parameter());
    if (scheme == null) {
      return super.lambda(e);
    }
    bind(e.parameter(), scheme);
    return graph.arrow(scheme, infer(e.body()));
  }

  /**
   * A polymorphic parameter takes an argument that has its body with the variables as constants.
   */
  @Override
  public Node application(App e) {
    Type rest = e.function() instanceof Var use ? context.definitions().get(use.binder()) : null;
    if (rest == null || rest.isSimple()) {
      return super.application(e);
    }
    Importer importer = new Importer(graph, graph::variable);
    rest.freeVariables().forEach(importer::of);
    int taken = 0;
    for (; !rest.isSimple(); rest = rest.part(1)) {
      passPolymorphic(new Site(e, taken++), rest.part(0), importer);
    }
    return applied(e, taken, importer.of(rest));
  }

  private void passPolymorphic(Site site, Type parameter, Importer importer) {
    Expr argument = site.application().argument(site.index());
    graph.enterLevel();
    RigidVariables rigid = new RigidVariables(graph);
    parameter.bound().forEach(variable -> importer.bind(variable, rigid.get()));
    Node expected = importer.of(parameter.body());
    Node found = infer(argument);
    Trail.Attempt attempt = graph.trail().begin();
    if (!graph.unify(expected, found) || rigid.escaped()) {
      graph.trail().undo(attempt);
      String name = ((Var) site.application().function()).binder().toString();
      Role role = new Role(Role.Kind.POLYMORPHIC_ARGUMENT, name, site.index(), false, "");
      Freezer freezer = new Freezer();
      Type wanted =
          quantified(parameter.bound().stream().map(importer::of).toList(), expected, freezer);
      Type given = freezer.freeze(found);
      Clash clash = new Clash(Clash.Kind.DIFFERENT, wanted, given);
      throw new Rejection(new Problem.Mismatch(argument.span(), role, wanted, given, clash, null));
    }
    graph.trail().keep(attempt);
    graph.leaveLevel();
  }
}

package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.infer.Engine;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.Rules;
import dev.bimorph.language.solve.Inequation;
import dev.bimorph.language.solve.Matcher;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Quantifiers;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * ML_PRIME: Figueiredo and Camarao's algorithm T0 with their rules for FIX and LETREC, sections 4
 * and 5. As printed it is unsound and misses terms that ML types; the four repairs are marked.
 */
public final class MlPrime extends TopDown {
  /** The needs of a {@code let} or a group, which each use of one of its names copies. */
  private static final class Owed {
    final List<Need> needs;
    boolean used;

    Owed(List<Need> needs) {
      this.needs = needs;
    }
  }

  private final List<Need> needs = new ArrayList<>();
  private final Set<Binder> beingDefined = new HashSet<>();
  private final Map<Binder, Owed> owed = new HashMap<>();
  private final ConjunctPassing passing;

  private MlPrime(Context context) {
    super(context, false);
    this.passing = new ConjunctPassing(context.budget());
  }

  public static Rules rules() {
    return Rules.of(
        (group, context) -> new MlPrime(context).definitions(group),
        (typing, budget) ->
            typing.result().isSimple() && Quantifiers.isRank2Intersection(typing.type())
                ? typing.type()
                : null,
        Rules.Extension.FREE_VARIABLES);
  }

  @Override
  public Node variable(Var e) {
    if (e.binder().is(Binder.Kind.FREE) || beingDefined.contains(e.binder())) {
      Need.Use need = new Need.Use(e.binder(), graph.variable(), e.span());
      needs.add(need);
      passing.supplied(e, List.of(need));
      return need.type;
    }
    Owed debt = owed.get(e.binder());
    if (debt == null) {
      return super.variable(e);
    }
    UnaryOperator<Node> instance = graph.instances();
    passing.supplied(e, pay(debt, instance));
    return instance.apply(schemeOf(e.binder()));
  }

  private List<Need> pay(Owed debt, UnaryOperator<Node> instance) {
    debt.used = true;
    List<Need> copies = new ArrayList<>();
    for (Need need : debt.needs) {
      context.budget().spend(need instanceof Need.Check check ? 20 + check.fixed.size() : 20);
      copies.add(need.map(instance));
    }
    needs.addAll(copies);
    return copies;
  }

  @Override
  public Node let(Let e) {
    bindLet(e.binder(), e.definition());
    return body(e, e.binder(), e.body());
  }

  @Override
  public Node letRec(LetRec e) {
    bindGroup(e.group());
    return body(e, e.group().get(0).binder(), e.body());
  }

  /** An unused definition must still type, so its needs stay. */
  private Node body(Expr let, Binder name, Expr body) {
    Owed debt = owed.get(name);
    Node type = infer(body);
    if (debt != null) {
      passing.abstracted(let, debt.needs);
      if (!debt.used) {
        passing.supplied(let, pay(debt, graph.instances()));
      }
    }
    return type;
  }

  @Override
  protected void bindLet(Binder binder, Expr definition) {
    int mark = needs.size();
    graph.enterLevel();
    Node type = infer(definition);
    generalise(List.of(new Binding(binder, definition)), List.of(type), mark);
  }

  @Override
  protected void bindGroup(List<Binding> group) {
    int mark = needs.size();
    graph.enterLevel();
    generalise(group, recursion(group), mark);
  }

  /** Repair 1: a definition's type and its needs are generalised together. */
  private void generalise(List<Binding> group, List<Node> types, int mark) {
    graph.leaveLevel();
    List<Need> own = withoutRepeats(take(mark));
    own.forEach(need -> need.map(graph::generalise));
    Owed debt = new Owed(own);
    for (int i = 0; i < group.size(); i++) {
      close(group.get(i).binder(), types.get(i), true);
      if (!own.isEmpty()) {
        owed.put(group.get(i).binder(), debt);
      }
    }
  }

  private List<Need> take(int mark) {
    List<Need> since = needs.subList(mark, needs.size());
    List<Need> taken = new ArrayList<>(since);
    since.clear();
    return taken;
  }

  /** Without this, each {@code let} that uses the one before it twice would double the needs. */
  private List<Need> withoutRepeats(List<Need> all) {
    List<Need> kept = new ArrayList<>();
    Map<Binder, List<Need.Use>> byName = new HashMap<>();
    for (Need need : all) {
      if (need instanceof Need.Use use) {
        List<Need.Use> earlier = byName.computeIfAbsent(use.name, name -> new ArrayList<>());
        Optional<Need.Use> same =
            earlier.stream().filter(u -> graph.equal(u.type, use.type)).findFirst();
        if (same.isPresent()) {
          passing.merged(use, same.get());
          continue;
        }
        earlier.add(use);
      }
      kept.add(need);
    }
    return kept;
  }

  @Override
  public Node rec(Rec e) {
    return recursion(e.asGroup()).get(0);
  }

  private List<Node> recursion(List<Binding> group) {
    int mark = needs.size();
    Map<Binder, Node> types = new LinkedHashMap<>();
    group.forEach(member -> beingDefined.add(member.binder()));
    for (Binding member : group) {
      Node t = infer(member.definition());
      types.put(member.binder(), t);
      context.facts().recursion(member, t);
    }
    group.forEach(member -> beingDefined.remove(member.binder()));
    List<Need> own = take(mark);
    List<Node> ofFreeVariables = neededOfFreeVariables(own);
    List<Node> fixed = new ArrayList<>(monomorphic);
    fixed.addAll(ofFreeVariables);
    context.budget().spend(fixed.size());
    own.replaceAll(
        need -> need instanceof Need.Check passedOut ? passedOut.fixing(ofFreeVariables) : need);
    List<Need.Check> checks = checksOf(own, types, fixed);
    boolean waits =
        needs.subList(mark, needs.size()).stream().anyMatch(n -> !((Need.Use) n).isFree());
    boolean hold = rounds(checks, countUnfixed(types.values(), fixed, checks));
    if (!waits && !hold) {
      checks.forEach(check -> unify(check, check.side.general(), false)); // Repair 4: ML's rule
    }
    List<Node> results = types.values().stream().map(graph.renaming(fixed)).toList();
    if (waits) {
      passOutward(checks, group, List.copyOf(types.values()), results, fixed);
    }
    return results;
  }

  /**
   * Repair 3: what the definitions need of {@code ?y} is fixed too. That holds for the checks of
   * inner {@code rec}s as well, or {@code rec g = f} would rename what a call of {@code f} may not.
   */
  private static List<Node> neededOfFreeVariables(List<Need> own) {
    List<Node> types = new ArrayList<>();
    for (Need need : own) {
      if (need instanceof Need.Use use && use.isFree()) {
        types.add(use.type);
      }
    }
    return types;
  }

  /** Step 1. Needs for other names go back on the list. */
  private List<Need.Check> checksOf(List<Need> own, Map<Binder, Node> types, List<Node> fixed) {
    List<Need.Check> checks = new ArrayList<>();
    for (Need need : own) {
      if (need instanceof Need.Check passedOut) {
        checks.add(passedOut);
      } else if (need instanceof Need.Use use && types.containsKey(use.name)) {
        Node t = requireNonNull(types.get(use.name));
        checks.add(
            new Need.Check(new Inequation.Side(t, use.type, use.name.toString(), use.span), fixed));
      } else {
        needs.add(need);
      }
    }
    return checks;
  }

  /** The paper's l. */
  private int countUnfixed(Collection<Node> types, List<Node> fixed, List<Need.Check> checks) {
    Set<Node> unfixed = unfixed(types, fixed);
    checks.forEach(check -> unfixed.addAll(unfixed(List.of(check.side.general()), check.fixed)));
    return Math.max(1, unfixed.size());
  }

  private Set<Node> unfixed(Collection<Node> types, List<Node> fixed) {
    Set<Node> variables = new HashSet<>(graph.variablesAbove(0, types));
    graph.variablesAbove(0, fixed).forEach(variables::remove);
    return variables;
  }

  /** Steps 2 and 3: whether all checks hold after at most {@code l} rounds. */
  private boolean rounds(List<Need.Check> checks, int l) {
    List<Inequation> inequations = checks.stream().map(Need.Check::inequation).toList();
    for (int round = 0; !inequations.stream().allMatch(q -> Matcher.holds(graph, q)); round++) {
      if (round == l) {
        return false;
      }
      // On an untypable term each round can double the graph; this finds it out before that.
      Failures.probe(graph, inequations);
      List<Node> copies = new ArrayList<>();
      checks.forEach(check -> copies.add(graph.renaming(check.fixed).apply(check.side.general())));
      for (int i = 0; i < checks.size(); i++) {
        unify(checks.get(i), copies.get(i), true);
      }
    }
    return true;
  }

  private void unify(Need.Check check, Node left, boolean isCopy) {
    if (!graph.unify(left, check.side.instance())) {
      throw Failures.callDiffers(graph, check.side, left, isCopy);
    }
  }

  /**
   * Repair 2: an enclosing {@code rec} may yet refine each ti, so its result is only an instance.
   */
  private void passOutward(
      List<Need.Check> checks, List<Binding> group, List<Node> t, List<Node> r, List<Node> fixed) {
    needs.addAll(checks);
    for (int i = 0; i < group.size(); i++) {
      Binding member = group.get(i);
      Span span = member.definition().span();
      needs.add(
          new Need.Check(
              new Inequation.Side(t.get(i), r.get(i), member.binder().toString(), span), fixed));
    }
  }

  @Override
  protected List<Engine.Inferred> definitions(List<Engine.Member> group) {
    List<Binding> bindings = Engine.Member.bindings(group);
    if (group.size() == 1) {
      bindLet(group.get(0).binder(), group.get(0).term());
    } else {
      bindGroup(bindings);
    }
    Owed debt = owed.get(group.get(0).binder());
    if (debt == null) {
      return results(group);
    }
    OpenTypings typings = new OpenTypings(graph, passing, debt.needs);
    return group.stream()
        .map(member -> typings.of(member, schemeOf(member.binder()), bindings))
        .toList();
  }
}

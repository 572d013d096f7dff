package dev.bimorph.language.infer.topdown;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.limits.Budget;
import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Quantifiers;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Assumption;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.Failures;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.SystemRules;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * ML_PRIME: Figueiredo and Camarao's algorithm T0 with their rules for FIX and LETREC, sections 4
 * and 5. As printed it is unsound and misses terms that ML types; the four repairs are marked.
 */
public final class MlPrime extends TopDown {
  /** What the part of the term that has been read so far needs, within the nearest definition. */
  private Needs needs = new Needs();

  private final Set<Binder> beingDefined = new HashSet<>();

  /** The needs that each use of a name copies. The members of a group have the same. */
  private final Map<Binder, Needs> needsOf = new HashMap<>();

  private final Set<Binder> used = new HashSet<>();
  private final WrittenCalls written = new WrittenCalls();

  private MlPrime(InferenceContext context) {
    super(context, false);
  }

  public static SystemRules rules() {
    return SystemRules.of(
        (group, context) -> new MlPrime(context).definitions(group),
        (typing, budget) ->
            typing.result().isSimple() && Quantifiers.isRank2Intersection(typing.type())
                ? typing.type()
                : null,
        SystemRules.Extension.ASSUMPTIONS);
  }

  /** VAR: a free or a recursive name has a new type at each use, which the term then needs. */
  @Override
  public TypedTerm variable(Expr.Var e) {
    if (e.binder().is(Binder.Provenance.FREE)) {
      return occurrence(e, need(e, needs.free()).type());
    } else if (beingDefined.contains(e.binder())) {
      Assumption call = need(e, needs.calls());
      written.add(call);
      return occurrence(e, call.type());
    } else if (needsOf.containsKey(e.binder())) {
      return instanceWithNeeds(e.span(), e.binder());
    }
    return super.variable(e);
  }

  /**
   * An open definition may need a free variable at several types, and this term then needs it at
   * all of them.
   */
  @Override
  public TypedTerm application(Expr.App e) {
    Type rest =
        e.function() instanceof Expr.Var use ? context.definitions().get(use.binder()) : null;
    if (rest == null || rest.isSimple()) {
      return super.application(e);
    }
    Importer importer = new Importer(graph, graph::variable);
    List<List<Node>> parameters = new ArrayList<>();
    List<Draft> arguments = new ArrayList<>();
    for (int i = 0; i < e.arguments().size(); i++, rest = rest.part(1)) {
      parameters.add(rest.part(0).conjuncts().stream().map(importer::of).toList());
      arguments.add(atConjuncts(Blame.ofArgument(e, i), parameters.get(i)));
    }
    Node result = importer.of(rest);
    parameters.add(List.of(result));
    return new TypedTerm(
        result,
        Drafts.application(
            e.span(),
            Drafts.variable(
                e.span(), ((Expr.Var) e.function()).binder(), OpenTypings.curried(parameters)),
            arguments));
  }

  /** A variable that has been linked is a parameter, and so has one type. */
  private Draft atConjuncts(Blame blame, List<Node> conjuncts) {
    Expr.Var y = (Expr.Var) blame.term();
    if (y.binder().is(Binder.Provenance.FREE)) {
      conjuncts.forEach(type -> needs.free().add(new Assumption(y.binder(), type, y.span())));
      return Drafts.variable(y.span(), y.binder(), Freezer.intersectionOf(conjuncts));
    }
    for (Node other : conjuncts) {
      if (!graph.unify(conjuncts.get(0), other)) {
        throw Failures.usesDiffer(
            graph, y.binder(), false, y.span(), conjuncts.get(0), y.span(), other);
      }
    }
    return check(blame, conjuncts.get(0));
  }

  private Assumption need(Expr.Var e, List<Assumption> among) {
    Assumption need = new Assumption(e.binder(), graph.variable(), e.span());
    among.add(need);
    return need;
  }

  private TypedTerm instanceWithNeeds(Span span, Binder name) {
    UnaryOperator<Node> instance = graph.instances();
    Needs copies = requireNonNull(needsOf.get(name)).map(instance, context.budget());
    Node type = instance.apply(schemeOf(name));
    needs.addAll(copies);
    written.addAll(copies);
    used.add(name);
    return new TypedTerm(type, Drafts.variable(span, name, copies.free(), type));
  }

  /** LET. A definition that nothing uses must still type, so one copy of its needs stays. */
  @Override
  public TypedTerm let(Expr.Let e) {
    Draft.Definition definition = bindLet(e.binder(), e.definition());
    TypedTerm body = infer(e.body());
    return within(e, witnessedIfUnused(e.span(), List.of(definition)).get(0), body);
  }

  @Override
  public TypedTerm letRec(Expr.LetRec e) {
    Draft.Recursion group = bindGroup(e.group());
    TypedTerm body = infer(e.body());
    return within(
        e,
        new Draft.Recursion(group.sharedNeeds(), witnessedIfUnused(e.span(), group.members())),
        body);
  }

  private List<Draft.Definition> witnessedIfUnused(Span span, List<Draft.Definition> group) {
    Draft.Definition first = group.get(0);
    List<Draft.Definition> witnessed = new ArrayList<>(group);
    if (needsOf.containsKey(first.binder())
        && group.stream().noneMatch(member -> used.contains(member.binder()))) {
      witnessed.set(0, first.witnessedBy(instanceWithNeeds(span, first.binder()).draft()));
    }
    return witnessed;
  }

  @Override
  protected Draft.Definition bindLet(Binder binder, Expr definition) {
    Needs outer = beginDefinition();
    TypedTerm t = infer(definition);
    Needs own = generalise(Map.of(binder, t.type()), outer);
    return new Draft.Definition(binder, t.type(), t.draft(), true).needing(own.free());
  }

  @Override
  protected Draft.Recursion bindGroup(List<Expr.Binding> group) {
    Needs outer = beginDefinition();
    Map<Binder, Node> results = new LinkedHashMap<>();
    Draft.Recursion members = fix(group, results);
    return new Draft.Recursion(generalise(results, outer).free(), members.members());
  }

  private Needs beginDefinition() {
    graph.enterLevel();
    return swapNeeds(new Needs());
  }

  private Needs swapNeeds(Needs next) {
    Needs previous = needs;
    needs = next;
    return previous;
  }

  /** Repair 1: a definition's type and its needs are generalised together. */
  private Needs generalise(Map<Binder, Node> types, Needs outer) {
    graph.leaveLevel();
    Needs own =
        swapNeeds(outer).withoutRepeats(graph).map(graph::generalise, new Budget(Long.MAX_VALUE));
    written.noteGeneralised(own);
    types.forEach(
        (name, type) -> {
          bind(name, graph.generalise(type));
          if (!own.isEmpty()) {
            needsOf.put(name, own);
          }
        });
    return own;
  }

  @Override
  public TypedTerm rec(Expr.Rec e) {
    Map<Binder, Node> results = new HashMap<>();
    Draft.Recursion f = fix(e.asGroup(), results);
    return recAt(e, f, requireNonNull(results.get(e.binder())));
  }

  /**
   * FIX and LETREC: each call (fi, u) becomes the check ti <= u, and the rounds solve the checks.
   * {@code results} gets each ti with the variables renamed that are not fixed.
   */
  private Draft.Recursion fix(List<Expr.Binding> group, Map<Binder, Node> results) {
    int writtenBefore = written.mark();
    Needs outer = swapNeeds(new Needs());
    group.forEach(member -> beingDefined.add(member.binder()));
    List<TypedTerm> definitions = inferAll(group);
    Needs own = swapNeeds(outer);
    Map<Binder, Node> t = new LinkedHashMap<>();
    for (int i = 0; i < group.size(); i++) {
      beingDefined.remove(group.get(i).binder());
      t.put(group.get(i).binder(), definitions.get(i).type());
    }

    // Repair 3: what the definitions need of ?y is fixed too. That also holds for the checks of
    // inner recs, or `rec g = f` would rename what a call of f may not.
    List<Node> ofFreeVariables = Assumption.types(own.free());
    List<Node> fixed = new ArrayList<>(monomorphic);
    fixed.addAll(ofFreeVariables);
    context.budget().spend(fixed.size());
    List<CallCheck> checks = new ArrayList<>(own.checks());
    checks.replaceAll(inner -> inner.fixing(ofFreeVariables));
    written.endGroup(writtenBefore, t, fixed, ofFreeVariables);

    boolean waits = false;
    needs.free().addAll(own.free());
    for (Assumption call : own.calls()) {
      Node definition = t.get(call.name());
      if (definition != null) {
        checks.add(CallCheck.of(definition, call, fixed));
      } else {
        needs.calls().add(call);
        waits = true;
      }
    }
    CheckRounds rounds = new CheckRounds(graph, checks);
    if (!rounds.run(List.copyOf(t.values()), fixed) && !waits) {
      rounds.unifyBothSides(); // Repair 4: when the rounds run out, ML's rule applies.
    }
    UnaryOperator<Node> renaming = graph.renaming(fixed);
    t.forEach((name, type) -> results.put(name, renaming.apply(type)));
    if (waits) {
      passOutward(checks, group, t, results, fixed);
    }
    return recursion(group, definitions, true);
  }

  /**
   * Repair 2: an enclosing {@code rec} may yet refine each ti, so its result is only an instance.
   */
  private void passOutward(
      List<CallCheck> checks,
      List<Expr.Binding> group,
      Map<Binder, Node> t,
      Map<Binder, Node> results,
      List<Node> fixed) {
    needs.checks().addAll(checks);
    for (Expr.Binding member : group) {
      Binder f = member.binder();
      Assumption result =
          new Assumption(f, requireNonNull(results.get(f)), member.definition().span());
      CallCheck check = CallCheck.of(requireNonNull(t.get(f)), result, fixed);
      needs.checks().add(check);
      written.add(check);
    }
  }

  @Override
  protected TypedGroup definitions(List<DefinitionToType> group) {
    Draft.Recursion drafts = bindAll(group);
    written.solve(graph);
    Needs open = needsOf.get(group.get(0).binder());
    return open == null
        ? publish(group, drafts.members())
        : new OpenTypings(graph, open.free()).publish(group, drafts, this::schemeOf);
  }
}

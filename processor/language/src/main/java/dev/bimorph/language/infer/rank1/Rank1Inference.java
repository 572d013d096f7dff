package dev.bimorph.language.infer.rank1;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.ConstantTypes;
import dev.bimorph.language.infer.ConstructTyping;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.PatternDraft;
import dev.bimorph.language.infer.ValueRestriction;
import dev.bimorph.language.infer.rank1.Polytypes.Sides;
import dev.bimorph.language.infer.solve.Graph;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Ohori and Yoshida, Fig. 4, with the count of Fig. 7: {@code n} is the number of arguments that a
 * term meets before it is named, and only a value that meets none is generalised. The paper
 * quantifies just the parameter's variables at a lambda; we quantify all, at every value. The core
 * is their explicitly typed term.
 */
final class Rank1Inference {
  private static final int INFINITY = Integer.MAX_VALUE / 2;

  /** A term's polytype, and the draft of its derivation. */
  private record Derived(Poly type, Draft draft) {
    /** The same term, at a type in which some quantifiers have been filled in. */
    Derived at(Poly instance) {
      return instance.equals(type) ? this : new Derived(instance, Drafts.instance(draft, instance));
    }
  }

  private final InferenceContext context;
  private final Graph graph;
  private final Polytypes polytypes;
  private final ConstantTypes constants;
  private final ValueRestriction restriction = new ValueRestriction();
  private final Map<Binder, Poly> environment = new HashMap<>();

  Rank1Inference(InferenceContext context, Graph graph, Polytypes polytypes) {
    this.context = context;
    this.graph = graph;
    this.polytypes = polytypes;
    this.constants = new ConstantTypes(graph);
  }

  Poly typeOf(Binder name) {
    return environment.computeIfAbsent(name, other -> polytypes.imported(context.imported(other)));
  }

  /** The name has the very polytype of its definition, so its scheme quantifies nothing more. */
  Draft.Definition bindLet(Binder name, Expr definition) {
    Derived closed = closed(definition);
    environment.put(name, closed.type());
    return new Draft.Definition(name, closed.type(), closed.draft(), false);
  }

  /** A term at the type that a name for it gets. */
  private Derived closed(Expr term) {
    graph.enterLevel();
    Derived open = infer(term, 0);
    graph.leaveLevel();
    return quantify(open, close(open.type(), restriction.isValue(term)));
  }

  private Poly close(Poly type, boolean isValue) {
    return isValue || !context.imperative() ? polytypes.generalise(type) : polytypes.restrict(type);
  }

  private static Derived quantify(Derived open, Poly closed) {
    return new Derived(
        closed, Drafts.generalisation(Polytypes.quantified(open.type(), closed), open.draft()));
  }

  private Derived infer(Expr term, int n) {
    context.budget().spend(1);
    if (n > 0 || !restriction.isValue(term)) {
      return term.accept(new Rule(n));
    }
    graph.enterLevel();
    Derived open = term.accept(new Rule(0));
    graph.leaveLevel();
    return quantify(open, polytypes.generalise(open.type()));
  }

  /** Unifies {@code expected} with the monotype of the blamed term. */
  private Draft check(Blame blame, Node expected) {
    Derived term = infer(blame.term(), INFINITY);
    Node found = polytypes.mono(term.type());
    if (!blame.unify(graph, expected, found)) {
      throw blame.mismatch(graph, expected, found);
    }
    return term.type() instanceof Poly.Mono ? term.draft() : Drafts.instance(term.draft(), found);
  }

  private Node bindMonomorphic(Binder binder) {
    Node type = graph.variable();
    environment.put(binder, Poly.of(type));
    return type;
  }

  /** Types a group monomorphically, and binds each member to its closed type. */
  Draft.Recursion bindGroup(List<Expr.Binding> group) {
    boolean isValue = ValueRestriction.isValue(group);
    graph.enterLevel();
    Draft.Recursion members = recursion(group, isValue || !context.imperative());
    graph.leaveLevel();
    group.forEach(
        member -> environment.put(member.binder(), close(typeOf(member.binder()), isValue)));
    return members;
  }

  private Draft.Recursion recursion(List<Expr.Binding> group, boolean isPolymorphic) {
    List<Node> types = group.stream().map(member -> bindMonomorphic(member.binder())).toList();
    List<Draft.Definition> members = new ArrayList<>();
    for (int i = 0; i < group.size(); i++) {
      Draft term = check(Blame.ofRecursive(group.get(i)), types.get(i));
      members.add(new Draft.Definition(group.get(i).binder(), types.get(i), term, isPolymorphic));
    }
    return new Draft.Recursion(members);
  }

  private final class Rule implements Expr.Visitor<Derived> {
    private final int n;

    Rule(int n) {
      this.n = n;
    }

    @Override
    public Derived variable(Expr.Var e) {
      Poly type = typeOf(e.binder());
      return new Derived(type, Drafts.variable(e.span(), e.binder(), type));
    }

    @Override
    public Derived constant(Expr.Const e) {
      Node type = constants.typeOf(e.constant());
      return new Derived(Poly.of(type), Drafts.constant(e, type));
    }

    @Override
    public Derived lambda(Expr.Lam e) {
      Node parameter = bindMonomorphic(e.parameter());
      Derived body = infer(e.body(), Math.max(n - 1, 0));
      return new Derived(
          polytypes.binary(Head.ARROW, Poly.of(parameter), body.type()),
          Drafts.lambda(e.span(), e.parameter(), parameter, body.draft()));
    }

    /** A result keeps its quantifiers, until it is applied in its turn. */
    @Override
    public Derived application(Expr.App e) {
      Derived function = infer(e.function(), n + e.arguments().size());
      Derived rest = function;
      for (int i = 0; i < e.arguments().size(); i++) {
        Derived stripped = rest.at(polytypes.strip(rest.type()));
        Sides sides = polytypes.expose(stripped.type(), Head.ARROW);
        if (sides == null) {
          throw Blame.notAFunction(e, i, function.type());
        }
        Draft argument = check(Blame.ofArgument(e, i), polytypes.mono(sides.left()));
        Span span =
            i + 1 < e.arguments().size() ? e.function().span().to(e.argument(i).span()) : e.span();
        rest =
            new Derived(
                sides.right(), Drafts.application(span, stripped.draft(), List.of(argument)));
      }
      return rest;
    }

    /** Pairs and sums keep the quantifiers of their parts. Any other construct has its ML type. */
    @Override
    public Derived construct(Expr.Construct e) {
      Symbol form = e.form();
      if (form == Builtin.PAIR) {
        Derived first = infer(e.operand(0), n);
        Derived second = infer(e.operand(1), n);
        return built(
            e,
            polytypes.binary(Head.PRODUCT, first.type(), second.type()),
            first.draft(),
            second.draft());
      } else if (form == Builtin.INL || form == Builtin.INR) {
        Derived side = infer(e.operand(0), n);
        Poly sum =
            form == Builtin.INL
                ? polytypes.binary(Head.SUM, side.type(), polytypes.bottom())
                : polytypes.binary(Head.SUM, polytypes.bottom(), side.type());
        return built(e, sum, side.draft());
      } else if (form == Builtin.FST || form == Builtin.SND) {
        return projection(e);
      } else if (form instanceof Form.Case arms) {
        return match(e, arms);
      }
      ConstructTyping typing = constants.typingOf(e);
      List<Draft> operands = new ArrayList<>();
      Node rest = typing.type();
      for (Expr.Operand operand : e.operands()) {
        Node expected = rest.part(0);
        for (Binder binder : operand.binders()) {
          environment.put(binder, Poly.of(expected.part(0)));
          expected = expected.part(1);
        }
        operands.add(check(Blame.of(operand), expected));
        rest = rest.part(1);
      }
      return new Derived(Poly.of(rest), typing.draft(operands));
    }

    private Derived projection(Expr.Construct e) {
      Derived operand = infer(e.operand(0), n);
      Derived pair = operand.at(polytypes.strip(operand.type()));
      Sides sides = polytypes.expose(pair.type(), Head.PRODUCT);
      if (sides == null) {
        Node wanted = graph.node(Head.PRODUCT, graph.variable(), graph.variable());
        throw Blame.of(e.operands().get(0)).mismatch(graph, wanted, polytypes.mono(pair.type()));
      }
      return built(e, e.form() == Builtin.FST ? sides.left() : sides.right(), pair.draft());
    }

    @Override
    public Derived let(Expr.Let e) {
      Draft.Definition definition = bindLet(e.binder(), e.definition());
      Derived body = infer(e.body(), n);
      return new Derived(body.type(), Drafts.let(e.span(), definition, body.draft()));
    }

    @Override
    public Derived rec(Expr.Rec e) {
      Draft.Recursion f = recursion(e.asGroup(), false);
      Poly type = typeOf(e.binder());
      return new Derived(
          type, Drafts.rec(e.span(), f, Drafts.variable(e.span(), e.binder(), type)));
    }

    @Override
    public Derived letRec(Expr.LetRec e) {
      Draft.Recursion group = bindGroup(e.group());
      Derived body = infer(e.body(), n);
      return new Derived(body.type(), Drafts.letRec(e.span(), group, body.draft()));
    }
  }

  private static Derived built(Expr.Construct e, Poly type, Draft... operands) {
    return new Derived(type, ConstructTyping.draft(e, List.of(), List.of(operands), type));
  }

  /** Every pattern binds polymorphically, and not only the paper's sums. */
  private Derived match(Expr.Construct e, Form.Case form) {
    Derived scrutinee = closed(e.operand(0));
    boolean isValue = restriction.isValue(e.operand(0));
    Node commonType = graph.variable();
    Node result = graph.variable();
    List<PatternDraft> patterns = new ArrayList<>();
    List<Draft> operands = new ArrayList<>(List.of(scrutinee.draft()));
    for (Form.Case.Arm arm : form.arms()) {
      constants.match(
          arm.pattern(),
          commonType,
          (name, type) -> new PatternDraft(name, List.of(), type, List.of()));
      graph.enterLevel();
      PatternDraft open = match(arm.pattern(), scrutinee.type());
      graph.leaveLevel();
      patterns.add(closeNames(open, isValue, false));
      if (arm.guarded()) {
        operands.add(check(Blame.of(e.operands().get(operands.size())), graph.scalar(Head.BOOL)));
      }
      operands.add(check(Blame.of(e.operands().get(operands.size())), result));
    }
    return new Derived(Poly.of(result), ConstructTyping.draft(e, patterns, operands, result));
  }

  /** A pair or a sum goes on into the sides of the polytype. Any other pattern sees a monotype. */
  private PatternDraft match(Pattern pattern, Poly type) {
    if (pattern instanceof Pattern.Name || pattern instanceof Pattern.Wildcard) {
      return new PatternDraft(pattern, List.of(), type, List.of());
    }
    if (pattern instanceof Pattern.As) {
      return new PatternDraft(
          pattern,
          List.of(),
          type,
          pattern.parts().stream().map(part -> match(part, type)).toList());
    }
    Builtin constructor = pattern instanceof Pattern.Data data ? data.constructor() : null;
    boolean isSum = constructor == Builtin.INL || constructor == Builtin.INR;
    Poly stripped = polytypes.strip(type);
    Sides sides =
        isSum || constructor == Builtin.PAIR
            ? polytypes.expose(stripped, isSum ? Head.SUM : Head.PRODUCT)
            : null;
    if (sides == null) {
      return constants.match(
          pattern, polytypes.mono(stripped), (name, monotype) -> match(name, Poly.of(monotype)));
    }
    List<PatternDraft> parts = new ArrayList<>();
    parts.add(
        match(pattern.parts().get(0), constructor == Builtin.INR ? sides.right() : sides.left()));
    if (!isSum) {
      parts.add(match(pattern.parts().get(1), sides.right()));
    }
    return new PatternDraft(pattern, List.of(), stripped, parts);
  }

  /**
   * The names of an or-pattern are monomorphic, since they have one type in all its alternatives.
   */
  private PatternDraft closeNames(PatternDraft open, boolean isValue, boolean inAlternative) {
    if (open.pattern() instanceof Pattern.Name name && inAlternative) {
      Node type = open.type() instanceof Poly poly ? polytypes.mono(poly) : (Node) open.type();
      graph.lower(type, graph.level());
      environment.put(name.binder(), Poly.of(type));
      return open;
    } else if (open.pattern() instanceof Pattern.Name name) {
      Poly type = (Poly) open.type();
      Poly closed = close(type, isValue);
      environment.put(name.binder(), closed);
      return new PatternDraft(name, Polytypes.quantified(type, closed), type, List.of());
    }
    return new PatternDraft(
        open.pattern(),
        List.of(),
        open.type(),
        open.parts().stream()
            .map(
                part ->
                    closeNames(
                        part, isValue, inAlternative || open.pattern() instanceof Pattern.Or))
            .toList());
  }
}

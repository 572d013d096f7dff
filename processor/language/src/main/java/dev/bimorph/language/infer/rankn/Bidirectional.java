package dev.bimorph.language.infer.rankn;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.core.tree.Core;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.ConstantTypes;
import dev.bimorph.language.infer.ConstructTyping;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.RigidVariables;
import dev.bimorph.language.infer.topdown.Recursive;
import dev.bimorph.language.infer.topdown.TypedTerm;
import dev.bimorph.language.messages.RankErrors;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules of Peyton Jones, Vytiniotis, Weirich and Shields' "Practical type inference for
 * arbitrary-rank types", over regular trees. {@link #synthesise} finds a type and {@link
 * #checkAgainst} pushes a known one inward. Wherever the types are simple, the rules are those of
 * RECURSIVE.
 */
abstract class Bidirectional extends Recursive {
  /** A term at a type that is not quantified. */
  record Typed(Polytype type, Draft draft) {}

  /** A term at the body of a quantified type, in which {@code variables} are rigid. */
  record Checked(List<Node> variables, Polytype type, Draft draft) {
    Draft generalised() {
      return Drafts.generalisation(variables, draft);
    }
  }

  final Polytypes types = new Polytypes(graph);
  final Annotations annotations;

  /** The names whose types have a quantifier. All others are in the environment of RECURSIVE. */
  private final Map<Binder, Polytype> polymorphic = new HashMap<>();

  /** The recursive names to which a known type has fallen. */
  final Map<Binder, Polytype> assumed = new HashMap<>();

  Bidirectional(InferenceContext context, Annotations annotations) {
    super(context);
    this.annotations = annotations;
  }

  /**
   * Types a group of which some member has a known type or an ascribed parameter, and binds its
   * names.
   */
  abstract Draft.Recursion bindAtKnownTypes(List<Expr.Binding> group);

  final boolean hasKnownTypes(List<Expr.Binding> group) {
    return group.stream()
        .anyMatch(
            member ->
                assumed.containsKey(member.binder())
                    || annotations.raiseTheRankOf(member.definition()));
  }

  final void bindTo(Binder name, Polytype type) {
    if (type instanceof Polytype.Simple simple) {
      polymorphic.remove(name);
      bind(name, simple.node());
    } else {
      polymorphic.put(name, type);
    }
  }

  final Polytype boundTo(Binder name) {
    Polytype type = polymorphic.get(name);
    return type != null ? type : new Polytype.Simple(schemeOf(name));
  }

  final Polytype instanceOf(Binder name) {
    return types.instance(boundTo(name).map(graph.instances()));
  }

  final Typed synthesise(Expr term) {
    context.budget().spend(1);
    if (term instanceof Expr.Var use) {
      return name(use);
    } else if (term instanceof Expr.Lam lambda) {
      Polytype parameter = parameterOf(lambda);
      bindTo(lambda.parameter(), parameter);
      Typed body = synthesise(lambda.body());
      return new Typed(
          types.arrow(parameter, body.type()),
          Drafts.lambda(lambda.span(), lambda.parameter(), parameter, body.draft()));
    } else if (term instanceof Expr.App call) {
      return applied(call, synthesise(call.function()));
    } else if (term instanceof Expr.Let || term instanceof Expr.LetRec) {
      return underDefinitions(term, this::synthesise);
    } else if (term instanceof Expr.Rec rec) {
      return recursion(rec);
    }
    return term instanceof Expr.Const constant
        ? primitive(constant)
        : operation((Expr.Construct) term);
  }

  final Polytype parameterOf(Expr.Lam lambda) {
    Type ascribed = annotations.ofParameter(lambda.parameter());
    return ascribed == null ? types.variable() : types.fresh(ascribed);
  }

  private static Typed typed(TypedTerm simple) {
    return new Typed(new Polytype.Simple(simple.type()), simple.draft());
  }

  private Typed name(Expr.Var use) {
    Type other = context.definitions().get(use.binder());
    if (!polymorphic.containsKey(use.binder()) && (other == null || other.isSimple())) {
      return typed(super.variable(use));
    }
    Polytype type = other == null ? instanceOf(use.binder()) : types.instance(types.fresh(other));
    return new Typed(type, Drafts.variable(use.span(), use.binder(), type));
  }

  /** APP: an argument is checked against its parameter's type. */
  private Typed applied(Expr.App call, Typed function) {
    List<Draft> arguments = new ArrayList<>();
    Polytype rest = function.type();
    for (int i = 0; i < call.arguments().size(); i++) {
      if (rest instanceof Polytype.Arrow arrow) {
        arguments.add(checkPolymorphic(Blame.ofArgument(call, i), arrow.parameter()).generalised());
        rest = arrow.result();
      } else {
        Node simple = ((Polytype.Simple) rest).node();
        arguments.add(argument(call, i, function.type(), simple));
        rest = new Polytype.Simple(simple.part(1));
      }
    }
    return new Typed(rest, Drafts.application(call.span(), function.draft(), arguments));
  }

  /** LET, for one definition or a group. */
  private Typed underDefinitions(Expr term, Function<Expr, Typed> body) {
    if (term instanceof Expr.Let let) {
      Draft.Definition definition = bindLet(let.binder(), let.definition());
      closeDemandsOf(let.binder());
      Typed inside = body.apply(let.body());
      return new Typed(inside.type(), Drafts.let(let.span(), definition, inside.draft()));
    }
    Expr.LetRec let = (Expr.LetRec) term;
    Draft.Recursion group =
        hasKnownTypes(let.group()) ? bindAtKnownTypes(let.group()) : bindGroup(let.group());
    let.group().forEach(member -> closeDemandsOf(member.binder()));
    Typed inside = body.apply(let.body());
    return new Typed(inside.type(), Drafts.letRec(let.span(), group, inside.draft()));
  }

  private void closeDemandsOf(Binder name) {
    boundTo(name)
        .map(
            node -> {
              graph.closeDemands(node);
              return node;
            });
  }

  @Override
  protected final Draft.Definition bindLet(Binder binder, Expr definition) {
    graph.enterLevel();
    Typed typed = synthesise(definition);
    graph.leaveLevel();
    bindTo(binder, typed.type().map(graph::generalise));
    return new Draft.Definition(binder, typed.type(), typed.draft(), true);
  }

  private Typed recursion(Expr.Rec rec) {
    if (!hasKnownTypes(rec.asGroup())) {
      return typed(super.rec(rec));
    }
    Draft.Recursion f = bindAtKnownTypes(rec.asGroup());
    Polytype type = instanceOf(rec.binder());
    return new Typed(
        type, Drafts.rec(rec.span(), f, Drafts.variable(rec.span(), rec.binder(), type)));
  }

  /**
   * The type of a Java member that takes an interface with a generic method; null for any other
   * constant.
   */
  private @Nullable Polytype higherRankTypeOf(Symbol constant) {
    return constant instanceof Constant.OfFixedType fixed && !fixed.type().isSimple()
        ? types.fresh(fixed.type())
        : null;
  }

  private Typed primitive(Expr.Const e) {
    Polytype type = higherRankTypeOf(e.constant());
    return type == null ? typed(super.constant(e)) : new Typed(type, Drafts.constant(e, type));
  }

  private Typed operation(Expr.Construct e) {
    Type ascribed = Annotations.ofTerm(e);
    if (ascribed != null) {
      Polytype type = types.fresh(ascribed);
      Draft term = checkPolymorphic(Blame.of(e.operands().get(0)), type).generalised();
      Polytype instance = types.instance(type);
      return new Typed(instance, Drafts.instance(term, instance));
    }
    Polytype rest = higherRankTypeOf(e.form());
    if (rest == null) {
      return typed(super.construct(e));
    }
    List<Draft> operands = new ArrayList<>();
    for (Expr.Operand operand : e.operands()) {
      Polytype.Arrow arrow = requireNonNull(types.asFunction(rest));
      operands.add(checkPolymorphic(Blame.of(operand), arrow.parameter()).generalised());
      rest = arrow.result();
    }
    return new Typed(rest, ConstructTyping.draft(e, List.of(), operands, rest));
  }

  /** GEN2: the quantified variables are rigid, and may not escape into a type from outside. */
  final Checked checkPolymorphic(Blame blame, Polytype wanted) {
    graph.enterLevel();
    RigidVariables rigid = new RigidVariables(graph);
    Polytypes.Opened opened = types.open(wanted, rigid);
    Annotations.Recursion recursion =
        wanted instanceof Polytype.Quantified quantified
            ? Annotations.recursionIn(blame.term(), quantified.written())
            : null;
    if (recursion != null && !recursion.type().isSimple()) {
      assumed.putIfAbsent(recursion.name(), types.of(recursion.type(), opened.meanings()));
    }
    Draft draft = checkAgainst(blame, opened.body());
    graph.leaveLevel();
    if (rigid.escaped()) {
      throw RankErrors.escapes(blame.term().span(), wanted.freeze(new Freezer()));
    }
    return new Checked(opened.variables(), opened.body(), draft);
  }

  /**
   * Pushes a type that is not quantified into lambdas, branches and the body of a {@code let} or a
   * link.
   */
  final Draft checkAgainst(Blame blame, Polytype wanted) {
    Expr term = blame.term();
    if (!(wanted instanceof Polytype.Arrow arrow)) {
      return check(blame, ((Polytype.Simple) wanted).node());
    } else if (term instanceof Expr.Lam lambda) {
      bindTo(lambda.parameter(), arrow.parameter());
      return Drafts.lambda(
          lambda.span(),
          lambda.parameter(),
          arrow.parameter(),
          checkAgainst(blame.forBody(lambda.body()), arrow.result()));
    } else if (term instanceof Expr.Let || term instanceof Expr.LetRec) {
      if (Exprs.resultOf(term) instanceof Expr.Var result) {
        assumeIfDefinedIn(term, result.binder(), wanted);
      }
      return underDefinitions(term, body -> new Typed(wanted, checkAgainst(blame.at(body), wanted)))
          .draft();
    } else if (term instanceof Expr.Construct e
        && (e.form() == Builtin.IF
            || e.form() instanceof Form.Case
            || e.form() instanceof Form.Try)) {
      return branches(e, blame, wanted);
    } else if (term instanceof Expr.App call && call.function() instanceof Expr.Lam) {
      Polytype function = leadingTo(wanted, call.function(), call.arguments().size());
      return applied(call, new Typed(function, checkAgainst(blame.at(call.function()), function)))
          .draft();
    } else if (term instanceof Expr.Rec rec) {
      assumed.putIfAbsent(rec.binder(), wanted);
    }
    Typed found = synthesise(term);
    Draft draft = subsumed(found, wanted);
    if (draft == null) {
      throw blame.mismatch(wanted, found.type());
    }
    return draft;
  }

  /** {@code let rec f = e in f} is as good as {@code rec f = e}. */
  private void assumeIfDefinedIn(Expr term, Binder name, Polytype type) {
    if (term instanceof Expr.Let let
        ? let.definition() instanceof Expr.Rec rec && rec.binder().equals(name)
        : Exprs.boundAround(term, 0).contains(name)) {
      assumed.putIfAbsent(name, type);
    }
  }

  /**
   * The type of a function that gives {@code result} for so many arguments, with its ascribed
   * parameters.
   */
  final Polytype leadingTo(Polytype result, @Nullable Expr function, int arguments) {
    if (arguments == 0) {
      return result;
    }
    Expr.Lam lambda = function instanceof Expr.Lam written ? written : null;
    return types.arrow(
        lambda == null ? types.variable() : parameterOf(lambda),
        leadingTo(result, lambda == null ? null : lambda.body(), arguments - 1));
  }

  private Draft branches(Expr.Construct e, Blame blame, Polytype wanted) {
    ConstructTyping typing = new ConstantTypes(graph).typingOf(e);
    Node result = typing.type().after(e.operands().size());
    List<Draft> operands = new ArrayList<>();
    Node rest = typing.type();
    for (Expr.Operand operand : e.operands()) {
      Node expected = rest.part(0);
      for (Binder binder : operand.binders()) {
        bind(binder, expected.part(0));
        expected = expected.part(1);
      }
      operands.add(
          expected.find().equals(result.find())
              ? checkAgainst(blame.at(operand.body()), wanted)
              : check(Blame.of(operand), expected));
      rest = rest.part(1);
    }
    return ConstructTyping.draft(e, typing.patterns(), operands, wanted);
  }

  /** Null unless the term's type is at least as polymorphic as the wanted one. */
  final @Nullable Draft subsumed(Typed term, Polytype wanted) {
    Polytypes.Proof proof = types.subsume(term.type(), wanted);
    return proof == null
        ? null
        : builder ->
            new Core.Instance(
                term.draft().finish(builder), builder.type(wanted), proof.finish(builder));
  }

  /** Where RECURSIVE's rules ask for a type, it must be a simple one. */
  private TypedTerm simple(Expr term) {
    Typed typed = synthesise(term);
    if (typed.type() instanceof Polytype.Simple simple) {
      return new TypedTerm(simple.node(), typed.draft());
    }
    Node type = graph.variable();
    Draft draft = subsumed(typed, new Polytype.Simple(type));
    if (draft == null) {
      throw RankErrors.notSimple(Exprs.resultOf(term).span(), typed.type().freeze(new Freezer()));
    }
    return new TypedTerm(type, draft);
  }

  @Override
  protected final TypedTerm infer(Expr term) {
    return simple(term);
  }
}

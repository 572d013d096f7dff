package dev.bimorph.language.infer.rank2;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.types.Typing;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.core.tree.TypedGroup;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.CoreBuilder;
import dev.bimorph.language.infer.DefinitionToType;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.solve.Freezable;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Importer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.solve.RigidVariables;
import dev.bimorph.language.infer.solve.Trail;
import dev.bimorph.language.infer.topdown.Ml;
import dev.bimorph.language.infer.topdown.TypedTerm;
import dev.bimorph.language.messages.Clash;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.definition.Declared;
import dev.bimorph.language.syntax.term.Expr;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One inference, for one choice of the parameters' types. It walks the term with its pending
 * arguments, and types a lambda that meets one as ML types a {@code let}. That decides what Kfoury
 * and Wells' theta-reduction and acyclic semi-unification decide, because each column of their
 * instance is one {@code let}. The derivation is that of the term as it is written.
 */
final class Rank2Pass extends Ml {
  /** A definition that has a type. Its core is built only if this choice is kept. */
  record TypedDefinition(DefinitionToType goal, Draft draft, Freezable type, int parameters) {
    Typing typing() {
      return Typing.closed(type.freeze(new Freezer()));
    }

    TypedGroup finish() {
      Draft.Definition definition =
          new Draft.Definition(goal.binder(), type, Drafts.instance(draft, type), true);
      return CoreBuilder.finish(List.of(definition), List.of(goal.publish(typing())));
    }
  }

  /**
   * A {@code rec} whose definition is being typed.
   *
   * @param unchanged null for each parameter that a call may change
   * @param changing its type without the unchanged parameters
   */
  private record OpenRec(
      List<@Nullable Binder> unchanged,
      List<ParameterScheme> parameters,
      Node changing,
      Freezable type) {}

  private final RecursiveParameters monofix;
  private final Map<Binder, OpenRec> openRecs = new HashMap<>();

  /** The {@code let}-bound {@code rec}s that wait for their use, and what that made of them. */
  private final Map<Binder, Expr.Rec> waitingRecs = new HashMap<>();

  private final Map<Binder, Draft.Definition> typedRecs = new HashMap<>();

  Rank2Pass(InferenceContext context, boolean regular, RecursiveParameters monofix) {
    super(context, regular);
    this.monofix = monofix;
  }

  /** A group has ML's rule, so it has only simple types. */
  TypedGroup group(List<DefinitionToType> group) {
    Draft.Recursion drafts = bindAll(group);
    for (DefinitionToType goal : group) {
      Declared declared = goal.declared();
      if (declared != null && !declared.typing().type().isSimple()) {
        Typing inferred = Typing.closed(new Freezer().freeze(schemeOf(goal.binder())));
        throw declared.fails(inferred, Problem.DeclarationFails.Reason.NOT_DERIVABLE);
      }
    }
    return publish(group, drafts.members());
  }

  /**
   * The most general type in which just these parameters, by position, have {@code forall a. a}.
   */
  TypedDefinition choosing(DefinitionToType goal, IntPredicate isPolymorphic) {
    Iterator<Integer> positions = Stream.iterate(0, i -> i + 1).iterator();
    PendingArguments pending =
        new PendingArguments(
            () ->
                isPolymorphic.test(positions.next())
                    ? generalised(graph.variableAt(graph.level() + 1))
                    : ParameterScheme.simple(graph.variable()));
    return result(goal, applied(goal.term(), pending), pending);
  }

  /**
   * Null unless the declared type holds. It must read s1 -> ... -> sm -> t with t simple: Lemma
   * 5.9.
   */
  @Nullable TypedDefinition declared(DefinitionToType goal, Type declared) {
    Importer importer = new Importer(graph, graph::rigid);
    declared.freeVariables().forEach(importer::of);
    Deque<Type> rest = new ArrayDeque<>(List.of(declared));
    PendingArguments pending =
        new PendingArguments(
            () -> {
              Type arrow = rest.element();
              if (!arrow.is(Head.ARROW)) {
                throw requireNonNull(goal.declared())
                    .fails(Typing.closed(declared), Problem.DeclarationFails.Reason.NOT_DERIVABLE);
              }
              rest.push(arrow.part(1));
              return declaredParameter(arrow.part(0), importer);
            });
    TypedTerm body = applied(goal.term(), pending);
    return rest.element().isSimple() && graph.unify(body.type(), importer.of(rest.element()))
        ? result(goal, body, pending)
        : null;
  }

  private ParameterScheme declaredParameter(Type parameter, Importer importer) {
    graph.enterLevel(); // The nodes of a cycle get the present level, so this must come first.
    parameter.bound().forEach(variable -> importer.bind(variable, graph.variable()));
    Node body = importer.of(parameter.body());
    graph.leaveLevel();
    return new ParameterScheme(
        parameter.bound().stream().map(importer::of).toList(), graph.generalise(body));
  }

  private static TypedDefinition result(
      DefinitionToType goal, TypedTerm body, PendingArguments pending) {
    return new TypedDefinition(
        goal, body.draft(), ParameterScheme.arrows(pending.left, body.type()), pending.left.size());
  }

  private ParameterScheme generalised(Node type) {
    return new ParameterScheme(
        graph.variablesAbove(graph.level(), List.of(type)), graph.generalise(type));
  }

  /** A term that is an argument, a branch or a definition, and so has a simple type. */
  private TypedTerm alone(Expr term) {
    PendingArguments pending = new PendingArguments(null);
    TypedTerm body = applied(term, pending);
    return new TypedTerm(
        graph.arrows(pending.left.stream().map(ParameterScheme::body).toList(), body.type()),
        body.draft());
  }

  @Override
  public TypedTerm variable(Expr.Var e) {
    return isOrdinary(e.binder()) ? super.variable(e) : alone(e);
  }

  private boolean isOrdinary(Binder name) {
    Type other = context.definitions().get(name);
    return !openRecs.containsKey(name)
        && !waitingRecs.containsKey(name)
        && (other == null || other.isSimple());
  }

  @Override
  public TypedTerm application(Expr.App e) {
    return alone(e);
  }

  @Override
  public TypedTerm let(Expr.Let e) {
    return alone(e);
  }

  @Override
  public TypedTerm rec(Expr.Rec e) {
    return alone(e);
  }

  /**
   * The draft is the term's own; the type is what remains of it after the pending arguments and
   * parameters.
   */
  private TypedTerm applied(Expr term, PendingArguments pending) {
    context.budget().spend(1);
    if (term instanceof Expr.App call) {
      List<Draft> arguments = new ArrayList<>();
      for (int i = call.arguments().size() - 1; i >= 0; i--) {
        pending.arguments.push(new PendingArguments.Argument(call, i, arguments));
      }
      TypedTerm function = applied(call.function(), pending);
      return new TypedTerm(
          function.type(), Drafts.application(call.span(), function.draft(), arguments));
    } else if (term instanceof Expr.Lam lambda) {
      ParameterScheme x = nextParameter(pending);
      bind(lambda.parameter(), x.body());
      TypedTerm body = applied(lambda.body(), pending);
      return new TypedTerm(
          body.type(), Drafts.lambda(lambda.span(), lambda.parameter(), x, body.draft()));
    } else if (term instanceof Expr.Let let) {
      return appliedLet(let, pending);
    } else if (term instanceof Expr.LetRec let) {
      Draft.Recursion group = bindGroup(let.group());
      return within(let, group, applied(let.body(), pending));
    } else if (term instanceof Expr.Rec rec) {
      return appliedRec(rec, pending);
    } else if (term instanceof Expr.Var use && !isOrdinary(use.binder())) {
      return appliedName(use, pending);
    }
    TypedTerm function = infer(term);
    return new TypedTerm(
        takeArguments(function.type(), function.type(), pending), function.draft());
  }

  /**
   * An argument that meets a lambda is generalised, as the definition of a {@code let} would be.
   */
  private ParameterScheme nextParameter(PendingArguments pending) {
    PendingArguments.Argument argument = pending.arguments.poll();
    if (argument == null) {
      return pending.nextParameter(graph);
    }
    graph.enterLevel();
    TypedTerm typed = infer(argument.term());
    graph.leaveLevel();
    ParameterScheme type = generalised(typed.type());
    argument.drafts().add(Drafts.generalisation(type.bound(), typed.draft()));
    return type;
  }

  /** Gives a function of a simple type all the arguments that are pending. */
  private Node takeArguments(Freezable whole, Node function, PendingArguments pending) {
    Node rest = function;
    for (; !pending.arguments.isEmpty(); rest = rest.part(1)) {
      PendingArguments.Argument next = pending.arguments.pop();
      next.drafts().add(argument(next.call(), next.index(), whole, rest));
    }
    return rest;
  }

  private TypedTerm appliedLet(Expr.Let let, PendingArguments pending) {
    Expr.Rec usedOnce = monofix.typedAtItsUse(let.binder());
    if (usedOnce == null) {
      Draft.Definition definition = bindLet(let.binder(), let.definition());
      return within(let, definition, applied(let.body(), pending));
    }
    waitingRecs.put(let.binder(), usedOnce);
    TypedTerm body = applied(let.body(), pending);
    return within(let, requireNonNull(typedRecs.remove(let.binder())), body);
  }

  private TypedTerm appliedName(Expr.Var use, PendingArguments pending) {
    OpenRec open = openRecs.get(use.binder());
    Expr.Rec waiting = waitingRecs.remove(use.binder());
    if (waiting != null) {
      Draft.Definition[] rec = new Draft.Definition[1];
      TypedTerm typed = monofix(waiting, pending, definition -> rec[0] = definition);
      typedRecs.put(
          use.binder(), new Draft.Definition(use.binder(), rec[0].type(), typed.draft(), true));
      return new TypedTerm(typed.type(), Drafts.variable(use.span(), use.binder(), rec[0].type()));
    }
    return open != null ? recursiveCall(use, open, pending) : polymorphicDefinition(use, pending);
  }

  /** A {@code rec} that never names itself is just its definition. */
  private TypedTerm appliedRec(Expr.Rec rec, PendingArguments pending) {
    if (!monofix.isVacuous(rec)) {
      return monofix(rec, pending, definition -> {});
    }
    TypedTerm typed = applied(rec.definition(), pending);
    return new TypedTerm(typed.type(), Drafts.vacuousRec(rec, typed.draft()));
  }

  /**
   * Monofix: an unchanged parameter has the type that the context gives it. Any other has one
   * simple type, which is an instance of that.
   */
  private TypedTerm monofix(
      Expr.Rec rec, PendingArguments pending, Consumer<Draft.Definition> onDefinition) {
    List<@Nullable Binder> unchanged = monofix.of(rec);
    PendingArguments inside = new PendingArguments(null);
    List<Node> changing = new ArrayList<>();
    List<Node> given = new ArrayList<>();
    for (Binder x : unchanged) {
      ParameterScheme outside = nextParameter(pending);
      inside.chosen.add(x != null ? outside : ParameterScheme.simple(graph.variable()));
      if (x == null) {
        changing.add(inside.chosen.getLast().body());
        given.add(outside.body());
      }
    }
    Node result = graph.variable();
    List<ParameterScheme> parameters = List.copyOf(inside.chosen);
    OpenRec open =
        new OpenRec(
            unchanged,
            parameters,
            graph.arrows(changing, result),
            ParameterScheme.arrows(parameters, result));
    openRecs.put(rec.binder(), open);
    TypedTerm body = applied(rec.definition(), inside);
    openRecs.remove(rec.binder());
    Blame blame = Blame.ofRecursive(rec.asGroup().get(0));
    Node found =
        graph.arrows(inside.left.stream().map(ParameterScheme::body).toList(), body.type());
    if (!graph.unify(result, found)) {
      throw blame.underLambdas().mismatch(graph, result, found);
    }
    for (int i = 0; i < changing.size(); i++) {
      Node instance = graph.instantiate(given.get(i));
      if (!graph.unify(changing.get(i), instance)) {
        throw new Blame(rec, Role.argument(rec.binder().toString(), i, null), null)
            .mismatch(graph, changing.get(i), instance);
      }
    }
    Draft.Definition f = new Draft.Definition(rec.binder(), open.type(), body.draft(), false);
    onDefinition.accept(f);
    Draft whole =
        Drafts.rec(
            rec.span(),
            new Draft.Recursion(List.of(f)),
            Drafts.variable(rec.span(), rec.binder(), open.type()));
    return new TypedTerm(takeArguments(open.type(), result, pending), whole);
  }

  /** A call passes each unchanged parameter on at its whole type. */
  private TypedTerm recursiveCall(Expr.Var use, OpenRec rec, PendingArguments pending) {
    Node rest = rec.changing();
    for (int i = 0; i < rec.unchanged().size() && !pending.arguments.isEmpty(); i++) {
      Binder x = rec.unchanged().get(i);
      PendingArguments.Argument next = pending.arguments.pop();
      if (x != null) {
        next.drafts().add(Drafts.variable(next.term().span(), x, rec.parameters().get(i)));
      } else {
        next.drafts().add(argument(next.call(), next.index(), rec.type(), rest));
        rest = rest.part(1);
      }
    }
    return new TypedTerm(
        takeArguments(rec.type(), rest, pending),
        Drafts.variable(use.span(), use.binder(), rec.type()));
  }

  /** A definition with polymorphic parameters is typed as {@code fun x1 ... xn -> c x1 ... xn}. */
  private TypedTerm polymorphicDefinition(Expr.Var use, PendingArguments pending) {
    Type rest = context.imported(use.binder());
    Importer importer = new Importer(graph, graph::variable);
    rest.freeVariables().forEach(importer::of);
    List<ParameterScheme> parameters = new ArrayList<>();
    for (; !rest.isSimple(); rest = rest.part(1)) {
      Span span =
          pending.arguments.isEmpty() ? use.span() : pending.arguments.element().term().span();
      Role role =
          new Role(
              Role.Position.POLYMORPHIC_ARGUMENT,
              use.binder().toString(),
              parameters.size(),
              false,
              null,
              null,
              null);
      PendingArguments.Argument next = pending.arguments.peek();
      parameters.add(
          pass(
              nextParameter(pending),
              rest.part(0),
              importer,
              span,
              next != null && next.call().isImplicit()
                  ? Blame.ofArgument(next.call(), next.index()).role()
                  : role));
    }
    Node result = importer.of(rest);
    Freezable type = ParameterScheme.arrows(parameters, result);
    return new TypedTerm(
        takeArguments(type, result, pending), Drafts.variable(use.span(), use.binder(), type));
  }

  /**
   * An argument fits a polymorphic parameter if it has its body, with the variables as constants.
   */
  private ParameterScheme pass(
      ParameterScheme argument, Type parameter, Importer importer, Span span, Role role) {
    graph.enterLevel();
    RigidVariables rigid = new RigidVariables(graph);
    parameter.bound().forEach(variable -> importer.bind(variable, rigid.get()));
    ParameterScheme expected =
        new ParameterScheme(
            parameter.bound().stream().map(importer::of).toList(), importer.of(parameter.body()));
    Node found = graph.instantiate(argument.body());
    Trail.Attempt attempt = graph.trail().begin();
    if (!graph.unify(expected.body(), found) || rigid.escaped()) {
      graph.trail().undo(attempt);
      Freezer freezer = new Freezer();
      Type wanted = expected.freeze(freezer);
      Type given = freezer.freeze(found);
      throw new Rejection(
          new Problem.Mismatch(
              span,
              role,
              wanted,
              given,
              new Clash(Clash.Cause.DIFFERENT, wanted, given, List.of(), List.of()),
              null));
    }
    graph.trail().keep(attempt);
    graph.leaveLevel();
    return expected;
  }
}

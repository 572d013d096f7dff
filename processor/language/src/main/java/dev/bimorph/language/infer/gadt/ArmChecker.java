package dev.bimorph.language.infer.gadt;

import dev.bimorph.language.base.source.Span;
import dev.bimorph.language.base.types.Head;
import dev.bimorph.language.base.types.Type;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.infer.Blame;
import dev.bimorph.language.infer.ConstructTyping;
import dev.bimorph.language.infer.Draft;
import dev.bimorph.language.infer.Drafts;
import dev.bimorph.language.infer.InferenceContext;
import dev.bimorph.language.infer.PatternDraft;
import dev.bimorph.language.infer.solve.Freezer;
import dev.bimorph.language.infer.solve.Node;
import dev.bimorph.language.infer.topdown.Mycroft;
import dev.bimorph.language.infer.topdown.TypedTerm;
import dev.bimorph.language.messages.Code;
import dev.bimorph.language.messages.Note;
import dev.bimorph.language.messages.Problem;
import dev.bimorph.language.messages.Rejection;
import dev.bimorph.language.messages.Role;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Exprs;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Checks a term against a known type whose variables are rigid. The type is pushed into lambdas,
 * branches and the body of a {@code let}, so that each arm knows what it must give.
 *
 * <p>In {@code Lit n -> n}, checked from {@code Expr<a>} to {@code a}, the pattern gives {@code a =
 * int}. The body is checked against {@code int}, and the core then says that this {@code int} is an
 * {@code a}. A name from outside the arm is converted the other way.
 */
abstract class ArmChecker extends Mycroft {
  /** A refining match that has been checked, for the test that it lacks no arm. */
  record Matched(Form.Case form, Node type) {}

  final Refinements refinements = new Refinements(graph);
  final List<Matched> matched = new ArrayList<>();
  final RefiningMatches matches;

  /** For the matches of which a slice leaves arms out, the arms that it keeps. */
  final IdentityHashMap<Expr.Construct, List<Integer>> keptArms = new IdentityHashMap<>();

  /**
   * The variables of the types that are being checked against. Only equations on these are worth
   * showing.
   */
  final List<Type> checkedTypes = new ArrayList<>();

  /**
   * How many arms have been checked. Of several failed guesses, the one that got furthest is shown.
   */
  long armsPassed;

  ArmChecker(InferenceContext context, RefiningMatches matches) {
    super(context);
    this.matches = matches;
  }

  @Override
  public final TypedTerm variable(Expr.Var e) {
    TypedTerm outside = super.variable(e);
    Node inside = refinements.applied(outside.type());
    return inside.equals(outside.type())
        ? outside
        : new TypedTerm(inside, Drafts.instance(outside.draft(), inside));
  }

  @Override
  public final TypedTerm construct(Expr.Construct e) {
    if (!matches.refines(e)) {
      return super.construct(e);
    }
    Node result = graph.variable();
    return new TypedTerm(result, match(e, result, null));
  }

  @Override
  protected final Draft check(Blame blame, Node expected) {
    Expr term = blame.term();
    if (!matches.occurIn(term)) {
      return super.check(blame, expected);
    } else if (term instanceof Expr.Let let) {
      Draft.Definition definition = bindLet(let.binder(), let.definition());
      return Drafts.let(let.span(), definition, check(blame.at(let.body()), expected));
    } else if (term instanceof Expr.LetRec let) {
      Draft.Recursion group = bindGroup(let.group());
      return Drafts.letRec(let.span(), group, check(blame.at(let.body()), expected));
    } else if (term instanceof Expr.Construct e) {
      return matches.refines(e) ? match(e, expected, blame) : construct(e, blame, expected);
    }
    return term instanceof Expr.App call
        ? application(call, blame, expected)
        : super.check(blame, expected);
  }

  /** The result comes first, so that a match among the operands knows its type. */
  private Draft construct(Expr.Construct e, Blame blame, Node expected) {
    TypedTerm scrutinee = e.form() instanceof Form.Case ? infer(e.operand(0)) : null;
    ConstructTyping typing =
        scrutinee == null ? constants.typingOf(e) : constants.typingOfCase(e, scrutinee.type());
    require(blame, expected, typing.type().after(e.operands().size()));
    List<Draft> operands = new ArrayList<>();
    Node rest = typing.type();
    for (Expr.Operand operand : e.operands()) {
      operands.add(
          scrutinee != null && operands.isEmpty()
              ? scrutinee.draft()
              : operand(operand, rest.part(0)));
      rest = rest.part(1);
    }
    return typing.draft(operands);
  }

  private Draft application(Expr.App call, Blame blame, Node expected) {
    TypedTerm function = infer(call.function());
    Node result = function.type();
    for (int i = 0; i < call.arguments().size(); i++, result = result.part(1)) {
      if (!graph.exposeAt(call.span(), result, Head.ARROW)) {
        throw Blame.notAFunction(call, i, function.type());
      }
    }
    require(blame, expected, result);
    List<Draft> arguments = new ArrayList<>();
    for (int i = 0; i < call.arguments().size(); i++) {
      arguments.add(argument(call, i, function.type(), function.type().after(i)));
    }
    return Drafts.application(call.span(), function.draft(), arguments);
  }

  private void require(Blame blame, Node expected, Node found) {
    if (!blame.unify(graph, expected, found)) {
      throw blame.mismatch(graph, expected, found);
    }
  }

  /** {@code blame} says why the match must have that type; it is null if only the other arms do. */
  private Draft match(Expr.Construct e, Node expected, @Nullable Blame blame) {
    Form.Case form = (Form.Case) e.form();
    TypedTerm scrutinee = infer(e.operand(0));
    List<PatternDraft> patterns = new ArrayList<>();
    List<Draft> operands = new ArrayList<>(List.of(scrutinee.draft()));
    List<Integer> kept = keptArms.get(e);
    for (int i = 0; i < (kept == null ? form.arms() : kept).size(); i++) {
      int arm = kept == null ? i : kept.get(i);
      patterns.add(arm(e, arm, scrutinee.type(), expected, blame, operands));
    }
    if (kept == null) {
      matched.add(new Matched(form, scrutinee.type()));
    }
    return ConstructTyping.draft(e, patterns, operands, expected);
  }

  /** Adds the drafts of the guard and the body to {@code drafts}. */
  private PatternDraft arm(
      Expr.Construct match,
      int index,
      Node scrutinee,
      Node expected,
      @Nullable Blame blame,
      List<Draft> drafts) {
    Form.Case.Arm arm = ((Form.Case) match.form()).arms().get(index);
    List<Expr.Operand> operands = matches.operandsOf(match, index);
    int mark = refinements.mark();
    graph.enterLevel();
    RefiningPattern pattern = new RefiningPattern(graph, refinements, keptArms.containsKey(match));
    PatternDraft draft = pattern.match(arm.pattern(), scrutinee, this::bind);
    Expr.Operand body = operands.get(operands.size() - 1);
    try {
      if (arm.guarded()) {
        drafts.add(check(Blame.of(operands.get(0)), graph.scalar(Head.BOOL)));
      }
      Node inside = refinements.applied(expected);
      Draft checked =
          check(
              blame == null
                  ? Blame.of(body)
                  : new Blame(body.body(), Role.of(Role.Position.REFINED_ARM), null),
              inside);
      drafts.add(inside.equals(expected) ? checked : Drafts.instance(checked, expected));
    } catch (Rejection rejection) {
      throw withEquations(rejection, arm.pattern().span());
    }
    graph.leaveLevel();
    pattern.requireNoEscape(Exprs.resultOf(body.body()).span());
    refinements.restore(mark);
    armsPassed++;
    return draft;
  }

  /** The innermost arm around a type error says which equations held there. */
  private Rejection withEquations(Rejection rejection, Span pattern) {
    Problem problem = rejection.problem();
    if (problem.code() != Code.UNTYPABLE
        || !problem.isFromInference()
        || problem instanceof Problem.Noted
        || checkedTypes.isEmpty()) {
      return rejection;
    }
    Type whole = checkedTypes.get(checkedTypes.size() - 1);
    Freezer freezer = new Freezer();
    List<Type> variables = new ArrayList<>();
    List<Type> values = new ArrayList<>();
    for (Map.Entry<Node, Node> equation : refinements.since(0)) {
      if (whole.nodes().contains(freezer.freeze(equation.getKey()))) {
        variables.add(freezer.freeze(equation.getKey()));
        values.add(freezer.freeze(refinements.applied(equation.getValue())));
      }
    }
    return rejection.noting(new Note.Equations(pattern, whole, variables, values));
  }
}

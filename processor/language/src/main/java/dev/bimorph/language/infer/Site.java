package dev.bimorph.language.infer;

import dev.bimorph.language.problem.Problem;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.problem.Role;
import dev.bimorph.language.solve.Freezable;
import dev.bimorph.language.solve.Freezer;
import dev.bimorph.language.solve.Graph;
import dev.bimorph.language.solve.Node;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Terms;
import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An argument of an application, and what it was to the user before its sugar was removed. */
public record Site(App application, int index) {
  /**
   * Says that {@code found}, the type of {@code part}, does not unify with {@code expected}. The
   * part is the argument itself, or what lies under some of its lambdas.
   */
  public Rejection mismatch(Graph graph, Expr part, Node expected, Node found) {
    int depth = 0;
    for (Expr e = application.argument(index);
        !same(e, part) && e instanceof Lam lam;
        e = lam.body()) {
      depth++;
    }
    Expr shown = part;
    Node want = expected;
    Node have = found;
    // The lambdas around an arm are not the user's, so look under them if the fault lies there.
    for (; depth < hiddenLambdas() && shown instanceof Lam lam; depth++) {
      if (!graph.unify(want.part(0), have.part(0))) {
        Role role = Role.of(Role.Kind.PATTERN_NAME, lam.parameter().name());
        return Failures.mismatch(graph, shown.span(), role, want.part(0), have.part(0), null);
      }
      shown = lam.body();
      want = want.part(1);
      have = have.part(1);
    }
    Role role = role().asResult(depth > hiddenLambdas());
    return Failures.mismatch(graph, resultOf(shown).span(), role, want, have, because());
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean same(Expr a, Expr b) {
    return a == b;
  }

  /** The part of a term that gives it its type. */
  public static Expr resultOf(Expr term) {
    Expr result = term;
    while (result instanceof Let || result instanceof LetRec) {
      result = result instanceof Let let ? let.body() : ((LetRec) result).body();
    }
    return result;
  }

  /** Says that the function, of type {@code found}, cannot take this argument. */
  public Rejection notAFunction(Freezable found) {
    Span span = index == 0 ? application.function().span() : application.argument(index).span();
    Type type = found.freeze(new Freezer());
    return new Rejection(
        new Problem.NotAFunction(
            span, functionName(), type, index, application.arguments().size()));
  }

  private String functionName() {
    Constant constant = application.constant();
    if (constant instanceof Builtin builtin) {
      return builtin == Builtin.CONS ? "::" : builtin.spelling();
    } else if (constant instanceof Constant.Foreign foreign) {
      return foreign.member().spelling();
    }
    return application.function() instanceof Var use ? use.binder().toString() : "";
  }

  private Role role() {
    Constant constant = application.constant();
    if (constant == Builtin.IF) {
      return Role.of(index == 0 ? Role.Kind.CONDITION : Role.Kind.ELSE_BRANCH, "");
    } else if (constant instanceof Builtin builtin
        && (builtin.isOperator() || builtin == Builtin.CONS)) {
      return new Role(
          Role.Kind.OPERAND, functionName(), builtin.arity() == 1 ? -1 : index, false, "");
    } else if (constant instanceof Constant.ListOf) {
      return Role.of(Role.Kind.ELEMENT, "");
    } else if (constant instanceof Constant.Ascription) {
      return Role.of(Role.Kind.ASCRIBED, "");
    } else if (constant instanceof Constant.Case eliminator) {
      return Role.of(
          index == 0 ? Role.Kind.SCRUTINEE : isGuard(eliminator) ? Role.Kind.GUARD : Role.Kind.ARM,
          "");
    } else if (constant instanceof Constant.Select select) {
      return Role.of(Role.Kind.SELECTED_FROM, select.label());
    } else if (constant instanceof Constant.Update update) {
      return Role.of(
          index == 0 ? Role.Kind.SELECTED_FROM : Role.Kind.MEMBER, update.member().label());
    } else if (constant instanceof Constant.ObjectOf object) {
      return Role.of(Role.Kind.MEMBER, object.members().get(index).label());
    }
    String overload = constant instanceof Constant.Foreign java ? java.member().overload() : "";
    return new Role(Role.Kind.ARGUMENT, functionName(), index, false, overload);
  }

  private @Nullable Span because() {
    Constant constant = application.constant();
    if (constant instanceof Constant.Case eliminator && index > 0 && !isGuard(eliminator)) {
      return resultOf(Terms.armsOf(eliminator, application.arguments()).get(0).body()).span();
    } else if (constant == Builtin.IF) {
      return index == 2 ? resultOf(application.argument(1)).span() : null;
    }
    boolean likeTheFirst =
        constant instanceof Constant.ListOf || constant == Builtin.EQ || constant == Builtin.NE;
    return likeTheFirst && index > 0 ? application.argument(0).span() : null;
  }

  /** How many of the lambdas around the argument are sugar's, and not the user's. */
  public int hiddenLambdas() {
    Constant constant = application.constant();
    if (constant instanceof Constant.Case eliminator && index > 0) {
      return armsByArgument(eliminator).get(index - 1).pattern().names().size();
    } else if (constant instanceof Constant.ObjectOf object) {
      return object.members().get(index).isMethod() ? 1 : 0;
    }
    return constant instanceof Constant.Update update && index == 1 && update.member().isMethod()
        ? 1
        : 0;
  }

  private boolean isGuard(Constant.Case eliminator) {
    return armsByArgument(eliminator).get(index - 1).guarded();
  }

  /** One entry for each argument after the scrutinee, marked as guarded only for a guard. */
  private static List<Constant.Case.Arm> armsByArgument(Constant.Case eliminator) {
    List<Constant.Case.Arm> arms = new ArrayList<>();
    for (Constant.Case.Arm arm : eliminator.arms()) {
      if (arm.guarded()) {
        arms.add(arm);
      }
      arms.add(new Constant.Case.Arm(arm.pattern(), false));
    }
    return arms;
  }
}

package dev.bimorph.language.syntax;

import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.types.Type;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Removes sugar. Both spellings build their terms here, so that they mean the same. */
public final class Terms {
  /** An arm of a {@code case}, with one binder for each name in its pattern. */
  public record Arm(Pattern pattern, List<Binder> binders, @Nullable Expr guard, Expr body) {}

  /** A member of an object; {@code self} is null for a field. */
  public record Member(Span span, String label, @Nullable Binder self, Expr body) {
    Constant.Member shape() {
      return new Constant.Member(label, self != null);
    }

    Expr argument() {
      return self == null ? body : new Lam(body.span(), self, body);
    }
  }

  private Terms() {}

  public static Expr literal(Span span, Object value) {
    return new Const(span, new Constant.Literal(value));
  }

  public static Expr apply(Span span, Constant constant, Expr... arguments) {
    return apply(span, new Const(span, constant), List.of(arguments));
  }

  /** Joins {@code (f a) b} into {@code f a b}, unless {@code f a} is a whole construct. */
  public static Expr apply(Span span, Expr function, List<Expr> arguments) {
    if (arguments.isEmpty()) {
      return function;
    }
    if (function instanceof App inner && !isSaturatedConstant(inner)) {
      List<Expr> all = new ArrayList<>(inner.arguments());
      all.addAll(arguments);
      return apply(span, inner.function(), all);
    }
    if (function instanceof Const c && c.constant().arity() > 0) {
      int arity = c.constant().arity();
      if (arguments.size() > arity) {
        Span whole = function.span().to(arguments.get(arity - 1).span());
        Expr saturated = new App(whole, function, arguments.subList(0, arity));
        return new App(span, saturated, arguments.subList(arity, arguments.size()));
      }
    }
    return new App(span, function, arguments);
  }

  /** Whether it applies a constant to exactly the arguments that the constant takes. */
  public static boolean isSaturatedConstant(App app) {
    Constant constant = app.constant();
    return constant != null && app.arguments().size() == constant.arity();
  }

  public static Expr lambda(Span span, List<Binder> parameters, Expr body) {
    Expr function = body;
    for (int i = parameters.size() - 1; i >= 0; i--) {
      function = new Lam(span, parameters.get(i), function);
    }
    return function;
  }

  public static Expr list(Span span, List<Expr> elements) {
    Constant constant = elements.isEmpty() ? Builtin.NIL : new Constant.ListOf(elements.size());
    return apply(span, new Const(span, constant), elements);
  }

  public static Expr sequence(Span span, Expr first, Expr second) {
    return new Let(span, Binder.wildcard(), first, second);
  }

  /** {@code let rec f = e in b} is {@code let f = (rec f = e) in b}. */
  public static Expr letRec(Span span, List<Binding> group, Expr body) {
    if (group.size() > 1) {
      return new LetRec(span, group, body);
    }
    Binding only = group.get(0);
    Expr rec = new Rec(only.definition().span(), only.binder(), only.definition());
    return new Let(span, only.binder(), rec, body);
  }

  public static Expr ascription(Span span, Expr term, Type type) {
    if (!type.isSimple()) {
      throw Rejection.unsupported(
          span,
          "An ascription takes a type without `forall` or `&`.",
          "Declare such a type for the whole definition, with @Typed(type = ...).");
    }
    return apply(span, new Constant.Ascription(type), term);
  }

  public static Expr match(Span span, Expr scrutinee, List<Arm> arms) {
    List<Constant.Case.Arm> shapes = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>(List.of(scrutinee));
    for (Arm arm : arms) {
      Expr guard = arm.guard();
      shapes.add(new Constant.Case.Arm(arm.pattern(), guard != null));
      if (guard != null) {
        arguments.add(lambda(guard.span(), arm.binders(), guard));
      }
      arguments.add(lambda(arm.body().span(), arm.binders(), arm.body()));
    }
    return new App(span, new Const(span, new Constant.Case(shapes)), arguments);
  }

  /**
   * The arms of an applied eliminator. A guard's lambdas bind the same binders as its body's, or
   * are renamed to them.
   */
  public static List<Arm> armsOf(Constant.Case eliminator, List<Expr> arguments) {
    List<Arm> arms = new ArrayList<>();
    int next = 1;
    for (Constant.Case.Arm shape : eliminator.arms()) {
      Expr guard = shape.guarded() ? arguments.get(next++) : null;
      Expr body = arguments.get(next++);
      List<Binder> binders = new ArrayList<>();
      for (int i = shape.pattern().names().size(); i > 0; i--) {
        Lam lambda = (Lam) body;
        binders.add(lambda.parameter());
        body = lambda.body();
        guard = guard == null ? null : opened((Lam) guard, lambda.parameter());
      }
      arms.add(new Arm(shape.pattern(), binders, guard, body));
    }
    return arms;
  }

  private static Expr opened(Lam lambda, Binder parameter) {
    return lambda.parameter().equals(parameter)
        ? lambda.body()
        : Exprs.replaceUses(
            lambda.body(),
            use -> use.binder().equals(lambda.parameter()) ? new Var(use.span(), parameter) : use);
  }

  public static Expr object(Span span, List<Member> members) {
    Set<String> labels = new HashSet<>();
    List<Constant.Member> shapes = new ArrayList<>();
    List<Expr> arguments = new ArrayList<>();
    for (Member member : members) {
      if (!labels.add(member.label())) {
        throw Rejection.syntax(member.span(), "The label `" + member.label() + "` stands twice.");
      }
      shapes.add(member.shape());
      arguments.add(member.argument());
    }
    return apply(span, new Const(span, new Constant.ObjectOf(shapes)), arguments);
  }

  public static Expr update(Span span, Expr object, Member member) {
    return apply(span, new Constant.Update(member.shape()), object, member.argument());
  }

  public static Expr select(Span span, Expr object, String label) {
    return apply(span, new Constant.Select(label), object);
  }
}

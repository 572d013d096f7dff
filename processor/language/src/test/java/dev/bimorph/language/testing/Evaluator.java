package dev.bimorph.language.testing;

import dev.bimorph.Either;
import dev.bimorph.EvaluationException;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import dev.bimorph.language.base.vocabulary.Binder;
import dev.bimorph.language.base.vocabulary.Builtin;
import dev.bimorph.language.base.vocabulary.Constant;
import dev.bimorph.language.base.vocabulary.Form;
import dev.bimorph.language.base.vocabulary.Pattern;
import dev.bimorph.language.base.vocabulary.Symbol;
import dev.bimorph.language.syntax.term.Expr;
import dev.bimorph.language.syntax.term.Expr.App;
import dev.bimorph.language.syntax.term.Expr.Binding;
import dev.bimorph.language.syntax.term.Expr.Const;
import dev.bimorph.language.syntax.term.Expr.Lam;
import dev.bimorph.language.syntax.term.Expr.Let;
import dev.bimorph.language.syntax.term.Expr.LetRec;
import dev.bimorph.language.syntax.term.Expr.Rec;
import dev.bimorph.language.syntax.term.Expr.Var;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;

/** The meaning of a term, by the book: call by value, from left to right, with environments. */
public final class Evaluator {
  /** The term did not finish within its steps, or did something whose result is unspecified. */
  public static final class NoVerdict extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  /** How {@link #show} shows a function or an object. */
  static final String CODE = "<code>";

  /** A term that nests its calls deeper than this is taken to loop. */
  private static final int DEEPEST = 200;

  private record Scope(Binder name, Ref<Object> cell, Scope outer) {}

  private record Obj(Map<String, Function<Object, Object>> members) {}

  private final class Closure implements Function<Object, Object> {
    private final Lam lambda;
    private final Scope scope;

    Closure(Lam lambda, Scope scope) {
      this.lambda = lambda;
      this.scope = scope;
    }

    @Override
    public Object apply(Object x) {
      return eval(lambda.body(), new Scope(lambda.parameter(), new Ref<>(x), scope));
    }
  }

  private final Function<String, Object> free;
  private final List<Expr> running = new ArrayList<>();
  private final int allowance;
  private int steps;

  /** {@code free} is asked for the value of a free variable each time that one is read. */
  public Evaluator(int steps, Function<String, Object> free) {
    this.allowance = steps;
    this.steps = steps;
    this.free = free;
  }

  /** Allows as many steps again as at first. */
  public void refuel() {
    steps = allowance;
  }

  /** Throws {@link EvaluationException} or {@link ArithmeticException} where the term fails. */
  public Object valueOf(Expr term) {
    return eval(term, null);
  }

  /** The terms whose evaluation has begun and not ended, from the outermost to the innermost. */
  public List<Expr> running() {
    return List.copyOf(running);
  }

  /** A value as text, in which functions and objects do not show their insides. */
  public static String show(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(Evaluator::show).toList().toString();
    } else if (value instanceof Pair<?, ?> pair) {
      return "(" + show(pair.first()) + ", " + show(pair.second()) + ")";
    } else if (value instanceof Either<?, ?> either) {
      return either instanceof Either.Left<?, ?> left
          ? "inl " + show(left.value())
          : "inr " + show(((Either.Right<?, ?>) either).value());
    } else if (value instanceof Ref<?> ref) {
      return "ref " + show(ref.get());
    }
    if (value instanceof String) {
      return "\"" + value + "\"";
    }
    return value instanceof Number || value instanceof Boolean || value instanceof Unit
        ? value + (value instanceof Long ? "L" : "")
        : CODE;
  }

  private Object eval(Expr term, Scope scope) {
    if (--steps < 0 || running.size() > DEEPEST) {
      throw new NoVerdict();
    }
    running.add(term);
    try {
      return step(term, scope);
    } finally {
      running.remove(running.size() - 1);
    }
  }

  private Object step(Expr term, Scope scope) {
    if (term instanceof Var use && use.binder().is(Binder.Provenance.FREE)) {

      return free.apply(use.binder().name());
    } else if (term instanceof Var use) {
      Scope found = scope;
      while (!found.name().equals(use.binder())) {
        found = found.outer();
      }
      return present(found.cell().get());
    } else if (term instanceof Lam lambda) {
      return new Closure(lambda, scope);
    } else if (term instanceof Let let) {
      return eval(
          let.body(), new Scope(let.binder(), new Ref<>(eval(let.definition(), scope)), scope));
    } else if (term instanceof Rec rec) {
      return eval(new Var(rec.span(), rec.binder()), group(rec.asGroup(), scope));
    } else if (term instanceof LetRec let) {
      return eval(let.body(), group(let.group(), scope));
    } else if (term instanceof Const c) {
      return curried(c.constant().arity(), x -> strict(c.constant(), x));
    }
    App app = (App) term;
    if (Applications.isSaturated(app)) {
      return constant(Applications.constantOf(app), app.arguments(), scope);
    }
    Object result = eval(app.function(), scope);
    for (Expr argument : app.arguments()) {
      result = apply(result, eval(argument, scope));
    }
    return result;
  }

  /** Lambdas exist at once; the other members are computed in order. */
  private Scope group(List<Binding> group, Scope outer) {
    Scope scope = outer;
    Map<Binder, Ref<Object>> cells = new HashMap<>();
    for (Binding member : group) {
      cells.put(member.binder(), new Ref<>(null));
      scope = new Scope(member.binder(), cells.get(member.binder()), scope);
    }
    for (boolean lambdas : List.of(true, false)) {
      for (Binding member : group) {
        if ((member.definition() instanceof Lam) == lambdas) {
          cells.get(member.binder()).set(eval(member.definition(), scope));
        }
      }
    }
    return scope;
  }

  /**
   * Compiled code may make a function earlier than this does, and so succeed where this would not.
   */
  private static Object present(Object value) {
    if (value == null) {
      throw new NoVerdict();
    }
    return value;
  }

  @SuppressWarnings("unchecked")
  public static Object apply(Object function, Object argument) {
    return ((Function<Object, Object>) function).apply(argument);
  }

  /** A function that collects so many arguments, one at a time, before it does anything. */
  static Object curried(int arity, Function<List<Object>, Object> code) {
    if (arity == 0) {
      return code.apply(List.of());
    }
    return (Function<Object, Object>)
        x ->
            curried(
                arity - 1, rest -> code.apply(Stream.concat(Stream.of(x), rest.stream()).toList()));
  }

  /** {@code fix g} applies {@code g} once. There is a verdict only if the result is a function. */
  private static Object fixedPoint(Object g) {
    Ref<Object> point = new Ref<>(null);
    try {
      Function<Object, Object> forwarder = x -> apply(present(point.get()), x);
      Object result = apply(g, forwarder);
      point.set(present(result instanceof Function && result != forwarder ? result : null));
      return result;
    } catch (ClassCastException | EvaluationException | ArithmeticException mayBeNoFunction) {
      throw new NoVerdict();
    }
  }

  private Object constant(Symbol constant, List<Expr> arguments, Scope scope) {
    if (constant == Builtin.IF) {
      return eval(arguments.get((Boolean) eval(arguments.get(0), scope) ? 1 : 2), scope);
    } else if (constant == Builtin.AND) {
      return (Boolean) eval(arguments.get(0), scope) && (Boolean) eval(arguments.get(1), scope);
    } else if (constant == Builtin.OR) {
      return (Boolean) eval(arguments.get(0), scope) || (Boolean) eval(arguments.get(1), scope);
    } else if (constant == Builtin.FIX && arguments.get(0) instanceof Lam f) {
      return eval(new Rec(f.span(), f.parameter(), f.body()), scope);
    } else if (constant instanceof Form.Case eliminator) {
      return match(
          eval(arguments.get(0), scope), Applications.armsOf(eliminator, arguments), scope);
    }
    List<Object> x = new ArrayList<>();
    arguments.forEach(argument -> x.add(eval(argument, scope)));
    return strict(constant, x);
  }

  private Object strict(Symbol constant, List<Object> x) {
    if (constant instanceof Constant.Literal literal) {
      return literal.value();
    } else if (constant instanceof Constant.Ascription) {
      return x.get(0);
    } else if (constant == Builtin.FIX) {
      return fixedPoint(x.get(0));
    } else if (constant instanceof Builtin builtin) {

      return Primitives.apply(builtin, x);
    } else if (constant instanceof Form.Select select) {
      return ((Obj) x.get(0)).members().get(select.label()).apply(x.get(0));
    } else if (constant instanceof Form.Update update) {
      return with((Obj) x.get(0), List.of(update.member()), x.subList(1, 2));
    }
    return constant instanceof Form.ObjectOf object
        ? with(new Obj(Map.of()), object.members(), x)
        : x;
  }

  private static Obj with(Obj object, List<Form.ObjectMember> members, List<Object> values) {
    Map<String, Function<Object, Object>> all = new HashMap<>(object.members());
    for (int i = 0; i < members.size(); i++) {
      Object value = values.get(i);
      all.put(
          members.get(i).label(),
          members.get(i).isMethod() ? self -> apply(value, self) : self -> value);
    }
    return new Obj(all);
  }

  private Object match(Object value, List<Applications.Arm> arms, Scope outer) {
    for (Applications.Arm arm : arms) {
      List<Object> bound = new ArrayList<>();
      if (matches(arm.pattern(), value, bound)) {
        Scope scope = outer;
        for (int i = 0; i < bound.size(); i++) {
          scope = new Scope(arm.binders().get(i), new Ref<>(bound.get(i)), scope);
        }
        if (arm.guard() == null || (Boolean) eval(arm.guard(), scope)) {
          return eval(arm.body(), scope);
        }
      }
    }
    throw new AssertionError("the coverage check let a value through");
  }

  private static boolean matches(Pattern pattern, Object value, List<Object> bound) {
    List<Pattern> parts = pattern.parts();
    if (pattern instanceof Pattern.Value literal) {
      return literal.literal().value().equals(value);
    } else if (!(pattern instanceof Pattern.Data data)) {
      return pattern instanceof Pattern.Wildcard || bound.add(value);
    } else {
      return switch (data.constructor()) {
        case NIL -> ((List<?>) value).isEmpty();
        case CONS ->
            value instanceof List<?> list
                && !list.isEmpty()
                && matches(parts.get(0), list.get(0), bound)
                && matches(parts.get(1), list.subList(1, list.size()), bound);
        case INL ->
            value instanceof Either.Left<?, ?> left && matches(parts.get(0), left.value(), bound);
        case INR ->
            value instanceof Either.Right<?, ?> right
                && matches(parts.get(0), right.value(), bound);
        default ->
            matches(parts.get(0), ((Pair<?, ?>) value).first(), bound)
                && matches(parts.get(1), ((Pair<?, ?>) value).second(), bound);
      };
    }
  }
}

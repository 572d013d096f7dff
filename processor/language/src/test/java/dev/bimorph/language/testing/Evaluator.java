package dev.bimorph.language.testing;

import dev.bimorph.Either;
import dev.bimorph.EvaluationException;
import dev.bimorph.Pair;
import dev.bimorph.Ref;
import dev.bimorph.Unit;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Constant;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.App;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Lam;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Rec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Pattern;
import dev.bimorph.language.syntax.Terms;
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

  private record Scope(Binder name, Ref<Object> cell, Scope outer) {}

  private record Obj(Map<String, Function<Object, Object>> members) {}

  private int steps = 400;

  private Evaluator() {}

  /** Throws {@link EvaluationException} where the term fails. */
  public static Object valueOf(Expr term) {
    return new Evaluator().eval(term, null);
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
    return value instanceof Integer || value instanceof Boolean || value instanceof Unit
        ? value.toString()
        : "<code>";
  }

  private Object eval(Expr term, Scope scope) {
    if (--steps < 0) {
      throw new NoVerdict();
    } else if (term instanceof Var use) {
      Scope found = scope;
      while (!found.name().equals(use.binder())) {
        found = found.outer();
      }
      return present(found.cell().get());
    } else if (term instanceof Lam lambda) {
      return (Function<Object, Object>)
          x -> eval(lambda.body(), new Scope(lambda.parameter(), new Ref<>(x), scope));
    } else if (term instanceof Let let) {
      return eval(
          let.body(), new Scope(let.binder(), new Ref<>(eval(let.definition(), scope)), scope));
    } else if (term instanceof Rec rec) {
      return eval(new Var(rec.span(), rec.binder()), group(rec.asGroup(), scope));
    } else if (term instanceof LetRec let) {
      return eval(let.body(), group(let.group(), scope));
    } else if (term instanceof Const c) {
      return constant(c.constant(), List.of(), scope);
    }
    App app = (App) term;
    if (Terms.isSaturatedConstant(app)) {
      return constant(app.constant(), app.arguments(), scope);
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
  private static Object apply(Object function, Object argument) {
    return ((Function<Object, Object>) function).apply(argument);
  }

  private Object constant(Constant constant, List<Expr> arguments, Scope scope) {
    if (constant instanceof Constant.Literal literal) {
      return literal.value();
    } else if (constant == Builtin.IF) {
      return eval(arguments.get((Boolean) eval(arguments.get(0), scope) ? 1 : 2), scope);
    } else if (constant instanceof Constant.Case eliminator) {
      return match(eval(arguments.get(0), scope), Terms.armsOf(eliminator, arguments), scope);
    }
    List<Object> x = new ArrayList<>();
    arguments.forEach(argument -> x.add(eval(argument, scope)));
    if (constant instanceof Builtin builtin) {
      return builtin(builtin, x);
    } else if (constant instanceof Constant.Select select) {
      return ((Obj) x.get(0)).members().get(select.label()).apply(x.get(0));
    } else if (constant instanceof Constant.Update update) {
      return with((Obj) x.get(0), List.of(update.member()), x.subList(1, 2));
    }
    return constant instanceof Constant.ObjectOf object
        ? with(new Obj(Map.of()), object.members(), x)
        : x;
  }

  private static Obj with(Obj object, List<Constant.Member> members, List<Object> values) {
    Map<String, Function<Object, Object>> all = new HashMap<>(object.members());
    for (int i = 0; i < members.size(); i++) {
      Object value = values.get(i);
      all.put(
          members.get(i).label(),
          members.get(i).isMethod() ? self -> apply(value, self) : self -> value);
    }
    return new Obj(all);
  }

  @SuppressWarnings("unchecked")
  private static Object builtin(Builtin builtin, List<Object> x) {
    if ((builtin == Builtin.HD || builtin == Builtin.TL) && ((List<?>) x.get(0)).isEmpty()) {
      throw new EvaluationException("reference", builtin.spelling() + " of an empty list");
    }
    return switch (builtin) {
      case PAIR -> new Pair<>(x.get(0), x.get(1));
      case FST -> ((Pair<?, ?>) x.get(0)).first();
      case SND -> ((Pair<?, ?>) x.get(0)).second();
      case NIL -> List.of();
      case CONS -> Stream.concat(Stream.of(x.get(0)), ((List<?>) x.get(1)).stream()).toList();
      case HD -> ((List<?>) x.get(0)).get(0);
      case TL -> ((List<?>) x.get(0)).stream().skip(1).toList();
      case NULL -> ((List<?>) x.get(0)).isEmpty();
      case NOT -> !(Boolean) x.get(0);
      case INL -> new Either.Left<>(x.get(0));
      case INR -> new Either.Right<>(x.get(0));
      case PLUS -> (Integer) x.get(0) + (Integer) x.get(1);
      case MINUS -> (Integer) x.get(0) - (Integer) x.get(1);
      case LT -> (Integer) x.get(0) < (Integer) x.get(1);
      case REF -> new Ref<>(x.get(0));
      case GET -> ((Ref<?>) x.get(0)).get();
      case SET -> {
        ((Ref<Object>) x.get(0)).set(x.get(1));
        yield Unit.UNIT;
      }
      default -> throw new AssertionError(builtin);
    };
  }

  private Object match(Object value, List<Terms.Arm> arms, Scope outer) {
    for (Terms.Arm arm : arms) {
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

package dev.bimorph.language.infer.bottomup;

import static java.util.Objects.requireNonNull;

import dev.bimorph.language.infer.Context;
import dev.bimorph.language.problem.Rejection;
import dev.bimorph.language.source.Components;
import dev.bimorph.language.source.Limits;
import dev.bimorph.language.source.Span;
import dev.bimorph.language.syntax.Binder;
import dev.bimorph.language.syntax.Builtin;
import dev.bimorph.language.syntax.Expr;
import dev.bimorph.language.syntax.Expr.Binding;
import dev.bimorph.language.syntax.Expr.Const;
import dev.bimorph.language.syntax.Expr.Let;
import dev.bimorph.language.syntax.Expr.LetRec;
import dev.bimorph.language.syntax.Expr.Var;
import dev.bimorph.language.syntax.Exprs;
import dev.bimorph.language.syntax.Terms;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a derivation into a term that takes one argument for each conjunct, in which each use of a
 * parameter names the conjunct that types it. An argument that needs several conjuncts is copied
 * for each, unless the copies would see the same values.
 */
final class Elaborator {
  /** A variable of the result, and how many conjuncts each parameter of its value has. */
  private record Value(Binder binder, List<Integer> shape) {}

  private record Scope(Map<Object, Value> values, @Nullable Scope outer) {
    Value get(Object key) {
      Scope scope = this;
      while (!scope.values.containsKey(key)) {
        scope = requireNonNull(scope.outer);
      }
      return requireNonNull(scope.values.get(key));
    }
  }

  /**
   * What a function's next parameter meets: arguments, or the new binders of a lambda to be made.
   * Conjuncts that share a supplier share a value.
   */
  private record Pending(List<Binder> binders, List<Supplier<Expr>> conjuncts) {
    /** RECJ calls a function at a simple type, where one argument serves all its conjuncts. */
    Pending spreadOver(int count) {
      return conjuncts.size() == 1
          ? new Pending(binders, Collections.nCopies(count, conjuncts.get(0)))
          : this;
    }
  }

  private final Span span;
  private final Context context;
  private int copies;

  Elaborator(Span span, Context context) {
    this.span = span;
    this.context = context;
  }

  Expr entryPoint(PrincipalPair pair) {
    List<Use> free = new ArrayList<>();
    pair.freeVariables().forEach(name -> free.addAll(pair.usesOf(name)));
    return function(free, pair.shape(), pair.evidence, new Scope(Map.of(), null));
  }

  /** A function of the given uses, and then of each conjunct of each parameter. */
  private Expr function(List<Use> leading, List<Integer> shape, Evidence body, Scope outer) {
    Map<Object, Value> values = new HashMap<>();
    List<Binder> binders = new ArrayList<>();
    for (Use use : leading) {
      binders.add(Binder.local(use.name.simpleName()));
      values.put(use, new Value(binders.get(binders.size() - 1), List.of()));
    }
    List<Pending> pending = shape.stream().map(n -> wanted(n, n)).toList();
    return Terms.lambda(span, binders, emit(body, new Scope(values, outer), pending));
  }

  private Pending wanted(int binderCount, int conjunctCount) {
    List<Binder> binders = Stream.generate(() -> Binder.local("x")).limit(binderCount).toList();
    List<Supplier<Expr>> values = new ArrayList<>();
    binders.forEach(binder -> values.add(() -> new Var(span, binder)));
    return new Pending(
        binders, binderCount == 1 ? Collections.nCopies(conjunctCount, values.get(0)) : values);
  }

  /** Parameters that nothing is pending for are collapsed: one value serves all their conjuncts. */
  private Expr emit(Evidence evidence, Scope scope, List<Pending> pending) {
    context.budget().spend(100);
    if (evidence instanceof Evidence.Closed closed) {
      return call(closed.term(), closed.shape(), pending);
    } else if (evidence instanceof Evidence.Name name) {
      Value value = scope.get(name.key());
      List<Expr> assumed = name.assumed().stream().map(use -> collapsed(scope.get(use))).toList();
      return call(
          Terms.apply(span, new Var(span, value.binder()), assumed), value.shape(), pending);
    } else if (evidence instanceof Evidence.Lambda lambda) {
      return lambda(lambda, scope, pending);
    } else if (evidence instanceof Evidence.Apply apply) {
      List<Pending> more = new ArrayList<>(List.of(operands(apply, scope)));
      more.addAll(pending);
      return emit(apply.function(), scope, more);
    } else if (evidence instanceof Evidence.Renamed renamed) {
      return renamed(renamed, scope, pending);
    }
    return recursion((Evidence.Recursion) evidence, scope, pending);
  }

  private Expr collapsed(Value value) {
    return call(new Var(span, value.binder()), value.shape(), List.of());
  }

  private Expr lambda(Evidence.Lambda lambda, Scope scope, List<Pending> pending) {
    Pending first =
        pending.isEmpty() ? wanted(1, Math.max(1, lambda.uses().size())) : pending.get(0);
    List<Binding> lets = new ArrayList<>();
    List<Binder> conjuncts = named(first, lambda.parameter().simpleName(), lets);
    Map<Object, Value> values = new HashMap<>();
    for (int i = 0; i < lambda.uses().size(); i++) {
      values.put(
          lambda.uses().get(i), new Value(conjuncts.get(lambda.conjunctOfUse().get(i)), List.of()));
    }
    Expr body = emit(lambda.body(), new Scope(values, scope), rest(pending));
    return Terms.lambda(span, first.binders(), within(lets, body));
  }

  /** Applies a term whose parameters have the given shape. */
  private Expr call(Expr function, List<Integer> shape, List<Pending> pending) {
    boolean plain = shape.stream().allMatch(conjuncts -> conjuncts == 1);
    if (plain && pending.stream().allMatch(p -> p.binders().size() == 1)) {
      return function;
    }
    Pending first =
        pending.isEmpty()
            ? wanted(1, shape.get(0))
            : pending.get(0).spreadOver(plain ? 1 : shape.get(0));
    List<Binding> lets = new ArrayList<>();
    if (!first.binders().isEmpty() && !(function instanceof Var)) {
      Binder evaluated = Binder.local("function");
      return new Let(span, evaluated, function, call(new Var(span, evaluated), shape, pending));
    }
    List<Expr> arguments =
        plain
            ? List.of(first.conjuncts().get(0).get())
            : named(first, "argument", lets).stream().<Expr>map(x -> new Var(span, x)).toList();
    Expr rest = call(Terms.apply(span, function, arguments), rest(shape), rest(pending));
    return Terms.lambda(span, first.binders(), within(lets, rest));
  }

  /** A binder for each conjunct's value. Those that need computing are added to {@code lets}. */
  private static List<Binder> named(Pending pending, String name, List<Binding> lets) {
    Map<Supplier<Expr>, Binder> binders = new HashMap<>();
    List<Binder> conjuncts = new ArrayList<>();
    for (Supplier<Expr> conjunct : pending.conjuncts()) {
      if (!binders.containsKey(conjunct)) {
        Expr value = conjunct.get();
        if (value instanceof Var use && use.binder().is(Binder.Kind.LOCAL)) {
          binders.put(conjunct, use.binder());
        } else {
          binders.put(conjunct, Binder.local(name));
          lets.add(new Binding(requireNonNull(binders.get(conjunct)), value));
        }
      }
      conjuncts.add(requireNonNull(binders.get(conjunct)));
    }
    return conjuncts;
  }

  private Expr within(List<Binding> lets, Expr body) {
    Expr result = body;
    for (int i = lets.size() - 1; i >= 0; i--) {
      result = new Let(span, lets.get(i).binder(), lets.get(i).definition(), result);
    }
    return result;
  }

  private Pending operands(Evidence.Apply apply, Scope scope) {
    if (apply.function() instanceof Evidence.Closed closed
        && closed.term() instanceof Const c
        && c.constant() == Builtin.FIX
        && apply.argument() instanceof Var use
        && context.definitions().containsKey(use.binder())) {
      return new Pending(
          List.of(), List.of(() -> OneValue.expanded(use, context.definitions(), true)));
    }
    Map<Map<Binder, Value>, Supplier<Expr>> shared = new HashMap<>();
    List<Supplier<Expr>> conjuncts = new ArrayList<>();
    for (Evidence.Operand operand : apply.operands()) {
      Map<Binder, Value> seen = oneValueForEachName(operand, scope);
      conjuncts.add(
          seen != null
              ? shared.computeIfAbsent(seen, values -> () -> source(apply.argument(), values))
              : () -> emit(operand.evidence(), scope, List.of()));
    }
    copies += new HashSet<>(conjuncts).size() - 1;
    if (copies > Limits.COPIES) {
      throw Rejection.limit(
          span,
          "Telling this term's conjuncts apart needs more than "
              + Limits.COPIES
              + " copies of its parts.",
          "Declare a type with fewer conjuncts, or split the definition.");
    }
    return new Pending(List.of(), conjuncts);
  }

  private static @Nullable Map<Binder, Value> oneValueForEachName(
      Evidence.Operand operand, Scope scope) {
    if (operand.assumed() == null) {
      return null;
    }
    Map<Binder, Value> values = new LinkedHashMap<>();
    for (Use use : operand.assumed()) {
      Value value = scope.get(use);
      if (!values.computeIfAbsent(use.name, name -> value).equals(value)) {
        return null;
      }
    }
    return values;
  }

  /** The argument as the user wrote it, which serves every type that it has. */
  private Expr source(Expr argument, Map<Binder, Value> values) {
    Exprs.forEach(argument, part -> context.budget().spend(100));
    return Exprs.replaceUses(
        OneValue.forAllConjuncts(withinReach(argument), context.definitions()),
        use -> values.containsKey(use.binder()) ? collapsed(values.get(use.binder())) : use);
  }

  /**
   * One member of a group assumes nothing of the members that it never reaches, so they must go.
   */
  private Expr withinReach(Expr argument) {
    // Only Intersection.letRec makes a group whose body has its own span.
    if (!(argument instanceof LetRec let
        && let.body() instanceof Var chosen
        && chosen.span().equals(let.span()))) {
      return argument;
    }
    Map<Binder, Expr> members = new HashMap<>();
    let.group().forEach(member -> members.put(member.binder(), member.definition()));
    Set<Binder> reached = new HashSet<>();
    Function<Binder, Set<Binder>> named =
        name -> members.containsKey(name) ? Exprs.freeNames(members.get(name)) : Set.of();
    Components.of(List.of(chosen.binder()), named).forEach(reached::addAll);
    return Terms.letRec(
        span, let.group().stream().filter(m -> reached.contains(m.binder())).toList(), chosen);
  }

  private Expr renamed(Evidence.Renamed renamed, Scope scope, List<Pending> pending) {
    Map<Object, Value> values = new HashMap<>();
    for (int i = 0; i < renamed.from().size(); i++) {
      values.put(renamed.from().get(i), scope.get(renamed.to().get(i)));
    }
    List<Pending> reordered = new ArrayList<>(pending);
    for (int i = 0; i < Math.min(pending.size(), renamed.conjuncts().size()); i++) {
      Pending old = pending.get(i);
      List<Supplier<Expr>> conjuncts =
          Arrays.stream(renamed.conjuncts().get(i)).mapToObj(old.conjuncts()::get).toList();
      reordered.set(i, new Pending(old.binders(), conjuncts));
    }
    return emit(renamed.inner(), new Scope(values, scope), reordered);
  }

  private Expr recursion(Evidence.Recursion recursion, Scope outer, List<Pending> pending) {
    Map<Object, Value> values = new HashMap<>();
    for (Evidence.Member member : recursion.group()) {
      Value value = new Value(Binder.local(member.name.simpleName()), member.shape);
      values.put(member, value);
      member.uses.forEach(use -> values.put(use, value));
    }
    Scope scope = new Scope(values, outer);
    List<Binding> group = new ArrayList<>();
    UniformGroup uniform = new UniformGroup();
    for (Evidence.Member member : recursion.group()) {
      Expr definition =
          function(member.abstracted, member.shape, requireNonNull(member.body), scope);
      Binder name = scope.get(member).binder();
      int assumptions = member.abstracted.size();
      uniform.add(new Binding(name, definition), assumptions);
      group.add(
          new Binding(
              name,
              member.isLambda || assumptions == 0
                  ? definition
                  : RecursiveValue.computedOnce(name, assumptions, definition)));
    }
    Evidence.Member chosen = recursion.chosen();
    Expr use = emit(new Evidence.Name(chosen, chosen.abstracted), scope, pending);
    boolean hasValues =
        group.size() > 1
            && recursion.group().stream()
                .anyMatch(member -> !member.isLambda && !member.abstracted.isEmpty());
    Expr plain = hasValues ? uniform.around(span, use) : null;
    return plain != null ? plain : Terms.letRec(span, group, use);
  }

  private static <T> List<T> rest(List<T> list) {
    return list.subList(Math.min(1, list.size()), list.size());
  }
}
